using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>JSON as Jupyter lays it out, so that a notebook saved here and there differs little.</summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The text of a JSON file: keys sorted, LF line ends, a final newline.</summary>
    public static string Write(JsonNode node) => Sorted(node)!.ToJsonString(Layout) + "\n";

    public static JsonNode? Parse(string text) =>
        JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false });

    /// <summary>The node at a path of keys, or null where the document has another shape.</summary>
    public static JsonNode? At(this JsonNode? node, params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            node = (node as JsonObject)?[key];
        }

        return node;
    }

    /// <summary>The string at a path of keys, or null where there is none.</summary>
    public static string? TextAt(this JsonNode? node, params ReadOnlySpan<string> keys) =>
        node.At(keys) is JsonValue value && value.TryGetValue<string>(out var text) ? text : null;

    /// <summary>The items of the array at a path of keys; none where there is no array.</summary>
    public static IEnumerable<JsonNode?> ItemsAt(this JsonNode? node, params ReadOnlySpan<string> keys) =>
        node.At(keys) as JsonArray ?? [];

    /// <summary>The object under a key, which is added if it is not there.</summary>
    public static JsonObject Section(this JsonObject parent, string key) =>
        parent[key] as JsonObject ?? (JsonObject)(parent[key] = new JsonObject());

    public static JsonObject Copy(this JsonObject node) => (JsonObject)node.DeepClone();

    public static JsonArray Array(IEnumerable<string> items) => [.. items.Select(item => (JsonNode)item)];

    /// <summary>Text in the notebook format's multi-line form: a list of lines that keep their ends.</summary>
    public static JsonArray SplitLines(string text)
    {
        var lines = text.Split('\n');
        return Array(
            lines.Select((line, i) => i < lines.Length - 1 ? line + "\n" : line).Where(line => line.Length > 0)
        );
    }

    /// <summary>Reads the multi-line form, which is a string or a list of strings; null for anything else.</summary>
    public static string? JoinLines(JsonNode? node) =>
        node is JsonArray lines && lines.All(line => line.TextAt() is not null)
            ? string.Concat(lines.Select(line => line.TextAt()))
            : node.TextAt();

    private static JsonNode? Sorted(JsonNode? node) =>
        node switch
        {
            JsonObject members => new JsonObject(
                members
                    .OrderBy(member => member.Key, StringComparer.Ordinal)
                    .Select(member => KeyValuePair.Create(member.Key, Sorted(member.Value)))
            ),
            JsonArray items => new JsonArray([.. items.Select(Sorted)]),
            _ => node?.DeepClone(),
        };
}
