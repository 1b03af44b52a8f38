using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>Runs inside the engine, on a thread of its own, and answers an editor's questions about a cell.</summary>
internal sealed class KernelAssist(CSharpEngine engine)
{
    private readonly EditorAssistant assistant = new(new(engine.Read, new CourseFacts(engine.Variable)));

    /// <summary>From the content of a complete_request to that of its reply.</summary>
    public JsonNode? Complete(JsonNode? question) => assistant.Complete(question);

    /// <summary>From the content of an inspect_request to that of its reply.</summary>
    public JsonNode? Inspect(JsonNode? question) => assistant.Inspect(question);
}
