namespace Markov.Cli;

/// <summary>The exit codes that scripts may rely on.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A notebook or a check failed.</summary>
    public const int Failed = 1;

    /// <summary>Bad input or usage.</summary>
    public const int BadInput = 2;

    /// <summary>Ctrl+C, by the shells' convention.</summary>
    public const int Interrupted = 130;
}
