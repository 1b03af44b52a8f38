using System.Numerics;

namespace Markov;

/// <summary>A first passage in continuous time.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class ContinuousFirstPassage<T> : FirstPassage<T>
    where T : INumberBase<T>
{
    internal ContinuousFirstPassage(ContinuousChain<T> chain, object from, int[] targets)
        : base(chain, from, targets)
    {
    }
}
