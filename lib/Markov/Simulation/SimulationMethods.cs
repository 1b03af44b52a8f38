using System.Numerics;

namespace Markov;

/// <summary>Random runs of a discrete chain.</summary>
public static class SimulationMethods
{
    /// <summary>One run of the chain: the starting state and the <paramref name="steps"/> states after it.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw the first state from.</param>
    /// <param name="steps">The number of steps, from 0 to 100 million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run on every machine.</param>
    public static Trajectory Simulate<T>(this DiscreteChain<T> chain, object from, int steps, long seed)
        where T : INumberBase<T> => chain.SimulateMany(from, steps, runs: 1, seed)[0];

    /// <summary>Independent runs of the chain, with at most 100 million steps between them.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw each first state from.</param>
    /// <param name="steps">The number of steps in each run.</param>
    /// <param name="runs">The number of runs, from 1 to 10 million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same runs on every machine.</param>
    public static IReadOnlyList<Trajectory> SimulateMany<T>(
        this DiscreteChain<T> chain,
        object from,
        int steps,
        int runs,
        long seed
    )
        where T : INumberBase<T>
    {
        if (runs is < 1 or > Limits.SimulatedRuns)
        {
            throw new MarkovException(
                $"The number of runs is {Wording.Whole(runs)}, "
                    + $"but it must be from 1 to {Wording.Whole(Limits.SimulatedRuns)}."
            );
        }

        Limits.RequireSteps(steps, Limits.SimulatedSteps / runs);
        var start = new Sampler(UserVector.ReadStart<T>(chain.States, from).ToDouble().Index());
        var walk = Walks.For(chain.EntriesAsDoubles(), (long)steps * runs);
        var random = new SeededRandom(seed);
        return [.. Enumerable.Range(0, runs).Select(_ => Run())];

        Trajectory Run()
        {
            var states = new int[steps + 1];
            states[0] = start.Pick(random.NextDouble());
            walk(states, random);
            return new Trajectory(chain.States, states);
        }
    }
}
