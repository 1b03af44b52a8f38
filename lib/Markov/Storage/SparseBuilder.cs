using System.Numerics;

namespace Markov;

/// <summary>
/// Collects a <see cref="SparseMatrix{T}"/> row by row. A row's entries may come in any order, and those in the same
/// place add up.
/// </summary>
internal sealed class SparseBuilder<T>(int expectedEntries = 16)
    where T : INumberBase<T>
{
    private const int LongestInsertionSort = 32;
    private readonly List<int> rowStarts = [0];
    private int[] columns = new int[Math.Max(expectedEntries, 16)];
    private T[] values = new T[Math.Max(expectedEntries, 16)];
    private bool isRowSorted = true;

    /// <summary>The number of entries so far.</summary>
    public int Count { get; private set; }

    public void Add(int column, T value)
    {
        if (Count == columns.Length)
        {
            Array.Resize(ref columns, 2 * Count);
            Array.Resize(ref values, 2 * Count);
        }

        isRowSorted &= Count == rowStarts[^1] || columns[Count - 1] <= column;
        (columns[Count], values[Count]) = (column, value);
        Count++;
    }

    public void EndRow()
    {
        var first = rowStarts[^1];
        if (!isRowSorted)
        {
            Sort(columns.AsSpan(first..Count), values.AsSpan(first..Count));
        }

        var kept = first;
        for (var place = first; place < Count; place++)
        {
            var (column, sum) = (columns[place], values[place]);
            while (place + 1 < Count && columns[place + 1] == column)
            {
                sum += values[++place];
            }

            if (!T.IsZero(sum))
            {
                (columns[kept], values[kept]) = (column, sum);
                kept++;
            }
        }

        (Count, isRowSorted) = (kept, true);
        if (Arithmetic<T>.IsExact || rowStarts.Count % 256 == 1 || kept - first > 256)
        {
            Work.Checkpoint();
        }

        rowStarts.Add(kept);
    }

    public SparseMatrix<T> ToMatrix()
    {
        Array.Resize(ref columns, Count);
        Array.Resize(ref values, Count);
        return new([.. rowStarts], columns, values);
    }

    private static bool IsSorted(Span<int> keys)
    {
        var count = 1;
        while (count < keys.Length && keys[count - 1] <= keys[count])
        {
            count++;
        }

        return count >= keys.Length;
    }

    // Stable, so that entries in the same place are added in the order given, with the same rounding every time.
    private static void Sort(Span<int> keys, Span<T> items)
    {
        // Inserting just the last entry is quick in a row of any length. That is where a generator's diagonal comes.
        if (keys.Length > LongestInsertionSort && !IsSorted(keys[..^1]))
        {
            var ranks = new long[keys.Length];
            for (var i = 0; i < keys.Length; i++)
            {
                ranks[i] = ((long)keys[i] << 32) + i;
            }

            ranks.AsSpan().Sort(items);
            keys.Sort();
            return;
        }

        for (var i = 1; i < keys.Length; i++)
        {
            for (var j = i; j > 0 && keys[j - 1] > keys[j]; j--)
            {
                (keys[j - 1], keys[j], items[j - 1], items[j]) = (keys[j], keys[j - 1], items[j], items[j - 1]);
            }
        }
    }
}
