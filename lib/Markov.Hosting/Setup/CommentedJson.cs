using System.Text;
using System.Text.Json;

namespace Markov.Hosting;

/// <summary>A value in a JSON file, and the bytes that it takes up.</summary>
/// <param name="Kind">Its first token.</param>
/// <param name="Start">Where it starts, or where its name does.</param>
/// <param name="End">The place after its last byte.</param>
/// <param name="Name">Its name in the object that holds it.</param>
/// <param name="Members">What is in it, if it is an object or an array.</param>
internal sealed record JsonSpan(JsonTokenType Kind, int Start, int End, string? Name, IReadOnlyList<JsonSpan> Members)
{
    /// <summary>Of two members with one name, the later counts.</summary>
    public JsonSpan? Member(string name) => Members.LastOrDefault(member => member.Name == name);
}

/// <summary>
/// JSON with comments and trailing commas, as VS Code reads it. An edit only inserts, so every byte that was there stays.
/// </summary>
internal sealed class CommentedJson
{
    private const string UsualIndent = "    ";

    private readonly byte[] bytes;

    // One character for each byte, so that places agree whatever the encoding of a comment.
    private readonly string text;
    private readonly int origin;

    /// <exception cref="JsonException">It does not parse.</exception>
    public CommentedJson(byte[] content)
    {
        (bytes, text) = (content, Encoding.Latin1.GetString(content));
        origin = content.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        Root = AfterComments(origin) == text.Length ? null : Parse();
    }

    /// <summary>Null if there are only comments and blanks.</summary>
    public JsonSpan? Root { get; }

    private string LineEnd => text.IndexOfAny(['\r', '\n']) is >= 0 and var at ? LineEndAt(at) : Environment.NewLine;

    /// <summary>The content with one more member at the end of an object, laid out like the one before it.</summary>
    /// <param name="owner">The object; null to begin the file's own.</param>
    /// <param name="member">A name and a value, in ASCII and on one line.</param>
    public byte[] With(JsonSpan? owner, string member)
    {
        var edited = owner switch
        {
            null => WithFirstObject(member),
            { Members: [.., var last] } => WithAnother(owner, last, member),
            _ => WithFirstMember(owner, member),
        };
        return Encoding.Latin1.GetBytes(edited);
    }

    private string WithFirstObject(string member)
    {
        var gap = text.Length == origin || text[^1] is '\n' or '\r' ? "" : LineEnd;
        return $"{text}{gap}{{{LineEnd}{UsualIndent}{member}{LineEnd}}}{LineEnd}";
    }

    private string WithFirstMember(JsonSpan owner, string member)
    {
        var (indent, end) = (IndentAt(owner.Start), EndOfContent(owner));
        var inner = indent + (indent.Length > 0 ? indent : UsualIndent);
        var closing = BreaksLine(end, owner.End) ? "" : LineEnd + indent;
        return text.Insert(end, $"{LineEnd}{inner}{member}{closing}");
    }

    private string WithAnother(JsonSpan owner, JsonSpan last, string member)
    {
        var end = EndOfContent(owner);
        if (!BreaksLine(end, owner.End))
        {
            return text.Insert(last.End, $", {member}");
        }

        var line = $"{LineEnd}{IndentAt(last.Start)}{member}";
        var hasTrailingComma = text[AfterComments(last.End)] == ',';
        return hasTrailingComma ? text.Insert(end, $"{line},") : text.Insert(end, line).Insert(last.End, ",");
    }

    // The end of the last line of an object that has more than blanks, not counting its closing brace.
    private int EndOfContent(JsonSpan owner)
    {
        var brace = owner.End - 1;
        var end = text.AsSpan(0, brace).TrimEnd(" \t\r\n").Length;
        return BreaksLine(end, brace) ? text.IndexOfAny(['\r', '\n'], end) : end;
    }

    private bool BreaksLine(int start, int end) => text.AsSpan(start..end).ContainsAny('\r', '\n');

    private string IndentAt(int place)
    {
        var line = text[(text.AsSpan(0, place).LastIndexOfAny('\r', '\n') + 1)..place];
        return line[..^line.TrimStart(' ', '\t').Length];
    }

    private string LineEndAt(int place) => text.AsSpan(place).StartsWith("\r\n") ? "\r\n" : text[place].ToString();

    private int AfterComments(int place)
    {
        var rest = text.AsSpan(place).TrimStart(" \t\r\n");
        while (CommentLength(rest) is > 0 and var length)
        {
            rest = rest[length..].TrimStart(" \t\r\n");
        }

        return text.Length - rest.Length;
    }

    private static int CommentLength(ReadOnlySpan<char> rest) =>
        rest switch
        {
            ['/', '/', ..] when rest.IndexOfAny('\r', '\n') is >= 0 and var end => end,
            ['/', '/', ..] => rest.Length,
            ['/', '*', .. var inside] when inside.IndexOf("*/") is >= 0 and var end => end + "/**/".Length,
            _ => 0,
        };

    private JsonSpan Parse()
    {
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(bytes.AsSpan(origin), options);
        reader.Read();
        var root = ReadValue(ref reader);

        // This throws if anything follows.
        reader.Read();
        return root;
    }

    private JsonSpan ReadValue(ref Utf8JsonReader reader)
    {
        var start = origin + (int)reader.TokenStartIndex;
        string? name = null;
        if (reader.TokenType == JsonTokenType.PropertyName)
        {
            name = NameOf(ref reader);
            reader.Read();
        }

        var (kind, members) = (reader.TokenType, new List<JsonSpan>());
        var hasMembers = kind is JsonTokenType.StartObject or JsonTokenType.StartArray;
        while (
            hasMembers && reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray)
        )
        {
            members.Add(ReadValue(ref reader));
        }

        return new(kind, start, origin + (int)reader.BytesConsumed, name, members);
    }

    // A name that is not UTF-8 is none that we look for.
    private static string? NameOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
