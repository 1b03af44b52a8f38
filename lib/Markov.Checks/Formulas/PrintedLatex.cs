using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Lays out what a result's <c>ToLatex</c> writes as its plain text is laid out. Formulas stay LaTeX.</summary>
internal static partial class PrintedLatex
{
    private const string RowEnd = @"\\";

    /// <summary>
    /// A table with two spaces between its cells and no note under it, or a line for each equation. Other text is left
    /// as it is.
    /// </summary>
    public static string AsPlainLayout(string text)
    {
        if (TablePattern().Match(text) is { Success: true } table)
        {
            return string.Join('\n', Rows(table).Select(Cells));
        }

        if (NotedTablePattern().Match(text) is { Success: true } noted)
        {
            return noted.Groups["table"].Value;
        }

        return EquationsPattern().Match(text) is { Success: true } equations
            ? string.Join('\n', Rows(equations).Select(line => EntryNamePattern().Replace(line, "$1[$2]($3)")))
            : text;
    }

    private static string[] Rows(Match block) =>
        NextTablePattern()
            .Replace(block.Groups["body"].Value, RowEnd)
            .Replace(@"\hline", "", StringComparison.Ordinal)
            .Split(RowEnd, StringSplitOptions.TrimEntries);

    private static string Cells(string row)
    {
        var cells = row.Replace(@"\text{from \textbackslash{} to}", @"from \ to", StringComparison.Ordinal)
            .Split(" & ");
        return string.Join("  ", cells.Select(Cell));
    }

    private static string Cell(string latex)
    {
        var signed = LeadPattern().Replace(latex, "$1");
        return WordsPattern().Replace(signed, "$1").Replace(@"$\to$", "→", StringComparison.Ordinal);
    }

    [GeneratedRegex(
        @"\A(?:\\textbf\{[^\n]*\}\s+)?\\\[\s*\\begin\{array\}\{l\|c+\}(?<body>.*)\\end\{array\}\s*\\\]"
            + @"(?:\n\n\\emph\{[^\n]*\})*\s*\z",
        RegexOptions.Singleline
    )]
    private static partial Regex TablePattern();

    [GeneratedRegex(@"\\end\{array\}\s*\\\]\s*\\\[\s*\\begin\{array\}\{l\|c+\}")]
    private static partial Regex NextTablePattern();

    // Headings, aligned rows, and then a long sentence.
    [GeneratedRegex(
        @"\A(?<table>\p{L}[\p{L} ]*  \p{L}[\p{L} ]*(?:\n(?=[^\n]*  )[^\n]+){2,})\n\p{Lu}\S*(?: \S+){12,}\.\s*\z"
    )]
    private static partial Regex NotedTablePattern();

    [GeneratedRegex(@"\A\\begin\{gather\*\}(?<body>.*)\\end\{gather\*\}\s*\z", RegexOptions.Singleline)]
    private static partial Regex EquationsPattern();

    // A ≈ or a minus before a number, which the space after it would turn into a cell of its own.
    [GeneratedRegex(@"\A(?:\\approx )?(?:(-) )?")]
    private static partial Regex LeadPattern();

    // p_sun(n).
    [GeneratedRegex(@"\A\{(\w)\}_\{\\text\{([^{}]*)\}\} \\left\( (\w) \\right\)")]
    private static partial Regex EntryNamePattern();

    [GeneratedRegex(@"\A\\text\{([^{}]*)\}\z")]
    private static partial Regex WordsPattern();
}
