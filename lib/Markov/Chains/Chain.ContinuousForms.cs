using System.Numerics;

namespace Markov;

public static partial class Chain
{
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
    ) => Generator.FromRateTable(TypedTable.Read<Fraction>(table, states), byColumns);

    /// <inheritdoc cref="FromRateTable(string, IEnumerable{object}?, bool)"/>
    public static ContinuousChain<Fraction> FromRateTable(
        int[][] table,
        IEnumerable<object>? states = null,
        bool byColumns = false
    ) => FromRateTable(ChainInput.Exact(table), states, byColumns);

    /// <summary>A continuous chain from the rows of its rate table I + Q.</summary>
    /// <inheritdoc cref="FromRateTable(string, IEnumerable{object}?, bool)"/>
    public static ContinuousChain<T> FromRateTable<T>(
        T[][] table,
        IEnumerable<object>? states = null,
        bool byColumns = false
    )
        where T : INumberBase<T> => Generator.FromRateTable(ChainInput.FromRows(table, states), byColumns);

    /// <summary>A continuous chain from a rate table I + Q that was computed.</summary>
    /// <exception cref="MarkovException">A rate is negative, or a row does not sum to 1.</exception>
    public static ContinuousChain<T> FromRateTable<T>(StateMatrix<T> table, bool byColumns = false)
        where T : INumberBase<T> => FromRateTable(RowsOf(table), table.Rows, byColumns);

    /// <summary>
    /// An exact continuous chain from one balance equation per state, separated by lines or semicolons. Each has its
    /// state's outflow alone on the left, <c>3v0 = v1 + 2v2</c>, or is a column of vQ = 0, <c>-3v0 + v1 + 2v2 = 0</c>.
    /// A named state is written <c>v_idle</c> or <c>v[both up]</c>.
    /// </summary>
    /// <exception cref="MarkovException">
    /// An equation cannot be read, or the flows out of a state differ from those that arrive from it.
    /// </exception>
    public static ContinuousChain<Fraction> FromBalanceEquations(string equations) =>
        BalanceReader.Read(equations, Fraction.Parse);

    /// <summary>
    /// A symbolic chain from its balance equations, such as <c>(λ + μ)v1 = 2λv0 + 2μv2</c>, and the symbols that they
    /// use.
    /// </summary>
    /// <inheritdoc cref="FromBalanceEquations(string)"/>
    public static ContinuousChain<Symbolic> FromBalanceEquations(string equations, params Symbolic[] symbols) =>
        BalanceReader.Read(equations, rate => Symbolic.Parse(rate, symbols));

    /// <summary>
    /// A chain whose rates are functions of time: <c>Chain.TimeVarying(("working", "failed", t => t / 2))</c>.
    /// </summary>
    /// <exception cref="MarkovException">An arrow is repeated or is a loop.</exception>
    public static TimeVaryingChain TimeVarying(
        params IEnumerable<(object From, object To, Func<double, double> Rate)> arrows
    ) => new([.. arrows]);
}
