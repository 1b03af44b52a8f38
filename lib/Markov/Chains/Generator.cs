using System.Numerics;

namespace Markov;

/// <summary>Checks that a matrix is a generator, and explains what is wrong when it is not.</summary>
internal static class Generator
{
    private const int MostListed = 5;

    public static MatrixOptions Options(bool byColumns, bool fillDiagonal) =>
        MatrixOptions.FromArguments(byColumns, fillDiagonal) with
        {
            NormalizeOption = "`fillDiagonal: true`",
        };

    public static ContinuousChain<T> Check<T>(StateSet states, SparseMatrix<T> written, MatrixOptions options)
        where T : INumberBase<T>
    {
        var matrix = options.ByColumns ? written.Transpose() : written;
        var chain = new ContinuousChain<T>(states, matrix);
        var bad = RowsNotSummingTo(T.Zero, matrix);
        if (bad.Count == 0)
        {
            return chain;
        }

        if (!options.Normalize)
        {
            throw new MarkovException(
                $"{Faults(states, matrix, bad, T.Zero, options.ByColumns)} {Advice(chain, matrix, options, bad[0])}"
            );
        }

        var changes = bad.Take(MostListed)
            .Select(i =>
                $"The diagonal entry of {Wording.Quote(states[i].Name)} was changed from "
                + $"{Decimals.InMessage(matrix[i, i])} to {Decimals.InMessage(chain.Entries[i, i])}."
            );
        return new(states, matrix)
        {
            Notes =
                bad.Count > MostListed
                    ? [.. changes, $"{Wording.Whole(bad.Count - MostListed)} more were changed too."]
                    : [.. changes],
        };
    }

    /// <summary>A diagram may leave out its loops, but those it has must be right.</summary>
    public static ContinuousChain<T> FromArrows<T>(StateSet states, SparseMatrix<T> rates)
        where T : INumberBase<T>
    {
        var chain = new ContinuousChain<T>(states, rates);
        foreach (var i in RowsNotSummingTo(T.Zero, rates).Where(i => !T.IsZero(rates[i, i])))
        {
            throw new MarkovException(
                $"The loop at {Wording.Quote(states[i].Name)} has rate {Decimals.InMessage(rates[i, i])}, "
                    + $"but a loop can only carry minus the total rate of leaving, "
                    + $"here {Decimals.InMessage(chain.Entries[i, i])}. "
                    + $"Leave it out: in continuous time a chain stays where it is until it jumps."
            );
        }

        return chain;
    }

    /// <summary>The chain of a rate table I + Q.</summary>
    public static ContinuousChain<T> FromRateTable<T>((StateSet States, SparseMatrix<T> Entries) input, bool byColumns)
        where T : INumberBase<T>
    {
        var table = byColumns ? input.Entries.Transpose() : input.Entries;
        var chain = new ContinuousChain<T>(input.States, table);
        var bad = RowsNotSummingTo(T.One, table);
        if (bad.Count == 0)
        {
            return chain;
        }

        var advice = RateTableAdvice(table, byColumns);
        throw new MarkovException($"{Faults(input.States, table, bad, T.One, byColumns)} {advice}");
    }

    /// <summary>The likeliest reason why the rows of a rate table do not sum to 1.</summary>
    private static string RateTableAdvice<T>(SparseMatrix<T> table, bool byColumns)
        where T : INumberBase<T>
    {
        if (RowsNotSummingTo(T.One, table.Transpose()).Count == 0)
        {
            return byColumns
                ? "The rows do sum to 1: if this table is written row-wise, leave out `byColumns: true`."
                : "The columns do sum to 1. The coefficients of a balance equation form a column: "
                    + "if you copied them as rows, pass `byColumns: true`.";
        }

        return RowsNotSummingTo(T.Zero, table).Count == 0
            ? "Every sum is 0, so this is a generator: use Chain.Continuous."
            : "A diagonal entry of I + Q is 1 minus the total rate of leaving its state.";
    }

    public static List<int> RowsNotSummingTo<T>(T total, SparseMatrix<T> matrix)
        where T : INumberBase<T> =>
        [
            .. Enumerable
                .Range(0, matrix.Size)
                .Where(i =>
                    !T.IsFinite(matrix[i, i])
                    || !Arithmetic<T>.AreEqual(
                        matrix.RowSum(i),
                        total,
                        Arithmetic<T>.IsExact ? T.One : T.Abs(matrix[i, i]) + total
                    )
                ),
        ];

    private static string Faults<T>(StateSet states, SparseMatrix<T> matrix, List<int> bad, T total, bool byColumns)
        where T : INumberBase<T>
    {
        var faults = bad.Take(MostListed)
            .Select(i =>
                $"{(byColumns ? "Column" : "Row")} {Wording.Quote(states[i].Name)} sums to "
                + $"{Decimals.InMessage(matrix.RowSum(i))}, not {Decimals.InMessage(total)}."
            );
        return string.Join(" ", faults)
            + (bad.Count > MostListed ? $" {Wording.Whole(bad.Count - MostListed)} more are wrong too." : "");
    }

    private static string Advice<T>(ContinuousChain<T> chain, SparseMatrix<T> matrix, MatrixOptions options, int first)
        where T : INumberBase<T>
    {
        if (options.ByColumnsOption is not null && RowsNotSummingTo(T.Zero, matrix.Transpose()).Count == 0)
        {
            return options.ByColumns
                ? $"The rows do sum to 0: if this matrix is written row-wise, leave out {options.ByColumnsOption}."
                : $"The columns do sum to 0: if this matrix is written column-wise, pass {options.ByColumnsOption}.";
        }

        if (RowsNotSummingTo(T.One, matrix).Count == 0)
        {
            return "Every sum is 1: for a table of probabilities use Chain.Discrete, "
                + "and for the rate table I + Q use Chain.FromRateTable.";
        }

        return $"A diagonal entry is minus the total rate of leaving its state, which for "
            + $"{Wording.Quote(chain.States[first].Name)} makes {Decimals.InMessage(chain.Entries[first, first])}."
            + (
                options.NormalizeOption is null
                    ? ""
                    : $" Check the rates; if they are right, "
                        + $"pass {options.NormalizeOption} to have the diagonal worked out."
            );
    }
}
