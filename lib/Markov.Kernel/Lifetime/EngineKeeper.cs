namespace Markov.Kernel;

/// <summary>Holds the kernel's engine, and starts another when that has ended.</summary>
internal sealed class EngineKeeper : IDisposable
{
    private readonly string program;
    private readonly string folder = Environment.CurrentDirectory;
    private readonly Lock gate = new();
    private Engine? engine;
    private bool hasRunCells;
    private bool isAttended;
    private bool isClosed;

    public EngineKeeper(string program)
    {
        this.program = program;
        Renew();
    }

    /// <summary>The engine, which may be starting or have ended; null if it could not be started.</summary>
    public Engine? Current => Volatile.Read(ref engine);

    /// <summary>How an engine that held variables has ended, if that is so and no other has replaced it.</summary>
    public EngineEndedException? Loss => hasRunCells && Current?.Ended is { IsCompleted: true } end ? end.Result : null;

    /// <summary>An engine that is ready for a cell.</summary>
    /// <param name="forPerson">Whether a person runs the cell, whose progress is then recorded.</param>
    /// <param name="stop">Ends the wait.</param>
    /// <exception cref="EngineEndedException">It ended as it started.</exception>
    /// <exception cref="HostingException">It cannot be started.</exception>
    public async Task<Engine> ForCellAsync(bool forPerson, CancellationToken stop)
    {
        var ready = Current is { Ended.IsCompleted: false } running ? running : Replace();
        await ready.Ready.WaitAsync(stop);
        if (forPerson && !isAttended)
        {
            await ready.AskAsync(KernelCells.AttendedTopic).WaitAsync(stop);
            isAttended = true;
        }

        stop.ThrowIfCancellationRequested();
        hasRunCells = true;
        return ready;
    }

    /// <summary>Starts an engine ahead of the next cell, which is left to report a failure.</summary>
    public void Renew()
    {
        try
        {
            Replace();
        }
        catch (HostingException)
        {
            // That cell tries again.
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
        }

        // Outside the lock, because the running cell hears of this end and asks for another engine.
        End();
    }

    private Engine Replace()
    {
        lock (gate)
        {
            if (isClosed)
            {
                throw new HostingException("The kernel is shutting down.");
            }

            End();
            (engine, hasRunCells, isAttended) = (null, false, false);
            if (!File.Exists(program))
            {
                throw new HostingException($"{program} is missing.");
            }

            var kit = Environment.GetEnvironmentVariable(Kit.Variable);
            var start = KernelSpec.EngineStart(DotNet.Program, program, kit, folder);
            start.Environment[KernelInput.FrontVariable] = "1";
            return engine = Signals.StartDeaf(() => Engine.Start(start));
        }
    }

    private void End() => engine?.DisposeAsync().AsTask().GetAwaiter().GetResult();
}
