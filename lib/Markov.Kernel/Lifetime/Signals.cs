using System.Runtime.InteropServices;

namespace Markov.Kernel;

/// <summary>
/// SIGINT, on Linux and macOS. The registration asks for Stop as a message, but some clients send this signal anyway,
/// and to the engine as well as the front.
/// </summary>
internal static class Signals
{
    private const int SigInt = 2;
    private const nint Default = 0;
    private const nint Ignore = 1;

    /// <summary>Must come before any other use of signals, processes or the console.</summary>
    public static IDisposable OnInterrupt(Action interrupt)
    {
        // A server that a script started in the background hands on an order to ignore the signal, which .NET obeys.
        if (!OperatingSystem.IsWindows())
        {
            _ = SetHandler(SigInt, Default);
        }

        return PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            interrupt();
        });
    }

    /// <summary>Starts a program that inherits an order to ignore the signal, on which the engine would shut down.</summary>
    public static T StartDeaf<T>(Func<T> start)
    {
        if (OperatingSystem.IsWindows())
        {
            return start();
        }

        // Room for a struct sigaction, whose layout differs between systems.
        var ours = new nint[64];
        _ = SwapAction(SigInt, null, ours);
        _ = SetHandler(SigInt, Ignore);
        try
        {
            return start();
        }
        finally
        {
            _ = SwapAction(SigInt, ours, null);
        }
    }

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int SwapAction(int signal, [In] nint[]? replacement, [Out] nint[]? current);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
