using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Markov.Data;

/// <summary>A JSON value that remembers its line, and keeps a number as the digits that were written.</summary>
/// <param name="Line">The line on which the value starts.</param>
/// <param name="Text">A plain value as text; empty for null, a list or an object.</param>
/// <param name="Items">The items of a list, or the members of an object.</param>
/// <param name="Keys">The names of an object's members.</param>
internal sealed partial record JsonItem(int Line, string Text, List<JsonItem>? Items = null, List<string>? Keys = null)
{
    public bool IsList => Items is not null && Keys is null;

    public JsonItem? this[string key] =>
        Keys?.FindIndex(name => name.Equals(key, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? Items![index]
            : null;

    /// <summary>
    /// Whether the text starts as an object or a list of objects does. Lists of lists are also MATLAB or NumPy.
    /// </summary>
    public static bool HasObjects(string start) => ObjectStart().IsMatch(start);

    /// <summary>Reads a document. One value per line (JSON Lines) gives a list of them.</summary>
    public static JsonItem Parse(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(
            bytes,
            new()
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                AllowMultipleValues = true,
            }
        );
        var (line, counted, open) = (1, 0, new Stack<JsonItem>([new(1, "", [])]));
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                switch (reader.TokenType)
                {
                    case JsonTokenType.PropertyName:
                        open.Peek().Keys!.Add(reader.GetString()!);
                        break;
                    case JsonTokenType.EndArray or JsonTokenType.EndObject:
                        RequireDistinctKeys(open.Pop());
                        break;
                    case JsonTokenType.StartArray or JsonTokenType.StartObject:
                        var container = new JsonItem(
                            line,
                            "",
                            [],
                            reader.TokenType == JsonTokenType.StartObject ? [] : null
                        );
                        open.Peek().Items!.Add(container);
                        open.Push(container);
                        break;
                    case JsonTokenType.String or JsonTokenType.Null:
                        open.Peek().Items!.Add(new(line, reader.GetString() ?? ""));
                        break;
                    default:
                        open.Peek().Items!.Add(new(line, Encoding.UTF8.GetString(reader.ValueSpan)));
                        break;
                }
            }
        }
        catch (JsonException error)
        {
            throw Invalid((int)(error.LineNumber + 1 ?? line), WhereItBreaks(text, error), error);
        }
        catch (InvalidOperationException error)
        {
            throw Invalid(line, error.Message, error);
        }

        return open.Peek().Items is [var only] ? only : open.Peek();
    }

    /// <summary>The text of a plain value.</summary>
    public string Plain() =>
        Items is null ? Text : throw Fault("a single value belongs here, not a list or an object.");

    public List<JsonItem> List() => IsList ? Items! : throw Fault("a list belongs here.");

    public string[] PlainList() => [.. List().Select(item => item.Plain())];

    public MarkovException Fault(string message) => new($"Line {Line}: {message}");

    private static MarkovException Invalid(int line, string cause, Exception error) =>
        new(
            $"Line {line}: this is not valid JSON. {cause} Check the brackets, commas and quotation marks there.",
            error
        );

    // The error's own message counts lines and bytes from 0, and speaks of the reader's options.
    private static string WhereItBreaks(string text, JsonException error)
    {
        var unread = string.Join('\n', text.Split('\n').Skip((int)(error.LineNumber ?? 0)));
        byte[] fromFault = [.. Encoding.UTF8.GetBytes(unread).Skip((int)(error.BytePositionInLine ?? 0))];
        var rest = Encoding.UTF8.GetString(fromFault);
        if (string.IsNullOrWhiteSpace(rest))
        {
            return "It ends too soon.";
        }

        var restOfLine = rest.Split('\n')[0].Trim();
        return $"It goes wrong at {(restOfLine.Length == 0 ? "the end of the line" : Wording.Quote(restOfLine))}.";
    }

    private static void RequireDistinctKeys(JsonItem item)
    {
        foreach (var (key, _) in item.Keys?.CountBy(key => key).Where(key => key.Value > 1) ?? [])
        {
            throw item.Fault($"this object has a duplicate key, {Wording.Quote(key)}. Give each once.");
        }
    }

    [GeneratedRegex(@"\A\s*(\[\s*)?\{\s*(""|\}|//|'|\z)")]
    private static partial Regex ObjectStart();
}
