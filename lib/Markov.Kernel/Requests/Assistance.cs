namespace Markov.Kernel;

/// <summary>Answers an editor's requests for completion and help, on any thread and even while a cell runs.</summary>
internal sealed class Assistance(EngineKeeper engines)
{
    private volatile bool isVsCode;

    /// <summary>Learns which editor is at work from a request to run a cell. VS Code gives the cell's address.</summary>
    public void Notice(Message execution) =>
        isVsCode =
            execution.Metadata.TextAt("cellId")?.StartsWith("vscode-", StringComparison.Ordinal) == true || isVsCode;

    /// <returns>The content of the complete_reply.</returns>
    public async Task<JsonObject> CompleteAsync(JsonObject content, string? language) =>
        await AskAsync("complete", content, language, fsharp => fsharp.CompleteAsync())
        ?? EditorRequest.Read(content).EmptyCompleteReply();

    /// <returns>The content of the inspect_reply.</returns>
    public async Task<JsonObject> InspectAsync(JsonObject content, string? language) =>
        await AskAsync("inspect", content, language, fsharp => fsharp.InspectAsync()) ?? EditorRequest.InspectReply("");

    private async Task<JsonObject?> AskAsync(
        string topic,
        JsonObject content,
        string? language,
        Func<FSharpAssistant, Task<JsonObject>> askFSharp
    )
    {
        if (engines.Current is not { } engine)
        {
            return null;
        }

        try
        {
            content[EditorRequest.VsCodeField] = isVsCode;
            var request = EditorRequest.Read(content);
            if (FSharpAssistant.Serves(request, language))
            {
                return await askFSharp(new(engine, request, language));
            }

            return language is null or Languages.CSharp ? await engine.AskAsync(topic, content) as JsonObject : null;
        }
        catch (EngineEndedException)
        {
            return null;
        }
    }
}
