using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// .NET Interactive as a child process, which takes commands and reports events over its standard streams. It ends
/// when this process does. Once it has ended, each of the tasks below fails with an <see cref="EngineEndedException"/>.
/// </summary>
internal sealed class Engine : IAsyncDisposable
{
    private const int LastWordsKept = 12;

    // A program that a cell started may hold the engine's streams open after the engine has gone.
    private static readonly TimeSpan DrainLimit = TimeSpan.FromSeconds(2);

    private readonly SidePipe side = new();
    private readonly Process process;
    private readonly ConcurrentDictionary<string, Command> commands = new();
    private readonly ConcurrentQueue<string> lastWords = new();
    private readonly TaskCompletionSource listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly HashSet<string> displayIds = [];
    private volatile string? latestCell;
    private int sent;

    private Engine(ProcessStartInfo start)
    {
        process = side.StartWith(start);
        ProcessId = process.Id;
        Ended = WatchAsync();
        Ready = AttachAsync(start.Environment.TryGetValue(Kit.Variable, out var kit) ? kit : null);
    }

    public int ProcessId { get; }

    /// <summary>Ends when the engine can run a cell without delay.</summary>
    public Task Ready { get; }

    /// <summary>Ends when the process has, and says how.</summary>
    public Task<EngineEndedException> Ended { get; }

    /// <exception cref="HostingException">The program cannot be started.</exception>
    public static Engine Start(ProcessStartInfo start) => new(start);

    /// <summary>Runs a cell. The next must wait until this one has ended.</summary>
    /// <param name="code">The whole cell.</param>
    /// <param name="onEvent">Gets what the cell prints and shows, in order, up to the <see cref="DisplayCap"/>.</param>
    /// <param name="language">The engine's name for the cell's language; null for C#.</param>
    /// <returns>Why the cell failed, or null if it did not.</returns>
    public async Task<string?> RunAsync(string code, Action<EngineEvent> onEvent, string? language = null)
    {
        var token = latestCell = NextToken();
        await Ready;
        var command = new JsonObject { ["code"] = code, ["targetKernelName"] = language };
        var events = new EventRepairs(new DisplayCap(onEvent).Add, displayIds);
        var failure = await SendAsync(token, "SubmitCode", command, events.Add);
        events.Finish(failure);
        return failure;
    }

    /// <summary>Asks the latest cell to stop, even if the engine has yet to begin it.</summary>
    public void Stop()
    {
        if (latestCell is { } token)
        {
            _ = side.AskAsync(SidePipeServer.StopTopic, token);
        }
    }

    /// <summary>Sends one of .NET Interactive's own commands, such as "RequestCompletions".</summary>
    /// <returns>Why it failed, or null if it did not.</returns>
    public async Task<string?> SendAsync(string commandType, JsonObject command, Action<EngineEvent> onEvent)
    {
        await Ready;
        return await SendAsync(NextToken(), commandType, command, onEvent);
    }

    /// <summary>Asks <see cref="KernelCells"/> something. It answers even while a cell runs, with null if it cannot.</summary>
    public async Task<JsonNode?> AskAsync(string topic, JsonNode? question = null)
    {
        await Ready;
        var answer = side.AskAsync(topic, question);
        await WhileAliveAsync(answer);
        return await answer;
    }

    /// <summary>Ends the process, and whatever it started.</summary>
    public async ValueTask DisposeAsync()
    {
        await ChildProcess.EndAsync(process);
        side.Dispose();
        await Ended;
    }

    // An earlier kit, which only `doctor` starts, has no such class.
    private static string AttachingCode(string kit)
    {
        var library = JsonSerializer.Serialize(Path.Combine(kit, "Markov.Hosting.dll"));
        return $"""
            System.Reflection.Assembly.LoadFrom({library}).GetType("{typeof(KernelCells).FullName}")
                ?.GetMethod("{nameof(KernelCells.Attach)}").Invoke(null, null);
            """;
    }

    private string NextToken() => FormattableString.Invariant($"command{Interlocked.Increment(ref sent)}");

    // The compiler takes seconds over its first submission, which is then no fault of the first cell. If this one
    // fails, the kit is missing, and setup.csx says so.
    private async Task AttachAsync(string? kit)
    {
        await WhileAliveAsync(listening.Task);
        var command = new JsonObject { ["code"] = kit is null ? "{ }" : AttachingCode(kit) };
        await SendAsync(NextToken(), "SubmitCode", command, _ => { });
    }

    private async Task<string?> SendAsync(string token, string type, JsonObject body, Action<EngineEvent> onEvent)
    {
        var command = commands[token] = new Command(onEvent);
        var message = new JsonObject
        {
            ["token"] = token,
            ["commandType"] = type,
            ["command"] = body,
        };
        JsonLines.TryWrite(process.StandardInput.BaseStream, message);
        await WhileAliveAsync(command.Failure.Task);
        return await command.Failure.Task;
    }

    private async Task WhileAliveAsync(Task task)
    {
        await Task.WhenAny(task, Ended);
        if (!task.IsCompleted)
        {
            throw await Ended;
        }
    }

    private void Dispatch(JsonNode message)
    {
        var (type, cause) = (message.TextAt("eventType"), message.TextAt("command", "token") ?? "");
        if (type == "KernelReady")
        {
            listening.TrySetResult();
        }
        else if (type is "CommandSucceeded" or "CommandFailed" && commands.TryRemove(cause, out var finished))
        {
            var reason = message.TextAt("event", "message") ?? "The kernel gave no reason.";
            finished.Failure.SetResult(type == "CommandFailed" ? Cells.RuntimeErrors.WithoutTrace(reason) : null);
        }
        else if (commands.TryGetValue(RunningCell.RootOf(cause), out var running))
        {
            running.OnEvent(new EngineEvent(type, message.At("event")));
        }
    }

    private async Task<EngineEndedException> WatchAsync()
    {
        var reading = Task.WhenAll(
            JsonLines.ReadInBackground(process.StandardOutput.BaseStream, Dispatch),
            KeepLastWordsAsync()
        );
        await process.WaitForExitAsync();
        await Task.WhenAny(reading, Task.Delay(DrainLimit));
        return new EngineEndedException(process.ExitCode, [.. lastWords]);
    }

    // A crash prints its cause first, and then a stack that may run to thousands of lines.
    private async Task KeepLastWordsAsync()
    {
        using var errors = process.StandardError;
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

    private sealed record Command(Action<EngineEvent> OnEvent)
    {
        public TaskCompletionSource<string?> Failure { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
