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
    /// <summary>
    /// The chain with the given rates between different states. The diagonal of <paramref name="rates"/> is ignored.
    /// </summary>
    internal ContinuousChain(StateSet states, SparseMatrix<T> rates)
        : base(states, WithDiagonal(states, rates)) { }

    /// <summary>What was changed on the way in, such as a diagonal filled in on request. Usually empty.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The same chain in floating point: faster, and without a limit on the length of the numbers.</summary>
    public ContinuousChain<double> ToDouble() => new(States, EntriesAsDoubles());

    internal override IEnumerable<Block> Describe() =>
        base.Describe().Concat(Notes.Select(note => new Block.Note(note)));

    private static SparseMatrix<T> WithDiagonal(StateSet states, SparseMatrix<T> rates)
    {
        var (starts, columns, values) = rates;
        var generator = new SparseBuilder<T>(rates.NonzeroCount + rates.Size);
        for (var i = 0; i < rates.Size; i++)
        {
            var exit = T.Zero;
            for (var place = starts[i]; place < starts[i + 1]; place++)
            {
                var (j, rate) = (columns[place], values[place]);
                if (j != i)
                {
                    generator.Add(
                        j,
                        Arithmetic<T>.IsNegative(rate) || !T.IsFinite(rate)
                            ? throw BadRate(states[i], states[j], rate)
                            : rate
                    );
                    exit += rate;
                }
            }

            generator.Add(
                i,
                T.IsFinite(exit)
                    ? -exit
                    : throw new MarkovException(
                        $"The rates of leaving {Wording.Quote(states[i].Name)} add up to more than a double "
                            + $"can hold. Use a shorter unit of time."
                    )
            );
            generator.EndRow();
        }

        return generator.ToMatrix();
    }

    private static MarkovException BadRate(State from, State to, T rate) =>
        new(
            $"The rate from {Wording.Quote(from.Name)} to {Wording.Quote(to.Name)} is "
                + $"{Decimals.InMessage(rate)}, but a rate must be a finite number, 0 or more."
        );
}
