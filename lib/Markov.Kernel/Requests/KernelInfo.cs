namespace Markov.Kernel;

/// <summary>What the kernel says of itself.</summary>
internal static class KernelInfo
{
    public static JsonObject Reply() =>
        new()
        {
            ["status"] = "ok",
            ["protocol_version"] = Outbox.ProtocolVersion,
            ["implementation"] = "markov",
            ["implementation_version"] = typeof(KernelInfo).Assembly.GetName().Version!.ToString(3),

            // Editors choose their highlighting by this, and save it in the notebook.
            ["language_info"] = new JsonObject
            {
                ["name"] = KernelSpec.Language,
                ["version"] = "13.0",
                ["mimetype"] = "text/x-csharp",
                ["file_extension"] = ".cs",
                ["pygments_lexer"] = "csharp",
            },
            ["banner"] = $"{KernelSpec.DisplayName}, on .NET Interactive {KernelTool.Version}",
            ["help_links"] = new JsonArray(),
            ["debugger"] = false,
        };
}
