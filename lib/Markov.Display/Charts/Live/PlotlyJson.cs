using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>Reads the parts of a Plotly figure, any of which may be missing or of another type.</summary>
internal static class PlotlyJson
{
    public static double Number(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.Number ? node.GetValue<double>() : double.NaN;

    public static double[] Numbers(JsonNode? node) => [.. (node as JsonArray ?? []).Select(Number)];

    public static string Words(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : "";

    /// <summary>A list of numbers or words, as names.</summary>
    public static string[] Names(JsonNode? node) =>
        [.. (node as JsonArray ?? []).Select(item => item?.ToString() ?? "")];

    public static string? HexColor(JsonNode? node) =>
        Words(node) is ['#', .. { Length: 6 } digits] color && digits.All(char.IsAsciiHexDigit) ? color : null;

    public static string TitleOf(JsonNode? owner) =>
        (owner as JsonObject)?["title"] is var title && title is JsonObject parts ? Words(parts["text"]) : Words(title);
}
