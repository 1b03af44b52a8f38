using System.Text.Json;

namespace Markov.Kernel;

/// <summary>Puts a cell's requests for input to the client that ran it. <see cref="KernelInput"/> is the engine's side.</summary>
internal sealed class Prompts(Message cell, Outbox outbox)
{
    private readonly Queue<(string? RequestId, TaskCompletionSource<string> Typed)> open = new();
    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The question, if the event is one and not an output.</summary>
    public static JsonObject? QuestionIn(EngineEvent happening)
    {
        try
        {
            var (_, text) = happening.Forms.FirstOrDefault(form => form.MimeType == KernelInput.MimeType);
            return text is null ? null : JsonText.Parse(text) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public async Task AskAsync(JsonObject question, Engine engine)
    {
        var answer = new JsonObject { ["id"] = question.TextAt("id") };
        if (cell.Flag("allow_stdin") is true)
        {
            var typed = Request(question);
            if (await Task.WhenAny(typed, stopped.Task) == typed)
            {
                answer["value"] = await typed;
            }
            else
            {
                answer["stopped"] = true;
            }
        }

        await engine.AskAsync(KernelInput.Topic, answer);
    }

    public void Take(Message reply)
    {
        // Not every client says which request it answers. One that does may be late, for a cell that was stopped.
        var answered = reply.Parent.TextAt("msg_type") == "input_request" ? reply.Parent.TextAt("msg_id") : null;
        lock (open)
        {
            if (
                reply.Type == "input_reply"
                && open.TryPeek(out var oldest)
                && (answered is null || answered == oldest.RequestId)
            )
            {
                open.Dequeue();
                oldest.Typed.SetResult(reply.Content.TextAt("value") ?? "");
            }
        }
    }

    public void Stop() => stopped.TrySetResult();

    private Task<string> Request(JsonObject question)
    {
        var typed = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var content = new JsonObject
        {
            ["prompt"] = question.TextAt("prompt") ?? "",
            ["password"] = question["password"]?.GetValueKind() == JsonValueKind.True,
        };
        lock (open)
        {
            open.Enqueue((outbox.RequestInput(cell, content), typed));
        }

        return typed.Task;
    }
}
