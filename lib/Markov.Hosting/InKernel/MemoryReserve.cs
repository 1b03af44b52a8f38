namespace Markov.Hosting;

/// <summary>
/// Raises the engine's limit on memory a little when a cell reaches it. The cell's variables still hold what it filled,
/// so the engine would otherwise have no room to compile the next cell, and would crash.
/// </summary>
internal static class MemoryReserve
{
    private const string LimitSetting = "GCHeapHardLimit";

    // The limit is three quarters of the machine's memory, so all the steps together stay under nine tenths.
    private const int StepsInTheLimit = 20;
    private const int MostSteps = 4;

    private static readonly long Limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
    private static volatile int stepsTaken;
    private static int isReady;

    static MemoryReserve() => AppDomain.CurrentDomain.FirstChanceException += (_, thrown) => Notice(thrown.Exception);

    /// <summary>Called before each cell, which may take one step. Afterwards there may be no memory for the setting.</summary>
    public static void Prepare()
    {
        if (stepsTaken > 0 && GC.GetTotalMemory(forceFullCollection: false) < Limit / 2)
        {
            Propose(steps: 0);
            stepsTaken = TryApply() ? 0 : stepsTaken;
        }

        if (stepsTaken < MostSteps)
        {
            Propose(stepsTaken + 1);
            Volatile.Write(ref isReady, 1);
        }
    }

    private static void Notice(Exception thrown)
    {
        if (thrown is OutOfMemoryException && Interlocked.Exchange(ref isReady, 0) == 1 && TryApply())
        {
            stepsTaken++;
        }
    }

    private static void Propose(int steps) =>
        AppContext.SetData(LimitSetting, (ulong)(Limit + (Limit / StepsInTheLimit * steps)));

    private static bool TryApply()
    {
        try
        {
            GC.RefreshMemoryLimit();
            return true;
        }
        catch (InvalidOperationException)
        {
            // The heap is larger than the proposed limit.
            return false;
        }
    }
}
