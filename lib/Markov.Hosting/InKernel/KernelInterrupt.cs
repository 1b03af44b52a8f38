using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Markov.Hosting;

/// <summary>
/// Runs inside the engine, which as it comes shuts down on SIGINT and loses every variable. Scripts that run under the
/// engine's own Jupyter layer use this to make the signal cancel the library's work in the running cell instead.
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
