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

        AppDomain.CurrentDomain.AssemblyLoad += WatchCellsAfterSetup;
        WarmUp.Start();
    }

    // For a student who has kept an earlier setup.csx. The first script to use the kit is that file's second part.
    private static void WatchCellsAfterSetup(object? sender, AssemblyLoadEventArgs loading)
    {
        var loaded = loading.LoadedAssembly;
        var isScript = !loaded.IsDynamic && loaded.Location.Length == 0;
        if (isScript && loaded.GetReferencedAssemblies().Any(used => used.Name == "Markov.Display"))
        {
            AppDomain.CurrentDomain.AssemblyLoad -= WatchCellsAfterSetup;
            KernelCells.Attach();
        }
    }
}
