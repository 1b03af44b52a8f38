namespace Markov;

/// <summary>A rectangle of a matrix that is stored row after row in one array. Slices share the array.</summary>
internal readonly record struct Panel<T>(T[] Data, int Offset, int Rows, int Columns, int Stride)
{
    public ref T this[int row, int column] => ref Data[Offset + (row * Stride) + column];

    /// <summary>A new matrix whose entries are yet to be written: they need not be 0.</summary>
    public static Panel<T> Allocate(int rows, int columns) =>
        new(GC.AllocateUninitializedArray<T>(rows * columns), 0, rows, columns, columns);

    public static Panel<T> Of(T[][] rows)
    {
        var panel = Allocate(rows.Length, rows[0].Length);
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i].CopyTo(panel.Row(i));
        }

        return panel;
    }

    public Span<T> Row(int row) => Data.AsSpan(Offset + (row * Stride), Columns);

    public Panel<T> Slice(Range rows, Range columns)
    {
        var ((top, height), (left, width)) = (rows.GetOffsetAndLength(Rows), columns.GetOffsetAndLength(Columns));
        return new(Data, Offset + (top * Stride) + left, height, width, Stride);
    }

    public void Clear()
    {
        for (var i = 0; i < Rows; i++)
        {
            Row(i).Clear();
        }
    }

    public void CopyTo(Panel<T> target)
    {
        for (var i = 0; i < Rows; i++)
        {
            Row(i).CopyTo(target.Row(i));
        }
    }

    public T[][] ToRows()
    {
        var rows = new T[Rows][];
        for (var i = 0; i < Rows; i++)
        {
            rows[i] = Row(i).ToArray();
        }

        return rows;
    }
}
