using System.Text.Json;
using System.Text.Json.Nodes;
using Markov.Cells;

namespace Markov.Hosting;

/// <summary>A Jupyter client's question about a place in a cell, and the forms of the replies.</summary>
/// <param name="Code">The cell.</param>
/// <param name="Cursor">The place, in UTF-16 units. The protocol counts code points, so an emoji is one.</param>
internal sealed record EditorRequest(string Code, int Cursor)
{
    /// <summary>The field that the front adds to a request, as true, when the client is VS Code.</summary>
    public const string VsCodeField = "markov_vscode";

    // Against the protocol, VS Code counts UTF-16 units.
    private bool IsFromVsCode { get; init; }

    /// <param name="content">That of a complete_request or an inspect_request.</param>
    public static EditorRequest Read(JsonNode? content)
    {
        var code = content.TextAt("code") ?? "";
        var given =
            content.At("cursor_pos") is JsonValue value && value.TryGetValue(out int place) ? place : code.Length;
        if (content.At(VsCodeField)?.GetValueKind() == JsonValueKind.True)
        {
            return new(code, Math.Clamp(given, 0, code.Length)) { IsFromVsCode = true };
        }

        return new(code, code.EnumerateRunes().Take(given).Sum(letter => letter.Utf16SequenceLength));
    }

    /// <summary>The content of an inspect_reply. With no text, it says that nothing was found.</summary>
    public static JsonObject InspectReply(string text, string? html = null)
    {
        var data = new JsonObject();
        if (text.Length > 0)
        {
            data["text/plain"] = text;
        }

        if (text.Length > 0 && html is not null)
        {
            data["text/html"] = html;
        }

        return new()
        {
            ["status"] = "ok",
            ["found"] = text.Length > 0,
            ["data"] = data,
            ["metadata"] = new JsonObject(),
        };
    }

    /// <summary>
    /// The content of a complete_reply. JupyterLab and VS Code list the matches, and take each one's icon and the text
    /// to insert from the metadata.
    /// </summary>
    public JsonObject CompleteReply(Completions found)
    {
        var (start, end) = (ForClient(found.Start), ForClient(found.End));
        var details = found.Items.Select(item => Details(item, start, end));
        return new()
        {
            ["status"] = "ok",
            ["matches"] = new JsonArray([.. found.Items.Select(item => JsonValue.Create(Label(item)))]),
            ["cursor_start"] = start,
            ["cursor_end"] = end,
            ["metadata"] = new JsonObject { ["_jupyter_types_experimental"] = new JsonArray([.. details]) },
        };
    }

    /// <summary>The content of a complete_reply that offers nothing.</summary>
    public JsonObject EmptyCompleteReply() => CompleteReply(Completions.None(Cursor));

    private static JsonObject Details(Completion item, int start, int end) =>
        new()
        {
            ["text"] = item.Text,
            ["type"] = item.Kind,
            ["signature"] = item.Signature,
            ["start"] = start,
            ["end"] = end,
        };

    // VS Code drops a match whose label is a word that the notebook has anywhere, as the name of a state always is.
    private string Label(Completion item) => IsFromVsCode ? $"{item.Label} " : item.Label;

    private int ForClient(int place) => IsFromVsCode ? place : Code[..place].EnumerateRunes().Count();
}
