using System.Text;
using System.Text.Json;

namespace Markov.Checks;

/// <summary>The stored form of a <see cref="ProgressRecord"/>. Equal records give equal text.</summary>
internal static class ProgressJson
{
    /// <summary>Any addition needs a higher number, since an earlier kit would drop what it does not know.</summary>
    public const int Format = 1;

    // Far beyond any clock, and still exact in JavaScript.
    private const long LastTime = 1L << 52;

    private static readonly Dictionary<Deed, string> DeedNames = new()
    {
        [Deed.Tried] = "tried",
        [Deed.Opened] = "opened",
        [Deed.Solved] = "solved",
    };

    public static string Write(ProgressRecord record)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            WriteList(json, "resets", record.Resets, WriteReset);
            WriteList(json, "lessons", record.Lessons, WriteLesson);
            WriteList(json, "events", record.Events, WriteEvent);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    /// <summary>Null if the text is not a whole and sound record.</summary>
    /// <exception cref="NotSupportedException">It has a later format.</exception>
    public static ProgressRecord? Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new() { AllowDuplicateProperties = false });
            return Read(document.RootElement);
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    private static ProgressRecord? Read(JsonElement root) =>
        root.GetProperty("format").GetInt64() switch
        {
            < Format => null,
            Format => new(
                ReadList(root, "events", ReadEvent),
                ReadList(root, "lessons", ReadLesson),
                ReadList(root, "resets", reset => (Text(reset, "part"), Time(reset)))
            ),
            var later => throw new NotSupportedException(
                $"It has format {Wording.Whole(later)}, and this kit reads formats up to {Wording.Whole(Format)}."
            ),
        };

    private static void WriteList<T>(
        Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<Utf8JsonWriter, T> writeFields
    )
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteReset(Utf8JsonWriter json, (string Part, long At) reset)
    {
        json.WriteString("part", reset.Part);
        json.WriteNumber("at", reset.At);
    }

    private static void WriteLesson(Utf8JsonWriter json, LessonListing lesson)
    {
        json.WriteString("name", lesson.Name);
        json.WriteNumber("at", lesson.At);
        WriteList(json, "questions", lesson.Questions, WriteQuestion);
    }

    private static void WriteQuestion(Utf8JsonWriter json, ListedQuestion question)
    {
        json.WriteString("id", question.Id);
        json.WriteString("title", question.Title);
        json.WriteString("edition", question.Edition);
    }

    private static void WriteEvent(Utf8JsonWriter json, ProgressEvent one)
    {
        json.WriteString("part", one.Question.Part);
        json.WriteString("id", one.Question.Id);
        json.WriteString("edition", one.Question.Edition);
        json.WriteString("deed", DeedNames[one.Deed]);
        json.WriteNumber("at", one.At);
    }

    private static T[] ReadList<T>(JsonElement owner, string name, Func<JsonElement, T> read) =>
        [.. owner.GetProperty(name).EnumerateArray().Select(read)];

    private static LessonListing ReadLesson(JsonElement lesson) =>
        new(Text(lesson, "name"), Time(lesson), ReadList(lesson, "questions", ReadQuestion));

    private static ListedQuestion ReadQuestion(JsonElement question) =>
        new(Text(question, "id"), Text(question, "title"), Text(question, "edition"));

    private static ProgressEvent ReadEvent(JsonElement one)
    {
        var question = new QuestionKey(Text(one, "part"), Text(one, "id"), Text(one, "edition"));
        var deed = Text(one, "deed");
        return new(question, DeedNames.Single(known => known.Value == deed).Key, Time(one));
    }

    private static string Text(JsonElement owner, string name) =>
        owner.GetProperty(name).GetString() ?? throw new FormatException($"\"{name}\" is null.");

    private static long Time(JsonElement owner) =>
        owner.GetProperty("at").GetInt64() is > 0 and < LastTime and var at
            ? at
            : throw new FormatException("A time is out of range.");
}
