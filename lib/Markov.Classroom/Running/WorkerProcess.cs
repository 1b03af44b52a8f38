using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Classroom;

/// <summary>
/// The worker has ended, or was ended. The message completes "The cell …", and holds nothing that the worker wrote.
/// </summary>
internal sealed class WorkerStoppedException(string message) : Exception(message);

/// <summary>
/// A worker as the grader sees it. Nothing that comes from it is trusted: replies are bounded, and the limits are kept
/// from outside.
/// </summary>
internal sealed class WorkerProcess : IAsyncDisposable
{
    private const int KeptErrorCharacters = 600;
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(40);

    // Bubblewrap dies with the thread that started it, and a pool's threads retire.
    private static readonly Lazy<BlockingCollection<Task>> Launches = new(() =>
    {
        var queue = new BlockingCollection<Task>();
        new Thread(() => Launch(queue)) { IsBackground = true }.Start();
        return queue;
    });

    private readonly Process process;
    private readonly RunLimits limits;
    private readonly Task<string> errors;
    private readonly LineReader replies;
    private ProcessMeter? meter;

    private WorkerProcess(Process process, RunLimits limits)
    {
        (this.process, this.limits) = (process, limits);
        replies = new LineReader(process.StandardOutput.BaseStream);
        errors = KeepFirstErrorsAsync();
    }

    /// <summary>The time that has counted against the limit of a submission, in seconds.</summary>
    public double Spent { get; private set; }

    /// <summary>Starts a worker and waits until it is ready.</summary>
    /// <exception cref="HostingException">It does not start, which is no student's fault.</exception>
    public static async Task<WorkerProcess> StartAsync(
        Sandbox sandbox,
        string mode,
        RunLimits limits,
        JsonNode? job,
        CancellationToken cancellation
    )
    {
        var launch = new Task<Process>(
            () => ChildProcess.Start(sandbox.Command(mode, limits)),
            TaskCreationOptions.RunContinuationsAsynchronously
        );
        Launches.Value.Add(launch, cancellation);
        var worker = new WorkerProcess(await launch, limits);
        try
        {
            var confined = true;
            await worker
                .ExchangeAsync(job, reply => confined &= reply.At("confined")?.GetValueKind() != JsonValueKind.False)
                .WaitAsync(StartLimit, cancellation);
            worker.meter = new ProcessMeter(worker.process, sandbox.Isolation == Isolation.Bubblewrap);
            return confined || sandbox.Isolation != Isolation.Bubblewrap
                ? worker
                : throw new HostingException(
                    "This system has no seccomp filters, so the sandbox cannot stop a notebook from "
                        + "starting processes. Grade on another Linux machine."
                );
        }
        catch (Exception error)
        {
            await worker.DisposeAsync();
            if (error is IOException or TimeoutException)
            {
                throw new HostingException(
                    $"The grader's worker did not start. {await worker.errors}\nCheck that the machine has "
                        + $"memory to spare, then run the command again: it resumes.",
                    error
                );
            }

            throw;
        }
    }

