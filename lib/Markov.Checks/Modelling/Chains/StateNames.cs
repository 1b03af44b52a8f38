using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>What a state may show, and which of those its name suggests, if any.</summary>
internal sealed record Meaning(string[] Possible, string? Likely);

/// <summary>Finds the question's own words in the names that a student has chosen.</summary>
internal static partial class StateNames
{
    private const int ShortestStem = 3;

    public static string Loose(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    /// <summary>
    /// A state shows what it is said to show, or what it is called. Failing that it shows what its name begins with,
    /// provided that every observation begins some name: in up0, up1 and up2 the word is no observation.
    /// </summary>
    public static Meaning[] Meanings(Model model, IReadOnlyList<string> observations)
    {
        var mentions = Mentions(model.States, observations);
        string?[] leads = [.. mentions.Select(LeadOf)];
        var isSystematic = observations.All(word => leads.Contains(word) || model.Shows.Contains(word));

        // A state may be called 1 just because it comes first.
        var areNumbersMeant = mentions.All(found => found is [{ IsFirst: true }, ..]);
        bool IsMeant(string word) => areNumbersMeant || word.Any(char.IsLetter);

        Meaning Of(int state)
        {
            string[] words = [.. mentions[state].Select(mention => mention.Word).Where(IsMeant)];
            var isItsName = words is [var only] && Loose(only) == Loose(model.States[state]) && only.Any(char.IsLetter);
            var isSure = words.Length > 0 && (isItsName || (isSystematic && leads[state] is not null));
            var sure = model.Shows[state] ?? (isSure ? words[0] : null);
            return sure is null ? new([.. observations], words.LastOrDefault()) : new([sure], sure);
        }

        return [.. model.All.Select(Of)];
    }

    /// <summary>
    /// For each of a student's states, the author's state whose name it bears, or null. Only words count: numbers and
    /// codes such as HT mean what each writer makes them mean.
    /// </summary>
    public static int?[] Namesakes(Model mine, Model right)
    {
        string[] words = [.. right.States.Where(name => Word().IsMatch(name))];
        var initials =
            mine.States.All(name => name.Length == 1) && words.Length == right.Count
                ? Initials(mine.States, words)
                : null;
        string? WordOf(int state) =>
            initials?[state][0].Word
            ?? Array.Find(words, word => word == mine.States[state])
            ?? Array.Find(words, word => Regex.IsMatch(mine.States[state], $@"\A{Pattern(word)}\z", OptionsFor(words)));

        string?[] found = [.. mine.All.Select(WordOf)];
        int? Place(string? word) =>
            word is not null && found.Count(word.Equals) == 1 ? Array.IndexOf(right.States, word) : null;
        return [.. found.Select(Place)];
    }

    // The one observation that a name begins with, if it has no other.
    private static string? LeadOf(Mention[] found) =>
        found is [{ IsFirst: true } first, ..] && found.All(other => other.Word == first.Word) ? first.Word : null;

    private static Mention[][] Mentions(string[] names, IReadOnlyList<string> words)
    {
        string[] longestFirst = [.. words.OrderByDescending(word => word.Length)];
        var any = new Regex(string.Join('|', longestFirst.Select(word => $"({Pattern(word)})")), OptionsFor(words));
        Mention Of(Match match) =>
            new(longestFirst.Where((_, k) => match.Groups[k + 1].Success).First(), match.Index == 0);

        return Initials(names, words) ?? [.. names.Select(name => any.Matches(name).Select(Of).ToArray())];
    }

    // Names such as S and R, or DW and WW. Null unless all are such, and are not merely A, B, C.
    private static Mention[][]? Initials(string[] names, IReadOnlyList<string> words)
    {
        var byInitial = words.ToLookup(word => char.ToUpperInvariant(word.FirstOrDefault()));
        char[][] letters = [.. names.Select(name => Loose(name).Where(char.IsLetter).ToArray())];
        var isAlphabet = names
            .Select(Loose)
            .Order(StringComparer.Ordinal)
            .SequenceEqual(names.Select((_, i) => $"{(char)('A' + i)}"));
        var areInitials = letters.All(name => name.Length > 0 && name.All(letter => byInitial[letter].Count() == 1));
        if (isAlphabet || !areInitials)
        {
            return null;
        }

        Mention Of(char letter, int place) => new(byInitial[letter].Single(), place == 0);
        return [.. letters.Select(name => name.Select(Of).ToArray())];
    }

    // A word may have a short ending, as sun has in sunny.
    private static string Pattern(string word)
    {
        var text = string.Join(@"[\s_-]*", word.Split(' ').Select(Regex.Escape));
        if (!word.Any(char.IsLetter))
        {
            return $@"(?<![0-9]){text}(?![0-9])";
        }

        var ending = word.Length >= ShortestStem ? @"\p{L}{0,2}" : "";
        return $@"(?<!\p{{L}}){text}{ending}(?!\p{{L}})";
    }

    private static RegexOptions OptionsFor(IReadOnlyList<string> words) =>
        words.DistinctBy(Loose).Count() < words.Count
            ? RegexOptions.CultureInvariant
            : RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    [GeneratedRegex(@"\A\p{L}\p{Ll}+\z")]
    private static partial Regex Word();

    private sealed record Mention(string Word, bool IsFirst);
}
