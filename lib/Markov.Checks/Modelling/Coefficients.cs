using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Brings the numbers and formulas on a chain's arrows and in equations to plain notation.</summary>
internal static partial class Coefficients
{
    private const int DeepestFraction = 8;

    /// <summary>Fractions such as 1½, and LaTeX's fractions and spacing, in the notation of plain formulas.</summary>
    public static string Plain(string text)
    {
        var plain = Spacing().Replace(Upright().Replace(text, "$1"), " ");
        plain = LatexPower().Replace(MixedNumber().Replace(plain, "(${whole} + ${top}/${bottom})"), "^($1)");
        for (var depth = 0; depth < DeepestFraction; depth++)
        {
            plain = LatexFraction().Replace(plain, "((${top})/(${bottom}))");
        }

        plain = Times().Replace(plain, "*").Replace("\\%", "%", StringComparison.Ordinal).Replace('\\', ' ');
        return TypedNumber.WithPlainSigns(plain).Trim();
    }

    /// <summary>The text with a point for each comma that stands between two digits.</summary>
    public static string WithPoints(string text) => CommaInNumber().Replace(text, ".");

    [GeneratedRegex(@"\\(?:text|textrm|textit|mathrm|mathit)\s*\{([^{}]*)\}")]
    private static partial Regex Upright();

    [GeneratedRegex(@"\\(?:left|right|q?quad|bigg?[lr]?)(?![a-z])|\\[,:!]|[$&~]")]
    private static partial Regex Spacing();

    [GeneratedRegex(
        @"\\[dt]?frac\s*(?:\{(?<top>(?:[^{}]|_\{[^{}]*\})*)\}|(?<top>[0-9]|\\[a-z]+))\s*"
            + @"(?:\{(?<bottom>(?:[^{}]|_\{[^{}]*\})*)\}|(?<bottom>[0-9]|\\[a-z]+))"
    )]
    private static partial Regex LatexFraction();

    [GeneratedRegex(
        @"(?<![\w.,^/])(?<whole>[1-9][0-9]*) *\\[dt]?frac(?:\{(?<top>[0-9]+)\}\{(?<bottom>[0-9]+)\}|(?<top>[0-9])(?<bottom>[0-9]))"
    )]
    private static partial Regex MixedNumber();

    [GeneratedRegex(@"\\(?:cdot|times)(?![a-z])")]
    private static partial Regex Times();

    [GeneratedRegex(@"\^\{([^{}]*)\}")]
    private static partial Regex LatexPower();

    // Three digits after a comma may be thousands, so that is left to be refused.
    [GeneratedRegex(@"(?<=(?<![0-9])0),(?=[0-9])|(?<=[0-9]),(?=[0-9])(?![0-9]{3}(?![0-9]))")]
    private static partial Regex CommaInNumber();
}
