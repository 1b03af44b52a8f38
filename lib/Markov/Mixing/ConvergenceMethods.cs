using System.Numerics;

namespace Markov;

/// <summary>How fast a continuous chain settles down, and what that looks like in a crowd of copies.</summary>
public static class ConvergenceMethods
{
    private const double FinestTolerance = 1e-12;

    /// <summary>
    /// The distance ½ Σ |pᵢ(t) − vᵢ| from the long run. If the chain has several stationary vectors, v is the one that
    /// this start leads to.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">A state or a distribution.</param>
    public static double DistanceAt<T>(this ContinuousChain<T> chain, double time, object from)
        where T : INumberBase<T> => new DistanceToLimit(chain.ToDouble(), from).At(Require.Time(time));

    /// <summary>
    /// The distance from the long run at evenly spaced times. On a logarithmic axis its slope tends to minus the
    /// spectral gap.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="until">The last time.</param>
    /// <param name="points">The number of times, both ends included.</param>
    public static Signal Distances<T>(this ContinuousChain<T> chain, object from, double until, int points = 201)
        where T : INumberBase<T>
    {
        var times = Require.Grid(until, points, chain.States.Count);
        return new(times, new DistanceToLimit(chain.ToDouble(), from).Along(times), "distance");
    }

    /// <summary>
    /// The time at which the distance from the long run falls to <paramref name="tolerance"/>. It never rises again.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="tolerance">The distance to reach, 1e-12 or more.</param>
    public static double TimeToTolerance<T>(this ContinuousChain<T> chain, object from, double tolerance)
        where T : INumberBase<T>
    {
        if (Require.Positive(tolerance, "tolerance") < FinestTolerance)
        {
            throw new MarkovException(
                $"A tolerance of {Decimals.Text(tolerance)} may be lost in rounding. "
                    + $"Use {Decimals.Text(FinestTolerance)} or more."
            );
        }

        var distance = new DistanceToLimit(chain.ToDouble(), from);
        if (distance.At(0) <= tolerance)
        {
            return 0;
        }

        var (early, late) = (0.0, distance.ShortestStay);
        while (distance.At(late) > tolerance)
        {
            (early, late) = (late, Require.Finite(2 * late, "time needed"));
        }

        while (late - early > 1e-13 * late)
        {
            var middle = early + ((late - early) / 2);
            (early, late) = distance.At(middle) > tolerance ? (middle, late) : (early, middle);
        }

        return late;
    }

    /// <summary>Many independent copies of the chain, such as the machines of a factory.</summary>
    /// <param name="chain">The chain of one unit.</param>
    /// <param name="size">The number of units.</param>
    /// <param name="from">The state in which all start, or a distribution from which each start is drawn.</param>
    public static Fleet Fleet<T>(this ContinuousChain<T> chain, int size, object from)
        where T : INumberBase<T> =>
        new(
            chain.ToDouble(),
            Require.Count(size, "units", 1, int.MaxValue),
            UserVector.ReadStart<double>(chain.States, from)
        );
}
