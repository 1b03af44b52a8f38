using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>The label that a name stands for.</summary>
/// <param name="Index">The label's position.</param>
/// <param name="IsPlain">
/// Whether the name says so by itself, as <c>pRain</c> does. <c>r</c> or <c>p1</c> counts only among its like.
/// </param>
internal sealed record NameMatch(int Index, bool IsPlain);

/// <summary>Finds a state or a part in a name such as <c>pRain</c>, <c>in_repair</c> or <c>π(sun)</c>.</summary>
internal sealed partial class NameWords(IReadOnlyList<string> labels)
{
    private const int ShortestWord = 3;

    // These leave a name's meaning as it is. Any other word may not: "leaveSun" is not the share of sun.
    private static readonly FrozenSet<string> Fillers =
    [
        .. "PI PR PROB PROBABILITY CHANCE SHARE FRACTION STATE ROW OF IN THE MY LONG RUN LIMIT STATIONARY".Split(' '),
        .. "MEAN TIME DAYS NUM NUMBER COUNT TOTAL VALUE ANSWER".Split(' '),
    ];

    private static readonly FrozenSet<string> Negations =
    [
        .. "NOT NO NON LEAVE LEAVING EXCEPT ≠ != ¬ < > ≤ ≥".Split(' '),
    ];

    private static readonly string[] Endings = ["S", "Y", "NY", "GY", "ED", "ING"];

    private readonly string[][] spellings = [.. labels.Select(Of)];

    /// <summary>The words of a name, whether spaces, signs or capitals part them.</summary>
    public static string[] Of(string name) =>
        [.. Word().Matches(name.Replace('−', '-')).Select(word => Greek(PlainLetters.WithLevelDigits(word.Value)))];

    public static bool IsNegated(string[] words) => words.Any(word => Negations.Contains(word.ToUpperInvariant()));

    /// <summary>Null if the words name no label, or several.</summary>
    public NameMatch? Find(string[] words)
    {
        List<string[]> cores = [.. Cores(words)];
        Func<string[], string[], bool>[] sure = [IsSpeltAlike, IsLooselyAlike, IsInflected, IsPartOf];
        foreach (var isAlike in sure)
        {
            if (Only(cores, isAlike) is var (index, core))
            {
                return new(index, IsPlain: IsTelling(string.Concat(core)));
            }
        }

        var hint = Only(cores, IsShortFor) ?? Only(cores, IsNumberWord);
        return hint is var (hinted, _) ? new(hinted, IsPlain: false) : null;
    }

    /// <summary>The positions of the labels that stand whole in some text, in the order in which they come.</summary>
    public List<int> Mentioned(string text)
    {
        var (words, found) = (Of(text), new List<int>());
        for (var at = 0; at < words.Length; )
        {
            var rest = words[at..];
            var longest = Enumerable
                .Range(0, labels.Count)
                .Where(i => Begins(rest, spellings[i]))
                .OrderByDescending(i => spellings[i].Length)
                .ThenByDescending(i => spellings[i][0] == rest[0])
                .Take(1)
                .ToList();
            found.AddRange(longest);
            at += longest is [var label] ? spellings[label].Length : 1;
        }

        return found;
    }

    // The capital of a single letter counts: the article "a" is not the state A.
    private static bool Begins(string[] words, string[] label)
    {
        var comparer = label is [{ Length: 1 }] ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        return label.Length > 0 && words.Take(label.Length).SequenceEqual(label, comparer);
    }

    // The longest core that is like exactly one label.
    private (int Index, string[] Core)? Only(List<string[]> cores, Func<string[], string[], bool> isAlike)
    {
        foreach (var core in cores)
        {
            if (
                Enumerable.Range(0, labels.Count).Where(i => isAlike(core, spellings[i])).Take(2).ToList() is [var only]
            )
            {
                return (only, core);
            }
        }

        return null;
    }

    // What is left when fillers are taken from either end, the longest first.
    private static IEnumerable<string[]> Cores(string[] words)
    {
        var (leading, trailing) = (words.TakeWhile(IsFiller).Count(), words.Reverse().TakeWhile(IsFiller).Count());
        var cores =
            from start in Enumerable.Range(0, Math.Min(leading, 4) + 1)
            from cut in Enumerable.Range(0, Math.Min(trailing, 4) + 1)
            where start + cut < words.Length
            orderby start + cut, start descending
            select words[start..^cut];

        // In "pRain" the p is no name, though a state may be called "P".
        var hasWord = !words.All(IsFiller);
        return cores.Where(core => core.Length == words.Length || !hasWord || !core.All(IsFiller));
    }

    private static bool IsFiller(string word) =>
        word is [var letter] ? char.IsLetter(letter) : Fillers.Contains(word.ToUpperInvariant());

    private static string Key(string[] words) => string.Concat(words).ToUpperInvariant();

    private static bool IsSpeltAlike(string[] core, string[] label) => string.Concat(core) == string.Concat(label);

    private static bool IsLooselyAlike(string[] core, string[] label) => Key(core) == Key(label);

    private static bool IsInflected(string[] core, string[] label) =>
        Key(label).Length >= ShortestWord && Endings.Any(ending => Key(core) == Key(label) + ending);

    private static bool IsPartOf(string[] core, string[] label) =>
        Key(core).Length >= ShortestWord
        && !IsNegated(label)
        && core.All(word => label.Contains(word, StringComparer.OrdinalIgnoreCase));

    private static bool IsShortFor(string[] core, string[] label) =>
        Key(core).All(char.IsLetter) && Key(label).StartsWith(Key(core), StringComparison.Ordinal);

    private static bool IsNumberWord(string[] core, string[] label) =>
        core is [var word] && TypedNumber.CountOf(word) is { } count && Key(label) == State.NameOf(count);

    // A Latin letter or a number is too common a name for a variable.
    private static bool IsTelling(string core) => core.Count(char.IsLetter) > 1 || !core.All(char.IsAscii);

    /// <summary>λ for "lambda". Any other word stays as it is.</summary>
    public static string Greek(string word) =>
        word.Length > 1 && SymbolName.Read(word.ToLowerInvariant(), []) is [{ Length: 1 } letter] ? letter : word;

    [GeneratedRegex(
        @"\p{IsGreek}|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|(?:(?<!\w)-)?[0-9₀-₉]+|\p{L}+|[≠¬<≤≥]|!=|(?<![-=])>"
    )]
    private static partial Regex Word();
}
