using System.Text.RegularExpressions;

namespace Markov;

/// <summary>Splits a LaTeX matrix, array or tabular into cells of plain text.</summary>
internal static partial class LatexTable
{
    private const int DeepestNesting = 8;

    public static bool Matches(string text) => Opening().IsMatch(text) || BareRow().IsMatch(text);

    public static Grid Split(string text)
    {
        text = Comment().Replace(text, "");
        var opening = Opening().Match(text);
        var start = opening.Index + opening.Length;
        var closing = Closing().Match(text, start);
        var end = closing.Success ? closing.Index : text.Length;
        var line = text.AsSpan(0, start).Count('\n') + 1;
        if (
            Opening().IsMatch(text, start)
            || Factor().IsMatch(text[..opening.Index])
            || Operation().IsMatch(text[(end + closing.Length)..])
        )
        {
            throw new MarkovException(
                $"Line {line}: the matrix has a factor, a power or another matrix beside it. "
                    + $"Paste one matrix, with its entries written out."
            );
        }

        var rows = new List<TextRow>();
        foreach (var row in RowEnd().Split(text[start..end]))
        {
            var lead = Lead().Match(row).Length;
            rows.Add(
                new(line + row.AsSpan(0, lead).Count('\n'), [.. CellEnd().Split(row[lead..]).Select(WithoutMarkup)])
            );
            line += row.AsSpan().Count('\n');
        }

        return new(rows, '&');
    }

    /// <summary>A cell without its commands: <c>\frac{1}{2}</c> is 1/2, and <c>\text{sun}</c> is sun.</summary>
    public static string WithoutMarkup(string cell)
    {
        var text = Spacing().Replace(cell.Replace("{,}", ",", StringComparison.Ordinal), " ").Trim();
        for (var depth = 0; depth < DeepestNesting; depth++)
        {
            text = Script()
                .Replace(Font().Replace(text, "$1"), match => match.Groups[1].Value + Operand(match.Groups[2].Value));
            var whole = text;
            text = Ratio()
                .Replace(text, match =>
                    $"{Operand(match.Groups[1].Value)}/{Operand(match.Groups[2].Value)}" is var ratio
                    && whole.TrimStart('-', ' ') == match.Value
                        ? ratio
                        : $"({ratio})"
                );
        }

        return Command()
            .Replace(text, match => match.Groups[1].Value switch
                {
                    "" => "",
                    "cdot" or "times" => match.Length == text.Length ? "·" : "*",
                    "textbackslash" or "backslash" => @"\",
                    "textasciicircum" => "^",
                    "textasciitilde" => "~",
                    var word => word.Length > 1 && match.Index > 0 && char.IsLetter(text[match.Index - 1])
                        ? " " + word
                        : word,
                })
            .Trim();
    }

    private static string Operand(string text) =>
        text.Trim() is var bare && (bare.All(char.IsLetter) || NumberStyle.IsNumber(bare)) ? bare : $"({bare})";

    [GeneratedRegex(
        @"\\begin\{(?:[pbBvV]?(?:small)?matrix\*?\}(?:\[[lcr]\])?"
            + @"|(?:array|tabular|longtable|blockarray)\}(?:\[\w+\])?\s*\{(?:[^{}]|\{[^{}]*\})*\})"
            + @"|\\k?bordermatrix\s*\{"
    )]
    private static partial Regex Opening();

    [GeneratedRegex(@"\\end\{(?!block\})[\w*]+\}")]
    private static partial Regex Closing();

    [GeneratedRegex(@"&[^\n]*\\\\")]
    private static partial Regex BareRow();

    // After a digit, a per cent sign was meant as one, even without its backslash.
    [GeneratedRegex(@"(?<![\\0-9])%.*")]
    private static partial Regex Comment();

    [GeneratedRegex(
        @"(?:[0-9]|\\[dt]?frac\s*\{[^{}]*\}\s*\{[^{}]*\}|\^\{[^{}]*\}|\\(?:cdot|times|lambda|mu|alpha|beta)|-)"
            + @"(?:\s|\\[,;!]|\\left|[(\[])*\z",
        RegexOptions.RightToLeft
    )]
    private static partial Regex Factor();

    [GeneratedRegex(@"\A(?:\s|\\right|[)\]])*(?:[\^/'*0-9]|\\cdot|\\times|\\[dt]?frac)")]
    private static partial Regex Operation();

    [GeneratedRegex(@"\\\\(?:\[[^\]\n]*\])?|\\cr\b")]
    private static partial Regex RowEnd();

    [GeneratedRegex(
        @"\A(?:\s|\\(?:hline|toprule|midrule|bottomrule)|\\(?:cline|cmidrule)\{[^{}]*\}"
            + @"|\\begin\{block\}\{[^{}]*\}|\\end\{block\})*"
    )]
    private static partial Regex Lead();

    [GeneratedRegex(@"(?<!\\)&")]
    private static partial Regex CellEnd();

    [GeneratedRegex(@"\\[,;:! ]|\\q?quad|\\left|\\right(?!arrow)|\\displaystyle|\\phantom\{[^{}]*\}|(?<!\\)[$~]|\n")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\\(?:text(?:bf|it|rm|tt|sf)?|math(?:bf|it|rm|sf)|emph|mbox)\s*\{((?:\\[{}]|\{\}|[^{}])*)\}")]
    private static partial Regex Font();

    [GeneratedRegex(@"(?<!\\)([\^_])\{([^{}]*)\}")]
    private static partial Regex Script();

    [GeneratedRegex(@"\\(?:[dts]|nice)?frac\s*(?:\{(?<1>[^{}]*)\}|(?<1>[0-9]))\s*(?:\{(?<2>[^{}]*)\}|(?<2>[0-9]))")]
    private static partial Regex Ratio();

    [GeneratedRegex(@"\\([A-Za-z]+|[^A-Za-z])|[{}]")]
    private static partial Regex Command();
}
