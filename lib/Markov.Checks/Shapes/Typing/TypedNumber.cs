using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>The ways in which people write one number: <c>4½</c>, <c>0,5</c>, <c>2.5 × 10⁻³</c>, <c>1 in 4</c>.</summary>
internal static partial class TypedNumber
{
    private static readonly string[] Counts =
        "ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE".Split(' ');

    // Each stands at the place of its denominator.
    private static readonly string[] Shares = "- - HALF THIRD QUARTER FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH".Split(
        ' '
    );

    /// <summary>Null if the text is more than a number.</summary>
    public static Response.Number? Read(string text)
    {
        var plain = Scientific()
            .Replace(text, match => $"{match.Groups[1].Value}e{PlainLetters.Of(match.Groups[2].Value)}");
        plain = Percent().Replace(OutOf().Replace(plain, "/"), "%");
        if (SpacedThousands().IsMatch(plain))
        {
            plain = string.Concat(plain.Where(letter => letter is not (' ' or '_' or '\'')));
        }

        return Literal(plain) ?? Exact(Mixed(plain) ?? Repeating(plain) ?? InWords(plain));
    }

    /// <summary>A number as <see cref="Fraction"/> reads it; otherwise null.</summary>
    public static Response.Number? Literal(string text)
    {
        // The decimals in 1.0941/3.9059 may have been rounded.
        var isExact = text.Contains('/', StringComparison.Ordinal) && !LongDecimal().IsMatch(text);
        var form = isExact ? NumberForm.Fraction : NumberForm.Decimal;
        return Fraction.TryParse(text, out var value) ? new(value, form) : null;
    }

    /// <summary>The text with the signs that have a plain spelling replaced by it.</summary>
    public static string WithPlainSigns(string text)
    {
        var plain = FractionAsDivisor().Replace(text.Replace('⁄', '/'), "/($1)");
        plain = plain.Replace('÷', '/').Replace('–', '-').Replace('−', '-');
        plain = HalfOfOne().Replace(RaisedPoint().Replace(plain, "."), "1/2 ");
        return VulgarFraction().Replace(plain, Spelt);
    }

    /// <summary>"3/8" for "3/8 (0.375)", as the library prints a fraction. Other text stays as it is.</summary>
    public static string WithoutGloss(string text)
    {
        var match = Glossed().Match(text);
        var (exact, rounded) = (Literal(match.Groups[1].Value), Read(match.Groups[2].Value));
        return exact is not null && rounded is not null && EqualSides.Agree(exact, rounded)
            ? match.Groups[1].Value
            : text;
    }

    /// <summary>The text with decimal points, and no commas between digits.</summary>
    /// <param name="text">A number or a formula.</param>
    /// <param name="groupsThousands">Whether 2,350 is known to be over a thousand, as it is after a dollar sign.</param>
    /// <exception cref="ShapeException">A comma can be read both ways.</exception>
    public static string WithoutCommas(string text, bool groupsThousands) =>
        DigitsWithCommas().Replace(text, match => Uncomma(match.Value, groupsThousands));

    public static string WithoutPercent(string text) => Percent().Replace(text, "");

    public static bool IsMixed(string text) => Mixed(text) is not null;

    /// <summary>The count that a word such as "two" spells, or null.</summary>
    public static int? CountOf(string word) =>
        Array.IndexOf(Counts, word.ToUpperInvariant()) is >= 0 and var count ? count : null;

    private static string Uncomma(string digits, bool groupsThousands)
    {
        var (joined, pointed) = (digits.Replace(",", "", StringComparison.Ordinal), DecimalComma.ToPoint(digits));
        var (isGrouped, isDecimal) = (CommaThousands().IsMatch(digits), CommaDecimal().IsMatch(digits));
        if (isGrouped && isDecimal && !groupsThousands)
        {
            throw new ShapeException(
                $"{Wording.Quote(digits)} can mean {joined} or {pointed}. "
                    + "Write decimals with a point, and thousands without a separator."
            );
        }

        if (isGrouped)
        {
            return joined;
        }

        return isDecimal ? DecimalComma.ToPoint(digits.Replace(".", "", StringComparison.Ordinal)) : digits;
    }

    private static Response.Number? Exact(Fraction? value) =>
        value is { } known ? new(known, NumberForm.Fraction) : null;

    private static string Spelt(Match vulgar)
    {
        var whole = vulgar.Groups[1].Value;
        var share = PlainLetters.Of(vulgar.Value[^1]);
        if (vulgar.Index == 0 && vulgar.Result("$'").Trim() == "%")
        {
            return $"{whole} {share}".TrimStart();
        }

        return whole.Length == 0 ? $"({share})" : $"({whole} + {share})";
    }

