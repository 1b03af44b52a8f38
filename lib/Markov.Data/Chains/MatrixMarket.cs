using System.Globalization;
using System.Numerics;

namespace Markov.Data;

/// <summary>NIST's Matrix Market format, in its coordinate and array forms.</summary>
internal static class MatrixMarket
{
    public const string Banner = "%%MatrixMarket";

    public static string Write<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var entries = chain.EntriesAsDoubles();
        var lines = entries
            .Entries()
            .Select(entry => $"{entry.Row + 1} {entry.Column + 1} {JsonOutput.Number(entry.Value)}\n");
        return $"{Banner} matrix coordinate real general\n{entries.Size} {entries.Size} "
            + $"{entries.NonzeroCount}\n{string.Concat(lines)}";
    }

    public static MatrixCells Find(IEnumerable<string> lines)
    {
        List<TextRow> rows = [.. lines.Select((line, i) => Words(i + 1, line)).Where(row => !row.IsBlank)];
        var (isArray, isSymmetric) = Kind(rows[0]);
        rows.RemoveAll(row => row.Cells[0].StartsWith('%'));
        var shape =
            rows.Count > 0
                ? rows[0]
                : throw new MarkovException("The Matrix Market file ends before the line that gives its size.");
        var size = Size(shape, isArray ? Limits.DenseStates : MatrixCells.MostStates);
        var entriesOfArray = isSymmetric ? size * (size + 1) / 2 : size * size;
        RequireCount(shape, isArray ? entriesOfArray : Whole(shape[2], 0, int.MaxValue), rows.Count - 1);

        // An array runs down each column in turn; a symmetric one starts each at the diagonal.
        var places = isArray
            ? Enumerable
                .Range(0, size)
                .SelectMany(j => Enumerable.Range(0, size).Skip(isSymmetric ? j : 0).Select(i => (Row: i, Column: j)))
            : rows.Skip(1).Select(row => (Row: Whole(row[0], 1, size) - 1, Column: Whole(row[1], 1, size) - 1));
        var cells = new List<(int, int, TextCell)>();
        foreach (var ((i, j), row) in places.Zip(rows.Skip(1)))
        {
            if (row.Cells.Length != (isArray ? 1 : 3))
            {
                throw row[0].Fault(isArray ? "an entry is one number." : "an entry is a row, a column and a value.");
            }

            var cell = row[row.Cells.Length - 1];
            cells.AddRange(isSymmetric && i != j ? [(i, j, cell), (j, i, cell)] : [(i, j, cell)]);
        }

        return new MatrixCells(null, size, cells).WithoutRepeats();
    }

    public static TextRow Words(int line, string text) =>
        new(line, text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static (bool IsArray, bool IsSymmetric) Kind(TextRow banner)
    {
        var words = Array.ConvertAll(banner.Cells, word => word.ToUpperInvariant());
        if (
            words is [_, "MATRIX", var form, var field, var symmetry]
            && form is "COORDINATE" or "ARRAY"
            && field is "REAL" or "INTEGER" or "DOUBLE"
            && symmetry is "GENERAL" or "SYMMETRIC"
        )
        {
            return (form == "ARRAY", symmetry == "SYMMETRIC");
        }

        throw new MarkovException(
            $"Line {banner.Line}: a chain needs a Matrix Market matrix that is coordinate or array, "
                + "real or integer, and general or symmetric."
        );
    }

    public static int Size(TextRow shape, int most) =>
        Whole(shape[0], 1, most) is var size && Whole(shape[1], 1, int.MaxValue) == size
            ? size
            : throw shape[1].Fault("the matrix is not square. It needs one row and one column per state.");

    public static void RequireCount(TextRow shape, int expected, int found)
    {
        if (found != expected)
        {
            throw new MarkovException(
                $"Line {shape.Line} promises {Wording.Count(expected, "entry", "entries")}, "
                    + $"but {Wording.Whole(found)} follow. Is the file complete?"
            );
        }
    }

    public static int Whole(TextCell cell, int least, int most) =>
        int.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most
            ? number
            : throw cell.Fault(
                $"{Wording.Quote(cell.Text)} should be a whole number from {least} to {Wording.Whole(most)}."
            );
}
