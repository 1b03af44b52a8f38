using System.Diagnostics;

namespace Markov;

/// <summary>Reports as plain text.</summary>
internal static class PlainWriter
{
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
                        Block.Code code => code.Source,
                        Table table => Write(table),
                        _ => throw new UnreachableException(),
                    }
            )
        );

    private static string Write(Table table)
    {
        var rows = table
            .Rows.Prepend(table.Header)
            .Where(row => row.Count > 0)
            .Select(row => row.Select(EntryText).ToArray())
            .ToList();
        var widths = rows.SelectMany(row => row.Index())
            .GroupBy(entry => entry.Index, entry => entry.Item.Length)
            .Select(Enumerable.Max)
            .ToArray();
        var lines = rows.Select(row =>
            string.Join("  ", row.Select((entry, j) => entry.PadRight(widths[j]))).TrimEnd()
        );
        return string.Join("\n", table.Abridged is null ? lines : lines.Append(table.Abridged));
    }

    private static string EntryText(object? entry) =>
        TableEntry.AsNumber(entry) switch
        {
            (var main, null) => main.ToString(),
            var (main, rounded) => $"{main} ({rounded})",
            null => TableEntry.AsText(entry),
        };
}
