using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace Markov.Classroom;

/// <summary>
/// Workers that compile and run nothing. Starting the compiler costs several times more than all else that a submission
/// needs, so they are kept. They are child processes because source code alone can crash or stall a compiler.
/// </summary>
internal sealed class Compilers(Sandbox sandbox, int most) : IAsyncDisposable
{
    private const int MostRestarts = 3;

    private readonly ConcurrentStack<WorkerProcess> idle = new();
    private readonly SemaphoreSlim turns = new(most);

    /// <param name="sources">The code of each cell; null where there is none.</param>
    /// <param name="written">How many of them are the notebook's own.</param>
    /// <param name="cancellation">Stops the work.</param>
    public async Task<CompiledNotebook> CompileAsync(string?[] sources, int written, CancellationToken cancellation)
    {
        await turns.WaitAsync(cancellation);
        try
        {
            return await CompileWithRestartsAsync(sources, written, cancellation);
        }
        finally
        {
            turns.Release();
        }
    }

    /// <summary>Ends the compilers that are not in use, to free their memory.</summary>
    public async Task RestAsync()
    {
        while (idle.TryPop(out var compiler))
        {
            await compiler.DisposeAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await RestAsync();
        turns.Dispose();
    }

    private async Task<CompiledNotebook> CompileWithRestartsAsync(
        string?[] sources,
        int written,
        CancellationToken cancellation
    )
    {
        var fatal = new HashSet<int>();
        for (var attempt = 0; ; attempt++)
        {
            var warm = attempt == 0 && idle.TryPop(out var waiting) ? waiting : null;
            var compiler = warm
                ?? await WorkerProcess.StartAsync(sandbox, "compile", RunLimits.Compiling, null, cancellation);
            JsonArray request = [.. sources.Select((source, cell) => fatal.Contains(cell) ? null : (JsonNode?)source)];
            var replies = new CompilerReplies();

            // A compiler that is stopped while it explains leaves the plain messages standing.
            var finished = await TryAsync(compiler, request, replies.Take, cancellation) || replies.HasEveryCell;

            // A cell is blamed only when a fresh compiler fails on it, so that nobody pays for what another
            // notebook left behind.
            if (!finished && warm is null)
            {
                fatal.Add(replies.Current);
            }

            if (finished || attempt == MostRestarts)
            {
                return replies.ToNotebook(fatal, written);
            }
        }
    }

    private async Task<bool> TryAsync(
        WorkerProcess compiler,
        JsonArray sources,
        Action<JsonNode> onReply,
        CancellationToken cancellation
    )
    {
        try
        {
            await compiler.AskAsync(sources, double.MaxValue, onReply, cancellation);
            idle.Push(compiler);
            return true;
        }
        catch (Exception error)
        {
            await compiler.DisposeAsync();
            if (error is WorkerStoppedException)
            {
                return false;
            }

            throw;
        }
    }
}
