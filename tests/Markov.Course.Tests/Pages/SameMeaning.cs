using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Course.Tests;

/// <summary>Compares what is read off an output with its plain text, word by word, allowing for their two layouts.</summary>
internal static partial class SameMeaning
{
    public static bool Holds(string html, string plainText, string read)
    {
        var (expected, found) = (Words(plainText), Words(read));

        // The text of a slider over n is a summary, which ends with probabilities from its tables.
        if (html.Contains("mk-explore mk-powers", StringComparison.Ordinal))
        {
            return IsWithin(expected[(Array.LastIndexOf(expected, "is") + 1)..], found);
        }

        // The text of a tree is a table, whose last column its picture has too.
        if (
            html.Contains("alt='A probability tree", StringComparison.Ordinal)
            && !html.Contains("mk-row'", StringComparison.Ordinal)
        )
        {
            return IsWithin([.. plainText.Split('\n').Skip(1).Select(line => Words(line)[^1])], found);
        }

        // A figure adds a key and notes to its text alternative.
        if (html.Contains("<figure>", StringComparison.Ordinal))
        {
            return IsWithin(expected, found);
        }

        // A very long fraction is shown as a decimal.
        if (found is [['≈', .. var rounded]] && expected is [var exact])
        {
            return Rounds(exact, rounded);
        }

        return expected.SequenceEqual(found);
    }

    private static bool IsWithin(string[] part, string[] whole)
    {
        var found = 0;
        foreach (var word in whole)
        {
            found += found < part.Length && part[found] == word ? 1 : 0;
        }

        return found == part.Length;
    }

    // Either form may set a decimal beside a fraction. Plain text marks code, and puts a colon after a card's verdict.
    private static string[] Words(string text)
    {
        var exact = FractionAndDecimal().Replace(text, WithoutItsDecimal);
        var bare = exact.Replace("`", "", StringComparison.Ordinal);
        var words = bare.Replace("≈ ", "≈", StringComparison.Ordinal)
            .Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
        return [.. words.Select(word => word.TrimEnd(':', '.', ','))];
    }

    private static string WithoutItsDecimal(Match pair) =>
        Rounds(pair.Groups["exact"].Value, pair.Groups["decimal"].Value) ? pair.Groups["exact"].Value : pair.Value;

    private static bool Rounds(string fraction, string rounded) =>
        Fraction.TryParse(fraction.Replace('−', '-'), out var exact)
        && double.TryParse(rounded.Replace('−', '-'), CultureInfo.InvariantCulture, out var value)
        && Math.Abs((value / exact.ToDouble()) - 1) < 1e-3;

    [GeneratedRegex(@"(?<exact>−?\d+/\d+)[ \t]([=≈] )?(\((?<decimal>−?\d+\.\d+)\)|(?<decimal>−?\d+\.\d+))")]
    private static partial Regex FractionAndDecimal();
}
