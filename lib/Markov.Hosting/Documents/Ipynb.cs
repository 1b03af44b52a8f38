using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// Jupyter's format. Any version 4 is read; 4.5 is written, and the same notebook always gives the same text.
/// </summary>
internal static class Ipynb
{
    /// <exception cref="FormatException">The JSON is not a .NET notebook.</exception>
    public static Notebook Parse(string text)
    {
        var root = JsonText.Parse(text);
        if (root.At("nbformat")?.ToJsonString() != "4" || root.At("cells") is not JsonArray cells)
        {
            throw new FormatException(
                "It is not a Jupyter notebook of format 4, with a list of \"cells\". "
                    + "Open it in Jupyter and save it again."
            );
        }

        var metadata = (root.At("metadata") as JsonObject)?.Copy() ?? [];
        var languages = new Languages(metadata.At("polyglot_notebook", "kernelInfo"));
        var usual = UsualLanguage(metadata, languages);
        return new Notebook([.. cells.Select((cell, index) => ReadCell(cell, index + 1, usual, languages))])
        {
            Metadata = metadata,
        };
    }

    public static string Write(Notebook notebook)
    {
        var metadata = notebook.Metadata.Copy();
        metadata["kernelspec"] = new JsonObject
        {
            ["name"] = KernelSpec.Name,
            ["display_name"] = KernelSpec.DisplayName,
            ["language"] = KernelSpec.Language,
        };
        metadata["language_info"] = new JsonObject
        {
            ["name"] = KernelSpec.Language,
            ["file_extension"] = ".cs",
            ["mimetype"] = "text/x-csharp",
            ["pygments_lexer"] = "csharp",
        };
        metadata.Section("polyglot_notebook")["kernelInfo"] = Languages.KernelInfoOf(notebook);
        return JsonText.Write(
            new JsonObject
            {
                ["cells"] = new JsonArray([.. notebook.Cells.Zip(Ids(notebook.Cells), WriteCell)]),
                ["metadata"] = metadata,
                ["nbformat"] = 4,
                ["nbformat_minor"] = 5,
            }
        );
    }

    private static string UsualLanguage(JsonObject metadata, Languages languages)
    {
        var named = metadata.TextAt("kernelspec", "language") ?? metadata.TextAt("language_info", "name");
        return languages.Default
            ?? named?.ToLowerInvariant() switch
            {
                null or "" or "c#" or "csharp" or "polyglot-notebook" => Languages.CSharp,
                "f#" or "fsharp" => "fsharp",
                "powershell" => "pwsh",
                _ => throw new FormatException(
                    $"It is a {named} notebook. "
                        + $"If its cells are C#, open it, choose the kernel \"{KernelSpec.DisplayName}\" and save it."
                ),
            };
    }

    private static Cell ReadCell(JsonNode? json, int number, string usual, Languages languages)
    {
        var source = JsonText.JoinLines(json.At("source"))
            ?? throw new FormatException(
                $"Cell {number} has no text under \"source\". Mend it in a text editor, or restore an earlier copy."
            );
        var metadata = (json.At("metadata") as JsonObject)?.Copy() ?? [];
        var language = metadata.TextAt("polyglot_notebook", "kernelName")
            ?? metadata.TextAt("dotnet_interactive", "language")
            ?? usual;
        var cell = json.TextAt("cell_type") switch
        {
            "code" => Cell.Code(languages.Canonical(language), source, languages),
            Languages.Markdown => new Cell(Languages.Markdown, source),
            Languages.Raw => new Cell(Languages.Raw, source),
            var other => throw new FormatException(
                $"Cell {number} has the type \"{other}\". Change it to code, markdown or raw."
            ),
        };
        return cell with
        {
            Id = json.TextAt("id"),
            Metadata = metadata,
            Attachments = (json.At("attachments") as JsonObject)?.Copy(),
            ExecutionCount =
                json.At("execution_count") is JsonValue value && value.TryGetValue<int>(out var count) ? count : null,
            Outputs = [.. json.ItemsAt("outputs").OfType<JsonObject>().Select(output => new CellOutput(output.Copy()))],
        };
    }

    private static JsonNode WriteCell(Cell cell, string id)
    {
        var metadata = cell.Metadata.Copy();
        var json = new JsonObject
        {
            ["cell_type"] = cell.IsCode ? "code" : cell.Language,
            ["id"] = id,
            ["metadata"] = metadata,
            ["source"] = JsonText.SplitLines(cell.Source),
        };
        if (cell.IsCode)
        {
            json["execution_count"] = cell.ExecutionCount;
            json["outputs"] = new JsonArray([.. cell.Outputs.Select(output => output.Json.DeepClone())]);

            // Where Polyglot Notebooks, and its earlier versions, look for the language.
            metadata.Section("polyglot_notebook")["kernelName"] = cell.Language;
            metadata.Section("dotnet_interactive")["language"] = cell.Language;
        }
        else if (cell.Attachments is { } attachments)
        {
            json["attachments"] = attachments.Copy();
        }

        return json;
    }

    // A cell keeps its id. A new one comes from the text, so that converting twice gives the same file.
    private static IEnumerable<string> Ids(IReadOnlyList<Cell> cells)
    {
        var taken = new HashSet<string>();
        var kept = cells.Select(cell => cell.Id is { } id && IsValidId(id) && taken.Add(id) ? id : null).ToArray();
        return cells.Select((cell, index) => kept[index] ?? TakeNewId(cell, taken));
    }

    private static string TakeNewId(Cell cell, HashSet<string> taken)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(cell.Source)), 0, 4);
        return Enumerable
            .Range(1, taken.Count + 1)
            .Select(copy => copy == 1 ? hash : $"{hash}-{copy}")
            .First(taken.Add);
    }

    private static bool IsValidId(string id) =>
        id.Length is >= 1 and <= 64 && id.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_');
}
