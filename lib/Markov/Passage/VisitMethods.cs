using System.Numerics;

namespace Markov;

/// <summary>How long a chain stays in a state, how soon it comes back, and how often.</summary>
public static class VisitMethods
{
    /// <summary>
    /// The mean length of one stay in each state (its sojourn time): 1/(1 − pᵢᵢ) steps, or 1/qᵢ. It is infinite for an
    /// absorbing state.
    /// </summary>
    public static StateMap<Extended<T>> MeanStay<T>(this Chain<T> chain)
        where T : INumberBase<T> =>
        new MeanTimes<T>(
            chain.States,
            chain.States.Select((_, i) => Reciprocal<T>(chain.Exit(i))),
            chain.IsDiscrete ? "mean stay (steps)" : "mean stay"
        );

    /// <summary>The probability that a stay in a state lasts exactly n steps: pᵢᵢⁿ⁻¹(1 − pᵢᵢ).</summary>
    /// <exception cref="MarkovException">There is no such state, or <paramref name="steps"/> is negative.</exception>
    public static T StayProbability<T>(this DiscreteChain<T> chain, object state, int steps)
        where T : INumberBase<T>
    {
        Limits.RequireSteps(steps);
        var i = chain.States.IndexOf(state);
        var (probability, square) = (steps == 0 ? T.Zero : chain.Exit(i), chain.Entries[i, i]);
        for (var left = steps - 1; left > 0; left /= 2)
        {
            probability = left % 2 == 1 ? Limits.Bounded(probability * square) : probability;
            square = left > 1 ? Limits.Bounded(square * square) : square;
        }

        return probability;
    }

    /// <summary>
    /// The mean time from one visit to a state to the next (its recurrence time), infinite for a transient state. In
    /// discrete time it is 1/vᵢ, and staying put counts as a return. In continuous time it is 1/(qᵢvᵢ), from one
    /// arrival to the next, so infinite for an absorbing state.
    /// </summary>
    public static StateMap<Extended<T>> MeanReturnTime<T>(this Chain<T> chain)
        where T : INumberBase<T> =>
        new MeanTimes<T>(
            chain.States,
            new LongRun<T>(chain).Shares.Select(
                (share, i) => Reciprocal(chain.IsDiscrete ? share : share * chain.Exit(i))
            ),
            chain.IsDiscrete ? "mean return time (steps)" : "mean return time"
        );

    /// <summary>
    /// The expected number of the steps 1, …, n that are spent in a state. The start itself is not counted.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="to">The state whose visits are counted, or a list of states.</param>
    /// <param name="steps">The number of steps n, 0 or more.</param>
    public static T ExpectedVisits<T>(this DiscreteChain<T> chain, object from, object to, int steps)
        where T : INumberBase<T>
    {
        Limits.RequireSteps(steps, Limits.SimulatedSteps);
        var counted = chain.States.Targets([to]);
        return StepMethods
            .Iterates(chain, UserVector.ReadStart<T>(chain.States, from))
            .Skip(1)
            .Take(steps)
            .Aggregate(T.Zero, (sum, vector) =>
                Limits.Bounded(sum + Arithmetic<T>.Sum(counted.Select(j => vector.Values[j])))
            );
    }

    /// <summary>
    /// The expected number of steps, or of jumps in continuous time, that ever end in a state. The start itself is not
    /// counted, although the fundamental matrix does count it. It is infinite if the chain can reach the state and then
    /// keeps returning.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="to">The state whose visits are counted, or a list of states.</param>
    public static Extended<T> ExpectedVisits<T>(this Chain<T> chain, object from, object to)
        where T : INumberBase<T>
    {
        var (classes, start) = (chain.Classify(), UserVector.ReadStart<T>(chain.States, from).Values);
        var counted = chain.States.Targets([to]).ToHashSet();
        var reached = classes.Graph.Reach(Enumerable.Range(0, start.Length).Where(i => !T.IsZero(start[i])));
        if (counted.Any(j => reached[j] && classes.ClassAt(j).IsClosed && classes.Graph[j].Length > 0))
        {
            return Extended<T>.Infinity;
        }

        int[] transient = [.. classes.Transient.Where(i => reached[i])];
        var times = LinearSystem.Of(chain.Entries, transient).SolveRow(transient.Select(i => (Scaled<T>)start[i]));
        return Scaled<T>
            .Sum(
                transient.SelectMany(
                    (i, place) =>
                        classes.Graph[i].Where(counted.Contains).Select(j => times[place] * chain.Entries[i, j])
                )
            )
            .Value;
    }

    private static Scaled<T>? Reciprocal<T>(Scaled<T> value)
        where T : INumberBase<T> => value.IsZero ? null : Scaled<T>.One / value;
}
