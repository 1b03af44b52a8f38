using System.Globalization;

namespace Markov.Data;

/// <summary>
/// Reads a long Matrix Market file in coordinate form straight into doubles. Unlike <see cref="MatrixMarket"/> it keeps
/// no text, so its memory is that of the matrix, and it takes only the plain numbers that programs write.
/// </summary>
internal static class LargeMatrixMarket
{
    private const int ShortestFile = 1 << 20;
    private const string Blanks = " \t";

    /// <summary>Null if the file is short, or is not in this form.</summary>
    public static MatrixCells? Find(TextFile file)
    {
        if (file.Length < ShortestFile || file.IsWorkbook)
        {
            return null;
        }

        using var lines = file.Lines().Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)).GetEnumerator();
        TextRow Row() => MatrixMarket.Words(lines.Current.Index + 1, lines.Current.Item);
        if (
            !lines.MoveNext()
            || !lines
                .Current.Item.AsSpan()
                .TrimStart()
                .StartsWith(MatrixMarket.Banner, StringComparison.OrdinalIgnoreCase)
            || MatrixMarket.Kind(Row()) is not (false, var isSymmetric)
            || !NextData(lines)
        )
        {
            return null;
        }

        var shape = Row();
        var (size, expected) = (
            MatrixMarket.Size(shape, Limits.ExploredStates),
            MatrixMarket.Whole(shape[2], 0, Limits.ExploredMoves / 2)
        );
        var (entries, hasDiagonal, count) = (new List<(int Row, int Column, double Value)>(), new bool[size], 0);
        var style = new NumberStyle([], ' ');
        Span<Range> words = stackalloc Range[4];
        while (NextData(lines) && ++count <= expected)
        {
            var line = lines.Current.Item.AsSpan();
            if (line.SplitAny(words, Blanks, StringSplitOptions.RemoveEmptyEntries) != 3)
            {
                throw Row()[0].Fault("an entry is a row, a column and a value.");
            }

            // Anything unusual goes to the careful readers, which explain it.
            var i = (Place(line[words[0]], size) ?? MatrixMarket.Whole(Row()[0], 1, size)) - 1;
            var j = (Place(line[words[1]], size) ?? MatrixMarket.Whole(Row()[1], 1, size)) - 1;
            var value =
                double.TryParse(line[words[2]], NumberStyles.Float, CultureInfo.InvariantCulture, out var plain)
                && double.IsNormal(plain)
                    ? plain
                    : style.Read<double>(Row()[2]);
            hasDiagonal[i] |= i == j;
            entries.Add((i, j, value));
            if (isSymmetric && i != j)
            {
                entries.Add((j, i, value));
            }
        }

        while (NextData(lines))
        {
            count++;
        }

        MatrixMarket.RequireCount(shape, expected, count);
        var numbers = SparseMatrix<double>.FromEntries(size, entries);
        if (numbers.NonzeroCount != entries.Count(entry => entry.Value != 0))
        {
            var seen = new HashSet<(int, int)>();
            var (row, column, _) = entries.Find(entry => !seen.Add((entry.Row, entry.Column)));
            throw new MarkovException(
                $"The entry in row {row + 1}, column {column + 1} is given twice. If both are meant, add them into one."
            );
        }

        return new(null, size, [])
        {
            Numbers = (numbers, hasDiagonal),
            IsFile = true,
            Notes = [.. file.Notes],
        };
    }

    private static int? Place(ReadOnlySpan<char> text, int size) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var place)
        && place >= 1
        && place <= size
            ? place
            : null;

    private static bool NextData(IEnumerator<(int Index, string Item)> lines)
    {
        while (lines.MoveNext())
        {
            if (!lines.Current.Item.AsSpan().TrimStart().StartsWith('%'))
            {
                return true;
            }
        }

        return false;
    }
}
