using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO.Pipes;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// A way into the engine that is open even while a cell runs. Questions and answers are lines of JSON, and
/// <see cref="SidePipeServer"/> is at the other end. The pipes have no name, so no other program can join in.
/// </summary>
internal sealed class SidePipe : IDisposable
{
    /// <summary>The environment variable that gives the engine its two handles.</summary>
    public const string Variable = "MARKOV_SIDE_PIPE";

    private readonly AnonymousPipeServerStream questions = new(PipeDirection.Out, HandleInheritability.Inheritable);
    private readonly AnonymousPipeServerStream answers = new(PipeDirection.In, HandleInheritability.Inheritable);
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode?>> waiting = new();
    private int asked;

    /// <summary>Starts the engine, which inherits the far ends.</summary>
    public Process StartWith(ProcessStartInfo engine)
    {
        engine.Environment[Variable] = $"{questions.GetClientHandleAsString()} {answers.GetClientHandleAsString()}";
        try
        {
            var process = ChildProcess.Start(engine);
            JsonLines.ReadInBackground(answers, TakeAnswer);
            return process;
        }
        finally
        {
            questions.DisposeLocalCopyOfClientHandle();
            answers.DisposeLocalCopyOfClientHandle();
        }
    }

    /// <summary>The task never ends if the engine does.</summary>
    public Task<JsonNode?> AskAsync(string topic, JsonNode? question)
    {
        var id = Interlocked.Increment(ref asked);
        var answer = waiting[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        var message = new JsonObject
        {
            ["id"] = id,
            ["topic"] = topic,
            ["body"] = question?.DeepClone(),
        };
        JsonLines.TryWrite(questions, message);
        return answer.Task;
    }

    public void Dispose() => questions.Dispose();

    private void TakeAnswer(JsonNode message)
    {
        if (waiting.TryRemove((int)message["id"]!, out var answer))
        {
            answer.SetResult(message["body"]);
        }
    }
}
