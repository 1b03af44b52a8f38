using System.Numerics;

namespace Markov;

/// <summary>A square matrix that keeps only its nonzero entries, row after row and in column order.</summary>
internal sealed class SparseMatrix<T>
    where T : INumberBase<T>
{
    private readonly int[] rowStarts;
    private readonly int[] columns;
    private readonly T[] values;

    /// <summary>Builds the matrix from each row's entries, in any order. Entries in the same place add up.</summary>
    public SparseMatrix(int size, Func<int, IEnumerable<(int Column, T Value)>> row)
    {
        rowStarts = new int[size + 1];
        var entries = new List<(int Column, T Value)>();
        for (var i = 0; i < size; i++)
        {
            Work.Checkpoint();
            foreach (var (column, value) in row(i).OrderBy(entry => entry.Column))
            {
                var sum = value;
                if (entries.Count > rowStarts[i] && entries[^1].Column == column)
                {
                    sum += entries[^1].Value;
                    entries.RemoveAt(entries.Count - 1);
                }

                if (!T.IsZero(sum))
                {
                    entries.Add((column, sum));
                }
            }

            rowStarts[i + 1] = entries.Count;
        }

        columns = [.. entries.Select(entry => entry.Column)];
        values = [.. entries.Select(entry => entry.Value)];
    }

    public int Size => rowStarts.Length - 1;

    public int NonzeroCount => values.Length;

    public T this[int row, int column] => ColumnsOf(row).BinarySearch(column) is >= 0 and var place ? ValuesOf(row)[place] : T.Zero;

    public static SparseMatrix<T> FromRows(T[][] rows) => new(rows.Length, i => rows[i].Index());

    public static SparseMatrix<T> FromEntries(int size, IEnumerable<(int Row, int Column, T Value)> entries)
    {
        var rows = entries.ToLookup(entry => entry.Row, entry => (entry.Column, entry.Value));
        return new(size, i => rows[i]);
    }

    public ReadOnlySpan<int> ColumnsOf(int row) => columns.AsSpan(rowStarts[row]..rowStarts[row + 1]);

    public ReadOnlySpan<T> ValuesOf(int row) => values.AsSpan(rowStarts[row]..rowStarts[row + 1]);

    public IEnumerable<(int Column, T Value)> Row(int row)
    {
        for (var place = rowStarts[row]; place < rowStarts[row + 1]; place++)
        {
            yield return (columns[place], values[place]);
        }
    }

    public IEnumerable<(int Row, int Column, T Value)> Entries() =>
        Enumerable.Range(0, Size).SelectMany(i => Row(i).Select(entry => (i, entry.Column, entry.Value)));

    public T RowSum(int row) => Arithmetic<T>.Sum(Row(row).Select(entry => entry.Value));

    public SparseMatrix<T> Transpose() => FromEntries(Size, Entries().Select(entry => (entry.Column, entry.Row, entry.Value)));

    public SparseMatrix<TOther> Map<TOther>(Func<int, int, T, TOther> convert)
        where TOther : INumberBase<TOther> => new(Size, i => Row(i).Select(entry => (entry.Column, convert(i, entry.Column, entry.Value))));

    /// <summary>The rows and columns at the given positions, in the given order.</summary>
    public SparseMatrix<T> Restrict(int[] kept)
    {
        var place = kept.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return new(kept.Length, i => Row(kept[i]).Where(entry => place.ContainsKey(entry.Column)).Select(entry => (place[entry.Column], entry.Value)));
    }

    public T[][] ToRows() => Dense.Create(Size, Size, (i, j) => this[i, j]);

    /// <summary>The row vector <paramref name="vector"/> times this matrix.</summary>
    public T[] LeftMultiply(T[] vector)
    {
        var product = new T[Size];
        Array.Fill(product, T.Zero);
        for (var i = 0; i < Size; i++)
        {
            if (T.IsZero(vector[i]))
            {
                continue;
            }

            for (var place = rowStarts[i]; place < rowStarts[i + 1]; place++)
            {
                product[columns[place]] = Limits.Bounded(product[columns[place]] + (vector[i] * values[place]));
            }
        }

        return product;
    }
}