    /// <summary>
    /// Sends a request, and hands over the replies until the last one. Gives the error in that, if any.
    /// </summary>
    /// <param name="request">What to do.</param>
    /// <param name="secondsLeft">What is left of the submission's time.</param>
    /// <param name="onReply">Takes each reply.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    /// <exception cref="WorkerStoppedException">
    /// The worker ended or passed a limit. It must not be asked again.
    /// </exception>
    public async Task<string?> AskAsync(
        JsonNode request,
        double secondsLeft,
        Action<JsonNode> onReply,
        CancellationToken cancellation
    )
    {
        var allowed = Math.Min(limits.CellSeconds, secondsLeft);
        var clock = Stopwatch.StartNew();
        var before = meter!.Read().Seconds;
        var used = 0.0;
        var exchange = ExchangeAsync(request, onReply);
        try
        {
            while (await Task.WhenAny(exchange, Task.Delay(Glance, cancellation)) != exchange)
            {
                cancellation.ThrowIfCancellationRequested();
                var usage = meter.Read();
                var waited = clock.Elapsed.TotalSeconds > 1 ? clock.Elapsed.TotalSeconds - meter.SecondsQueued() : 0;
                used = Math.Max(used, Math.Max(usage.Seconds - before, waited / RunLimits.ClockFactor));
                if (Excess(usage, used, allowed) is { } excess)
                {
                    throw new WorkerStoppedException(excess);
                }
            }

            used = Math.Max(used, meter.Read().Seconds - before);
            return await exchange;
        }
        catch (InvalidDataException)
        {
            throw new WorkerStoppedException(
                "sent more output than is allowed, and was stopped. "
                    + "Look for a print or an answer inside an endless loop."
            );
        }
        catch (IOException)
        {
            await EndAsync();
            throw new WorkerStoppedException(CauseOfCrash(await errors));
        }
        finally
        {
            Spent += used;
            if (!exchange.IsCompleted)
            {
                // No reply may arrive after the caller has moved on.
                await EndAsync();
                await Task.WhenAny(exchange);
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await EndAsync();
        await errors;
        process.Dispose();
    }

    private static void Launch(BlockingCollection<Task> queue)
    {
        foreach (var start in queue.GetConsumingEnumerable())
        {
            start.RunSynchronously(TaskScheduler.Default);
        }
    }

    // The runtime aborts in the same way for both, so only its own last words, which it never translates, tell which.
    private static string CauseOfCrash(string lastWords)
    {
        if (lastWords.Contains("Stack overflow", StringComparison.OrdinalIgnoreCase))
        {
            return "overflowed the stack. Look for a function that calls itself without end.";
        }

        return lastWords.Contains("Out of memory", StringComparison.OrdinalIgnoreCase)
            ? "used more memory than is allowed."
            : "ended the program, as Environment.Exit or a crash does.";
    }

    private string? Excess(Usage usage, double used, double allowed)
    {
        if (usage.Bytes > (long)(limits.MemoryMegabytes + RunLimits.RuntimeMegabytes) << 20)
        {
            return "used more memory than is allowed, and was stopped.";
        }

        if (usage.Threads > RunLimits.Threads + (2 * Environment.ProcessorCount))
        {
            return "started more threads than are allowed, and was stopped.";
        }

        if (used <= allowed)
        {
            return null;
        }

        if (allowed < limits.CellSeconds)
        {
            return Invariant($"was still running when the notebook's {limits.SubmissionSeconds} s were used up.");
        }

        return Invariant($"was still running after the {limits.CellSeconds} s that a cell may take, and was stopped. ")
            + "Look for an endless loop.";
    }

    private async Task EndAsync()
    {
        // On Linux a worker has no children, and looking for them means reading all of /proc.
        process.Kill(entireProcessTree: !OperatingSystem.IsLinux());
        await process.WaitForExitAsync(CancellationToken.None);
    }

    private async Task<string?> ExchangeAsync(JsonNode? request, Action<JsonNode> onReply)
    {
        await Task.Yield();
        if (request is not null)
        {
            await process.StandardInput.BaseStream.WriteAsync(Encoding.UTF8.GetBytes(request.ToJsonString() + "\n"));
            await process.StandardInput.BaseStream.FlushAsync();
        }

        replies.Allow(RunLimits.ReplyBytes);
        while (true)
        {
            var line = await replies.ReadAsync();
            try
            {
                if (line.StartsWith('{') && JsonText.Parse(line) is { } reply)
                {
                    if (reply.At("done") is not null)
                    {
                        return reply.TextAt("error")?.Clip(500);
                    }

                    onReply(reply);
                }
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                // A cell has written to the raw stream.
            }
        }
    }

    private async Task<string> KeepFirstErrorsAsync()
    {
        await Task.Yield();
        var (kept, buffer) = (new StringBuilder(), new char[4096]);
        while (await process.StandardError.ReadAsync(buffer) is > 0 and var count)
        {
            kept.Append(buffer, 0, Math.Min(count, KeptErrorCharacters - kept.Length));
        }

        return kept.ToString().Trim();
    }
}
