using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// What a command last put in a folder, by name and hash. A file that still has that hash holds nobody's work, and may
/// be replaced.
/// </summary>
internal sealed class FileRecord
{
    private const int FormatVersion = 1;

    private readonly string path;
    private readonly Dictionary<string, string> hashByName = [];

    /// <summary>
    /// Reads the record. One that is missing or damaged counts as empty, which leaves every file to its owner.
    /// </summary>
    public FileRecord(string folder, string fileName)
    {
        if (File.Exists(folder))
        {
            throw new HostingException(
                $"{folder} is a file, and was left as it is. Name a folder, which need not exist yet."
            );
        }

        path = Path.Combine(folder, fileName);
        var json = Read(path);
        if (json.At("version") is JsonValue value && value.TryGetValue<int>(out var version) && version > FormatVersion)
        {
            throw new HostingException(
                $"{path} was written by a later release of markov, so nothing was changed. Update markov and try again."
            );
        }

        foreach (var (name, hash) in json.At("files") as JsonObject ?? [])
        {
            if (!name.Contains('\0', StringComparison.Ordinal) && Paths.IsWithin(folder, Path.Combine(folder, name)))
            {
                hashByName[name] = hash.TextAt() ?? "";
            }
        }
    }

    public IReadOnlyCollection<string> Names => hashByName.Keys;

    public bool Has(string name, byte[] content) => hashByName.GetValueOrDefault(name) == Hash(content);

    /// <summary>Whether the file is there, and is as the command left it.</summary>
    public bool IsUntouched(string name) =>
        Path.Combine(Path.GetDirectoryName(path)!, name) is var file
        && hashByName.ContainsKey(name)
        && File.Exists(file)
        && Has(name, File.ReadAllBytes(file));

    public void Set(string name, byte[] content) => hashByName[name] = Hash(content);

    public void Remove(string name) => hashByName.Remove(name);

    public void Save() =>
        AtomicFile.Write(
            path,
            JsonText.Write(
                new JsonObject
                {
                    ["version"] = FormatVersion,
                    ["files"] = new JsonObject(
                        hashByName.Select(file => KeyValuePair.Create(file.Key, (JsonNode?)file.Value))
                    ),
                }
            )
        );

    private static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static JsonNode? Read(string path)
    {
        try
        {
            return File.Exists(path) ? JsonText.Parse(File.ReadAllText(path)) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
