namespace Markov.Kernel;

/// <summary>Runs cells one at a time, in the order of their arrival.</summary>
internal sealed class CellQueue(Outbox outbox, EngineKeeper engines)
{
    public const string RequestType = "execute_request";

    // Run All sends its cells one after another, and a quick failure must not overtake them.
    private static readonly TimeSpan Stragglers = TimeSpan.FromMilliseconds(50);

    private readonly Queue<CellRun> waiting = new();
    private readonly Lock gate = new();
    private CellRun? running;
    private int executionCount;

    public History History { get; } = new();

    public void Add(Message request)
    {
        var cell = new CellRun(request, outbox, engines);
        lock (gate)
        {
            if (running is null)
            {
                running = cell;
                _ = Task.Run(() => RunAllAsync(cell));
            }
            else
            {
                waiting.Enqueue(cell);
            }
        }
    }

    /// <summary>Stops the running cell, and the rest of a Run All even if that cell manages to finish.</summary>
    public void Stop()
    {
        lock (gate)
        {
            running?.Stop();
            if (running is { HoldsUpQueue: true })
            {
                waiting.ToList().ForEach(cell => cell.Stop());
            }
        }
    }

    public void TakeInput(Message reply) => Volatile.Read(ref running)?.TakeInput(reply);

    private async Task RunAllAsync(CellRun first)
    {
        for (var cell = first; cell is not null; cell = Next())
        {
            await RunAsync(cell);
        }
    }

    private CellRun? Next()
    {
        lock (gate)
        {
            return running = waiting.TryDequeue(out var next) ? next : null;
        }
    }

    private async Task RunAsync(CellRun cell)
    {
        var request = cell.Request;
        outbox.Busy(request);
        if (!cell.IsSilent && request.Flag("store_history") is not false)
        {
            History.Add(++executionCount, cell.Code);
        }

        var reply = await cell.RunAsync(executionCount);
        reply["execution_count"] = executionCount;

        // They are taken before the reply leaves, so that a cell sent in answer to it is not among them.
        var stopsQueue = reply.TextAt("status") != "ok" && cell.HoldsUpQueue;
        var skipped = stopsQueue ? await TakeWaitingAsync() : [];
        outbox.Reply(request, reply);
        outbox.Idle(request);
        Array.ForEach(skipped, Abort);
    }

    private async Task<CellRun[]> TakeWaitingAsync()
    {
        await Task.Delay(Stragglers);
        lock (gate)
        {
            CellRun[] taken = [.. waiting];
            waiting.Clear();
            return taken;
        }
    }

    private void Abort(CellRun cell)
    {
        outbox.Busy(cell.Request);
        outbox.Reply(cell.Request, new JsonObject { ["status"] = "aborted" });
        outbox.Idle(cell.Request);
    }
}
