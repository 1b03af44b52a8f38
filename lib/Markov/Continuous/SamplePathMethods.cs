using System.Numerics;

namespace Markov;

/// <summary>Random runs of a continuous chain. One call makes at most 20 million jumps.</summary>
public static class SamplePathMethods
{
    internal const int MostRuns = 10_000_000;

    /// <summary>One run of the chain from time 0 to <paramref name="until"/>.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw the first state from.</param>
    /// <param name="until">The end of the run.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    public static SamplePath Simulate<T>(this ContinuousChain<T> chain, object from, double until, long seed)
        where T : INumberBase<T> => chain.SimulateMany(from, until, runs: 1, seed)[0];

    /// <summary>Independent runs of the chain from time 0 to <paramref name="until"/>.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw each first state from.</param>
    /// <param name="until">The end of each run.</param>
    /// <param name="runs">The number of runs, from 1 to a million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same runs.</param>
    public static IReadOnlyList<SamplePath> SimulateMany<T>(this ContinuousChain<T> chain, object from, double until, int runs, long seed)
        where T : INumberBase<T>
    {
        Require.Positive(until, "end time");
        var simulator = Simulator(chain, from, seed);
        return [.. Enumerable.Range(0, Require.Count(runs, "runs", 1, MostRuns / 10)).Select(_ => simulator.Path(until))];
    }

    /// <summary>One run that ends with a given number of jumps, or sooner if it reaches an absorbing state.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw the first state from.</param>
    /// <param name="jumps">The most jumps to make.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    public static SamplePath SimulateJumps<T>(this ContinuousChain<T> chain, object from, int jumps, long seed)
        where T : INumberBase<T> => Simulator(chain, from, seed).Path(double.PositiveInfinity, Require.Count(jumps, "jumps", 0, JumpSimulator.MostJumps));

    internal static JumpSimulator Simulator<T>(ContinuousChain<T> chain, object from, long seed)
        where T : INumberBase<T> => new(chain.States, chain.EntriesAsDoubles(), UserVector.ReadStart<double>(chain.States, from), seed);
}
