using System.Numerics;

namespace Markov;

/// <summary>A birth-death chain on 0, 1, 2, … in continuous time.</summary>
/// <typeparam name="T">The number type of the results.</typeparam>
public sealed class InfiniteBirthDeath<T> : InfiniteChain<T>
    where T : INumberBase<T>
{
    internal InfiniteBirthDeath(LadderRates rates)
        : base(rates) { }

    /// <summary>
    /// The chain on 0 to <paramref name="last"/>, with no births at the top. Until it reaches the top it is the same
    /// chain.
    /// </summary>
    public ContinuousChain<T> Truncate(int last) => Chain.BirthDeath(last, Up, Down);

    /// <summary>One run from time 0 to <paramref name="until"/>.</summary>
    public SamplePath Simulate(int from, double until, long seed) => new LadderSimulator(Rates, seed).Path(from, until);

    /// <summary>The chain with exact values for its symbols, checked and classified afresh.</summary>
    public InfiniteBirthDeath<Fraction> With(params (Symbolic Symbol, Fraction Value)[] values) =>
        new(Rates.With(values.Select(pair => (pair.Symbol, (Symbolic)pair.Value))));

    /// <summary>
    /// The chain with values for its symbols, checked and classified afresh, giving results in floating point.
    /// </summary>
    public InfiniteBirthDeath<double> With(params (Symbolic Symbol, double Value)[] values) =>
        new(Rates.With(values.Select(pair => (pair.Symbol, (Symbolic)pair.Value))));

    /// <summary>The same chain with results in floating point, in which any convergent series can be summed.</summary>
    public InfiniteBirthDeath<double> ToDouble() => new(Rates);
}
