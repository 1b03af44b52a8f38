using System.Globalization;

namespace Markov.Exercises;

/// <summary>A subject that a student may ask about in their own words. They are written in help-topics.txt.</summary>
/// <param name="Names">What it may be called, in lower case. The first is the one that is listed.</param>
/// <param name="Chapter">The number of the chapter that teaches it.</param>
/// <param name="Calls">The names of the calls that belong to it.</param>
/// <param name="Text">One paragraph.</param>
/// <param name="Example">A cell that runs by itself.</param>
internal sealed record HelpTopic(string[] Names, int Chapter, string[] Calls, string Text, string Example)
{
    private const string Indent = "    ";

    private static readonly Lazy<HelpTopic[]> Written = new(() =>
        [.. EmbeddedText.Read(typeof(HelpTopic), "help-topics.txt").Split("\n# ").Skip(1).Select(Parse)]
    );

    public static IReadOnlyList<HelpTopic> All => Written.Value;

    public string Name => Names[0];

    /// <summary>The topic that is called just this, in the singular or the plural.</summary>
    public static HelpTopic? Called(string words) =>
        All.FirstOrDefault(topic => topic.Names.Any(name => Stems(name) == Stems(words)));

    /// <summary>The topics that a sentence names, those with the longest name first.</summary>
    public static IEnumerable<HelpTopic> MentionedIn(string sentence)
    {
        var stems = Stems(sentence);
        var names = All.SelectMany(topic => topic.Names.Select(name => (Topic: topic, Stems: Stems(name))));
        var found = names.Where(name => stems.Contains(name.Stems, StringComparison.Ordinal));
        return found.OrderByDescending(name => name.Stems.Length).Select(name => name.Topic).Distinct();
    }

    // Each word has a space on both sides, so that only whole words are found.
    private static string Stems(string text)
    {
        var letters = string.Concat(text.Select(letter => IsKept(letter) ? letter : ' '));
        var words = letters.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return $" {string.Join(' ', words.Select(word => word.Length > 3 ? word.TrimEnd('s') : word))} ";
    }

    private static bool IsKept(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '^' or '%' or '=' or '>' or '&' or '|';

    private static HelpTopic Parse(string entry)
    {
        var lines = entry.TrimEnd().Split('\n');
        var body = lines[3..].ToLookup(line => line.StartsWith(Indent, StringComparison.Ordinal));
        return new(
            List(lines[0]),
            int.Parse(lines[1]["chapter:".Length..], CultureInfo.InvariantCulture),
            List(lines[2]["calls:".Length..]),
            string.Join(' ', body[false]).Trim(),
            string.Join('\n', body[true].Select(line => line[Indent.Length..]))
        );
    }

    private static string[] List(string line) =>
        line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
