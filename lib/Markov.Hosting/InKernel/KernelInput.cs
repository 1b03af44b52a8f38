using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the engine, and gets a line of text from the student. The question leaves as an output, so that it comes
/// after what the cell has printed. The front takes it out, and sends the answer over the side pipe.
/// </summary>
internal static class KernelInput
{
    /// <summary>The environment variable by which the front says that it is there to answer.</summary>
    public const string FrontVariable = "MARKOV_FRONT";

    /// <summary>The type of the output that holds a question's id, prompt and password flag.</summary>
    public const string MimeType = "application/vnd.markov.input";

    public const string Topic = "input";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly ConcurrentDictionary<string, TaskCompletionSource<JsonNode?>> Waiting = new();

    public static bool HasFront { get; private set; }

    /// <summary>Reads the variable, which a program started by a cell must not inherit.</summary>
    public static void FindFront()
    {
        HasFront = Environment.GetEnvironmentVariable(FrontVariable) is not null;
        Environment.SetEnvironmentVariable(FrontVariable, null);
    }

    /// <summary>What the student typed; null if nobody can be asked.</summary>
    /// <param name="prompt">What to show beside the box.</param>
    /// <param name="isPassword">Whether the typing is hidden.</param>
    /// <param name="publish">Shows an output of <see cref="MimeType"/> in the running cell.</param>
    /// <param name="isOver">Whether that cell has ended, after which nobody sees or answers its questions.</param>
    /// <exception cref="OperationCanceledException">The student pressed Stop.</exception>
    public static string? Ask(string prompt, bool isPassword, Action<string> publish, Func<bool> isOver)
    {
        if (!HasFront || isOver())
        {
            return null;
        }

        var id = Guid.NewGuid().ToString();
        var answered = Waiting[id] = new TaskCompletionSource<JsonNode?>();
        var question = new JsonObject
        {
            ["id"] = id,
            ["prompt"] = prompt,
            ["password"] = isPassword,
        };
        publish(question.ToJsonString());
        while (!answered.Task.Wait(Pause))
        {
            if (isOver())
            {
                Answer(question);
            }
        }

        var answer = answered.Task.Result;
        return answer.At("stopped") is null
            ? answer.TextAt("value")
            : throw new OperationCanceledException("The cell was stopped while it waited for input.");
    }

    /// <summary>Takes the front's answer: the question's id, with a value, "stopped", or neither.</summary>
    public static JsonNode? Answer(JsonNode? answer)
    {
        if (Waiting.TryRemove(answer.TextAt("id") ?? "", out var waiting))
        {
            waiting.SetResult(answer);
        }

        return null;
    }
}
