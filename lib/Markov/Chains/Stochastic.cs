using System.Numerics;

namespace Markov;

/// <summary>Checks that a matrix is a transition matrix, and explains what is wrong when it is not.</summary>
internal static class Stochastic
{
    private const int MostListed = 5;

    /// <summary>Returns P by rows. <paramref name="changes"/> says which rows were normalised.</summary>
    public static SparseMatrix<T> Check<T>(
        StateSet states,
        SparseMatrix<T> written,
        MatrixOptions options,
        out IReadOnlyList<string> changes
    )
        where T : INumberBase<T>
    {
        var matrix = options.ByColumns ? written.Transpose() : written;
        if (matrix.Find(entry => Arithmetic<T>.IsNegative(entry) || !T.IsFinite(entry)) is var (i, j, value))
        {
            throw new MarkovException(
                $"The probability from {Wording.Quote(states[i].Name)} to {Wording.Quote(states[j].Name)} "
                    + $"is {Decimals.InMessage(value)}, but it must lie between 0 and 1."
                    + (
                        i == j && Arithmetic<T>.IsNegative(value)
                            ? $" A negative diagonal belongs to a generator: for rates, use {options.ContinuousOption}."
                            : ""
                    )
            );
        }

        var sums = BadSums(matrix);
        changes = options.Notes;
        if (sums.Count == 0)
        {
            return matrix;
        }

        var line = options.ByColumns ? "Column" : "Row";
        var empty = sums.Where(sum => T.IsZero(sum.Value)).Select(sum => states[sum.Key]).FirstOrDefault();
        if (!options.Normalize || empty is not null)
        {
            throw new MarkovException($"{Faults(states, sums, line)} {Cures(matrix, options, sums, empty)}");
        }

        changes =
        [
            .. options.Notes,
            .. sums.Select(sum =>
                $"{line} {Wording.Quote(states[sum.Key].Name)} summed to {Decimals.InMessage(sum.Value)} "
                + $"and was divided by that sum."
            ),
        ];
        return matrix.Map((row, _, weight) => sums.TryGetValue(row, out var sum) ? weight / sum : weight);
    }

    private static string Faults<T>(StateSet states, SortedDictionary<int, T> sums, string line)
        where T : INumberBase<T>
    {
        var faults = sums.Take(MostListed)
            .Select(sum =>
                $"{line} {Wording.Quote(states[sum.Key].Name)} sums to {Decimals.InMessage(sum.Value)}, not 1."
            );
        var others = sums.Count > MostListed ? $" {Wording.Whole(sums.Count - MostListed)} more are wrong too." : "";
        return string.Join(" ", faults) + others;
    }

    // A row of zeros in code is far more often 1/2 and 1/2 than a state that was forgotten, or a table of rates.
    private static string Cures<T>(
        SparseMatrix<T> matrix,
        MatrixOptions options,
        SortedDictionary<int, T> sums,
        State? empty
    )
        where T : INumberBase<T>
    {
        var mayHaveDivided = options.IsFromCode && MayHaveLostAFraction(matrix, sums);
        var entries = matrix.Entries().Where(entry => !T.IsZero(entry.Value)).ToList();
        if (mayHaveDivided && entries.Count == 0)
        {
            return Wording.WholeDivision;
        }

        var advice = Advice(matrix, options, sums.Values, empty);
        if (mayHaveDivided && empty is not null && entries.TrueForAll(entry => entry.Value == T.One))
        {
            return $"{Wording.WholeDivision} {advice}";
        }

        var mayBeRates = entries.Count > 0 && entries.TrueForAll(entry => entry.Row != entry.Column);
        var rates = mayBeRates ? $" If the entries are rates, use {options.ContinuousOption}." : "";
        return mayHaveDivided ? $"{advice}{rates} {Wording.WholeDivision}" : advice + rates;
    }

    private static SortedDictionary<int, T> BadSums<T>(SparseMatrix<T> matrix)
        where T : INumberBase<T> =>
        new(
            Enumerable
                .Range(0, matrix.Size)
                .Select(i => (Row: i, Sum: matrix.RowSum(i)))
                .Where(row => !Arithmetic<T>.AreEqual(row.Sum, T.One, T.One))
                .ToDictionary()
        );

    // A row with a 0 in it that falls short by more than rounding explains.
    private static bool MayHaveLostAFraction<T>(SparseMatrix<T> matrix, SortedDictionary<int, T> sums)
        where T : INumberBase<T>
    {
        var filled = matrix.Entries().Where(entry => !T.IsZero(entry.Value)).CountBy(entry => entry.Row).ToDictionary();
        return sums.Any(sum =>
            Decimals.Approximate(sum.Value) <= 0.97 && filled.GetValueOrDefault(sum.Key) < matrix.Size
        );
    }

    private static string Advice<T>(SparseMatrix<T> matrix, MatrixOptions options, IEnumerable<T> sums, State? empty)
        where T : INumberBase<T>
    {
        if (options.ByColumnsOption is not null && BadSums(matrix.Transpose()).Count == 0)
        {
            return options.ByColumns
                ? $"The rows do sum to 1: if this matrix is written row-wise, leave out {options.ByColumnsOption}."
                : $"The columns do sum to 1: if this matrix is written column-wise, pass {options.ByColumnsOption}.";
        }

        if (empty is not null)
        {
            return $"Nothing leaves {Wording.Quote(empty.Name)}: if the chain stays there for good, "
                + $"give it probability 1 of going to itself.";
        }

        if (options.NormalizeOption is not null && sums.All(sum => Decimals.Approximate(sum) is > 0.97 and < 1.03))
        {
            return $"If the entries were rounded, write them as fractions, "
                + $"or pass {options.NormalizeOption} to divide them by their sum.";
        }

        return options.NormalizeOption is not null && matrix.Entries().All(entry => T.IsInteger(entry.Value))
            ? $"If these are counts or percentages, pass {options.NormalizeOption} to divide them by their sum."
            : "The probabilities of leaving a state, with that of staying, must add up to 1.";
    }
}
