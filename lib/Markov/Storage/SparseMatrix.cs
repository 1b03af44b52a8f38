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
        var builder = new SparseBuilder<T>();
        for (var i = 0; i < size; i++)
        {
            foreach (var (column, value) in row(i))
            {
                builder.Add(column, value);
            }

            builder.EndRow();
        }

        (rowStarts, columns, values) = builder.ToMatrix();
    }

    /// <summary>Takes over arrays that are already in this form.</summary>
    public SparseMatrix(int[] rowStarts, int[] columns, T[] values) =>
        (this.rowStarts, this.columns, this.values) = (rowStarts, columns, values);

    public int Size => rowStarts.Length - 1;

    public int NonzeroCount => rowStarts[^1];

    public T this[int row, int column] =>
        ColumnsOf(row).BinarySearch(column) is >= 0 and var place ? ValuesOf(row)[place] : T.Zero;

    public static SparseMatrix<T> FromRows(T[][] rows)
    {
        var builder = new SparseBuilder<T>(rows.Sum(row => row.Length - row.AsSpan().Count(T.Zero)));
        foreach (var row in rows)
        {
            for (var j = 0; j < row.Length; j++)
            {
                if (!T.IsZero(row[j]))
                {
                    builder.Add(j, row[j]);
                }
            }

            builder.EndRow();
        }

        return builder.ToMatrix();
    }

    public static SparseMatrix<T> FromEntries(int size, IEnumerable<(int Row, int Column, T Value)> entries)
    {
        var list = entries as IReadOnlyList<(int Row, int Column, T Value)> ?? [.. entries];
        var (starts, order) = Buckets.Sort(size, [.. list.Select(entry => entry.Row)]);
        var builder = new SparseBuilder<T>(list.Count);
        for (var i = 0; i < size; i++)
        {
            foreach (var place in order.AsSpan(starts[i]..starts[i + 1]))
            {
                builder.Add(list[place].Column, list[place].Value);
            }

            builder.EndRow();
        }

        return builder.ToMatrix();
    }

    /// <summary>The arrays themselves, for tuned loops. Never write to them.</summary>
    public void Deconstruct(out int[] rowStarts, out int[] columns, out T[] values) =>
        (rowStarts, columns, values) = (this.rowStarts, this.columns, this.values);

    public ReadOnlySpan<int> ColumnsOf(int row) => columns.AsSpan(rowStarts[row]..rowStarts[row + 1]);

    public ReadOnlySpan<T> ValuesOf(int row) => values.AsSpan(rowStarts[row]..rowStarts[row + 1]);

    /// <summary>Writes a row out in full, zeros included.</summary>
    public void CopyRow(int row, Span<T> target)
    {
        if (ValuesOf(row).Length == Size)
        {
            ValuesOf(row).CopyTo(target);
            return;
        }

        target.Fill(T.Zero);
        for (int place = rowStarts[row], end = rowStarts[row + 1]; place < end; place++)
        {
            target[columns[place]] = values[place];
        }
    }

    public IEnumerable<(int Column, T Value)> Row(int row)
    {
        for (var place = rowStarts[row]; place < rowStarts[row + 1]; place++)
        {
            yield return (columns[place], values[place]);
        }
    }

    public IEnumerable<(int Row, int Column, T Value)> Entries()
    {
        for (var row = 0; row < Size; row++)
        {
            for (var place = rowStarts[row]; place < rowStarts[row + 1]; place++)
            {
                yield return (row, columns[place], values[place]);
            }
        }
    }

    /// <summary>The first nonzero entry that passes a test.</summary>
    public (int Row, int Column, T Value)? Find(Predicate<T> test) =>
        Array.FindIndex(values, 0, NonzeroCount, test) is >= 0 and var place ? Entries().ElementAt(place) : null;

    public T RowSum(int row)
    {
        var sum = T.Zero;
        foreach (var value in ValuesOf(row))
        {
            sum += value;
        }

        return sum;
    }

    public SparseMatrix<T> Transpose()
    {
        var starts = Buckets.Starts(Size, columns.AsSpan(0, NonzeroCount));
        var (free, rows, moved) = (starts[..^1], new int[NonzeroCount], new T[NonzeroCount]);
        for (var row = 0; row < Size; row++)
        {
            for (var place = rowStarts[row]; place < rowStarts[row + 1]; place++)
            {
                var target = free[columns[place]]++;
                (rows[target], moved[target]) = (row, values[place]);
            }
        }

        return new(starts, rows, moved);
    }

    public SparseMatrix<TOther> Map<TOther>(Func<int, int, T, TOther> convert)
        where TOther : INumberBase<TOther>
    {
        var builder = new SparseBuilder<TOther>(NonzeroCount);
        for (var row = 0; row < Size; row++)
        {
            for (var place = rowStarts[row]; place < rowStarts[row + 1]; place++)
            {
                builder.Add(columns[place], convert(row, columns[place], values[place]));
            }

            builder.EndRow();
        }

        return builder.ToMatrix();
    }

    /// <summary>The rows and columns at the given positions, in the given order.</summary>
    public SparseMatrix<T> Restrict(int[] kept)
    {
        var place = kept.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return new(kept.Length, i =>
            Row(kept[i])
                .Where(entry => place.ContainsKey(entry.Column))
                .Select(entry => (place[entry.Column], entry.Value))
        );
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
