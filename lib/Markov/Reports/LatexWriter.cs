using System.Diagnostics;

namespace Markov;

/// <summary>Formulas and reports as LaTeX that needs only amsmath.</summary>
internal static class LatexWriter
{
    // The bmatrix of amsmath stops with an error past this many columns.
    private const int WidestBmatrix = 10;

    public static string Write(IEnumerable<Block> blocks) =>
        string.Join(
            "\n\n",
            blocks.Select(block =>
                block switch
                {
                    Block.Heading heading => $@"\textbf{{{Write(heading.Text)}}}",
                    Block.Paragraph paragraph => Write(paragraph.Text),
                    Block.Note note => $@"\emph{{{Write(note.Text)}}}",
                    Block.Equations equations =>
                        $"\\begin{{gather*}}\n{Lines(equations.Lines.Select(Write))}\n\\end{{gather*}}",
                    Table table => Write(table),
                    _ => throw new UnreachableException(),
                }
            )
        );

    public static string Write(Formula formula) =>
        formula switch
        {
            Formula.Number number => number.Digits,
            Formula.Identifier { Name.Length: 1 } letter => LatexText.InMath(letter.Name),
            Formula.Identifier
            {
                Name: "cos" or "sin" or "exp" or "det" or "ln" or "log" or "lim" or "min" or "max" or "gcd" or "Pr"
            } function => @"\" + function.Name,
            Formula.Identifier word => $@"\mathrm{{{LatexText.InMath(word.Name)}}}",
            Formula.Text text => $@"\text{{{LatexText.Escape(text.Words)}}}",
            Formula.Operator symbol => LatexText.InMath(symbol.Symbol),
            Formula.Row row => string.Join(" ", row.Parts.Select(Write)),
            Formula.Ratio ratio => $@"\frac{{{Write(ratio.Top)}}}{{{Write(ratio.Bottom)}}}",
            Formula.Power power => $"{{{Write(power.Base)}}}^{{{Write(power.Exponent)}}}",
            Formula.Subscript subscript => $"{{{Write(subscript.Base)}}}_{{{Write(subscript.Index)}}}",
            Formula.Root root => $@"\sqrt{{{Write(root.Radicand)}}}",
            Formula.Fenced fenced => $@"\left{Fence(fenced.Open)} {Write(fenced.Inner)} \right{Fence(fenced.Close)}",
            Formula.Matrix matrix => Write(matrix.Rows),
            _ => throw new UnreachableException(),
        };

    private static string Write(Prose prose) =>
        LatexText.Join(
            prose.Parts.Select(part =>
                part is Formula formula
                    ? Write(formula) is { Length: > 0 } math
                        ? $"${math}$"
                        : ""
                    : LatexText.Escape(TableEntry.AsText(part))
            )
        );

    private static string Write(Formula[][] rows)
    {
        var body = Lines(rows.Select(row => string.Join(" & ", row.Select(Write))));
        return rows is [{ Length: > WidestBmatrix and var columns }, ..]
            ? $@"\left[ \begin{{array}}{{{new string('c', columns)}}} {body} \end{{array}} \right]"
            : $@"\begin{{bmatrix}} {body} \end{{bmatrix}}";
    }

    private static string Fence(string bracket) => bracket.Length == 0 ? "." : LatexText.InMath(bracket);

    private static string Write(Table table)
    {
        var columns = table.Rows.Prepend(table.Header).Max(row => row.Count);
        var header = table.Header.Count == 0 ? "" : Row(table.Header) + " \\\\ \\hline\n";
        var note = table.Abridged is null ? "" : $"\n\\emph{{{LatexText.Escape(table.Abridged)}}}";
        return $"\\[\n\\begin{{array}}{{l|{new string('c', Math.Max(1, columns - 1))}}}\n{header}{Lines(table.Rows.Select(Row))}\n\\end{{array}}\n\\]{note}";
    }

    private static string Row(IReadOnlyList<object?> cells) =>
        string.Join(
            " & ",
            cells.Select(cell =>
                cell switch
                {
                    null => "",
                    Formula formula => Write(formula),
                    Prose prose => $@"\text{{{Write(prose)}}}",
                    _ => Write(TableEntry.AsNumber(cell)?.Main ?? new Formula.Text(TableEntry.AsText(cell))),
                }
            )
        );

    // A line break would take a [ or * after it for an argument of its own.
    private static string Lines(IEnumerable<string> lines) =>
        string.Join(" \\\\\n", lines.Select(line => line is ['[' or '*', ..] ? "{}" + line : line));
}
