using System.Diagnostics;

namespace Markov;

/// <summary>Formulas and reports as plain text.</summary>
internal static class PlainWriter
{
    private const string Ordinary = "0123456789+−nktT";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏᵗᵀ";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖₜ";

    public static string Write(IEnumerable<Block> blocks) =>
        string.Join(
            "\n",
            blocks.Select(
                (block, index) =>
                    block switch
                    {
                        Block.Heading heading => (index == 0 ? "" : "\n") + heading.Text,
                        Block.Paragraph paragraph => paragraph.Text.ToString(),
                        Block.Note note => (note.IsWarning ? "Warning: " : "") + note.Text,
                        Block.Equations equations => string.Join("\n", equations.Lines.Select(line => "    " + line)),
                        Table table => Write(table),
                        _ => throw new UnreachableException(),
                    }
            )
        );

    public static string Write(Formula formula) =>
        formula switch
        {
            Formula.Number number => number.Digits,
            Formula.Identifier identifier => identifier.Name,
            Formula.Text text => text.Words,
            Formula.Operator { IsPrefix: true } prefix => prefix.Symbol,
            Formula.Operator { Symbol: "·" or "×" } tight => tight.Symbol,
            Formula.Operator { Symbol: "," or ";" } mark => mark.Symbol + " ",
            Formula.Operator infix => $" {infix.Symbol} ",
            Formula.Row row => string.Concat(
                row.Parts.Select((part, i) => IsFactor(row, i) ? $"({part})" : part.ToString())
            ),
            Formula.Ratio ratio => $"{(IsSum(ratio.Top) ? $"({ratio.Top})" : ratio.Top)}/{Atom(ratio.Bottom)}",
            Formula.Power power => Atom(power.Base) + (Script(power.Exponent, Raised) ?? "^" + Atom(power.Exponent)),
            Formula.Subscript subscript => subscript.Base
                + (Script(subscript.Index, Lowered) ?? $"[{subscript.Index}]"),
            Formula.Root root => "√" + Atom(root.Radicand),
            Formula.Fenced fenced => fenced.Open + fenced.Inner + fenced.Close,
            Formula.Matrix matrix =>
                $"[{string.Join("; ", matrix.Rows.Select(row => string.Join<Formula>(", ", row)))}]",
            _ => throw new UnreachableException(),
        };

    private static string Write(Table table)
    {
        var rows = table
            .Rows.Prepend(table.Header)
            .Where(row => row.Count > 0)
            .Select(row => row.Select(CellText).ToArray())
            .ToList();
        var widths = rows.SelectMany(row => row.Index())
            .GroupBy(cell => cell.Index, cell => cell.Item.Length)
            .Select(Enumerable.Max)
            .ToArray();
        var lines = rows.Select(row => string.Join("  ", row.Select((cell, j) => cell.PadRight(widths[j]))).TrimEnd());
        return string.Join("\n", table.Abridged is null ? lines : lines.Append(table.Abridged));
    }

    private static string CellText(object? cell) =>
        TableEntry.AsNumber(cell) switch
        {
            (var main, null) => main.ToString(),
            var (main, rounded) => $"{main} ({rounded})",
            null => TableEntry.AsText(cell),
        };

    // On one line, "1/2v" would read as 1/(2v), and "√3t" as √(3t).
    private static bool IsFactor(Formula.Row row, int i) =>
        row.Parts[i] is Formula.Ratio or Formula.Root
        && i + 1 < row.Parts.Length
        && row.Parts[i + 1] is not Formula.Operator;

    private static bool IsSum(Formula formula) =>
        formula is Formula.Ratio
        || (
            formula is Formula.Row row
            && row.Parts.Any(part =>
                part is Formula.Operator { IsPrefix: false, Symbol: not ("·" or "×") } || IsSum(part)
            )
        );

    private static string Atom(Formula formula) =>
        formula switch
        {
            Formula.Row { Parts: [var only] } => Atom(only),
            Formula.Row or Formula.Ratio => $"({formula})",
            _ => formula.ToString(),
        };

    private static string? Script(Formula script, string alphabet)
    {
        var places = script
            .ToString()
            .Where(letter => letter != ' ')
            .Select(letter => Ordinary.IndexOf(letter, StringComparison.Ordinal))
            .ToList();
        return places.All(place => place >= 0 && place < alphabet.Length)
            ? string.Concat(places.Select(place => alphabet[place]))
            : null;
    }
}
