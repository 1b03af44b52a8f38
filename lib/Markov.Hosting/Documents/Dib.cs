using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// Polyglot Notebooks' text format, in which a line such as <c>#!csharp</c> starts each cell. Its own reader drops
/// empty cells and blank lines, and splits a cell that contains such a line. Here only one blank line on each side of a
/// cell belongs to the format, and a line that would split a cell is written with one more space before it.
/// </summary>
internal static class Dib
{
    private const string MetaLine = "#!meta";

    /// <exception cref="FormatException">The <c>#!meta</c> block is not a JSON object.</exception>
    public static Notebook Parse(string text)
    {
        var lines = text.Split('\n').SkipWhile(string.IsNullOrWhiteSpace).ToList();
        var metadata = TakeMetadata(lines);
        var languages = new Languages(metadata.At("polyglot_notebook", "kernelInfo"));
        if (lines.Count > 0 && languages.NamedBy(lines[0]) is null)
        {
            lines.Insert(0, $"#!{languages.Default ?? Languages.CSharp}{(lines[0].EndsWith('\r') ? "\r" : "")}");
        }

        var starts = Enumerable
            .Range(0, lines.Count)
            .Where(i => i == 0 || languages.NamedBy(lines[i]) is not null)
            .Append(lines.Count)
            .ToArray();
        return new Notebook([
            .. starts.Zip(starts.Skip(1), (start, end) => ReadCell(lines[start], lines[(start + 1)..end], languages)),
        ])
        {
            Metadata = metadata,
        };
    }

    /// <exception cref="FormatException">The notebook holds something that the format has no place for.</exception>
    public static string Write(Notebook notebook)
    {
        var kernelInfo = Languages.KernelInfoOf(notebook);
        var languages = new Languages(kernelInfo);
        var metadata = notebook.Metadata.Copy();
        metadata.Remove("kernelspec");
        metadata.Remove("language_info");
        metadata.Remove("polyglot_notebook");
        metadata["kernelInfo"] = kernelInfo;
        var cells = notebook.Cells.Select((cell, index) => WriteCell(cell, index + 1, languages));
        return string.Join('\n', cells.Prepend($"{MetaLine}\n\n{JsonText.Write(metadata)}"));
    }

    private static JsonObject TakeMetadata(List<string> lines)
    {
        if (lines.Count == 0 || lines[0].TrimEnd() != MetaLine)
        {
            return [];
        }

        var block = lines.Skip(1).TakeWhile(line => !line.StartsWith("#!", StringComparison.Ordinal)).ToArray();
        lines.RemoveRange(0, block.Length + 1);
        var metadata =
            JsonText.Parse(string.Join('\n', block.Prepend(""))) as JsonObject
            ?? throw new FormatException(
                $"The text after {MetaLine} is not a JSON object. Mend that block, or delete it."
            );
        if (metadata.TryGetPropertyValue("kernelInfo", out var kernelInfo))
        {
            metadata.Remove("kernelInfo");
            metadata.Section("polyglot_notebook")["kernelInfo"] = kernelInfo;
        }

        return metadata;
    }

    private static Cell ReadCell(string header, List<string> body, Languages languages)
    {
        // Where the header ends in CRLF, so do the file's lines. Otherwise a carriage return is part of the cell's
        // text.
        if (header.EndsWith('\r'))
        {
            body = [.. body.Select(line => line.EndsWith('\r') ? line[..^1] : line)];
        }

        body = body is ["", .. var afterBlank] ? afterBlank : body;
        body = body is [.. var beforeBlank, ""] ? beforeBlank : body;
        var source = string.Join(
            '\n',
            body.Select(line => line.StartsWith(' ') && LooksLikeHeader(line, languages) ? line[1..] : line)
        );
        var language = languages.NamedBy(header) ?? header[2..].TrimEnd();
        return language == Languages.Markdown ? new Cell(language, source) : Cell.Code(language, source, languages);
    }

    private static string WriteCell(Cell cell, int number, Languages languages)
    {
        if (cell.Language == Languages.Raw)
        {
            throw new FormatException(
                $"Cell {number} is a raw cell, which a .dib cannot hold. Make it a Markdown or code cell first."
            );
        }

        if (cell.Attachments is { Count: > 0 })
        {
            throw new FormatException(
                $"Cell {number} has an attached picture, which a .dib cannot hold. "
                    + $"Save the picture as a file and link to it."
            );
        }

        // The header says the language, so the line that says it for Jupyter is left out if reading will put it back.
        var source =
            cell.IsCode
            && cell.Source.Split('\n', 2) is [_, var rest]
            && Cell.Code(cell.Language, rest, languages).Source == cell.Source
                ? rest
                : cell.Source;
        var lines = source.Split('\n').Select(line => LooksLikeHeader(line, languages) ? " " + line : line);
        return $"#!{cell.Language}\n\n{string.Join('\n', lines)}\n";
    }

    private static bool LooksLikeHeader(string line, Languages languages) =>
        languages.NamedBy(line.TrimStart(' ')) is not null;
}
