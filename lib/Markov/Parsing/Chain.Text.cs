namespace Markov;

public static partial class Chain
{
    /// <summary>
    /// An exact chain from a pasted table, or from a literal such as <c>"[1/2 1/2; 1/4 3/4]"</c>. Here 0.1 is exactly
    /// 1/10.
    /// </summary>
    /// <param name="table">The matrix, with or without the states' names above and beside it.</param>
    /// <param name="states">Names for a matrix that has none. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">
    /// Whether each column, and not each row, holds the probabilities of leaving one state.
    /// </param>
    /// <param name="normalize">
    /// Whether to divide rounded rows by their sums. The chain's notes say what changed.
    /// </param>
    /// <exception cref="MarkovException">The text is not a transition matrix.</exception>
    public static DiscreteChain<Fraction> Discrete(
        string table,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    ) =>
        ReadNumbers(nameof(Discrete), table, states, byColumns || normalize)
            .ToDiscrete(MatrixOptions.FromArguments(byColumns, normalize));

    /// <summary>
    /// An exact chain from a pasted generator, or from a literal such as <c>"[-1 1; 3 -3]"</c>. Here 0.1 is exactly
    /// 1/10.
    /// </summary>
    /// <param name="table">The generator Q, with or without the states' names above and beside it.</param>
    /// <param name="states">Names for a matrix that has none. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">Whether each column, and not each row, holds the rates of leaving one state.</param>
    /// <param name="fillDiagonal">
    /// Whether to work out the diagonal from the other rates. The chain's notes say what changed.
    /// </param>
    /// <exception cref="MarkovException">The text is not a generator.</exception>
    public static ContinuousChain<Fraction> Continuous(
        string table,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    ) =>
        ReadNumbers(nameof(Continuous), table, states, byColumns || fillDiagonal)
            .ToContinuous(Generator.Options(byColumns, fillDiagonal));

    /// <summary>
    /// An exact continuous chain from its rate table I + Q, which has the rates off the diagonal and 1 − qᵢ on it.
    /// </summary>
    /// <param name="table">The table, with or without the states' names above and beside it.</param>
    /// <param name="states">Names for a table that has none. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">Whether each column, and not each row, holds the rates of leaving one state.</param>
    /// <exception cref="MarkovException">A rate is negative, or a row does not sum to 1.</exception>
    public static ContinuousChain<Fraction> FromRateTable(
        string table,
        IEnumerable<object>? states = null,
        bool byColumns = false
    ) =>
        Generator.FromRateTable(
            SymbolAdvice.OrExplain(
                table,
                () => TypedTable.Read<Fraction>(table, states),
                () => TypedTable.Read<Symbolic>(table, states).Entries.Entries().Select(entry => entry.Value),
                SymbolAdvice.ForRateTable
            ),
            byColumns
        );

    /// <summary>
    /// An exact continuous chain from one balance equation per state, separated by lines or semicolons. Each has its
    /// state's outflow alone on the left, <c>3v0 = v1 + 2v2</c>, or is a column of vQ = 0, <c>-3v0 + v1 + 2v2 = 0</c>.
    /// A named state is written <c>v_idle</c> or <c>v[both up]</c>.
    /// </summary>
    /// <exception cref="MarkovException">
    /// An equation cannot be read, or the flows out of a state differ from those that arrive from it.
    /// </exception>
    public static ContinuousChain<Fraction> FromBalanceEquations(string equations) =>
        SymbolAdvice.OrExplain(
            equations,
            () => BalanceReader.Read(equations, Fraction.Parse),
            () =>
                BalanceReader
                    .Read(equations, rate => Symbolic.Parse(rate))
                    .Entries.Entries()
                    .Select(entry => entry.Value),
            names => SymbolAdvice.Declare($"Chain.{nameof(FromBalanceEquations)}", equations, names, hasOptions: false)
        );

    /// <summary>
    /// A symbolic chain from its balance equations, such as <c>(λ + μ)v1 = 2λv0 + 2μv2</c>, and the symbols that they
    /// use.
    /// </summary>
    /// <inheritdoc cref="FromBalanceEquations(string)"/>
    public static ContinuousChain<Symbolic> FromBalanceEquations(string equations, params Symbolic[] symbols) =>
        BalanceReader.Read(equations, rate => Symbolic.Parse(rate, symbols));

    /// <summary>
    /// The chain whose rows are the given counts divided by their totals. <see cref="Estimate"/> also gives the errors.
    /// </summary>
    /// <param name="counts">How often the state of each row was followed by the state of each column.</param>
    /// <param name="states">Names for a table that has none. They default to 0, 1, 2, ….</param>
    /// <exception cref="MarkovException">A count is not a whole number, 0 or more, or a row has no data.</exception>
    public static DiscreteChain<Fraction> FromCounts(string counts, IEnumerable<object>? states = null) =>
        Estimate.FromCounts(counts, states).ToChain();

    private static WrittenMatrix<Fraction> ReadNumbers(
        string call,
        string table,
        IEnumerable<object>? states,
        bool hasFlags
    ) =>
        SymbolAdvice.OrExplain(
            table,
            () => TypedTable.Parse<Fraction>(table, states),
            () => TypedTable.Parse<Symbolic>(table, states).Entries.Entries().Select(entry => entry.Value),
            names => SymbolAdvice.Declare($"Chain.{call}", table, names, hasOptions: hasFlags || states is not null)
        );
}
