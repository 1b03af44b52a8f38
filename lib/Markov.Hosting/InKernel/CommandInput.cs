using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Markov.Hosting;

/// <summary>
/// The engine's standard input, which carries its commands. A program that a cell starts would inherit it, and one that
/// read from it would swallow later cells, which then never end.
/// </summary>
internal static class CommandInput
{
    private const int UnixInput = 0;
    private const int WindowsInput = -10;

    /// <summary>Gives the process an empty standard input. The engine's reader, which is open, keeps the real one.</summary>
    public static void Hide()
    {
        if (OperatingSystem.IsWindows())
        {
            using var empty = File.OpenHandle("NUL", share: FileShare.ReadWrite | FileShare.Inheritable);
            _ = SetStdHandle(WindowsInput, empty);

            // It must stay open.
            empty.SetHandleAsInvalid();
        }
        else if (ReadersHaveACopy())
        {
            using var empty = File.OpenHandle("/dev/null", share: FileShare.ReadWrite);
            _ = Duplicate((int)empty.DangerousGetHandle(), UnixInput);
        }
    }

    // So it is in .NET 10. On a runtime whose readers share the descriptor, the engine would lose its commands.
    private static bool ReadersHaveACopy()
    {
        using var input = Console.OpenStandardInput();
        var handle = Reflect.Try(() => Reflect.Get(input, "_handle") as SafeFileHandle);
        return handle is not null && handle.DangerousGetHandle() != UnixInput;
    }

    [DllImport("kernel32")]
    private static extern int SetStdHandle(int which, SafeFileHandle handle);

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Duplicate(int from, int to);
}
