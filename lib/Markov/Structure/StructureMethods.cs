using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>What the arrows of a chain decide, whatever their weights.</summary>
public static class StructureMethods
{
    // A chain never changes and nearly every solver starts from its classes, so they are found once.
    private static readonly ConditionalWeakTable<object, Classification> Known = [];

    /// <summary>
    /// The communicating classes, which of them are closed, their periods, and whether the chain is irreducible,
    /// regular or ergodic.
    /// </summary>
    public static Classification Classify<T>(this Chain<T> chain)
        where T : INumberBase<T> => Known.GetValue(chain, _ => new(chain.States, Graph.Of(chain), chain.IsDiscrete));

    /// <summary>P with <c>*</c> for each positive entry and <c>0</c> for each zero.</summary>
    /// <exception cref="MarkovException">The chain has more than 2,000 states.</exception>
    public static StarPattern Pattern<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T> => new(chain.States, Graph.Of(chain));

    /// <summary>
    /// The same chain with the transient states listed first and then each closed class, so that an absorbing chain has
    /// P = [T C; 0 I].
    /// </summary>
    public static DiscreteChain<T> CanonicalForm<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T>
    {
        var (states, entries) = InCanonicalOrder(chain);
        return new(states, entries);
    }

    /// <summary>The same chain with the transient states listed first and then each closed class.</summary>
    public static ContinuousChain<T> CanonicalForm<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T>
    {
        var (states, entries) = InCanonicalOrder(chain);
        return new(states, entries);
    }

    internal static (StateSet States, SparseMatrix<T> Entries) InCanonicalOrder<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var classes = chain.Classify();
        int[] order = [.. classes.Transient, .. classes.ClosedClasses.SelectMany(closed => closed.Members)];
        return (chain.States.Subset(order), chain.Entries.Restrict(order));
    }
}
