using System.Numerics;

namespace Markov;

/// <summary>
/// How soon a chain is close to its long run. The distance between two distributions is their total variation distance,
/// ½ Σ |pᵢ − vᵢ|. With several closed classes, each start is compared with its own long-run shares of time.
/// </summary>
public static class MixingMethods
{
    private const double FinestTolerance = 1e-12;
    private const int MostSquarings = 1_000;

    /// <summary>½ Σ |pᵢ − vᵢ|: the most by which two distributions differ on the probability of any event.</summary>
    /// <exception cref="MarkovException">The states differ, or the sign of a difference depends on symbols.</exception>
    public static T DistanceTo<T>(this StateVector<T> distribution, StateVector<T> other)
        where T : INumberBase<T> =>
        Arithmetic<T>.Sum((distribution - other).Select(SpectrumMethods.Size)) / (T.One + T.One);

    /// <summary>
    /// The distance of p(n) from the long run. In doubles it stalls at about 1e-16; an exact chain has no such floor.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="steps">The number of steps n, 0 or more.</param>
    /// <param name="from">A state or a distribution.</param>
    public static T DistanceAfter<T>(this DiscreteChain<T> chain, int steps, object from)
        where T : INumberBase<T> => chain.TimeAverages(from).DistanceTo(chain.DistributionAfter(steps, from));

    /// <summary>
    /// The distance from the long run after 0, 1, …, n steps. On a logarithmic axis its slope shows the second-largest
    /// modulus of an eigenvalue.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="steps">The number of steps n, 0 or more.</param>
    public static Signal Distances<T>(this DiscreteChain<T> chain, object from, int steps)
        where T : INumberBase<T>
    {
        var (target, evolution) = (chain.TimeAverages(from), chain.Evolve(from, steps));
        return new(
            [.. evolution.Times],
            [.. evolution.Vectors.Select(vector => Arithmetic<T>.ToDouble(target.DistanceTo(vector)))],
            "distance"
        );
    }

    /// <summary>
    /// The least number of steps after which the distance from the long run is at most the tolerance. It is infinite if
    /// oscillation prevents that.
    /// </summary>
    /// <param name="chain">The chain, of up to 500 states.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="tolerance">The distance to reach, 1e-12 or more.</param>
    public static double StepsToTolerance<T>(this DiscreteChain<T> chain, object from, double tolerance)
        where T : INumberBase<T> =>
        FirstWithin(chain.ToDouble(), [UserVector.ReadStart<T>(chain.States, from).ToDouble().Values], tolerance);

    /// <summary>
    /// The least number of steps, or the least time, after which the distance from the long run is at most the
    /// tolerance from every start. It is infinite if oscillation prevents that.
    /// </summary>
    /// <param name="chain">The chain, of up to 500 states.</param>
    /// <param name="tolerance">The distance to reach, 1e-12 or more. The custom is 1/4.</param>
    public static double MixingTime<T>(this Chain<T> chain, double tolerance = 0.25)
        where T : INumberBase<T>
    {
        RequireSize(chain.States.Count);
        Chain<double> numbers = chain is DiscreteChain<T> discrete
            ? discrete.ToDouble()
            : ((ContinuousChain<T>)chain).ToDouble();
        return FirstWithin(numbers, Dense.Identity<double>(chain.States.Count), tolerance);
    }

    private static void RequireSize(int states) =>
        Limits.RequireStates(
            states,
            Limits.MixingStates,
            "Finding the time to mix",
            "Distances(from: …) follows one start in a chain of any size."
        );

    // The distance never grows. So square until it is small enough, then use the smaller squares to go as far as
    // possible without getting there.
    private static double FirstWithin(Chain<double> chain, double[][] starts, double tolerance)
    {
        RequireSize(chain.States.Count);
        if (!(tolerance >= FinestTolerance))
        {
            throw new MarkovException(
                $"The tolerance is {Decimals.InMessage(tolerance)}, "
                    + $"but it must be at least {Decimals.Text(FinestTolerance)}, or it would be lost in rounding."
            );
        }

        var longRun = new LongRun<double>(chain);
        var targets = Array.ConvertAll(starts, longRun.From);

        // The slack lets a distance that is exactly the tolerance count, whichever way it was rounded.
        var allowed = tolerance + 1e-15;
        bool IsWithin(double[][] rows) =>
            rows.Zip(targets).All(pair => pair.First.Zip(pair.Second, (p, v) => Math.Abs(p - v)).Sum() / 2 <= allowed);
        if (IsWithin(starts))
        {
            return 0;
        }

        if (starts.Any(start => Oscillation.LastingDistance(chain, start) > allowed))
        {
            return double.PositiveInfinity;
        }

        var tick = chain.IsDiscrete ? 1 : Math.ScaleB(1 / chain.States.Select((_, i) => chain.Exit(i)).Max(), -32);
        List<double[][]> squares =
        [
            chain is ContinuousChain<double> continuous
                ? continuous.TransitionAt(tick).ToRows()
                : chain.Entries.ToRows(),
        ];
        while (!IsWithin(Products.Multiply(starts, squares[^1])))
        {
            if (squares.Count > Math.Min(MostSquarings, Limits.StoredNumbers / (squares[0].Length * squares[0].Length)))
            {
                throw new MarkovException(
                    $"This chain has not mixed after {Decimals.Text(Math.ScaleB(tick, squares.Count - 1))}, "
                        + $"which is the limit of the search. Use a larger tolerance."
                );
            }

            squares.Add(Products.OfStochastic(squares[^1], squares[^1]));
        }

        var (tooFar, ticks) = (starts, 0.0);
        for (var k = squares.Count - 2; k >= 0; k--)
        {
            if (Products.OfStochastic(tooFar, squares[k]) is var further && !IsWithin(further))
            {
                (tooFar, ticks) = (further, ticks + Math.ScaleB(1, k));
            }
        }

        return (ticks + 1) * tick;
    }
}
