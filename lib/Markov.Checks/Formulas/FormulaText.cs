using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Takes off what surrounds a formula where it is printed, as in "$p(n) = (1/2)ⁿ for n ≥ 1$".</summary>
internal static partial class FormulaText
{
    /// <summary>Without the delimiters of LaTeX and without a closing condition.</summary>
    public static string Bare(string text) =>
        ClosingPattern().Replace(ConditionPattern().Replace(Undelimited(text), ""), "").Trim();

    /// <summary>The "n ≥ 1" at the end of a formula, if it has one.</summary>
    public static string? ConditionIn(string text) =>
        ConditionPattern().Match(Undelimited(text)) is { Success: true } match ? match.Groups["condition"].Value : null;

    /// <summary>The sides of "x = 85/128 ≈ 0.6641", or of a table's "85/128 (0.6641)".</summary>
    public static List<string> Sides(string text)
    {
        var bare = Bare(text);
        if (TableEntryPattern().Match(bare) is { Success: true } entry && IsValueWithItsDecimal(entry))
        {
            return [entry.Groups["exact"].Value];
        }

        var (sides, start, depth) = (new List<string>(), 0, 0);
        foreach (Match mark in MarkPattern().Matches(bare))
        {
            depth += mark.Groups["open"].Length - mark.Groups["close"].Length;
            if (depth == 0 && mark.Groups["equals"].Success)
            {
                sides.Add(bare[start..mark.Index].Trim());
                start = mark.Index + mark.Length;
            }
        }

        return [.. sides, bare[start..].Trim()];
    }

    /// <summary>Whether the left side of an equation only names what is asked for: x, p(t), Pr(X = 1).</summary>
    public static bool IsName(string side) => NamePattern().IsMatch(side);

    /// <summary>Whether text that cannot be read was surely meant as mathematics.</summary>
    public static bool IsMathematics(string text) => MathematicsPattern().IsMatch(text);

    private static string Undelimited(string text) =>
        DelimitedPattern().Match(text.Trim()) is { Success: true } match ? match.Groups["inner"].Value : text.Trim();

    private static bool IsValueWithItsDecimal(Match entry) =>
        Fraction.TryParse(entry.Groups["exact"].Value, out var exact)
        && Symbolic.TryParse(entry.Groups["rounded"].Value, out var rounded)
        && rounded.Constant is { } value
        && Fraction.Abs(value - exact) * 100 < Fraction.Abs(exact);

    [GeneratedRegex(
        @"^(?:\$\$?(?<inner>[^$]+)\$\$?|\\\[(?<inner>.+)\\\]|\\\((?<inner>.+)\\\)"
            + @"|\\begin\{(?<kind>(?:gather|equation|align)\*?)\}(?<inner>.+)\\end\{\k<kind>\})$",
        RegexOptions.Singleline
    )]
    private static partial Regex DelimitedPattern();

    [GeneratedRegex(
        @"(?:,|,?\s?\\text\{\s*for\s*\}|,?\sfor(?: all)?\s)\s*(?<condition>[a-z]\s*(?:≥|>=?|\\geq?)\s*[0-9]{1,6})\s*$"
    )]
    private static partial Regex ConditionPattern();

    // "for all n", "n = 0, 1, 2, …", or the end of a sentence or a statement.
    [GeneratedRegex(
        @"(?:\sfor (?:all|every) [a-z]|(?:,|\sfor)\s?[a-z]\s?=\s?[01](?:,\s?[0-9])+,?\s?(?:\.\.\.|…)|;|(?<![0-9.])\.)$"
    )]
    private static partial Regex ClosingPattern();

    [GeneratedRegex(@"^(?<exact>[-−]?[0-9]+/[0-9]+) \((?<rounded>[-−]?[0-9]+(?:\.[0-9]+|(?:\.[0-9]+)?×10\S+))\)$")]
    private static partial Regex TableEntryPattern();

    [GeneratedRegex(@"(?<open>[(\[{])|(?<close>[)\]}])|(?<equals>(?<![<>])=[=>]?|[≈≃]|\\approx(?![A-Za-z]))")]
    private static partial Regex MarkPattern();

    [GeneratedRegex(@"^\{*\\?\p{L}[^-−+*/^(\[{]*(?:\}*_?[\[{].*[\]}])?\s*(?:(?:\\left)?\(.*\))?$")]
    private static partial Regex NamePattern();

    [GeneratedRegex(@"[\^√\\]|\*\*|[0-9]!|[0-9]/[0-9]+[^0-9\s,;]|\b(?:exp|ln|log|sqrt|sin|cos|tan|Math)\b")]
    private static partial Regex MathematicsPattern();
}
