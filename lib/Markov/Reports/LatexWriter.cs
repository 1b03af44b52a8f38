using System.Diagnostics;

namespace Markov;

/// <summary>Reports as LaTeX that needs only amsmath.</summary>
internal static class LatexWriter
{
    public static string Write(IEnumerable<Block> blocks) => string.Join("\n\n", blocks.Select(WriteBlock));

    private static string WriteBlock(Block block) =>
        block switch
        {
            Block.Heading heading => $@"\textbf{{{WriteProse(heading.Text)}}}",
            Block.Paragraph paragraph => WriteProse(paragraph.Text),
            Block.Note note => $@"\emph{{{WriteProse(note.Text)}}}",
            Block.Equations equations => WriteEquations(equations),
            Block.Code code => WriteCode(code),
            Table table => WriteTable(table),
            _ => throw new UnreachableException(),
        };

    private static string WriteProse(Prose prose) => LatexText.Join(prose.Parts.Select(WritePart));

    private static string WritePart(object part)
    {
        if (part is not Formula formula)
        {
            return LatexText.Escape(TableEntry.AsText(part));
        }

        var math = formula.ToLatex();
        return math.Length > 0 ? $"${math}$" : "";
    }

    private static string WriteEquations(Block.Equations equations)
    {
        var lines = LatexFormula.Lines(equations.Lines.Select(line => line.ToLatex()));
        return $"\\begin{{gather*}}\n{lines}\n\\end{{gather*}}";
    }

    // Not verbatim, in which pdfLaTeX cannot set a Greek letter.
    private static string WriteCode(Block.Code code)
    {
        var lines = code.Source.Split('\n').Select(line => @"\mbox{}" + LatexText.Escape(line).Replace(' ', '~'));
        return $"\\begin{{flushleft}}\\ttfamily\\footnotesize\n{LatexFormula.Lines(lines)}\n\\end{{flushleft}}";
    }

    private static string WriteTable(Table table)
    {
        var columns = table.Rows.Prepend(table.Header).Max(row => row.Count);
        var alignment = "l|" + new string('c', Math.Max(1, columns - 1));
        var header = table.Header.Count == 0 ? "" : WriteRow(table.Header) + " \\\\ \\hline\n";
        var rows = LatexFormula.Lines(table.Rows.Select(WriteRow));
        var note = table.Abridged is null ? "" : $"\n\\emph{{{LatexText.Escape(table.Abridged)}}}";
        return $"\\[\n\\begin{{array}}{{{alignment}}}\n{header}{rows}\n\\end{{array}}\n\\]{note}";
    }

    private static string WriteRow(IReadOnlyList<object?> entries) => string.Join(" & ", entries.Select(WriteEntry));

    private static string WriteEntry(object? entry) =>
        entry switch
        {
            null => "",
            Formula formula => formula.ToLatex(),
            Prose prose => $@"\text{{{WriteProse(prose)}}}",
            _ when TableEntry.AsNumber(entry) is { } number => number.Main.ToLatex(),
            _ => new Formula.Text(TableEntry.AsText(entry)).ToLatex(),
        };
}