    private static Fraction? Mixed(string text)
    {
        var match = MixedNumber().Match(text);
        var share = Literal($"{match.Groups["top"].Value}/{match.Groups["bottom"].Value}")?.Value;
        if (share is not { } part || part >= Fraction.One)
        {
            return null;
        }

        var size = (Fraction.Parse(match.Groups["whole"].Value) + part) / (text.EndsWith('%') ? 100 : 1);
        return text.StartsWith('-') ? -size : size;
    }

    private static Fraction? Repeating(string text)
    {
        if (RepeatingDecimal().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (start, cycle) = (match.Groups["start"].Value, match.Groups["cycle"].Value);
        var places = start.Length - start.IndexOf('.', StringComparison.Ordinal) - 1;
        var tail = Fraction.Parse(cycle) / Fraction.Parse(new string('9', cycle.Length));
        return Fraction.Parse(start) + (tail * Frac(1, 10).Pow(places));
    }

    private static Fraction? InWords(string text) =>
        text.ToUpperInvariant().Split(' ', '-') switch
        {
            ["HALF"] => Frac(1, 2),
            [var count] => CountOf(count),
            ["A" or "AN", var share] => ShareOf(share),
            [var count, var share] => (Fraction?)CountOf(count) * ShareOf(share),
            _ => null,
        };

    private static Fraction? ShareOf(string word) =>
        Array.IndexOf(Shares, word.TrimEnd('S')) is > 1 and var bottom ? Frac(1, bottom) : null;

    [GeneratedRegex(
        @"\A(-?[0-9.]+) *(?:[×xX*·⋅]|\\times|\\cdot) *10 *"
            + @"(?:(?:\^|\*\*) *(?:(?<2>[-+]?[0-9]+)|[({] *(?<2>[-+]?[0-9]+) *[)}])|(?<2>[⁻⁺]?[⁰¹²³⁴-⁹]+))\z"
    )]
    private static partial Regex Scientific();

    // At least three significant digits, of which some follow the point.
    [GeneratedRegex(@"[1-9](?:[0-9]+\.[0-9]|\.[0-9]{2})|\.0*[1-9][0-9]{2}")]
    private static partial Regex LongDecimal();

    // In "5/16 ÷ 21/32" and "5/16 / 21/32", the whole of the second fraction is the divisor.
    [GeneratedRegex(@"(?: *÷ *|(?<=[0-9]/[0-9]+) +/ +)([0-9]+/[0-9]+)(?![\w.,(!⁰¹²³⁴-⁹]| *(?:\^|\*\*))")]
    private static partial Regex FractionAsDivisor();

    // Nobody multiplies by 0 in "0·375".
    [GeneratedRegex(@"(?<=\A-?0)·(?=[0-9]+\z)")]
    private static partial Regex RaisedPoint();

    [GeneratedRegex(@"\Ahalf an? ")]
    private static partial Regex HalfOfOne();

    [GeneratedRegex(@"(?<=\A[0-9]+) (?:in|out of|over) (?=[0-9]+\z)")]
    private static partial Regex OutOf();

    [GeneratedRegex(@" *(?:%|per ?cent)\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Percent();

    [GeneratedRegex(@"\A-?[1-9][0-9]{0,2}(?:[ _'][0-9]{3})+(?:\.[0-9]+)?\z")]
    private static partial Regex SpacedThousands();

    [GeneratedRegex($"(?:(?<![0-9./^])([0-9]+) ?)?[{PlainLetters.Fractions}]")]
    private static partial Regex VulgarFraction();

    [GeneratedRegex(@"\A([-−]?[0-9]+/[0-9]+) +\((?:≈ *)?([^()]+)\)\z")]
    private static partial Regex Glossed();

    [GeneratedRegex(@"(?<![0-9.,])[0-9][0-9.]*(?:,[0-9][0-9.]*)+")]
    private static partial Regex DigitsWithCommas();

    [GeneratedRegex(@"\A[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?\z")]
    private static partial Regex CommaThousands();

    [GeneratedRegex(@"\A(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+),[0-9]+\z")]
    private static partial Regex CommaDecimal();

    [GeneratedRegex(
        @"\A-?(?<whole>[1-9][0-9]{0,20})(?: +(?:and )?(?<top>[0-9]+)/(?<bottom>[0-9]+)"
            + @"| *\\[dt]?frac(?:\{(?<top>[0-9]+)\}\{(?<bottom>[0-9]+)\}|(?<top>[0-9])(?<bottom>[0-9])))%?\z"
    )]
    private static partial Regex MixedNumber();

    [GeneratedRegex(
        @"\A(?:(?<start>[0-9]{1,20}\.)\((?<cycle>[0-9]{1,40})\)"
            + @"|(?<start>[0-9]{1,20}\.[0-9]{0,40})(?:\\(?:overline|bar)\{(?<cycle>[0-9]{1,40})\}|(?<cycle>[0-9])[\u0305\u0307]))\z"
    )]
    private static partial Regex RepeatingDecimal();
}
