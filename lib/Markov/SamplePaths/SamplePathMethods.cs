using System.Numerics;

namespace Markov;

/// <summary>Random runs of a continuous chain. One call makes at most 20 million jumps.</summary>
public static class SamplePathMethods
{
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
    public static IReadOnlyList<SamplePath> SimulateMany<T>(
        this ContinuousChain<T> chain,
        object from,
        double until,
        int runs,
        long seed
    )
        where T : INumberBase<T>
    {
        Require.Positive(until, "end time");
        var simulator = Simulator(chain, from, seed);
        return
        [
            .. Enumerable
                .Range(0, Require.Count(runs, "runs", 1, Limits.SimulatedRuns / 10))
                .Select(_ => simulator.Path(until)),
        ];
    }

    /// <summary>One run that ends with a given number of jumps, or sooner if it reaches an absorbing state.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw the first state from.</param>
    /// <param name="jumps">The most jumps to make.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    public static SamplePath SimulateJumps<T>(this ContinuousChain<T> chain, object from, int jumps, long seed)
        where T : INumberBase<T> =>
        Simulator(chain, from, seed)
            .Path(double.PositiveInfinity, Require.Count(jumps, "jumps", 0, JumpSimulator.MostJumps));

    /// <summary>
    /// For each of many runs, the time at which it is first in a target state. It is infinite for a run that can no
    /// longer get there.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">
    /// A state, or a distribution to draw each first state from. Starting in a target takes time 0.
    /// </param>
    /// <param name="to">A state, or a list of states.</param>
    /// <param name="runs">The number of runs, from 1 to 10 million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same times.</param>
    public static IReadOnlyList<double> SimulateHittingTimes<T>(
        this ContinuousChain<T> chain,
        object from,
        object to,
        int runs,
        long seed
    )
        where T : INumberBase<T>
    {
        var targets = chain.States.IndicesOf(new[] { to }).ToHashSet();
        if (targets.Count == 0)
        {
            throw new MarkovException("No target was given. Name at least one state to reach.");
        }

        var arrivals = chain.Entries.Transpose();
        var (canArrive, pending) = (targets.ToHashSet(), new Stack<int>(targets));
        while (pending.TryPop(out var state))
        {
            foreach (var (source, _) in arrivals.Row(state).Where(arrow => canArrive.Add(arrow.Column)))
            {
                pending.Push(source);
            }
        }

        var simulator = Simulator(chain, from, seed);
        return
        [
            .. Enumerable
                .Range(0, Require.Count(runs, "runs", 1, Limits.SimulatedRuns))
                .Select(_ =>
                    simulator.Visits().First(visit => targets.Contains(visit.State) || !canArrive.Contains(visit.State))
                )
                .Select(visit => targets.Contains(visit.State) ? visit.Entered : double.PositiveInfinity),
        ];
    }

    /// <summary>
    /// For each of many runs, the time at which it enters a closed class, such as an absorbing state.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, or a distribution to draw each first state from.</param>
    /// <param name="runs">The number of runs, from 1 to 10 million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same times.</param>
    /// <exception cref="MarkovException">The chain has no transient states.</exception>
    public static IReadOnlyList<double> SimulateAbsorptionTimes<T>(
        this ContinuousChain<T> chain,
        object from,
        int runs,
        long seed
    )
        where T : INumberBase<T> =>
        chain.Classify() is { TransientStates.Count: > 0 } classes
            ? chain.SimulateHittingTimes(from, classes.RecurrentStates, runs, seed)
            : throw new MarkovException(
                "This chain has no transient states, so there is no absorption to wait for. "
                    + "For the time to reach a state, use SimulateHittingTimes."
            );

    internal static JumpSimulator Simulator<T>(ContinuousChain<T> chain, object from, long seed)
        where T : INumberBase<T> =>
        new(chain.States, chain.EntriesAsDoubles(), UserVector.ReadStart<double>(chain.States, from), seed);
}
