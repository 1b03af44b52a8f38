using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>The communicating classes of a large graph in one search, without reversing it (Tarjan, 1972).</summary>
internal static class StrongComponents
{
    private const int LongRow = 32;

    /// <summary>
    /// For each state, a number from 0 to one less than the count of classes, which it shares with its class.
    /// </summary>
    /// <param name="starts">Where each state's arrows begin among the targets.</param>
    /// <param name="targets">Where the arrows lead, in rising order for each state.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] Labels, int Count) Of(int[] starts, int[] targets)
    {
        var size = starts.Length - 1;

        // 0 before a state is seen, then its place among the open states, and at last its class counted down from the
        // largest int.
        var marks = new int[size];
        var open = GC.AllocateUninitializedArray<int>(size + 1);
        var path = GC.AllocateUninitializedArray<(int Mark, int Place, int Low)>(size);
        var (opened, depth, count, firstUnseen) = (0, 0, 0, 0);
        for (var root = 0; root < size; root++)
        {
            if (marks[root] != 0)
            {
                continue;
            }

            var mark = marks[root] = ++opened;
            open[mark] = root;
            var (place, end, low) = (starts[root], starts[root + 1], mark);
            while (true)
            {
                while (place < end)
                {
                    // From a state that leads back to the root, only arrows to unseen states matter. In a dense chain
                    // those are few.
                    if (
                        end - place > LongRow
                        && low == 1
                        && targets[place] < (firstUnseen = NextUnseen(marks, firstUnseen))
                    )
                    {
                        var found = targets.AsSpan(place..end).BinarySearch(firstUnseen);
                        place += found < 0 ? ~found : found;
                        continue;
                    }

                    var to = targets[place++];
                    var seen = marks[to];
                    if (seen != 0)
                    {
                        low = Math.Min(low, seen);
                        continue;
                    }

                    path[depth++] = (mark, place, low);
                    low = mark = marks[to] = ++opened;
                    open[mark] = to;
                    (place, end) = (starts[to], starts[to + 1]);
                }

                if (low == mark)
                {
                    for (; opened >= mark; opened--)
                    {
                        marks[open[opened]] = int.MaxValue - count;
                    }

                    count++;
                }

                if (depth == 0)
                {
                    break;
                }

                var back = path[--depth];
                (mark, place, low) = (back.Mark, back.Place, Math.Min(low, back.Low));
                end = starts[open[mark] + 1];
            }
        }

        foreach (ref var label in marks.AsSpan())
        {
            label = int.MaxValue - label;
        }

        return (marks, count);
    }

    private static int NextUnseen(int[] marks, int from)
    {
        while (from < marks.Length && marks[from] != 0)
        {
            from++;
        }

        return from;
    }
}
