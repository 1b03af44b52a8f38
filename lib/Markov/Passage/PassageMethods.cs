using System.Numerics;

namespace Markov;

/// <summary>Whether and when a chain gets from one place to another.</summary>
public static class PassageMethods
{
    /// <summary>
    /// From every state, the probability of reaching one of the given states and the mean time it takes. Time 0 counts.
    /// </summary>
    /// <exception cref="MarkovException">No state, or an unknown one, is given.</exception>
    public static Hitting<T> Hitting<T>(this Chain<T> chain, params object[] to)
        where T : INumberBase<T> => new(chain, chain.States.Targets(to));

    /// <summary>
    /// The first arrival in one of the given states after at least one step or jump. From one of those states, it is a
    /// return.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="to">One or more states.</param>
    /// <exception cref="MarkovException">No state, or an unknown one, is given.</exception>
    public static FirstPassage<T> FirstPassage<T>(this Chain<T> chain, object from, params object[] to)
        where T : INumberBase<T> =>
        chain is DiscreteChain<T> discrete
            ? discrete.FirstPassage(from, to)
            : ((ContinuousChain<T>)chain).FirstPassage(from, to);

    /// <inheritdoc cref="FirstPassage{T}(Chain{T}, object, object[])"/>
    public static DiscreteFirstPassage<T> FirstPassage<T>(this DiscreteChain<T> chain, object from, params object[] to)
        where T : INumberBase<T> => new(chain, from, chain.States.Targets(to));

    /// <inheritdoc cref="FirstPassage{T}(Chain{T}, object, object[])"/>
    public static ContinuousFirstPassage<T> FirstPassage<T>(
        this ContinuousChain<T> chain,
        object from,
        params object[] to
    )
        where T : INumberBase<T> => new(chain, from, chain.States.Targets(to));

    /// <summary>
    /// The mean first-passage time mᵢⱼ for every pair of states, with the mean return times on the diagonal. A column
    /// is solved when it is first read.
    /// </summary>
    public static StateTable<Extended<T>> MeanPassageTimes<T>(this Chain<T> chain)
        where T : INumberBase<T>
    {
        var states = chain.States;
        var columns = new LazyList<FirstPassage<T>>(states.Count, j => chain.FirstPassage(states[j], states[j]));
        return new(
            states,
            states,
            (i, j) => i == j ? columns[j].MeanTime : columns[j].Hitting.MeanTime.Values[i],
            "Mean first-passage times"
        );
    }
}
