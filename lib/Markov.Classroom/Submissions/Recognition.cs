using System.Text;
using System.Text.Json;

namespace Markov.Classroom;

/// <summary>
/// Tells what a file is by its content, and takes the cells' text from a notebook. Metadata and outputs are never read.
/// </summary>
internal static class Recognition
{
    private const int MostCells = 500;
    private const int MostCharacters = 500_000;
    private const string Remedy = "Hand in the .ipynb file itself.";

    public static bool IsZip(ReadOnlySpan<byte> content) =>
        content.StartsWith("PK\u0003\u0004"u8) || content.StartsWith("PK\u0005\u0006"u8);

    /// <exception cref="FormatException">It is no notebook. The message completes "The file …".</exception>
    public static IReadOnlyList<Cell> Cells(byte[] content)
    {
        // The reader drops a byte-order mark, and follows it to UTF-16.
        using var reader = new StreamReader(new MemoryStream(content), Encoding.UTF8);
        var text = reader.ReadToEnd().Trim('\0').Trim();
        var cells = text switch
        {
            "" => throw new FormatException("is empty."),
            ['%', 'P', 'D', 'F', ..] => throw new FormatException($"is a PDF, which cannot be run. {Remedy}"),
            ['<', ..] => throw new FormatException($"is a saved web page, which cannot be run. {Remedy}"),
            ['{', not '\\', ..] or "{" => FromJson(text),
            _ when text.StartsWith("#!", StringComparison.Ordinal)
                    || text.Contains("\n#!csharp", StringComparison.Ordinal) => FromDib(text),
            _ => throw new FormatException($"is not a notebook. {Remedy}"),
        };

        // The line that opens a handout may hold megabytes of data, of which the grader has its own copy.
        var kept = cells
            .Take(MostCells + 1)
            .Select(cell => new Cell(
                cell.Language,
                Syntax.Assignment().Replace(cell.Source.ReplaceLineEndings("\n"), WithoutContents)
            ))
            .ToArray();
        return kept.Length <= MostCells && kept.Sum(cell => cell.Source.Length) <= MostCharacters
            ? kept
            : throw new FormatException(
                $"has more than {MostCells} cells or {Wording.Whole(MostCharacters)} characters in them, "
                    + $"which is too much to grade."
            );
    }

    private static string WithoutContents(System.Text.RegularExpressions.Match line) =>
        line.Value.IndexOf("contents:", StringComparison.Ordinal) is >= 0 and var start
            ? $"{line.Value[..start]}contents: \"\");"
            : line.Value;

    private static IEnumerable<Cell> FromDib(string text)
    {
        try
        {
            return Dib.Parse(text).Cells;
        }
        catch (Exception error) when (error is FormatException or JsonException or InvalidOperationException)
        {
            throw new FormatException("is a .dib whose #!meta block is damaged.", error);
        }
    }

    private static string Source(JsonElement source) =>
        source.ValueKind == JsonValueKind.Array
            ? string.Concat(source.EnumerateArray().Select(line => line.GetString()))
            : source.GetString() ?? "";

    private static Cell FromJson(JsonElement cell, Languages languages)
    {
        var source = cell.TryGetProperty("source", out var lines) ? Source(lines) : "";
        return cell.GetProperty("cell_type").ValueEquals("code")
            ? Cell.Code(Languages.CSharp, source, languages)
            : new Cell(Languages.Markdown, source);
    }

    private static Cell[] FromJson(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(
                text,
                new JsonDocumentOptions { AllowTrailingCommas = true, MaxDepth = 256 }
            );
            var languages = new Languages();
            var cells = document.RootElement.GetProperty("cells").EnumerateArray().Take(MostCells + 1);
            return [.. cells.Select(cell => FromJson(cell, languages))];
        }
        catch (JsonException error)
        {
            throw new FormatException(
                $"is cut short or damaged: its JSON breaks off at line {error.LineNumber + 1}. "
                    + "The upload may have been interrupted.",
                error
            );
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException)
        {
            throw new FormatException($"is JSON, but not a notebook. {Remedy}", error);
        }
    }
}
