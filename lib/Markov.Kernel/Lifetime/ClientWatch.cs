using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Markov.Kernel;

/// <summary>Notices that the client which started the kernel has ended without shutting it down.</summary>
internal static class ClientWatch
{
    // Jupyter's launcher sets this to its process id, or on Windows to a handle that the kernel inherits.
    private const string Variable = "JPY_PARENT_PID";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    public static void Start(Action ended)
    {
        var text = Environment.GetEnvironmentVariable(Variable);
        int? client = int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number > 0 ? number : null;
        var waitForEnd = OperatingSystem.IsWindows() ? OnWindows(client) : OnUnix(client);
        if (waitForEnd is not null)
        {
            new Thread(() => Watch(waitForEnd, ended)) { IsBackground = true, Name = nameof(ClientWatch) }.Start();
        }
    }

    private static void Watch(Action waitForEnd, Action ended)
    {
        try
        {
            waitForEnd();
            ended();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidOperationException)
        {
            Log.Write($"{Variable} names no process that can be watched. {error.Message}");
        }
    }

    private static Action? OnWindows(int? handle) => handle is null ? null : () => WaitForHandle(handle.Value);

    private static Action? OnUnix(int? client)
    {
        // VS Code starts a kernel itself, and does not set the variable.
        var parent = ParentId();
        if (client == parent || IsUnderVSCode())
        {
            return () => WaitWhile(() => ParentId() == parent);
        }

        return client is null ? null : () => WaitWhile(() => IsRunning(client.Value));
    }

    private static bool IsUnderVSCode() =>
        Environment
            .GetEnvironmentVariables()
            .Keys.Cast<string>()
            .Any(name => name.StartsWith("VSCODE_", StringComparison.Ordinal));

    private static void WaitForHandle(nint handle)
    {
        using var process = new ManualResetEvent(false);
        process.SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false);
        process.WaitOne();
    }

    private static void WaitWhile(Func<bool> isRunning)
    {
        while (isRunning())
        {
            Thread.Sleep(Pause);
        }
    }

    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int ParentId();
}
