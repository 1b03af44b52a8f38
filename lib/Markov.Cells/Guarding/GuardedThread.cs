using Markov.Problems;

namespace Markov.Cells;

/// <summary>Decides, for one thread, whether a guard throws.</summary>
internal sealed class GuardedThread
{
    private const long CleanUpMilliseconds = 250;

    // Threads that took CellGuard.SafeStack from each other at every call would all crawl.
    private const int CallsBeforeTakingOver = 4096;

    [ThreadStatic]
    private static GuardedThread? current;
    private static GuardedThread? ownerOfSafeStack;

    private readonly StackRoom stack = new();
    private int callsAsOutsider;
    private Stopping? stopping;

    static GuardedThread() => StopScope.Watch(SetAlert);

    public static GuardedThread Current => current ??= new();

    public static bool IsToldToStop => StopScope.Current is { IsStopped: true };

    /// <summary>Has the guards obey <see cref="StopScope"/> from here on.</summary>
    public static void Listen() => _ = Current;

    public void Enter(int cell, int line)
    {
        var here = StackRoom.Here();
        if (!stack.HasRoom(here))
        {
            CellGuard.SafeStack = 0;
            throw GuardThrows.Prepare(new TooDeepException(cell, line));
        }

        if (CellGuard.Alert)
        {
            ThrowIfStopped(cell, line);
        }
        else if (ownerOfSafeStack == this || ownerOfSafeStack is null || ++callsAsOutsider >= CallsBeforeTakingOver)
        {
            MarkSafe(here);
        }
    }

    public void ThrowIfStopped(int cell, int line)
    {
        if (CurrentStop() is not { } stop || Environment.TickCount64 < stop.SparedUntil)
        {
            return;
        }

        // The time for cleaning up is given once more after the first throw, and never again.
        stop.MayBeSpared |= !stop.HasThrown;
        stop.HasThrown = true;
        stop.Scope.WasDeep |= stack.IsDeep(StackRoom.Here());
        throw GuardThrows.Prepare(new GuardStoppedException(cell, line));
    }

    public void BeginCleanUp()
    {
        if (CurrentStop() is { MayBeSpared: true } stop)
        {
            stop.MayBeSpared = false;
            stop.SparedUntil = Environment.TickCount64 + CleanUpMilliseconds;
        }
    }

    private static void SetAlert(bool isOn)
    {
        CellGuard.Alert = isOn;
        Interlocked.MemoryBarrier();
        CellGuard.SafeStack = 0;
    }

    private void MarkSafe(nuint here)
    {
        if (stack.IsOverdrawn)
        {
            return;
        }

        (ownerOfSafeStack, callsAsOutsider) = (this, 0);
        CellGuard.SafeStack = here - (StackRoom.SafeBytes / 2);

        // An alert that came meanwhile must not be overwritten.
        Interlocked.MemoryBarrier();
        if (CellGuard.Alert)
        {
            CellGuard.SafeStack = 0;
        }
    }

    private Stopping? CurrentStop()
    {
        if (StopScope.Current is not { IsStopped: true } scope)
        {
            return null;
        }

        return stopping?.Scope == scope ? stopping : stopping = new(scope);
    }

    /// <summary>How far this thread has got in obeying one scope.</summary>
    private sealed class Stopping(StopScope scope)
    {
        public StopScope Scope => scope;

        public bool HasThrown { get; set; }

        public bool MayBeSpared { get; set; } = true;

        public long SparedUntil { get; set; }
    }
}
