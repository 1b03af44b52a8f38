namespace Markov;

/// <summary>
/// When the code in this folder takes over from the generic algorithms, and how it shares work between cores. It computes
/// the same things as they do, so read those first. No result depends on the number of cores.
/// </summary>
internal static class Tuning
{
    /// <summary>Smaller chains, which include the course's, always take the generic path.</summary>
    public const int FewestStates = 64;

    /// <summary>Roughly how many operations of the product kernel take as long as one of a plain loop.</summary>
    public const double KernelSpeedUp = 25;

    // Waking another thread costs about as much as this many operations of a plain loop.
    private const double SmallestShare = 60_000;

    public static bool Applies<T>(int states) => typeof(T) == typeof(double) && states >= FewestStates;

    /// <summary>Calls <paramref name="part"/> on ranges that cover 0 to <paramref name="count"/>, side by side if the work is worth it.</summary>
    public static void Split(int count, double operations, Action<int, int> part)
    {
        var parts = (int)Math.Min(Math.Min(Environment.ProcessorCount, count / 8), operations / SmallestShare);
        if (parts < 2)
        {
            part(0, count);
            return;
        }

        try
        {
            Parallel.For(0, parts, index => part((int)((long)count * index / parts), (int)((long)count * (index + 1) / parts)));
        }
        catch (AggregateException error) when (error.InnerException is OperationCanceledException cancelled)
        {
            throw cancelled;
        }
    }
}
