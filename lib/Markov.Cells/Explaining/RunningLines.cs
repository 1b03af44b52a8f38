using System.Diagnostics;

namespace Markov.Cells;

/// <summary>Finds the student's lines that were running when an error was thrown, from their debug information.</summary>
internal static class RunningLines
{
    private const int MostLines = 3;

    /// <summary>The line that threw and the outermost ones that called it, the innermost first.</summary>
    /// <param name="thrown">What was thrown.</param>
    /// <param name="quote">Gives a frame's line, or null for a frame that is not the student's.</param>
    public static IReadOnlyList<QuotedLine> Of(Exception thrown, Func<StackFrame, QuotedLine?> quote)
    {
        QuotedLine[] lines = [.. Frames(thrown).Select(quote).OfType<QuotedLine>().Distinct()];
        var callers = lines.Skip(1).TakeLast(MostLines - 1).Select(line => line with { IsCaller = true });
        return [.. lines.Take(1), .. callers];
    }

    /// <summary>The frames that know their line, the innermost first. None for a guard's error, which may have a million.</summary>
    public static IEnumerable<StackFrame> Frames(Exception thrown) =>
        (IGuardException.In(thrown) is null ? RuntimeErrors.Layers(thrown) : [])
            .Reverse()
            .SelectMany(error => new StackTrace(error, fNeedFileInfo: true).GetFrames())
            .Where(frame => frame.GetFileLineNumber() > 0);

    /// <summary>The name of the assembly that a frame's code is in.</summary>
    public static string? AssemblyOf(StackFrame frame) => frame.GetMethod()?.Module.Assembly.GetName().Name;
}
