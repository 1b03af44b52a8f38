using System.Numerics;

namespace Markov;

/// <summary>
/// A homogeneous Markov chain in discrete time. Entry (i, j) of its matrix P is the probability that the next state
/// is j, given that the present state is i, so no entry is negative and every row sums to 1.
/// </summary>
/// <typeparam name="T">The number type: <see cref="Fraction"/>, <see cref="double"/> or symbols.</typeparam>
public sealed class DiscreteChain<T> : Chain<T>
    where T : INumberBase<T>
{
    internal DiscreteChain(StateSet states, SparseMatrix<T> entries, MatrixOptions? options = null)
        : base(states, Stochastic.Check(states, entries, options ?? new(), out var changes)) => Notes = changes;

    /// <summary>What was changed on the way in, such as rows divided by their sums on request. Usually empty.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The same chain in floating point: faster, and without a limit on the length of the numbers.</summary>
    public DiscreteChain<double> ToDouble() => new(States, EntriesAsDoubles());

    internal override IEnumerable<Block> Describe() =>
        base.Describe().Concat(Notes.Select(note => new Block.Note(note)));
}
