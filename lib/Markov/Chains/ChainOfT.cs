using System.Numerics;

namespace Markov;

/// <summary>
/// A Markov chain on finitely many states, in discrete or continuous time. It is checked when built and never changes.
/// </summary>
/// <typeparam name="T">The number type: <see cref="Fraction"/>, <see cref="double"/> or symbols.</typeparam>
public abstract class Chain<T> : Result
    where T : INumberBase<T>
{
    private protected Chain(StateSet states, SparseMatrix<T> entries)
    {
        Arithmetic<T>.RequireSupported();
        (States, Entries) = (states, entries);
    }

    /// <summary>The states, in the order in which they were given.</summary>
    public StateSet States { get; }

    /// <summary>
    /// The transition matrix P, or the generator Q in continuous time. Entry (i, j) means "from i to j".
    /// </summary>
    public StateMatrix<T> Matrix =>
        new(States, States, (i, j) => Entries[i, j], IsDiscrete ? "Transition matrix P" : "Generator Q");

    /// <summary>
    /// The arrows of the diagram: one per nonzero probability, or per nonzero rate between two different states.
    /// </summary>
    public IEnumerable<Arrow<T>> Arrows =>
        Entries
            .Entries()
            .Where(entry => IsDiscrete || entry.Row != entry.Column)
            .Select(entry => new Arrow<T>(States[entry.Row], States[entry.Column], entry.Value));

    /// <summary>P or Q, diagonal included.</summary>
    internal SparseMatrix<T> Entries { get; }

    internal bool IsDiscrete => this is DiscreteChain<T>;

    /// <summary>The one-step probability, or the rate, of going from one state to another.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public T this[object from, object to] => Entries[States.IndexOf(from), States.IndexOf(to)];

    /// <summary>
    /// A distribution over the states: <c>Distribution(0.3, 0.7)</c> in the order of the states,
    /// <c>Distribution(("sun", 0.3), ("rain", 0.7))</c> by name, or <c>Distribution("30% 70%")</c>.
    /// </summary>
    /// <exception cref="MarkovException">A probability is negative, or they do not sum to 1.</exception>
    public StateVector<T> Distribution(params object[] probabilities) =>
        UserVector.ReadDistribution<T>(States, probabilities);

    /// <summary>
    /// How many people or things are in each state, written as for <see cref="Distribution"/> but with any total.
    /// </summary>
    /// <exception cref="MarkovException">A count is negative.</exception>
    public StateVector<T> HeadCount(params object[] counts) => UserVector.ReadHeadCount<T>(States, counts);

    /// <summary>
    /// The moves from a state to other states. With <see cref="Exit"/>, this lets one solver serve both P and Q.
    /// </summary>
    internal IEnumerable<(int Column, T Value)> Moves(int state) =>
        Entries.Row(state).Where(entry => entry.Column != state);

    /// <summary>1 − pᵢᵢ or qᵢ, found by adding so that no digits cancel.</summary>
    internal T Exit(int state) => Arithmetic<T>.Sum(Moves(state).Select(move => move.Value));

    /// <summary>The entries in floating point, refusing to let an arrow vanish by underflow.</summary>
    internal SparseMatrix<double> EntriesAsDoubles() =>
        Entries as SparseMatrix<double>
        ?? Entries.Map(
            (i, j, value) =>
                Arithmetic<T>.ToDouble(value) is var number && number != 0 && double.IsFinite(number)
                    ? number
                    : throw new MarkovException(
                        $"The entry from {Wording.Quote(States[i].Name)} to {Wording.Quote(States[j].Name)} "
                            + $"is outside the range of a double (5e-324 to 1e308). Keep this chain exact."
                    )
        );

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading(
                $"{(IsDiscrete ? "Discrete" : "Continuous")}-time chain with {Wording.Count(States.Count, "state")}"
            ),
            Matrix.ToTable(),
        ];
}
