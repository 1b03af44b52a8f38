using System.Text.Json;

namespace Markov.Kernel;

/// <summary>What a client tells the kernel that it starts: where to listen, and how to sign.</summary>
internal sealed class ConnectionFile(string path, JsonNode? json)
{
    public string Key => Text("key");

    public string SignatureScheme => json.TextAt("signature_scheme") ?? "hmac-sha256";

    public static ConnectionFile Read(string path)
    {
        try
        {
            return new ConnectionFile(path, JsonText.Parse(File.ReadAllText(path)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            throw new HostingException($"Could not read the connection file {path}: {error.Message}", error);
        }
    }

    /// <summary>The address of the socket "shell", "control", "stdin", "iopub" or "hb".</summary>
    public string AddressOf(string socket)
    {
        if (json.TextAt("transport") is { } transport and not "tcp")
        {
            throw new HostingException($"{path} asks for the transport \"{transport}\". This kernel has only \"tcp\".");
        }

        var name = $"{socket}_port";
        return json.At(name) is JsonValue value && value.TryGetValue(out ushort port) && port > 0
            ? $"tcp://{Text("ip")}:{port}"
            : throw Lacks(name);
    }

    private string Text(string name) => json.TextAt(name) ?? throw Lacks(name);

    private HostingException Lacks(string name) => new($"The connection file {path} has no valid \"{name}\".");
}
