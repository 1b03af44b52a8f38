using System.Diagnostics.CodeAnalysis;
using Markov.Cells;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>One run of a cell inside the engine, and how it is stopped.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A cell's tasks may ask for its token after it has ended.")]
internal sealed class RunningCell
{
    // Long enough for the guards and the library to stop by themselves.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan GraceForEarlierCells = 3 * Grace;

    private static readonly AsyncLocal<RunningCell?> Ambient = new();
    private static readonly Lock Gate = new();
    private static RunningCell? latest;
    private static string? stoppedToken;

    private readonly string token;
    private readonly CancellationTokenSource stop = new();
    private volatile CellThread? thread;

    private RunningCell(string token, object context)
    {
        this.token = token;
        Printing = new PrintCap();
        EventBacklog.Limit(context);
        if (SidePipeServer.IsOpen)
        {
            MemoryReserve.Prepare();
        }
    }

    /// <summary>The cell that the calling code belongs to.</summary>
    public static RunningCell? Current => Ambient.Value;

    public PrintCap Printing { get; }

    public bool IsStopped => stop.IsCancellationRequested;

    /// <summary>The parts of a cell, such as the files it imports, have tokens that extend the cell's own.</summary>
    public static string RootOf(string token) => token.Split('.')[0];

    /// <summary>Makes the caller part of the cell that the engine is running, until the result is disposed of.</summary>
    /// <param name="context">The engine's KernelInvocationContext.</param>
    public static IDisposable? Enter(object context)
    {
        // At every part, because setup.csx gives the library the token that only Polyglot Notebooks cancels.
        if (SidePipeServer.IsOpen)
        {
            Work.UseCancellation(() => Current?.stop.Token ?? default);
        }

        var token = RootOf((string)Call(Get(context, "Command")!, "GetOrCreateToken")!);
        if (Current?.token == token)
        {
            return null;
        }

        lock (Gate)
        {
            Ambient.Value = latest = latest?.token == token ? latest : new RunningCell(token, context);
            CellStop.Clear();
            if (stoppedToken == token)
            {
                latest.stop.Cancel();
            }

            return latest.Printing.TakeOverConsole();
        }
    }

    /// <summary>Stops a cell, which the engine need not have begun.</summary>
    public static void Stop(string token)
    {
        lock (Gate)
        {
            stoppedToken = token;
            if (latest?.token == token)
            {
                latest.Stop();
            }
        }
    }

    /// <summary>Runs the notebook's own code, where Stop can reach it.</summary>
    public async Task<T> RunAsync<T>(Func<Task<T>> code)
    {
        // Polyglot Notebooks stops a cell by cancelling its context.
        var context = Get(EngineType("KernelInvocationContext"), "Current");
        using var cancelled = ((CancellationToken)Get(context, "CancellationToken")!).Register(Stop);
        var (outer, own) = (thread, thread = new CellThread());
        try
        {
            return await own.Start(code);
        }
        finally
        {
            thread = outer;
        }
    }

    private void Stop()
    {
        CellStop.Request();
        stop.Cancel();
        new Thread(Insist) { IsBackground = true }.Start();
    }

    // The cell may be asleep, or waiting for a task that an earlier cell started. A second request stops that too.
    private void Insist()
    {
        for (var waited = Grace; ; waited += Grace)
        {
            Thread.Sleep(Grace);
            lock (Gate)
            {
                if (latest != this || thread is not { } running)
                {
                    return;
                }

                running.Wake();
                if (running.HasBegun && waited >= GraceForEarlierCells)
                {
                    CellStop.Request();
                }
            }
        }
    }
}
