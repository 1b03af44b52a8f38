namespace Markov;

/// <summary>
/// The weights of 0, 1, 2, … ticks of a Poisson clock, as far as a double can tell them from 0. They are built outwards
/// from the likeliest count and then scaled (Fox and Glynn, 1988), because exp(−mean) underflows past a mean of 745.
/// </summary>
internal sealed class PoissonWeights
{
    private const double Negligible = 1e-307;
    private readonly double[] weights;
    private readonly long first;
    private readonly double beforeFirst;

    private PoissonWeights(double mean, long first, double[] weights, double beforeFirst) =>
        (Mean, this.first, this.weights, this.beforeFirst) = (mean, first, weights, beforeFirst);

    public double Mean { get; }

    public long First => first;

    public long Last => first + weights.Length - 1;

    public double this[long ticks]
    {
        get
        {
            if (ticks < first)
            {
                return beforeFirst;
            }

            return ticks > Last ? 0 : weights[ticks - first];
        }
    }

    /// <summary>The total weight of more than so many ticks.</summary>
    public double After(long ticks) =>
        (Math.Max(first - ticks - 1, 0) * beforeFirst)
        + weights.Skip((int)Math.Clamp(ticks + 1 - first, 0, weights.Length)).Sum();

    /// <summary>The probability of each number of ticks by the end of the period.</summary>
    public static PoissonWeights AtEnd(double mean)
    {
        var mode = (long)mean;
        List<double> weights = [1];
        for (var ticks = mode; ticks > 0 && weights[^1] > Negligible; ticks--)
        {
            weights.Add(weights[^1] * (ticks / mean));
        }

        var first = mode - weights.Count + 1;
        weights.Reverse();
        for (var ticks = mode + 1; weights[^1] > Negligible; ticks++)
        {
            weights.Add(weights[^1] * (mean / ticks));
        }

        var total = weights.Sum();
        return new(mean, first, [.. weights.Select(weight => weight / total)], 0);
    }

    /// <summary>
    /// The expected share of the period for which the count of ticks is k, which is Pr(more than k ticks)/mean.
    /// </summary>
    public static PoissonWeights OnAverage(double mean)
    {
        var atEnd = AtEnd(mean);
        var shares = new double[atEnd.weights.Length];
        var tail = 0.0;
        for (var place = shares.Length - 1; place >= 0; place--)
        {
            // Pr(k + 1 ticks)/mean = Pr(k ticks)/(k + 1), which is safe when the mean is 0.
            shares[place] = tail += atEnd.weights[place] / (atEnd.first + place + 1);
        }

        return new(mean, atEnd.first, shares, tail);
    }
}
