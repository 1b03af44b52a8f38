using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Markov.Checks;

/// <summary>What a handout knows of one question.</summary>
/// <param name="Id">The question's id.</param>
/// <param name="Title">The words of its heading.</param>
internal sealed record HandoutQuestion(string Id, string Title)
{
    /// <summary>The form of the answer, if that is the same for everyone.</summary>
    public Form? Form { get; init; }

    /// <summary>For a programming task, how many parameters the function takes.</summary>
    public int? Parameters { get; init; }

    public bool IsChecked { get; init; }

    /// <summary>How near an answer must be, if that is the same for everyone.</summary>
    public Tolerance? Tolerance { get; init; }

    /// <summary>For a programming task, the solvers that it may not call.</summary>
    public SolverBan? Ban { get; init; }

    /// <summary>Where any chain may be given: whether it is one in discrete time.</summary>
    public bool? IsDiscreteChain { get; init; }

    /// <summary>For a checked question of the instructor's own, the key of each variant in the pool.</summary>
    public IReadOnlyList<PoolKey> Keys { get; init; } = [];
}

/// <summary>The right answer of one variant, as the text of a <see cref="ResponseJson"/>.</summary>
internal sealed record PoolKey(Form Form, string Answer, Tolerance Tolerance)
{
    public IReadOnlyList<PoolMistake> Mistakes { get; init; } = [];

    public AnswerKey ToKey()
    {
        // A formula is stored as text, and gets its meaning from the shape.
        var shape = Form.ToShape();
        Response Standard(string json) => shape.Read(ResponseJson.Read(json));

        var known = Mistakes.Select(mistake => new KnownMistake(
            Standard(mistake.Value),
            StoredText.Read(mistake.Message)
        ));
        return new(shape, Standard(Answer), [.. known], Tolerance);
    }
}

/// <summary>A wrong answer of one variant that the instructor foresaw, with what the student is told.</summary>
internal sealed record PoolMistake(string Value, IReadOnlyList<StoredText> Message);

/// <summary>What a handout carries beside its cells. It is packed to fit on one line, which is no secrecy.</summary>
internal sealed record HandoutContents(
    IReadOnlyList<HandoutQuestion> Questions,
    IReadOnlyDictionary<string, byte[]> Files
)
{
    /// <summary>The format of a handout that carries something which a kit of the first format would misread.</summary>
    public const int LatestFormat = 2;

    /// <summary>What the handout's opening line says, which a kit reads before it unpacks anything.</summary>
    [JsonIgnore]
    public int Format { get; init; } = Desk.Format;

    public static HandoutContents Decode(string text)
    {
        try
        {
            using var packed = new BrotliStream(
                new MemoryStream(Convert.FromBase64String(text)),
                CompressionMode.Decompress
            );
            return JsonSerializer.Deserialize<HandoutContents>(packed)!;
        }
        catch (Exception error) when (error is FormatException or InvalidOperationException or JsonException)
        {
            throw new MarkovException(
                "The long line in this cell has been changed. Copy the cell from a fresh download of the handout.",
                error
            );
        }
    }

    public string Encode()
    {
        var bytes = new MemoryStream();
        using (var packed = new BrotliStream(bytes, CompressionLevel.SmallestSize))
        {
            packed.Write(JsonSerializer.SerializeToUtf8Bytes(this));
        }

        return Convert.ToBase64String(bytes.ToArray());
    }
}
