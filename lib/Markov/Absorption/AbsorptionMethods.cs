using System.Numerics;

namespace Markov;

/// <summary>Chains that end: how long that takes, and where.</summary>
public static class AbsorptionMethods
{
    /// <summary>
    /// The fundamental matrix, the time to absorption, and the probability of ending in each absorbing state or closed
    /// class.
    /// </summary>
    /// <exception cref="MarkovException">The chain has no transient state.</exception>
    public static Absorption<T> Absorption<T>(this Chain<T> chain)
        where T : INumberBase<T> =>
        chain.Classify().Transient.Length > 0
            ? new(chain)
            : throw new MarkovException(
                "This chain has no transient state: wherever it starts, it is already in a closed class. "
                    + "To study the time until it reaches a state, call MakeAbsorbing(state) first, "
                    + "or use Hitting(state)."
            );

    /// <summary>The chain that stops on reaching one of the given states, and is otherwise the same.</summary>
    /// <exception cref="MarkovException">No state, or an unknown one, is given.</exception>
    public static DiscreteChain<T> MakeAbsorbing<T>(this DiscreteChain<T> chain, params object[] states)
        where T : INumberBase<T> => new(chain.States, Stopped(chain, states));

    /// <inheritdoc cref="MakeAbsorbing{T}(DiscreteChain{T}, object[])"/>
    public static ContinuousChain<T> MakeAbsorbing<T>(this ContinuousChain<T> chain, params object[] states)
        where T : INumberBase<T> => new(chain.States, Stopped(chain, states));

    /// <inheritdoc cref="MakeAbsorbing{T}(DiscreteChain{T}, object[])"/>
    public static Chain<T> MakeAbsorbing<T>(this Chain<T> chain, params object[] states)
        where T : INumberBase<T> =>
        chain is DiscreteChain<T> discrete
            ? discrete.MakeAbsorbing(states)
            : ((ContinuousChain<T>)chain).MakeAbsorbing(states);

    private static SparseMatrix<T> Stopped<T>(Chain<T> chain, object[] states)
        where T : INumberBase<T>
    {
        var stops = chain.States.Targets(states).ToHashSet();
        return new(chain.States.Count, i =>
            stops.Contains(i) ? [(i, chain.IsDiscrete ? T.One : T.Zero)] : chain.Entries.Row(i)
        );
    }
}
