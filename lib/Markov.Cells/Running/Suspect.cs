using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Markov.Problems;

namespace Markov.Cells;

/// <summary>A division whose result goes into an answer. The run shows whether it lost anything.</summary>
/// <param name="Call">The call that hands the answer in.</param>
/// <param name="Site">The division.</param>
/// <param name="Step">The statement during which it runs. Null for a constant that the compiler must work out.</param>
/// <param name="Division">What the source says of it.</param>
internal sealed record Suspect(int Call, int Site, int? Step, WholeDivision Division);

/// <summary>The form in which what is known of the source travels in a cell's own code, to where no compiler is.</summary>
internal static class NoteJson
{
    private static readonly JsonSerializerOptions Short = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write<T>(T note) => JsonSerializer.Serialize(note, Short);

    /// <summary>Null for text that has been damaged, as it can be in a converted app.</summary>
    public static T? Read<T>(string? json)
        where T : class
    {
        try
        {
            return json is null ? null : JsonSerializer.Deserialize<T>(json, Short);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
