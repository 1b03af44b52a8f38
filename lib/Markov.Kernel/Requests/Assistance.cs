namespace Markov.Kernel;

/// <summary>Answers an editor's requests for completion and help, on any thread and even while a cell runs.</summary>
internal sealed class Assistance(EngineKeeper engines)
{
    /// <returns>The content of the complete_reply.</returns>
    public async Task<JsonObject> CompleteAsync(JsonObject content, string? language)
    {
        var cursor = content["cursor_pos"];
        return await AskAsync("complete", content, language)
            ?? new JsonObject
            {
                ["status"] = "ok",
                ["matches"] = new JsonArray(),
                ["cursor_start"] = cursor?.DeepClone() ?? 0,
                ["cursor_end"] = cursor?.DeepClone() ?? 0,
                ["metadata"] = new JsonObject(),
            };
    }

    /// <returns>The content of the inspect_reply.</returns>
    public async Task<JsonObject> InspectAsync(JsonObject content, string? language) =>
        await AskAsync("inspect", content, language)
        ?? new JsonObject
        {
            ["status"] = "ok",
            ["found"] = false,
            ["data"] = new JsonObject(),
            ["metadata"] = new JsonObject(),
        };

    private async Task<JsonObject?> AskAsync(string topic, JsonObject content, string? language)
    {
        if (language is not (null or Languages.CSharp) || engines.Current is not { } engine)
        {
            return null;
        }

        try
        {
            return await engine.AskAsync(topic, content) as JsonObject;
        }
        catch (EngineEndedException)
        {
            return null;
        }
    }
}
