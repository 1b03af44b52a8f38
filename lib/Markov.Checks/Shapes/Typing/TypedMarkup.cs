using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>
/// Takes off what a typed answer wears and does not mean: quotes, a full stop, LaTeX's delimiters and fonts, and what
/// other languages print around an array. Formulas are left to <see cref="Expressions"/>.
/// </summary>
internal static partial class TypedMarkup
{
    private const int MostLayers = 8;

    private static readonly (string Open, string Close)[] Quotes =
    [
        ("```", "```"),
        (@"\begin{gather*}", @"\end{gather*}"),
        (@"\begin{equation*}", @"\end{equation*}"),
        (@"\begin{equation}", @"\end{equation}"),
        ("$$", "$$"),
        ("**", "**"),
        ("$", "$"),
        (@"\(", @"\)"),
        (@"\[", @"\]"),
        ("\"", "\""),
        ("'", "'"),
        ("`", "`"),
        ("“", "”"),
        ("‘", "’"),
    ];

    public static string Tidy(string text)
    {
        var plain = OddSpace().Replace(PrintedLatex.AsPlainLayout(text.ReplaceLineEndings("\n")), " ");
        plain = Ellipsis().Replace(plain, "");
        for (var layer = 0; layer < MostLayers; layer++)
        {
            plain = Unquoted(WithoutStop(plain.Trim()));
        }

        return plain.Contains('\\', StringComparison.Ordinal)
            ? WithoutLatex(plain)
            : plain.Replace("{,}", ",", StringComparison.Ordinal);
    }

    /// <summary>An array as NumPy, R, MATLAB, pandas or C# write it, as plain brackets or lines.</summary>
    public static string WithoutCode(string text)
    {
        var plain = PrintedMargin().Replace(text, "");
        plain = AngleBrackets().Replace(Constructor().Replace(plain, ""), "($1)");
        return AfterEquals().Replace(plain, "$1 ").Trim();
    }

    private static string WithoutStop(string text)
    {
        var endsSentence =
            text is [.., not '.', '.' or ';' or ','] && !text.EndsWith(@"\right.", StringComparison.Ordinal);
        return endsSentence && text[^2] != '\\' ? text[..^1].TrimEnd() : text;
    }

    private static string Unquoted(string text)
    {
        foreach (var (open, close) in Quotes)
        {
            var isQuoted =
                text.Length > open.Length + close.Length
                && text.StartsWith(open, StringComparison.Ordinal)
                && text.EndsWith(close, StringComparison.Ordinal);
            if (
                isQuoted
                && text[open.Length..^close.Length] is var inner
                && !inner.Contains(close, StringComparison.Ordinal)
            )
            {
                return inner.Trim();
            }
        }

        var isBoxed = text.StartsWith(@"\boxed{", StringComparison.Ordinal) && Nesting.IsWrapped(text[6..]);
        return isBoxed ? Nesting.Unwrap(text[6..]) : text;
    }

    private static string WithoutLatex(string text)
    {
        var plain = Environment().Replace(text, matrix => InBrackets(matrix.Groups["body"].Value));
        plain = Font().Replace(plain.Replace("{,}", ",", StringComparison.Ordinal), " $1");
        return Command().Replace(plain, command => Plain(command.Groups[1].Value) ?? command.Value).Trim();
    }

    private static string InBrackets(string body)
    {
        static string Row(string row) => string.Join(", ", row.Split('&', StringSplitOptions.TrimEntries));

        var rows = RowBreak().Split(body.Replace('\n', ' ')).Select(Row).Where(row => row.Length > 0);
        return $"[{string.Join("; ", rows)}]";
    }

    private static string? Plain(string command) =>
        command switch
        {
            "left" or "right" or "big" or "bigl" or "bigr" or "displaystyle" or "hline" or "!" => "",
            "," or ";" or ":" or " " or "quad" or "qquad" => " ",
            "%" or "$" or "{" or "}" => command,
            "approx" or "simeq" => "≈",
            "infty" => "∞",
            "to" or "rightarrow" or "Rightarrow" => "→",
            "emptyset" or "varnothing" => "∅",
            "langle" => "⟨",
            "rangle" => "⟩",
            "cup" => "∪",
            "pm" => "±",
            "ast" or "star" => "*",
            _ => null,
        };

    [GeneratedRegex(@"[\u00a0\u2002-\u200b\u202f\ufeff]")]
    private static partial Regex OddSpace();

    // 0.333… is read as the digits that it shows.
    [GeneratedRegex(@"(?<=\.[0-9]{1,40})(?:\.\.\.|…|\\l?dots)")]
    private static partial Regex Ellipsis();

    [GeneratedRegex(
        @"\\begin\{(?:[pbB]?(?:small)?matrix\*?\}|array\}\s*\{[^{}]*\})(?<body>(?:(?!\\begin).)*?)\\end\{[a-zB]+\*?\}",
        RegexOptions.Singleline
    )]
    private static partial Regex Environment();

    [GeneratedRegex(@"\\\\(?:\[[0-9.]+[a-z]{2}\])?")]
    private static partial Regex RowBreak();

    // Spaced letters, as in \mathrm{f a i l}, are one symbol only while their font holds them together.
    [GeneratedRegex(@"\\(?:text(?:bf|it|rm)?|math(?:bf|it|rm|sf)|mbox|boldsymbol|vec)\s*\{(?!\w \w\b)\s*([^{}]*)\}")]
    private static partial Regex Font();

    [GeneratedRegex(@"\\([A-Za-z]+|[^A-Za-z])")]
    private static partial Regex Command();

    // R's [1], [,1] and [1,], and NumPy's and pandas' dtype.
    [GeneratedRegex(
        @"\[,[0-9]+\]|^ *\[[0-9]+,\](?= +[-0-9])|^ *\[[0-9]+\](?= +[-0-9""])|, *dtype *= *[\w.]+|^(?:Name: .*, )?dtype: \w+$",
        RegexOptions.Multiline
    )]
    private static partial Regex PrintedMargin();

    [GeneratedRegex(
        @"(?<![\w.])(?:(?:(?:np|numpy|sp|sympy)\.)?(?:array|Matrix|matrix(?=\(\[)|tensor|rbind)(?=\()"
            + @"|c(?=\([^()]*,)|new *\w*(?:\[,?\])+ *(?=\{))"
    )]
    private static partial Regex Constructor();

    [GeneratedRegex(@"(?<=\A|= ?)[<⟨]([^<>⟨⟩]+)[>⟩]\z")]
    private static partial Regex AngleBrackets();

    // MATLAB breaks the line after "ans =" and after a common factor.
    [GeneratedRegex(@"(=|[0-9] \*) *\n\s*")]
    private static partial Regex AfterEquals();
}
