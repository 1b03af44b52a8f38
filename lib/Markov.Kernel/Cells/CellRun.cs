using System.Diagnostics.CodeAnalysis;

namespace Markov.Kernel;

/// <summary>One execute_request, from its turn to its reply.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The sources have no timer, and Stop may come after the end.")]
internal sealed class CellRun
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly EngineKeeper engines;
    private readonly CellOutputs outputs;
    private readonly Prompts prompts;
    private readonly CancellationTokenSource stop = new();
    private readonly CancellationTokenSource force = new();
    private volatile bool isWarned;

    public CellRun(Message request, Outbox outbox, EngineKeeper engines)
    {
        (Request, this.engines) = (request, engines);
        outputs = new CellOutputs(IsSilent ? (_, _) => { } : (type, content) => outbox.Publish(request, type, content));
        prompts = new Prompts(request, outbox);
    }

    public Message Request { get; }

    public string Code => Request.Content.TextAt("code") ?? "";

    public bool IsSilent => Request.Flag("silent") is true;

    /// <summary>Whether the client wants the cells behind this one left out if it fails or is stopped.</summary>
    public bool HoldsUpQueue => !IsSilent && Request.Flag("stop_on_error") is not false;

    // Editors allow input, and programs that run a notebook by themselves do not.
    private bool IsByPerson => Request.Flag("allow_stdin") is true && !IsSilent;

    /// <summary>Asks the cell to stop. Once it has said that it cannot, ends the engine.</summary>
    public void Stop() => _ = (isWarned ? force : stop).CancelAsync();

    public void TakeInput(Message reply) => prompts.Take(reply);

    /// <returns>The content of the reply.</returns>
    public async Task<JsonObject> RunAsync(int executionCount)
    {
        outputs.Begin(Code, executionCount);
        var failure = await TryRunAsync(Code, outputs.Add);
        outputs.End(failure);
        if (failure is not null)
        {
            return Outbox.ErrorReply(failure);
        }

        var values = new JsonObject();
        foreach (var (name, expression) in Request.Content["user_expressions"] as JsonObject ?? [])
        {
            values[name] = await EvaluateAsync(expression.TextAt() ?? "");
        }

        return new JsonObject
        {
            ["status"] = "ok",
            ["payload"] = new JsonArray(),
            ["user_expressions"] = values,
        };
    }

    private async Task<JsonObject> EvaluateAsync(string expression)
    {
        var events = new List<EngineEvent>();
        if (await TryRunAsync(expression, events.Add) is { } failure)
        {
            return Outbox.ErrorReply(failure);
        }

        var value = events.FindLast(happening => happening.Type == "ReturnValueProduced");
        return new JsonObject
        {
            ["status"] = "ok",
            ["data"] = CellOutputs.Bundle(value?.Forms ?? []),
            ["metadata"] = new JsonObject(),
        };
    }

    /// <returns>Why the code failed, or null if it did not.</returns>
    private async Task<string?> TryRunAsync(string code, Action<EngineEvent> onEvent)
    {
        // A client sends this to learn the execution count.
        if (string.IsNullOrWhiteSpace(code))
        {
            return null;
        }

        if (engines.Loss is { } loss)
        {
            // Only a cell that shows its outputs can tell the student, so the news waits for one.
            if (IsSilent)
            {
                return EngineFate.BetweenCells(loss);
            }

            outputs.Add(EngineEvent.Remark(EngineFate.BetweenCells(loss)));
        }

        try
        {
            return await RunOnAsync(await engines.ForCellAsync(IsByPerson, stop.Token), code, onEvent);
        }
        catch (OperationCanceledException)
        {
            return EngineFate.StoppedBeforeStart;
        }
        catch (EngineEndedException end)
        {
            return EngineFate.AtStart(end);
        }
        catch (HostingException error)
        {
            return EngineFate.AtStart(error.Message);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The cells behind this one must still get their turn.
            Log.Write(error.ToString());
            return $"The kernel could not run this cell. Restart it, and try again. {error.Message}";
        }
    }

    private async Task<string?> RunOnAsync(Engine engine, string code, Action<EngineEvent> onEvent)
    {
        var running = engine.RunAsync(code, happening => Route(happening, engine, onEvent), Request.Language);
        try
        {
            return await OutcomeAsync(engine, running);
        }
        catch (OperationCanceledException)
        {
            engines.Renew();
            return EngineFate.EndedByStop;
        }
        catch (EngineEndedException end)
        {
            if (!IsSilent)
            {
                engines.Renew();
            }

            return EngineFate.DuringCell(end);
        }
    }

    private async Task<string?> OutcomeAsync(Engine engine, Task<string?> running)
    {
        if (await Task.WhenAny(running, Task.Delay(Timeout.Infinite, stop.Token)) == running)
        {
            return await running;
        }

        engine.Stop();
        prompts.Stop();
        if (await Task.WhenAny(running, Task.Delay(Patience)) == running)
        {
            return await running;
        }

        isWarned = true;
        outputs.ShowUntilEnd(EngineFate.SlowToStop);
        return await running.WaitAsync(force.Token);
    }

    private void Route(EngineEvent happening, Engine engine, Action<EngineEvent> onEvent)
    {
        if (Prompts.QuestionIn(happening) is { } question)
        {
            outputs.Flush();
            _ = prompts.AskAsync(question, engine);
        }
        else
        {
            onEvent(happening);
        }
    }
}
