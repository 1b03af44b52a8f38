using System.Numerics;

namespace Markov;

/// <summary>
/// A homogeneous Markov chain in continuous time. Entry (i, j) of its generator Q is the rate of jumping from i to j,
/// and the diagonal makes every row sum to 0.
/// </summary>
/// <typeparam name="T">The number type: <see cref="Fraction"/>, <see cref="double"/> or symbols.</typeparam>
public sealed class ContinuousChain<T> : Chain<T>
    where T : INumberBase<T>
{
    /// <summary>The chain with the given rates between different states. The diagonal of <paramref name="rates"/> is ignored.</summary>
    internal ContinuousChain(StateSet states, SparseMatrix<T> rates)
        : base(states, WithDiagonal(states, rates))
    {
    }

    /// <summary>What was changed on the way in, such as a diagonal filled in on request. Usually empty.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The same chain in floating point: faster, and without a limit on the length of the numbers.</summary>
    public ContinuousChain<double> ToDouble() => new(States, EntriesAsDoubles());

    internal override IEnumerable<Block> Describe() => base.Describe().Concat(Notes.Select(note => new Block.Note(note)));

    private static SparseMatrix<T> WithDiagonal(StateSet states, SparseMatrix<T> rates) => new(rates.Size, i =>
    {
        List<(int Column, T Value)> moves = [.. rates.Row(i).Where(entry => entry.Column != i)];
        foreach (var (j, rate) in moves.Where(move => Arithmetic<T>.IsNegative(move.Value) || !T.IsFinite(move.Value)))
        {
            throw new MarkovException(
                $"The rate from {Wording.Quote(states[i].Name)} to {Wording.Quote(states[j].Name)} is {Decimals.InMessage(rate)}, but a rate must be a finite number, 0 or more.");
        }

        var exit = Arithmetic<T>.Sum(moves.Select(move => move.Value));
        return T.IsFinite(exit) ? [.. moves, (i, -exit)] : throw new MarkovException(
            $"The rates of leaving {Wording.Quote(states[i].Name)} add up to more than a double can hold. Use a shorter unit of time.");
    });
}
