using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>Something that the engine reports while it carries out a command.</summary>
/// <param name="Type">Its name in .NET Interactive, such as "DisplayedValueProduced".</param>
/// <param name="Body">Its fields.</param>
internal sealed record EngineEvent(string? Type, JsonNode? Body)
{
    /// <summary>What is shown or printed, in each form that there is.</summary>
    public IEnumerable<(string MimeType, string Content)> Forms =>
        Body.ItemsAt("formattedValues")
            .Select(form => (form.TextAt("mimeType") ?? "text/plain", form.TextAt("value") ?? ""));

    public string PlainText =>
        Forms.FirstOrDefault(form => form.MimeType == "text/plain").Content ?? Body.TextAt("message") ?? "";

    /// <summary>A compiler's warnings and errors as a cell prints them; null if there are none.</summary>
    public string? DiagnosticsText
    {
        get
        {
            string?[] lines = [.. Body.ItemsAt("formattedDiagnostics").Select(item => item.TextAt("value"))];
            return lines.Length == 0 ? null : $"\n{string.Join("\n\n", lines)}\n\n";
        }
    }

    /// <summary>A remark of ours, as if the cell had written it to standard error.</summary>
    public static EngineEvent Remark(string text) =>
        new("StandardErrorValueProduced", new JsonObject { ["message"] = MessageLines.Wrap(text) });
}
