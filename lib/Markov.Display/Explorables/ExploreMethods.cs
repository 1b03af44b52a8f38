using System.Numerics;

namespace Markov.Display;

/// <summary>
/// Figures to play with. Once shown they need neither kernel nor network, and where scripts do not run they are still
/// pictures.
/// </summary>
public static class ExploreMethods
{
    private const int MostSteps = 1000;
    private const int TimeNotches = 100;

    /// <summary>
    /// A token that walks the diagram, while its share of visits to each state approaches the long-run share.
    /// Each arrow has a slider that changes its probability or rate.
    /// </summary>
    /// <param name="chain">The chain, of at most 20 states.</param>
    /// <param name="from">The state in which the token starts; by default the first.</param>
    /// <param name="seed">The same seed gives the same walk, though not the one that <c>Simulate</c> gives.</param>
    /// <exception cref="MarkovException">
    /// The chain is symbolic or too large to draw, or there is no such state.
    /// </exception>
    public static Figure ExploreWalk<T>(this Chain<T> chain, object? from = null, long seed = 1)
        where T : INumberBase<T> => WalkExplorable.Of(chain, from, seed);

    /// <summary>A slider over n that moves Pⁿ and the distribution p(n).</summary>
    /// <param name="chain">The chain, of at most 12 states.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="steps">The largest n, from 1 to 1,000.</param>
    /// <exception cref="MarkovException">
    /// The chain is symbolic or too large, or an argument is out of range.
    /// </exception>
    public static Figure ExploreSteps<T>(this DiscreteChain<T> chain, object from, int steps = 20)
        where T : INumberBase<T>
    {
        Explorable.RequireStates(chain.States, PowersExplorable.MostStates, PowersExplorable.Instead);
        var numeric = chain.ToDouble();
        return PowersExplorable.Of(
            numeric,
            from,
            n => numeric.Power((int)n),
            notch: 1,
            CheckedSteps(steps),
            position: 1
        );
    }

    /// <summary>A slider over t that moves P(t) and the distribution p(t).</summary>
    /// <param name="chain">The chain, of at most 12 states.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="until">The largest t.</param>
    /// <exception cref="MarkovException">
    /// The chain is symbolic or too large, or an argument is out of range.
    /// </exception>
    public static Figure ExploreTime<T>(this ContinuousChain<T> chain, object from, double until)
        where T : INumberBase<T>
    {
        Explorable.RequireStates(chain.States, PowersExplorable.MostStates, PowersExplorable.Instead);
        var numeric = chain.ToDouble();
        return PowersExplorable.Of(
            numeric,
            from,
            numeric.TransitionAt,
            CheckedTime(until) / TimeNotches,
            TimeNotches,
            position: TimeNotches / 10
        );
    }

    /// <summary>
    /// Sliders over the chain's symbols that move the curves of p(n): <c>ExploreParameters(from: "sun", steps: 12, (p,
    /// 0.5), (q, 0.25))</c>.
    /// </summary>
    /// <param name="chain">The chain, of at most 12 states.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="steps">The largest n, from 1 to 1,000.</param>
    /// <param name="sliders">One for each symbol.</param>
    /// <exception cref="MarkovException">
    /// A symbol has no slider, or the starting values do not give a chain.
    /// </exception>
    public static Figure ExploreParameters(
        this DiscreteChain<Symbolic> chain,
        object from,
        int steps,
        params Slider[] sliders
    ) => new ParametersExplorable(chain, from, CheckedSteps(steps), sliders).OfStates();

    /// <summary>
    /// Sliders over the chain's symbols that move the curves of p(t):
    /// <c>ExploreParameters(from: "up", until: 10, (λ, 0.2), (μ, 1))</c>.
    /// </summary>
    /// <param name="chain">The chain, of at most 12 states.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="until">The largest t.</param>
    /// <param name="sliders">One for each symbol.</param>
    /// <exception cref="MarkovException">
    /// A symbol has no slider, or the starting values do not give a chain.
    /// </exception>
    public static Figure ExploreParameters(
        this ContinuousChain<Symbolic> chain,
        object from,
        double until,
        params Slider[] sliders
    ) => new ParametersExplorable(chain, from, CheckedTime(until), sliders).OfStates();

    /// <summary>Sliders over the chain's symbols that move the availability A(t) and the reliability R(t).</summary>
    /// <param name="chain">The chain, of at most 12 states.</param>
    /// <param name="up">The states in which the system works.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="until">The largest t.</param>
    /// <param name="sliders">One for each symbol.</param>
    /// <exception cref="MarkovException">
    /// A symbol has no slider, the starting values do not give a chain, or no state is up or none is down.
    /// </exception>
    public static Figure ExploreReliability(
        this ContinuousChain<Symbolic> chain,
        IEnumerable<object> up,
        object from,
        double until,
        params Slider[] sliders
    ) => new ParametersExplorable(chain, from, CheckedTime(until), sliders).OfUpStates(chain.States.IndicesOf(up));

    private static int CheckedSteps(int steps) =>
        steps is >= 1 and <= MostSteps
            ? steps
            : throw new MarkovException(
                $"The number of steps is {Wording.Whole(steps)}, "
                    + $"but here it must be from 1 to {Wording.Whole(MostSteps)}."
            );

    private static double CheckedTime(double until) =>
        until > 0 && double.IsNormal(until)
            ? until
            : throw new MarkovException(
                $"The end time is {Decimals.Text(until)}, but it must be a finite number above 0."
            );
}
