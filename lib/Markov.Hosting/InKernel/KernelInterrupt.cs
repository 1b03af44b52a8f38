using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the kernel, for setup.csx. A Jupyter client's stop button sends SIGINT, on which the kernel as it comes
/// shuts down and every variable is lost. This makes the signal cancel the library's work in the running cell instead.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class KernelInterrupt
{
    private const int SigInt = 2;

    private static readonly ConditionalWeakTable<object, CancellationTokenSource> SourceByCell = [];
    private static PosixSignalRegistration? listener;
    private static volatile CancellationTokenSource? latest;

    /// <summary>
    /// Takes over SIGINT. Does nothing on Windows, where clients send no signal, or when called again.
    /// </summary>
    public static void Listen()
    {
        if (listener is null && !OperatingSystem.IsWindows() && TryRemoveOtherListeners())
        {
            listener = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            {
                signal.Cancel = true;
                latest?.Cancel();
            });
        }
    }

    /// <summary>
    /// The token that an interrupt cancels. It is renewed for each cell, so that one interrupt stops one cell.
    /// </summary>
    /// <param name="cell">Any object that stands for this run of the cell.</param>
    public static CancellationToken TokenFor(object cell)
    {
        var source = SourceByCell.GetOrAdd(cell, _ => new CancellationTokenSource());
        latest = source;
        return source.Token;
    }

    /// <summary>
    /// A server that a script started in the background hands on an order to ignore SIGINT, and .NET then never listens
    /// for it. This lifts the order. It must come before the kernel's own code.
    /// </summary>
    internal static void StopIgnoring()
    {
        const nint Default = 0,
            Ignore = 1;

        // The handler comes first in this structure, on Linux and on macOS.
        var current = new nint[64];
        if (
            (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
            && ReadAction(SigInt, 0, current) == 0
            && current[0] == Ignore
        )
        {
            _ = SetHandler(SigInt, Default);
        }
    }

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int ReadAction(int signal, nint replacement, [Out] nint[] current);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);

    // .NET calls every listener and has no public way to remove another's. If a later runtime keeps them elsewhere, the
    // kernel is left as it comes.
    private static bool TryRemoveOtherListeners()
    {
        var field = typeof(PosixSignalRegistration).GetField(
            "s_registrations",
            BindingFlags.NonPublic | BindingFlags.Static
        );
        if (field?.GetValue(null) is not IDictionary bySignal || bySignal[SigInt] is not IList listeners)
        {
            return false;
        }

        lock (bySignal)
        {
            listeners.Clear();
        }

        return true;
    }
}
