using System.Globalization;
using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Markov.Data;

/// <summary>JSON as the kit writes it. Numbers are strings, so that 1/3 and 2.5e-101 arrive as they left.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    /// <summary>One member per line, and one row of a table per line.</summary>
    public static string Write(JsonObject members) =>
        "{\n"
        + string.Join(
            ",\n",
            members.Select(member =>
                $"  \"{member.Key}\": "
                + (
                    member.Value switch
                    {
                        JsonArray { Count: > 1 } rows when rows.Any(row => row is JsonArray or JsonObject) =>
                            $"[\n    {string.Join(",\n    ", rows.Select(OneLine))}\n  ]",
                        var value => OneLine(value),
                    }
                )
            )
        )
        + "\n}";

    public static string Kind<T>(Chain<T> chain)
        where T : INumberBase<T> => chain.IsDiscrete ? "discrete" : "continuous";

    public static JsonArray List(IEnumerable<JsonNode?> items) => [.. items];

    public static JsonArray Texts(IEnumerable<string> texts) => List(texts.Select(text => (JsonNode)text));

    public static JsonArray Names(StateSet states) => Texts(states.Select(state => state.Name));

    public static JsonArray Numbers<T>(IEnumerable<T> values) => Texts(values.Select(Number));

    /// <summary>A number with all its digits.</summary>
    public static string Number<T>(T value) =>
        value switch
        {
            Extended<double> mean => Number(mean.ToDouble()),
            Extended<Fraction> mean => mean.IsInfinite ? "inf" : Number(mean.Value),
            double.PositiveInfinity => "inf",
            double number => (number + 0.0)
                .ToString("R", CultureInfo.InvariantCulture)
                .Replace("E+", "e", StringComparison.Ordinal)
                .Replace('E', 'e'),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string OneLine(JsonNode? node) => node?.ToJsonString(Compact) ?? "null";
}
