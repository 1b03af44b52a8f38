namespace Markov;

/// <summary>
/// From what size the tuned code pays, and how it shares work between cores. It computes the same things as the
/// algorithms in Solvers, so read those first; only the classes in Choices call it. No result depends on the number of
/// cores.
/// </summary>
internal static class Tuning
{
    /// <summary>Smaller chains, which include the course's, always take the generic path.</summary>
    public const int FewestStates = 64;

    /// <summary>Roughly how many operations of the tiled product take as long as one of a plain loop.</summary>
    public const double ProductSpeedUp = 25;

    // Waking another thread costs about as much as this many operations of a plain loop.
    private const double SmallestShare = 60_000;

    public static bool Applies<T>(int states) => typeof(T) == typeof(double) && states >= FewestStates;

    /// <summary>
    /// Calls <paramref name="action"/> with each row of a matrix and its number, side by side if there are enough.
    /// </summary>
    public static void EachRow<T>(Panel<T> matrix, Action<int, Span<T>> action) =>
        Split(matrix.Rows, (double)matrix.Rows * matrix.Columns, (first, end) =>
        {
            for (var i = first; i < end; i++)
            {
                action(i, matrix.Row(i));
            }
        });

    /// <summary>
    /// Calls <paramref name="part"/> on ranges that cover 0 to <paramref name="count"/>, side by side if the work is
    /// worth it.
    /// </summary>
    public static void Split(int count, double operations, Action<int, int> part)
    {
        var parts = Cores(count / 8, operations);
        Together(parts, index => part((int)((long)count * index / parts), (int)((long)count * (index + 1) / parts)));
    }

    /// <summary>How many cores it pays to use on work that can be cut into so many pieces.</summary>
    public static int Cores(int pieces, double operations) =>
        (int)Math.Max(1, Math.Min(Math.Min(Environment.ProcessorCount, pieces), operations / SmallestShare));

    /// <summary>Calls <paramref name="part"/> with each number below <paramref name="cores"/>, side by side.</summary>
    public static void Together(int cores, Action<int> part)
    {
        if (cores == 1)
        {
            part(0);
            return;
        }

        try
        {
            Parallel.For(0, cores, part);
        }
        catch (AggregateException error) when (error.InnerException is OperationCanceledException cancelled)
        {
            throw cancelled;
        }
    }
}
