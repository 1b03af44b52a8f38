using System.Runtime.CompilerServices;

namespace Markov;

// A whole number converts to a symbolic constant, so these overloads step back wherever another one applies.
public static partial class Chain
{
    /// <summary>
    /// A symbolic chain from a table in the given symbols: <c>Chain.Discrete("[1-p p; q 1-q]", p, q)</c>.
    /// </summary>
    /// <exception cref="MarkovException">The text is not a transition matrix, or it uses another symbol.</exception>
    [OverloadResolutionPriority(-1)]
    public static DiscreteChain<Symbolic> Discrete(string table, params Symbolic[] symbols) =>
        Discrete(table, symbols, states: null);

    /// <summary>
    /// A symbolic chain from a table, with options: <c>Chain.Discrete(table, symbols: [p, q], states: ["on",
    /// "off"])</c>.
    /// </summary>
    /// <param name="table">The matrix, with or without the states' names above and beside it.</param>
    /// <param name="symbols">The symbols that the table may use. Any other is taken for a typing slip.</param>
    /// <param name="states">Names for a matrix that has none. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">
    /// Whether each column, and not each row, holds the probabilities of leaving one state.
    /// </param>
    /// <param name="normalize">Whether to divide rows by their sums. The chain's notes say what changed.</param>
    /// <exception cref="MarkovException">The text is not a transition matrix, or it uses another symbol.</exception>
    [OverloadResolutionPriority(-1)]
    public static DiscreteChain<Symbolic> Discrete(
        string table,
        Symbolic[] symbols,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    ) => ReadSymbolic(table, symbols, states).ToDiscrete(MatrixOptions.FromArguments(byColumns, normalize));

    /// <summary>
    /// A symbolic chain from a generator in the given symbols: <c>Chain.Continuous("[-λ λ; μ -μ]", λ, μ)</c>.
    /// </summary>
    /// <exception cref="MarkovException">The text is not a generator, or it uses another symbol.</exception>
    [OverloadResolutionPriority(-1)]
    public static ContinuousChain<Symbolic> Continuous(string table, params Symbolic[] symbols) =>
        Continuous(table, symbols, states: null);

    /// <summary>
    /// A symbolic chain from a generator, with options: <c>Chain.Continuous(table, symbols: [λ, μ], states: ["up",
    /// "down"])</c>.
    /// </summary>
    /// <param name="table">The generator Q, with or without the states' names above and beside it.</param>
    /// <param name="symbols">The symbols that the table may use. Any other is taken for a typing slip.</param>
    /// <param name="states">Names for a matrix that has none. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">Whether each column, and not each row, holds the rates of leaving one state.</param>
    /// <param name="fillDiagonal">
    /// Whether to work out the diagonal from the other rates. The chain's notes say what changed.
    /// </param>
    /// <exception cref="MarkovException">The text is not a generator, or it uses another symbol.</exception>
    [OverloadResolutionPriority(-1)]
    public static ContinuousChain<Symbolic> Continuous(
        string table,
        Symbolic[] symbols,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    ) => ReadSymbolic(table, symbols, states).ToContinuous(Generator.Options(byColumns, fillDiagonal));

    private static WrittenMatrix<Symbolic> ReadSymbolic(string table, Symbolic[] symbols, IEnumerable<object>? names)
    {
        var declared = symbols.Select(SymbolName.Of).ToHashSet();
        var matrix = TypedTable.Parse<Symbolic>(table, names);
        var states = matrix.States;
        foreach (var (i, j, value) in matrix.Entries.Entries())
        {
            if (value.SymbolNames.FirstOrDefault(name => !declared.Contains(name)) is { } unknown)
            {
                throw new MarkovException(
                    $"Row {Wording.Quote(states[i].Name)}, column {Wording.Quote(states[j].Name)} uses "
                        + $"{SymbolName.Typeset(unknown)}, which is not among the symbols given."
                        + $"{SymbolName.DidYouMean(unknown, declared)} Correct it, or list it after the table."
                );
            }
        }

        return matrix;
    }
}
