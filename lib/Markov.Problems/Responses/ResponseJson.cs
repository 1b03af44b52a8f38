using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Problems;

/// <summary>
/// Responses as JSON, for the way from the process that ran a student's code to the one that marks it. What the source
/// adds to a value stands in fields that a reader may pass over: names, members and divisions.
/// </summary>
internal static class ResponseJson
{
    public const int Version = 1;
    public const int LongestText = 10_000_000;

    private const int MostDivisions = 20;
    private const int LongestQuotation = 200;

    private static readonly JsonDocumentOptions Limits = new() { MaxDepth = (2 * ResponseReader.DeepestNesting) + 8 };

    public static string Write(Response response)
    {
        var json = new JsonObject { ["version"] = Version, ["response"] = Node(response.Bare) };
        if (response is Response.Divided divided)
        {
            json["divisions"] = new JsonArray([.. divided.Divisions.Take(MostDivisions).Select(Node)]);
        }

        return json.ToJsonString();
    }

    /// <exception cref="MarkovException">
    /// The text is not a response of this version. Nothing else is thrown, whatever it holds.
    /// </exception>
    public static Response Read(string json)
    {
        try
        {
            if (json.Length > LongestText)
            {
                throw new FormatException($"It is longer than {Wording.Whole(LongestText)} characters.");
            }

            using var document = JsonDocument.Parse(json, Limits);
            return ReadWhole(document.RootElement);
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
            Response.Text text => TextNode(text),
            Response.Unusable unusable => Node("unusable", unusable.Reason),
            Response.Items items => WithNames(Node(items.IsTuple ? "tuple" : "list", Nodes(items.Values)), items),
            ForbiddenCall call => Node("forbidden", call.Solver),
            Response.Calls calls => Node("calls", Nodes(calls.Results)),
            Response.Labelled labelled => new()
            {
                ["kind"] = "labelled",
                ["labels"] = Texts(labelled.Labels),
                ["value"] = Nodes(labelled.Values),
            },
            _ => new() { ["kind"] = response is Response.Missing ? "null" : "blank" },
        };

    private static JsonObject Node(WholeDivision division) =>
        new()
        {
            ["code"] = division.Code,
            ["mended"] = division.Mended,
            ["operands"] = division.Operands,
            ["quotient"] = division.Quotient,
            ["keptWhole"] = division.IsKeptWhole,
            ["doubtful"] = division.IsDoubtful,
        };

    private static JsonObject Node(string kind, JsonNode value) => new() { ["kind"] = kind, ["value"] = value };

    private static JsonObject TextNode(Response.Text text)
    {
        var node = Node("text", text.Value);
        if (text.Members is not { } members)
        {
            return node;
        }

        node["members"] = Nodes(members.Values);
        return WithNames(node, members);
    }

    private static JsonObject WithNames(JsonObject node, Response.Items items)
    {
        if (items.Names is { } names)
        {
            node["names"] = Texts(names);
        }

        return node;
    }

    private static JsonArray Nodes(IEnumerable<Response> responses) => [.. responses.Select(Node)];

    private static JsonArray Texts(IEnumerable<string?> texts) => new([.. texts.Select(text => (JsonNode?)text)]);

    private static Response ReadWhole(JsonElement root)
    {
        var version = root.GetProperty("version").GetInt32();
        if (version != Version)
        {
            throw new FormatException(
                $"It has version {Wording.Whole(version)}, and this kit reads version {Version}. "
                    + $"Use the same release on both sides."
            );
        }

        var response = Read(root.GetProperty("response"));
        return root.TryGetProperty("divisions", out var divisions) && divisions.GetArrayLength() > 0
            ? new Response.Divided(response, [.. divisions.EnumerateArray().Take(MostDivisions).Select(ReadDivision)])
            : response;
    }

    private static WholeDivision ReadDivision(JsonElement element)
    {
        string? Quotation(string field) =>
            element.GetProperty(field).GetString() switch
            {
                { Length: > LongestQuotation } => throw new FormatException("A division's text is too long."),
                var text => text,
            };

        return new(Quotation("code") ?? throw new FormatException("A division has no code."))
        {
            Mended = Quotation("mended"),
            Operands = Quotation("operands"),
            Quotient = Quotation("quotient"),
            IsKeptWhole = element.GetProperty("keptWhole").GetBoolean(),
            IsDoubtful = element.GetProperty("doubtful").GetBoolean(),
        };
    }

    private static Response Read(JsonElement element)
    {
        static string TextOf(JsonElement text) => text.GetString() ?? throw new FormatException("A text is null.");
        string Text() => TextOf(element.GetProperty("value"));
        Response[] Values() => ReadAll(element.GetProperty("value"));
        Response Number(NumberForm form) => new Response.Number(Fraction.Parse(Text()), form);

        return TextOf(element.GetProperty("kind")) switch
        {
            "whole" => Number(NumberForm.Whole),
            "fraction" => Number(NumberForm.Fraction),
            "decimal" => Number(NumberForm.Decimal),
            "infinite" => new Response.Infinite(Text() == "-"),
            "expression" => new Response.Expression(Text()),
            "flag" => new Response.Flag(element.GetProperty("value").GetBoolean()),
            "text" => new Response.Text(Text()) { Members = ReadMembers(element) },
            "unusable" => new Response.Unusable(Text()),
            "forbidden" => new ForbiddenCall(Text()),
            "list" => new Response.Items(Values()),
            "tuple" => ReadTuple(element, Values()),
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

    private static Response[] ReadAll(JsonElement array) => [.. array.EnumerateArray().Select(Read)];

    private static Response.Items? ReadMembers(JsonElement text) =>
        text.TryGetProperty("members", out var members) ? ReadTuple(text, ReadAll(members)) : null;

    private static Response.Items ReadTuple(JsonElement element, Response[] values)
    {
        if (!element.TryGetProperty("names", out var names))
        {
            return new(values, IsTuple: true);
        }

        return names.GetArrayLength() == values.Length
            ? new(values, IsTuple: true) { Names = [.. names.EnumerateArray().Select(name => name.GetString())] }
            : throw new FormatException("A tuple has more or fewer names than members.");
    }
}
