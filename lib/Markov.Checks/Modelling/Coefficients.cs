using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Brings the numbers and formulas on a chain's arrows and in equations to plain notation.</summary>
internal static partial class Coefficients
{
    private const int DeepestFraction = 8;

    /// <summary>LaTeX's fractions and spacing, and decimal commas, in the notation of plain formulas.</summary>
    public static string Plain(string text)
    {
        var plain = Spacing().Replace(Upright().Replace(text, "$1"), " ");
        for (var depth = 0; depth < DeepestFraction; depth++)
        {
            plain = LatexFraction().Replace(plain, "((${top})/(${bottom}))");
        }

        plain = LatexPower().Replace(Times().Replace(plain, "*"), "^($1)");
        plain = plain.Replace("\\%", "%", StringComparison.Ordinal).Replace('\\', ' ');
        return string.Concat(plain.Select(Spelled)).Trim();
    }

    /// <summary>The text with a point for each comma that stands between two digits.</summary>
    public static string WithPoints(string text) => CommaInNumber().Replace(text, ".");

    private static string Spelled(char letter) =>
        letter switch
        {
            '½' => "(1/2)",
            '⅓' => "(1/3)",
            '⅔' => "(2/3)",
            '¼' => "(1/4)",
            '¾' => "(3/4)",
            _ => letter.ToString(),
        };

    [GeneratedRegex(@"\\(?:text|textrm|textit|mathrm|mathit)\s*\{([^{}]*)\}")]
    private static partial Regex Upright();

    [GeneratedRegex(@"\\(?:left|right|q?quad|bigg?[lr]?)(?![a-z])|\\[,:!]|[$&~]")]
    private static partial Regex Spacing();

    [GeneratedRegex(
        @"\\[dt]?frac\s*(?:\{(?<top>(?:[^{}]|_\{[^{}]*\})*)\}|(?<top>[0-9]))\s*"
            + @"(?:\{(?<bottom>(?:[^{}]|_\{[^{}]*\})*)\}|(?<bottom>[0-9]))"
    )]
    private static partial Regex LatexFraction();

    [GeneratedRegex(@"\\(?:cdot|times)(?![a-z])")]
    private static partial Regex Times();

    [GeneratedRegex(@"\^\{([^{}]*)\}")]
    private static partial Regex LatexPower();

    // Three digits after a comma may be thousands, so that is left to be refused.
    [GeneratedRegex(@"(?<=(?<![0-9])0),(?=[0-9])|(?<=[0-9]),(?=[0-9])(?![0-9]{3}(?![0-9]))")]
    private static partial Regex CommaInNumber();
}
