namespace Markov.Hosting;

/// <summary>The engine's process has ended, and its variables are lost.</summary>
/// <param name="exitCode">As the system gave it.</param>
/// <param name="lastWords">The last lines on its standard error, without those of a stack trace.</param>
internal sealed class EngineEndedException(int exitCode, IReadOnlyList<string> lastWords)
    : IOException("The kernel's engine has ended.")
{
    public int ExitCode => exitCode;

    public IReadOnlyList<string> LastWords => lastWords;
}
