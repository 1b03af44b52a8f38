using System.Numerics;

namespace Markov;

/// <summary>How unpredictable a chain is.</summary>
public static class EntropyMethods
{
    /// <summary>
    /// −Σ vᵢpᵢⱼ log₂ pᵢⱼ: the bits of news per step in the long run. In continuous time it is Σ vᵢqᵢⱼ log₂(e/qᵢⱼ) over
    /// i ≠ j, in bits per unit of time; that is a differential entropy, which depends on the unit and can be negative.
    /// </summary>
    /// <exception cref="MarkovException">The chain is symbolic, or has several closed classes.</exception>
    public static double EntropyRate<T>(this Chain<T> chain)
        where T : INumberBase<T> =>
        chain.Stationary() is var stationary && stationary.IsUnique
            ? Average(chain, stationary.Vector)
            : throw stationary.LongRun.DependsOnStart("Ask for EntropyRate(from: …).");

    /// <summary>
    /// The entropy rate to be expected from one start, for a chain with any number of closed classes.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <exception cref="MarkovException">The chain is symbolic.</exception>
    public static double EntropyRate<T>(this Chain<T> chain, object from)
        where T : INumberBase<T> => Average(chain, chain.TimeAverages(from));

    private static double Average<T>(Chain<T> chain, StateVector<T> shares)
        where T : INumberBase<T>
    {
        var entries = chain.EntriesAsDoubles();
        return shares
                .ToDouble()
                .Select(
                    (share, i) =>
                        share
                        * (
                            chain.IsDiscrete
                                ? OfStep([.. entries.ValuesOf(i)])
                                : entries
                                    .Row(i)
                                    .Where(move => move.Column != i)
                                    .Sum(move => move.Value * (1 - Math.Log(move.Value)))
                        )
                )
                .Sum() / Math.Log(2);
    }

    // A probability near 1 has lost the digits that its logarithm needs, so that is taken from the rest of the row.
    private static double OfStep(double[] row)
    {
        Array.Sort(row);
        var rest = row.SkipLast(1).Sum();
        return row.SkipLast(1).Sum(p => -p * Math.Log(p))
            + (row[^1] * (rest < 1e-5 ? rest * (1 + (rest / 2) + (rest * rest / 3)) : -Math.Log(row[^1])));
    }
}
