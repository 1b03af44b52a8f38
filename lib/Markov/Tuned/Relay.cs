namespace Markov;

/// <summary>
/// Runs numbered stages on all cores, each core taking the next in turn. A stage may wait for earlier ones to be
/// finished.
/// </summary>
internal sealed class Relay(int count)
{
    private readonly bool[] finished = new bool[count];
    private int taken = -1;
    private volatile bool hasFailed;

    /// <summary>Whether every stage returned true. After one has not, no more are begun.</summary>
    /// <param name="count">The number of stages.</param>
    /// <param name="operations">Their cost together, as for <see cref="Tuning.Split"/>.</param>
    /// <param name="stage">
    /// Takes its number, and a function that waits for an earlier stage and returns false if any has failed.
    /// </param>
    public static bool Run(int count, double operations, Func<int, Func<int, bool>, bool> stage)
    {
        var relay = new Relay(count);
        Tuning.Together(Tuning.Cores(count, operations), _ => relay.TakeStages(stage));
        return !relay.hasFailed;
    }

    private void TakeStages(Func<int, Func<int, bool>, bool> stage)
    {
        try
        {
            for (int next; !hasFailed && (next = Interlocked.Increment(ref taken)) < finished.Length; )
            {
                Work.Checkpoint();
                if (!stage(next, WaitFor))
                {
                    hasFailed = true;
                    return;
                }

                Volatile.Write(ref finished[next], true);
            }
        }
        catch
        {
            hasFailed = true;
            throw;
        }
    }

    // An earlier stage is always in the hands of a running thread, so the wait is short and cannot deadlock.
    private bool WaitFor(int stage)
    {
        for (var spinner = default(SpinWait); !hasFailed && !Volatile.Read(ref finished[stage]); )
        {
            spinner.SpinOnce(sleep1Threshold: 2000);
        }

        return !hasFailed;
    }
}
