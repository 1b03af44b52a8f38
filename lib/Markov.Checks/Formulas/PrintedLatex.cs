using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Lays out what a result's <c>ToLatex</c> writes as its plain text is laid out. Formulas stay LaTeX.</summary>
internal static partial class PrintedLatex
{
    private const string RowEnd = @"\\";

    /// <summary>A table with two spaces between its cells, or a line for each equation. Other text is left as it is.</summary>
    public static string AsPlainLayout(string text)
    {
        if (TablePattern().Match(text) is { Success: true } table)
        {
            return string.Join('\n', Rows(table).Select(Cells));
        }

        return EquationsPattern().Match(text) is { Success: true } equations
            ? string.Join('\n', Rows(equations).Select(line => EntryNamePattern().Replace(line, "$1[$2]($3)")))
            : text;
    }

    private static string[] Rows(Match block) =>
        block
            .Groups["body"]
            .Value.Replace(@"\hline", "", StringComparison.Ordinal)
            .Split(RowEnd, StringSplitOptions.TrimEntries);

    private static string Cells(string row)
    {
        var cells = row.Replace(@"\text{from \textbackslash{} to}", @"from \ to", StringComparison.Ordinal)
            .Split(" & ");
        return string.Join("  ", cells.Select(cell => WordsPattern().Replace(cell, "$1")));
    }

    [GeneratedRegex(
        @"\A(?:\\textbf\{[^\n]*\}\s+)?\\\[\s*\\begin\{array\}\{l\|c+\}(?<body>.*)\\end\{array\}\s*\\\]\s*\z",
        RegexOptions.Singleline
    )]
    private static partial Regex TablePattern();

    [GeneratedRegex(@"\A\\begin\{gather\*\}(?<body>.*)\\end\{gather\*\}\s*\z", RegexOptions.Singleline)]
    private static partial Regex EquationsPattern();

    // p_sun(n).
    [GeneratedRegex(@"\A\{(\w)\}_\{\\text\{([^{}]*)\}\} \\left\( (\w) \\right\)")]
    private static partial Regex EntryNamePattern();

    [GeneratedRegex(@"\A\\text\{([^{}]*)\}\z")]
    private static partial Regex WordsPattern();
}
