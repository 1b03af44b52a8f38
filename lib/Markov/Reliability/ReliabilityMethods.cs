using System.Numerics;

namespace Markov;

/// <summary>Availability, reliability and mean times of any continuous chain.</summary>
public static class ReliabilityMethods
{
    /// <summary>
    /// The chain seen as a system that works in the states <paramref name="up"/> and is down in the others.
    /// </summary>
    /// <exception cref="MarkovException">A state is unknown, or no state or every state is up.</exception>
    public static Reliability<T> Reliability<T>(this ContinuousChain<T> chain, params object[] up)
        where T : INumberBase<T> => new(chain, chain.States.IndicesOf(up));
}
