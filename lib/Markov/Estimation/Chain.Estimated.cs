namespace Markov;

public static partial class Chain
{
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
