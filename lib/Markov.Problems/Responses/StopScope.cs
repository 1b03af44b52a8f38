namespace Markov.Problems;

/// <summary>
/// Work that can be told to stop: a cell, or a check's trial of a function. The threads and tasks that it starts belong
/// to it. The guards in a notebook's code obey it.
/// </summary>
/// <param name="outer">The work of which this is a part, if any.</param>
internal sealed class StopScope(StopScope? outer)
{
    private static readonly AsyncLocal<StopScope?> Entered = new();
    private static readonly Lock Gate = new();
    private static readonly HashSet<StopScope> Stopped = [];
    private static Action<bool>? alert;

    private volatile bool isStopped;

    /// <summary>The scope of the code that asks.</summary>
    public static StopScope? Current => Entered.Value ?? Default;

    /// <summary>The scope of code that has entered none.</summary>
    public static StopScope? Default { get; set; }

    /// <summary>Whether any guarded code has run in this process.</summary>
    public static bool IsWatched => alert is not null;

    /// <summary>Whether a guard that obeyed it stood under thousands of calls.</summary>
    public bool WasDeep { get; set; }

    public bool IsStopped => isStopped || outer is { IsStopped: true };

    /// <summary>Tells <paramref name="watcher"/>, at once and at each change, whether any scope is stopped.</summary>
    public static void Watch(Action<bool> watcher)
    {
        lock (Gate)
        {
            alert = watcher;
            watcher(Stopped.Count > 0);
        }
    }

    /// <summary>What the caller goes on to run belongs to this scope.</summary>
    public void Enter() => Entered.Value = this;

    public void Stop() => Set(stopped: true);

    /// <summary>Takes back <see cref="Stop"/>. While any scope is stopped, all guarded code runs more slowly.</summary>
    public void Release() => Set(stopped: false);

    private void Set(bool stopped)
    {
        lock (Gate)
        {
            isStopped = stopped;
            _ = stopped ? Stopped.Add(this) : Stopped.Remove(this);
            alert?.Invoke(Stopped.Count > 0);
        }
    }
}
