namespace Markov;

/// <summary>
/// Decides when xUᵏ has reached its limit v. A vector that hardly changes may only be slow, so that merely prompts
/// solving for v.
/// Once every entry is within a factor 1 ± ε of v it stays so for ever, because U has no negative entry and vU = v.
/// </summary>
/// <param name="solve">Gives v, or null if it cannot be found.</param>
internal sealed class SteadyState(Func<double[]?> solve)
{
    private const double Still = 1e-13;
    private const double Close = 5e-13;

    // A slow chain gathers rounding errors that more ticks cannot remove.
    private const double CloseOnceStalled = 1e-10;
    private const double Smallest = 1e-300;

    private readonly Lazy<double[]?> limit = new(solve, LazyThreadSafetyMode.None);
    private double lastGap = double.PositiveInfinity;

    public double[] Limit => limit.Value!;

    /// <summary>Whether the vector, at whatever scale, is at the limit.</summary>
    public bool IsReached(double[] vector, double[] previous)
    {
        var (total, change) = (Spans.Sum(vector), 0.0);
        for (var i = 0; !limit.IsValueCreated && i < vector.Length; i++)
        {
            change += Math.Abs(vector[i] - previous[i]);
        }

        if (change > Still * total || limit.Value is not { } shares)
        {
            return false;
        }

        var gap = 0.0;
        for (var i = 0; i < vector.Length; i++)
        {
            gap = Math.Max(gap, Math.Abs((vector[i] / total) - shares[i]) / Math.Max(shares[i], Smallest));
        }

        var hasStalled = gap >= lastGap;
        lastGap = gap;
        return gap <= (hasStalled ? CloseOnceStalled : Close);
    }
}
