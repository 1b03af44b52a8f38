namespace Markov.Kernel;

/// <summary>Tells a student why the engine has ended, and what to do.</summary>
internal static class EngineFate
{
    // VS Code does not wrap these lines, and passes on no second Stop while it waits for the first.
    public const string SlowToStop =
        "This cell has not stopped yet. Wait for it, or restart the kernel, which loses your variables.\n"
        + "To restart in JupyterLab, press Stop again. VS Code will offer it in a few seconds.\n"
        + "Stop cannot reach into F#, or into code that is not the course's or your own.";

    public const string EndedByStop = $"You pressed Stop again, so the kernel was restarted.\n{Recovery}";

    public const string StoppedBeforeStart = "Stopped before the cell began. Your variables are kept.";

    private const string Recovery =
        "Your notebook is safe, but its variables are lost.\n"
        + "Run the cells again from the top, beginning with #!import setup.csx.";

    // On Linux and macOS, 128 and the number of the signal. On Windows, the status of the exception.
    private const int Killed = 128 + 9;
    private const int Terminated = 128 + 15;
    private const int WindowsStackOverflow = unchecked((int)0xC00000FD);
    private const int WindowsOutOfMemory = unchecked((int)0x8007000E);

    public static string DuringCell(EngineEndedException end) =>
        $"The kernel ended while this cell ran, and has been restarted.\n{Cause(end)}\n{Recovery}";

    public static string BetweenCells(EngineEndedException end) =>
        $"The kernel ended after the last cell, and has been restarted.\n{Cause(end)}\n{Recovery}\n";

    public static string AtStart(EngineEndedException end) => AtStart(Evidence(end));

    public static string AtStart(string reason) =>
        "The kernel could not start, so this cell has not run. Some of its files may be missing or damaged.\n"
        + "Run `markov start` in the course's folder (in a clone, `dotnet run --project lib/Markov.Cli -- start`), "
        + $"then restart the kernel. If that does not help, `markov doctor` checks each part.\n{reason}";

    private static string Cause(EngineEndedException end)
    {
        // On Linux and macOS every crash has the same exit code. These are the runtime's fixed marks, in any language.
        bool Marked(string mark) => end.LastWords.Any(line => line.Contains(mark, StringComparison.Ordinal));

        if (end.ExitCode == WindowsStackOverflow || Marked("Stack overflow"))
        {
            return "A function called itself without end, or too deeply (a stack overflow).\n"
                + "Check that it has a case which stops, and that every call gets nearer to that case.";
        }

        if (end.ExitCode == WindowsOutOfMemory || Marked("Out of memory") || Marked(nameof(OutOfMemoryException)))
        {
            return "It ran out of memory. Look for a list that grows without end, or try a smaller size.";
        }

        if (end.ExitCode is Killed or Terminated && !OperatingSystem.IsWindows())
        {
            return "It was ended from outside. The system does that when memory runs out.\n"
                + "Look for a list that grows without end, or try a smaller size.";
        }

        return Marked("Unhandled exception") || Marked("Process terminated") || Marked("Fatal error")
            ? $"An error was not caught, perhaps on a thread that a cell started.\n{Evidence(end)}"
            : "Code such as Environment.Exit ends it: if a cell has that, take it out.\n"
                + $"Otherwise another program may have ended it.\n{Evidence(end)}";
    }

    private static string Evidence(EngineEndedException end) =>
        string.Join('\n', [$"Its exit code was {end.ExitCode}.", .. end.LastWords]);
}
