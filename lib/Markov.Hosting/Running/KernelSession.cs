using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>A running kernel: a child process that takes commands and reports events, one line of JSON each.</summary>
internal sealed class KernelSession : IAsyncDisposable
{
    private const int LastWordsKept = 12;
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly ConcurrentQueue<string> lastWords = new();
    private readonly Task listening;
    private bool isReady;
    private int executionCount;

    private KernelSession(Process process)
    {
        this.process = process;
        listening = KeepLastWordsAsync();
    }

    public int ProcessId => process.Id;

    /// <summary>Whether the kernel has crashed or been stopped.</summary>
    public bool HasEnded => process.HasExited;

    public static KernelSession Start(KernelSpec kernel, string workingFolder) => Start(kernel.Headless(workingFolder));

    public static KernelSession Start(ProcessStartInfo kernel) => new(ChildProcess.Start(kernel));

    /// <summary>
    /// Runs one cell. If it passes the time limit, which does not count the kernel's own start, the kernel is ended.
    /// </summary>
    public async Task<CellResult> RunAsync(string code, TimeSpan limit, CancellationToken cancellation)
    {
        var outputs = new OutputCollector(++executionCount);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        string? failure;
        try
        {
            if (!isReady)
            {
                deadline.CancelAfter(StartLimit);
                await WarmUpAsync(deadline.Token);
                isReady = true;
            }

            deadline.CancelAfter(limit);
            failure = await SubmitAsync($"cell{executionCount}", code, outputs, deadline.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            await ChildProcess.EndAsync(process);
            failure = isReady
                ? string.Create(
                    CultureInfo.InvariantCulture,
                    $"It was still running after {limit.TotalSeconds} s, so the kernel was stopped. "
                        + $"Look for an endless loop, or allow more time with --timeout."
                )
                : "The kernel did not start within two minutes. Close other programs and try again.";
        }
        catch (IOException)
        {
            await Task.WhenAny(listening, Task.Delay(TimeSpan.FromSeconds(2), cancellation));
            await ChildProcess.EndAsync(process);
            var fate = isReady ? "stopped" : "did not start";
            failure = $"The kernel {fate} (exit code {process.ExitCode}).\n{string.Join('\n', lastWords)}".TrimEnd();
        }

        return new CellResult(outputs.Finish(), failure);
    }

    public async ValueTask DisposeAsync()
    {
        await ChildProcess.EndAsync(process);
        process.Dispose();
    }

    // The compiler takes seconds over its first submission, which is no fault of the first cell.
    private async Task WarmUpAsync(CancellationToken cancellation)
    {
        JsonNode? message;
        do
        {
            message = await NextEventAsync(cancellation);
        } while (message.TextAt("eventType") != "KernelReady");

        // If this program is killed outright, a kernel in an endless loop must not run on.
        var endWithUs = $"""
            _ = System.Diagnostics.Process.GetProcessById({Environment.ProcessId}).WaitForExitAsync()
                .ContinueWith(_ => System.Diagnostics.Process.GetCurrentProcess().Kill());
            """;
        await SubmitAsync("warmup", endWithUs, new OutputCollector(0), cancellation);
    }

    private async Task<string?> SubmitAsync(
        string token,
        string code,
        OutputCollector outputs,
        CancellationToken cancellation
    )
    {
        var command = new JsonObject
        {
            ["token"] = token,
            ["commandType"] = "SubmitCode",
            ["command"] = new JsonObject { ["code"] = code },
        };
        await process
            .StandardInput.WriteLineAsync(command.ToJsonString().AsMemory(), cancellation)
            .WaitAsync(cancellation);
        while (true)
        {
            var message = await NextEventAsync(cancellation);
            var (type, cause) = (message.TextAt("eventType"), message.TextAt("command", "token"));
            if (cause == token && type is "CommandSucceeded" or "CommandFailed")
            {
                return type == "CommandSucceeded"
                    ? null
                    : message.TextAt("event", "message") ?? "The kernel gave no reason.";
            }

            // The parts of a cell, such as the files it imports, have tokens that extend the cell's own.
            if (cause?.Split('.')[0] == token)
            {
                outputs.Add(type, message.At("event"));
            }
        }
    }

    private async Task<JsonNode?> NextEventAsync(CancellationToken cancellation)
    {
        // Reading a pipe cannot be cancelled on every system, but waiting for the read can.
        var line = await process.StandardOutput.ReadLineAsync(cancellation).AsTask().WaitAsync(cancellation)
            ?? throw new EndOfStreamException();
        try
        {
            return JsonNode.Parse(line);
        }
        catch (JsonException)
        {
            // A program started by a cell writes to the same pipe. Jupyter would not show that either.
            return null;
        }
    }

    // A crash prints its cause first, and then a stack that may run to thousands of lines.
    private async Task KeepLastWordsAsync()
    {
        var errors = process.StandardError;
        while (await errors.ReadLineAsync() is { } line)
        {
            if (!line.StartsWith("   at ", StringComparison.Ordinal) && line.Any(char.IsLetter))
            {
                lastWords.Enqueue(line);
            }

            if (lastWords.Count > LastWordsKept)
            {
                lastWords.TryDequeue(out _);
            }
        }
    }
}
