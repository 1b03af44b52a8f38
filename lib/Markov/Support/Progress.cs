using System.Diagnostics;

namespace Markov;

/// <summary>
/// One stage of a long computation. If it lasts, the host is told how far it is, and told again when it is over.
/// </summary>
/// <param name="activity">What is being done, such as "Eliminating states".</param>
internal sealed class Progress(string activity) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.5);

    private readonly long started = Stopwatch.GetTimestamp();
    private TimeSpan due = Patience;

    /// <summary>Also a point at which the work can be cancelled.</summary>
    public void Report(double done, double total)
    {
        if (IsDue())
        {
            Work.ShowProgress?.Invoke($"{activity}: {Wording.Whole((long)Math.Clamp(100 * done / total, 0, 99))}%");
        }
    }

    /// <summary>For work whose end is not known.</summary>
    public void Report(long count, string noun)
    {
        if (IsDue())
        {
            Work.ShowProgress?.Invoke($"{activity}: {Wording.Count(count, noun)} so far");
        }
    }

    public void Dispose()
    {
        if (due > Patience)
        {
            Work.ShowProgress?.Invoke(null);
        }
    }

    private bool IsDue()
    {
        Work.Checkpoint();
        if (Work.ShowProgress is null || Stopwatch.GetElapsedTime(started) < due)
        {
            return false;
        }

        due = Stopwatch.GetElapsedTime(started) + Interval;
        return true;
    }
}
