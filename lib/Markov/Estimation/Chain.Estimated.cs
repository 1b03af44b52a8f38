namespace Markov;

public static partial class Chain
{
    /// <summary>
    /// The chain whose rows are the given counts divided by their totals. <see cref="Estimate"/> also gives the errors.
    /// </summary>
    /// <param name="counts">How often the state of each row was followed by the state of each column.</param>
    /// <param name="states">Names for a table that has none. They default to 0, 1, 2, ….</param>
    /// <exception cref="MarkovException">A count is not a whole number, 0 or more, or a row has no data.</exception>
    public static DiscreteChain<Fraction> FromCounts(string counts, IEnumerable<object>? states = null) =>
        Estimate.FromCounts(counts, states).ToChain();

    /// <inheritdoc cref="FromCounts(string, IEnumerable{object}?)"/>
    public static DiscreteChain<Fraction> FromCounts(int[][] counts, IEnumerable<object>? states = null) =>
        Estimate.FromCounts(counts, states).ToChain();

    /// <inheritdoc cref="FromCounts(string, IEnumerable{object}?)"/>
    public static DiscreteChain<Fraction> FromCounts(int[,] counts, IEnumerable<object>? states = null) =>
        Estimate.FromCounts(counts, states).ToChain();

    /// <summary>
    /// The chain estimated from the states observed at successive steps. <see cref="Estimate"/> also gives the counts
    /// and errors.
    /// </summary>
    /// <param name="sequence">
    /// The observations in time order: a list, a simulated run, or text such as <c>"sun sun rain"</c> or
    /// <c>"SSRRS"</c>.
    /// </param>
    /// <param name="states">
    /// All possible states, in the order to show them. By default, those observed: names as they first appear, numbers
    /// in order.
    /// </param>
    /// <exception cref="MarkovException">
    /// A state is never followed by another observation, so its row is unknown.
    /// </exception>
    public static DiscreteChain<Fraction> FromSequence<TState>(
        IEnumerable<TState> sequence,
        IEnumerable<object>? states = null
    ) => Estimate.FromSequence(sequence, states).ToChain();

    /// <inheritdoc cref="FromSequence{TState}(IEnumerable{TState}, IEnumerable{object}?)"/>
    public static DiscreteChain<Fraction> FromSequence(string sequence, IEnumerable<object>? states = null) =>
        Estimate.FromSequence(sequence, states).ToChain();
}
