using System.Numerics;

namespace Markov;

public static partial class Chain
{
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
}
