using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>One output of a cell, held as the notebook format stores it.</summary>
internal sealed record CellOutput(JsonObject Json)
{
    /// <summary>"stream", "display_data", "execute_result" or "error".</summary>
    public string? Kind => Json.TextAt("output_type");

    /// <summary>"stdout" or "stderr" for a stream, otherwise null.</summary>
    public string? StreamName => Json.TextAt("name");

    /// <summary>Whether this went to standard error, as the compiler's warnings do.</summary>
    public bool IsWarning => StreamName == "stderr";

    /// <summary>The text of a stream, or the plain form of a result.</summary>
    public string? Text => JsonText.JoinLines(Json["text"] ?? Json.At("data", "text/plain"));

    public string? Html => JsonText.JoinLines(Json.At("data", "text/html"));

    public static CellOutput Stream(string name, string text) =>
        new(
            new JsonObject
            {
                ["output_type"] = "stream",
                ["name"] = name,
                ["text"] = Lines(text),
            }
        );

    /// <summary>A value in several forms, by MIME type. With an execution count it is the cell's result.</summary>
    public static CellOutput Display(IEnumerable<(string MimeType, string Content)> forms, int? executionCount = null)
    {
        var data = new JsonObject();
        foreach (var (mimeType, content) in forms)
        {
            data[mimeType] = mimeType == "application/json" ? JsonNode.Parse(content) : Lines(content);
        }

        var json = new JsonObject
        {
            ["output_type"] = "display_data",
            ["data"] = data,
            ["metadata"] = new JsonObject(),
        };
        if (executionCount is { } count)
        {
            json["output_type"] = "execute_result";
            json["execution_count"] = count;
        }

        return new CellOutput(json);
    }

    private static JsonArray Lines(string text) =>
        JsonText.SplitLines(text.Replace("\r\n", "\n", StringComparison.Ordinal));
}
