using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Cuts typed text at separators that stand outside brackets and quotation marks.</summary>
internal static partial class Statements
{
    private const int LongestText = 50_000;

    /// <summary>The lines of a text, where a semicolon also ends one.</summary>
    public static string[] Lines(string text) =>
        text.Length <= LongestText
            ? Split(text, "\n\r;")
            : throw new ShapeException($"Your answer is past the limit of {Wording.Count(LongestText, "character")}.");

    public static string WithoutComments(string text) => Comment().Replace(text, "").Trim();

    public static string[] Split(string text, string separators) => SplitAt(text, Find(text, separators));

    /// <summary>The trimmed pieces between some positions, without the empty ones.</summary>
    public static string[] SplitAt(string text, IReadOnlyList<int> cuts) =>
        [
            .. cuts.Prepend(-1)
                .Zip(cuts.Append(text.Length), (from, to) => text[(from + 1)..to].Trim())
                .Where(piece => piece.Length > 0),
        ];

    public static List<int> Find(string text, string separators)
    {
        var (places, depth, isQuoted) = (new List<int>(), 0, false);
        foreach (var (i, letter) in text.Index())
        {
            isQuoted ^= letter == '"';
            depth += isQuoted ? 0 : Nesting.ChangeOfDepth(letter);
            if (!isQuoted && depth <= 0 && separators.Contains(letter, StringComparison.Ordinal))
            {
                places.Add(i);
            }
        }

        return places;
    }

    /// <summary>Cuts a line that holds several statements at its commas, except at those between two digits.</summary>
    public static string[] AtCommas(string line)
    {
        bool IsDigit(int place) => char.IsAsciiDigit(line.ElementAtOrDefault(place));
        return SplitAt(line, Find(line, ",").FindAll(place => !IsDigit(place - 1) || !IsDigit(place + 1)));
    }

    [GeneratedRegex(@"(?<=\A|\s)(?://|#\s)[^\r\n""]*(?=[\r\n]|\z)")]
    private static partial Regex Comment();
}
