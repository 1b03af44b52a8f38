using System.Numerics;

namespace Markov;

/// <summary>A sequence of states with its probability, given the first.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class ChainPath<T> : Result
    where T : INumberBase<T>
{
    internal ChainPath(State[] states, T[] factors)
    {
        (States, Factors) = (states, factors);
        Probability = factors.Aggregate(T.One, (product, factor) => Limits.Bounded(product * factor));
    }

    /// <summary>The states visited, starting state first.</summary>
    public IReadOnlyList<State> States { get; }

    /// <summary>The last state.</summary>
    public State End => States[^1];

    /// <summary>The product of the one-step probabilities along the path.</summary>
    public T Probability { get; }

    internal IReadOnlyList<T> Factors { get; }

    internal string Route => string.Join(" → ", States);

    internal Formula Product =>
        Factors.Count == 0
            ? Formula.Of(1)
            : Formula.Join(Formula.Times, Factors.Select(factor => Formula.Factor(factor)));

    internal override IEnumerable<Block> Describe() =>
        [Table.Facts(("path", Route), ("product", Product), ("probability", Probability))];
}
