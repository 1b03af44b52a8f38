using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>Runs inside the engine, on a thread of its own, and answers an editor's questions about a cell.</summary>
internal sealed class KernelAssist(CSharpEngine engine)
{
    public JsonNode? Complete(JsonNode? question) => engine.Compilation.AssemblyName;

    public JsonNode? Inspect(JsonNode? question) => engine.Compilation.AssemblyName;
}
