using System.Collections.Concurrent;
using System.Diagnostics;
using Markov.Cells;

namespace Markov.Hosting;

/// <summary>
/// Takes the errors that nothing catches on a notebook's own threads and timers, or in an <c>async void</c> function.
/// .NET would end the engine for them. They are kept until a cell can show them, since none may be running.
/// </summary>
internal sealed class FailedThreads
{
    public const string Heading = "A thread that a cell started has ended with an error.";

    // A timer may fail a thousand times a second.
    private const int MostKept = 3;

    private readonly ConcurrentQueue<Exception> errors = new();

    /// <summary>False for an error of the engine's own, after which it is better restarted.</summary>
    public bool Keep(Exception error)
    {
        if (IGuardException.In(error) is null && !CameThroughACell(error))
        {
            return false;
        }

        var comesOfStop = error is OperationCanceledException && CellStop.IsRequested;
        if (!comesOfStop && errors.Count < MostKept)
        {
            errors.Enqueue(error);
        }

        return true;
    }

    /// <summary>The errors since this was last asked.</summary>
    public IEnumerable<Exception> Take()
    {
        for (var taken = 0; taken < MostKept && errors.TryDequeue(out var error); taken++)
        {
            yield return error;
        }
    }

    private static bool CameThroughACell(Exception error) =>
        new StackTrace(error).GetFrames().Any(frame => CellThread.IsScript(frame.GetMethod()?.Module.Assembly));
}
