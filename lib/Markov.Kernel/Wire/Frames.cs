using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Markov.Kernel;

/// <summary>A message on the wire: its route, a delimiter, its signature, and four parts in JSON.</summary>
internal sealed partial class Frames(Signatures signatures)
{
    private const int PartCount = 4;

    private static readonly byte[] Delimiter = [.. "<IDS|MSG>"u8];
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public List<byte[]> Write(Message message)
    {
        JsonObject[] parts = [message.Header, message.Parent, message.Metadata, message.Content];
        var bytes = Array.ConvertAll(parts, part => Encoding.UTF8.GetBytes(part.ToJsonString(Compact)));
        return [.. message.Route, Delimiter, signatures.Of(bytes), .. bytes];
    }

    /// <exception cref="InvalidDataException">The frames are no message, or not one of the client's.</exception>
    public Message Read(Channel channel, List<byte[]> frames)
    {
        var delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        var firstPart = delimiter + 2;
        if (delimiter < 0 || frames.Count < firstPart + PartCount)
        {
            throw new InvalidDataException("It lacks some of its frames.");
        }

        var bytes = frames.GetRange(firstPart, PartCount);
        if (!signatures.Accept(frames[delimiter + 1], bytes))
        {
            throw new InvalidDataException("Its signature is wrong, or has been used before.");
        }

        var parts = bytes.ConvertAll(Parse);
        var message = new Message(channel, frames[..delimiter], parts[0], parts[1], parts[2], parts[3]);
        return message.Type is null ? throw new InvalidDataException("Its header names no type.") : message;
    }

    [GeneratedRegex(@"\\\\|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|(?<half>\\u[dD][89a-fA-F]..)")]
    private static partial Regex Escape();

    private static JsonObject Parse(byte[] part)
    {
        try
        {
            // JavaScript sends half of a surrogate pair as it stands, and .NET's reader would refuse the whole cell.
            var text = Escape()
                .Replace(Encoding.UTF8.GetString(part), found => found.Groups["half"].Success ? "\uFFFD" : found.Value);
            return JsonText.Parse(text)?.AsObject() ?? [];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InvalidDataException($"A part of it is not a JSON object. {error.Message}", error);
        }
    }
}
