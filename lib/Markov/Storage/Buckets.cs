namespace Markov;

/// <summary>Counting sort, for keys from 0 to one less than a known count.</summary>
internal static class Buckets
{
    /// <summary>Where each key's items begin once sorted, and last where they all end.</summary>
    public static int[] Starts(int count, ReadOnlySpan<int> keys)
    {
        var starts = new int[count + 1];
        foreach (var key in keys)
        {
            starts[key + 1]++;
        }

        for (var key = 0; key < count; key++)
        {
            starts[key + 1] += starts[key];
        }

        return starts;
    }

    /// <summary>The items 0, 1, 2, … in the order of their keys, and otherwise as they were.</summary>
    public static (int[] Starts, int[] Order) Sort(int count, ReadOnlySpan<int> keys)
    {
        var starts = Starts(count, keys);
        var (free, order) = (starts[..^1], new int[keys.Length]);
        for (var item = 0; item < keys.Length; item++)
        {
            order[free[keys[item]]++] = item;
        }

        return (starts, order);
    }
}
