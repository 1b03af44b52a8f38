using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Markov.Classroom;

/// <summary>The files that the grader writes for itself, and the ones embedded in it.</summary>
internal static class Stored
{
    /// <summary>The version of every JSON file in a results folder.</summary>
    public const int Version = 1;

    private static readonly JsonSerializerOptions Layout = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter() },
    };

    public static void Write<T>(string path, T content) => AtomicFile.Write(path, Bytes(content));

    public static byte[] Bytes<T>(T content) =>
        JsonSerializer.SerializeToUtf8Bytes(new Versioned<T>(Version, content), Layout);

    /// <summary>Null if there is no such file.</summary>
    /// <exception cref="HostingException">The file is damaged, or of another version.</exception>
    public static T? Read<T>(string path)
        where T : class
    {
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            var bytes = File.ReadAllBytes(path);
            var stored = JsonSerializer.Deserialize<Versioned<JsonElement>>(bytes, Layout);
            return stored?.Version == Version
                ? stored.Content.Deserialize<T>(Layout)
                : throw new HostingException(
                    $"{path} has version {stored?.Version}, and this markov reads version {Version}. "
                        + "Use the release that wrote it."
                );
        }
        catch (JsonException error)
        {
            throw new HostingException($"{path} is damaged. Delete it and run the command again.", error);
        }
    }

    public static string Fingerprint(params IEnumerable<string?> parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts))), 0, 12);

    public static string Resource(string name) => EmbeddedText.Read(typeof(Stored), name);

    public static string Text(this decimal points) => points.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>Text of a student's making, cut to a length that a page or a sheet can bear.</summary>
    public static string Clip(this string text, int most) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text.Length <= most ? text : text[..most] + "…"));

    private sealed record Versioned<T>(int Version, T Content);
}
