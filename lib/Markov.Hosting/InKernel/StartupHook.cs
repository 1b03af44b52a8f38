using Markov.Hosting;

/// <summary>
/// What .NET calls before the engine's own code, because an environment variable names this library. .NET fixes the
/// name, with no namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        // Programs that the engine starts, such as a NuGet restore, must not inherit the hook.
        Environment.SetEnvironmentVariable(WarmUp.Variable, null);
        WarmUp.Start();
        SidePipeServer.Open();
    }
}
