using System.Reflection;

namespace Markov.Hosting;

/// <summary>
/// The thread on which a piece of C# runs until its first <c>await</c>. It is not the engine's, so that waking it can
/// harm nothing else, and so that recursion goes equally deep on every system.
/// </summary>
internal sealed class CellThread
{
    private const int StackBytes = 16 << 20;

    private Thread? thread;
    private volatile bool hasBegun;

    /// <summary>Whether the compiler is done with the thread, and the notebook's code has it.</summary>
    public bool HasBegun => hasBegun;

    /// <summary>A script is loaded from memory, just before it runs.</summary>
    public static bool IsScript(Assembly? assembly) => assembly is { IsDynamic: false, Location: "" };

    public Task<T> Start<T>(Func<Task<T>> code)
    {
        Task<T>? running = null;
        thread = new Thread(() => running = code(), StackBytes) { IsBackground = true };
        AppDomain.CurrentDomain.AssemblyLoad += NoticeScript;
        thread.Start();
        thread.Join();
        AppDomain.CurrentDomain.AssemblyLoad -= NoticeScript;
        return running!;
    }

    /// <summary>Ends a sleep or a wait with an exception. Code that is busy is left alone.</summary>
    public void Wake()
    {
        if (hasBegun && thread is { } waiting && waiting.ThreadState.HasFlag(ThreadState.WaitSleepJoin))
        {
            waiting.Interrupt();
        }
    }

    private void NoticeScript(object? sender, AssemblyLoadEventArgs loading) =>
        hasBegun |= Thread.CurrentThread == thread && IsScript(loading.LoadedAssembly);
}
