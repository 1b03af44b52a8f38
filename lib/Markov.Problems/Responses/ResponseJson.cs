using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Problems;

/// <summary>
/// Responses as JSON, for the way from the process that ran a student's code to the one that marks it.
/// </summary>
internal static class ResponseJson
{
    public const int Version = 1;
    public const int LongestText = 10_000_000;

    public static string Write(Response response) =>
        new JsonObject { ["version"] = Version, ["response"] = Node(response) }.ToJsonString();

    /// <exception cref="MarkovException">
    /// The text is not a response of this version. Nothing else is thrown, whatever it holds.
    /// </exception>
    public static Response Read(string json)
    {
        try
        {
            using var document =
                json.Length <= LongestText
                    ? JsonDocument.Parse(
                        json,
                        new JsonDocumentOptions { MaxDepth = (2 * ResponseReader.DeepestNesting) + 8 }
                    )
                    : throw new FormatException($"It is longer than {Wording.Whole(LongestText)} characters.");
            var version = document.RootElement.GetProperty("version").GetInt32();
            return version == Version
                ? Read(document.RootElement.GetProperty("response"))
                : throw new FormatException(
                    $"It has version {Wording.Whole(version)}, and this kit reads version {Version}. "
                        + $"Use the same release on both sides."
                );
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or FormatException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or ArgumentException
            )
        {
            throw new MarkovException($"This is not a response that can be read. {error.Message}", error);
        }
    }

    private static JsonObject Node(Response response) =>
        response switch
        {
            Response.Number number => Node(number.Form.ToString().ToLowerInvariant(), number.Value.ToString()),
            Response.Infinite infinite => Node("infinite", infinite.IsNegative ? "-" : "+"),
            Response.Expression expression => Node("expression", expression.Source),
            Response.Flag flag => Node("flag", flag.Value),
            Response.Text text => Node("text", text.Value),
            Response.Unusable unusable => Node("unusable", unusable.Reason),
            Response.Items items => Node(items.IsTuple ? "tuple" : "list", Nodes(items.Values)),
            Response.Calls calls => Node("calls", Nodes(calls.Results)),
            Response.Labelled labelled => new()
            {
                ["kind"] = "labelled",
                ["labels"] = new JsonArray([.. labelled.Labels.Select(label => (JsonNode)label)]),
                ["value"] = Nodes(labelled.Values),
            },
            _ => new() { ["kind"] = response is Response.Missing ? "null" : "blank" },
        };

    private static JsonObject Node(string kind, JsonNode value) => new() { ["kind"] = kind, ["value"] = value };

    private static JsonArray Nodes(IEnumerable<Response> responses) => [.. responses.Select(Node)];

    private static Response Read(JsonElement element)
    {
        static string TextOf(JsonElement text) => text.GetString() ?? throw new FormatException("A text is null.");
        string Text() => TextOf(element.GetProperty("value"));
        Response[] Values() => [.. element.GetProperty("value").EnumerateArray().Select(Read)];
        Response Number(NumberForm form) => new Response.Number(Fraction.Parse(Text()), form);

        return TextOf(element.GetProperty("kind")) switch
        {
            "whole" => Number(NumberForm.Whole),
            "fraction" => Number(NumberForm.Fraction),
            "decimal" => Number(NumberForm.Decimal),
            "infinite" => new Response.Infinite(Text() == "-"),
            "expression" => new Response.Expression(Text()),
            "flag" => new Response.Flag(element.GetProperty("value").GetBoolean()),
            "text" => new Response.Text(Text()),
            "unusable" => new Response.Unusable(Text()),
            "list" => new Response.Items(Values()),
            "tuple" => new Response.Items(Values(), IsTuple: true),
            "calls" => new Response.Calls(Values()),
            "labelled"
                when element.GetProperty("labels") is var labels
                    && labels.GetArrayLength() == element.GetProperty("value").GetArrayLength() =>
                new Response.Labelled([.. labels.EnumerateArray().Select(TextOf)], Values()),
            "null" => new Response.Missing(),
            "blank" => new Response.Blank(),
            var kind => throw new FormatException($"A part of kind {Wording.Quote(kind)} is malformed or unknown."),
        };
    }
}
