namespace Markov;

/// <summary>
/// R, pandas and MATLAB write 1/3 as 0.333333333333333, and three of those do not sum to 1. Unlike 0.333, that is no
/// choice of the user's, so it is mended with a note. Decimals that already add up are only changed if the fractions
/// add up too.
/// </summary>
internal static class FloatingExport
{
    private const int FewestDigits = 15;
    private const int MostDigits = 21;
    private const int LargestDenominator = 1_000_000;
    private const double Slack = 1e-13;

    /// <summary>The mended matrix, or null if there is nothing to mend.</summary>
    public static SparseMatrix<Fraction>? Mend(
        SparseMatrix<Fraction> matrix,
        List<(int Row, int Column, TextCell Cell)> cells,
        List<string> notes
    )
    {
        var digits = cells
            .Where(entry => entry.Cell.Raw.Length >= FewestDigits)
            .Select(entry => (Place: (entry.Row, entry.Column), Digits: SignificantDigits(entry.Cell.Text)))
            .Where(entry => entry.Digits is >= FewestDigits and <= MostDigits)
            .ToDictionary();
        if (digits.Count == 0)
        {
            return null;
        }

        var simple = matrix.Map(
            (i, j, value) => digits.TryGetValue((i, j), out var count) ? Simplest(value, count) : value
        );
        if (AddsUp(simple) || AddsUp(simple.Transpose()))
        {
            var changed = cells
                .Where(entry => simple[entry.Row, entry.Column] != matrix[entry.Row, entry.Column])
                .Take(1);
            notes.AddRange(
                changed.Select(entry =>
                    $"Decimals at the full length of floating point were read as the fractions they stand "
                    + $"for, such as {simple[entry.Row, entry.Column]} for {entry.Cell.Text}."
                )
            );
            return simple;
        }

        var mended =
            AddsUp(matrix) || AddsUp(matrix.Transpose())
                ? null
                : Balanced(matrix) ?? Balanced(matrix.Transpose())?.Transpose();
        notes.AddRange(
            mended is null
                ? []
                :
                [
                    "The sums were out by rounding in floating point (less than 1e-13), "
                        + "which the largest entry of each took up.",
                ]
        );
        return mended;
    }

    private static int SignificantDigits(string text) =>
        text.Contains('/', StringComparison.Ordinal) || !text.AsSpan().ContainsAny('.', ',')
            ? 0
            : text.Split('e', 'E')[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();

    private static Fraction Simplest(Fraction value, int digits)
    {
        var size = Math.Abs(value.ToDouble());
        var reach = Math.Max(0.51 * Math.Pow(10, Math.Floor(Math.Log10(size)) + 1 - digits), 2.3e-16 * size);
        return value
            .Convergents()
            .TakeWhile(candidate => candidate.Denominator <= LargestDenominator)
            .FirstOrDefault(
                candidate => candidate.Sign != 0 && Math.Abs((candidate - value).ToDouble()) <= reach,
                value
            );
    }

    private static bool AddsUp(SparseMatrix<Fraction> matrix) =>
        matrix.RowSum(0) is var total
        && (total.Sign == 0 || total == Fraction.One)
        && Enumerable.Range(1, matrix.Size - 1).All(i => matrix.RowSum(i) == total);

    private static SparseMatrix<Fraction>? Balanced(SparseMatrix<Fraction> matrix)
    {
        var total = matrix.Entries().Any(entry => entry.Value.Sign < 0) ? Fraction.Zero : Fraction.One;
        var rows = Enumerable
            .Range(0, matrix.Size)
            .Select(i =>
                (
                    Lack: total - matrix.RowSum(i),
                    Largest: matrix
                        .Row(i)
                        .OrderByDescending(entry => entry.Value.Sign < 0)
                        .ThenByDescending(entry => entry.Value)
                        .FirstOrDefault()
                )
            )
            .ToList();
        return rows.TrueForAll(row =>
            Math.Abs(row.Lack.ToDouble()) <= Slack * Math.Max(total.ToDouble(), Math.Abs(row.Largest.Value.ToDouble()))
        )
            ? new(matrix.Size, i => matrix.Row(i).Append((rows[i].Largest.Column, rows[i].Lack)))
            : null;
    }
}
