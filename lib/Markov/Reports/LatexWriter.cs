using System.Diagnostics;

namespace Markov;

/// <summary>Formulas and reports as LaTeX that needs only amsmath.</summary>
internal static class LatexWriter
{
    public static string Write(IEnumerable<Block> blocks) => string.Join("\n\n", blocks.Select(block => block switch
    {
        Block.Heading heading => $@"\textbf{{{Write(heading.Text)}}}",
        Block.Paragraph paragraph => Write(paragraph.Text),
        Block.Note note => $@"\emph{{{Write(note.Text)}}}",
        Block.Equations equations => $"\\begin{{gather*}}\n{Lines(equations.Lines.Select(Write))}\n\\end{{gather*}}",
        Table table => Write(table),
        _ => throw new UnreachableException(),
    }));

    public static string Write(Formula formula) => formula switch
    {
        Formula.Number number => number.Digits,
        Formula.Identifier { Name.Length: 1 } letter => LatexText.InMath(letter.Name),
        Formula.Identifier word => $@"\mathrm{{{LatexText.InMath(word.Name)}}}",
        Formula.Text text => $@"\text{{{LatexText.Escape(text.Words)}}}",
        Formula.Operator symbol => LatexText.InMath(symbol.Symbol),
        Formula.Row row => string.Join(" ", row.Parts.Select(Write)),
        Formula.Ratio ratio => $@"\frac{{{Write(ratio.Top)}}}{{{Write(ratio.Bottom)}}}",
        Formula.Power power => $"{{{Write(power.Base)}}}^{{{Write(power.Exponent)}}}",
        Formula.Subscript subscript => $"{{{Write(subscript.Base)}}}_{{{Write(subscript.Index)}}}",
        Formula.Root root => $@"\sqrt{{{Write(root.Radicand)}}}",
        Formula.Fenced fenced => $@"\left{LatexText.InMath(fenced.Open)} {Write(fenced.Inner)} \right{LatexText.InMath(fenced.Close)}",
        Formula.Matrix matrix => $@"\begin{{bmatrix}} {Lines(matrix.Rows.Select(row => string.Join(" & ", row.Select(Write))))} \end{{bmatrix}}",
        _ => throw new UnreachableException(),
    };

    private static string Write(Prose prose) => string.Concat(prose.Parts.Select(part => part is Formula formula
        ? $"${Write(formula)}$"
        : LatexText.Escape(Cell.AsText(part))));

    private static string Write(Table table)
    {
        var columns = table.Rows.Prepend(table.Header).Max(row => row.Count);
        var header = table.Header.Count == 0 ? "" : Row(table.Header) + " \\\\ \\hline\n";
        var note = table.Abridged is null ? "" : $"\n\\emph{{{LatexText.Escape(table.Abridged)}}}";
        return $"\\[\n\\begin{{array}}{{l|{new string('c', Math.Max(1, columns - 1))}}}\n{header}{Lines(table.Rows.Select(Row))}\n\\end{{array}}\n\\]{note}";
    }

    private static string Row(IReadOnlyList<object?> cells) => string.Join(" & ", cells.Select(cell => cell switch
    {
        null => "",
        Formula formula => Write(formula),
        Prose prose => $@"\text{{{Write(prose)}}}",
        _ => Write(Cell.AsNumber(cell)?.Main ?? new Formula.Text(Cell.AsText(cell))),
    }));

    private static string Lines(IEnumerable<string> lines) => string.Join(" \\\\\n", lines);
}
