using Markov.Hosting;

/// <summary>
/// What .NET calls before the kernel's own code, because the kernelspec names this library. .NET fixes the name, with
/// no namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        // Programs that the kernel starts, such as a NuGet restore, must not inherit the hook.
        Environment.SetEnvironmentVariable(WarmUp.Variable, null);
        if (Environment.GetCommandLineArgs().Contains("jupyter"))
        {
            KernelInterrupt.StopIgnoring();
        }

        WarmUp.Start();
    }
}
