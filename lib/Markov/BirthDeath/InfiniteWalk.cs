using System.Numerics;

namespace Markov;

/// <summary>A random walk on 0, 1, 2, … in discrete time.</summary>
/// <typeparam name="T">The number type of the results.</typeparam>
public sealed class InfiniteWalk<T> : InfiniteChain<T>
    where T : INumberBase<T>
{
    internal InfiniteWalk(LadderRates rates)
        : base(rates) { }

    /// <summary>
    /// The walk on 0 to <paramref name="last"/>, where a step up from the top stays put. Until it reaches the top it is
    /// the same walk.
    /// </summary>
    public DiscreteChain<T> Truncate(int last) => Chain.Walk(last, Up, Down);

    /// <summary>One run: the starting state and the <paramref name="steps"/> states after it.</summary>
    public Trajectory Simulate(int from, int steps, long seed) => new LadderSimulator(Rates, seed).Walk(from, steps);

    /// <summary>The walk with exact values for its symbols, checked and classified afresh.</summary>
    public InfiniteWalk<Fraction> With(params (Symbolic Symbol, Fraction Value)[] values) =>
        new(Rates.With(values.Select(pair => (pair.Symbol, (Symbolic)pair.Value))));

    /// <summary>
    /// The walk with values for its symbols, checked and classified afresh, giving results in floating point.
    /// </summary>
    public InfiniteWalk<double> With(params (Symbolic Symbol, double Value)[] values) =>
        new(Rates.With(values.Select(pair => (pair.Symbol, (Symbolic)pair.Value))));

    /// <summary>The same walk with results in floating point, in which any convergent series can be summed.</summary>
    public InfiniteWalk<double> ToDouble() => new(Rates);
}
