namespace Markov.Kernel;

/// <summary>The sockets that carry messages. The fifth, the heartbeat, only echoes bytes.</summary>
internal enum Channel
{
    Shell,
    Control,
    Stdin,
    IOPub,
}

/// <summary>One message of Jupyter's protocol.</summary>
/// <param name="Channel">The socket that it came in on, or is to leave by.</param>
/// <param name="Route">The client that it comes from or goes to. On IOPub, its topic.</param>
/// <param name="Header">Its id and type.</param>
/// <param name="Parent">The header of the message that caused it.</param>
/// <param name="Metadata">For a cell, the cell's own.</param>
/// <param name="Content">What its type calls for.</param>
internal sealed record Message(
    Channel Channel,
    IReadOnlyList<byte[]> Route,
    JsonObject Header,
    JsonObject Parent,
    JsonObject Metadata,
    JsonObject Content
)
{
    public string? Id { get; } = Header.TextAt("msg_id");

    public string? Type { get; } = Header.TextAt("msg_type");

    /// <summary>The language that the cell's metadata names, as Polyglot Notebooks saves it.</summary>
    public string? Language =>
        Metadata.TextAt("polyglot_notebook", "kernelName") ?? Metadata.TextAt("dotnet_interactive", "language");

    /// <summary>A true or false of the content; null if it has none by that name.</summary>
    public bool? Flag(string name) =>
        Content[name] is JsonValue value && value.TryGetValue(out bool flag) ? flag : null;

    /// <summary>A whole number of the content; null if it has none by that name.</summary>
    public int? Number(string name) =>
        Content[name] is JsonValue value && value.TryGetValue(out int number) ? number : null;
}
