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
        var numbers = new int[size];
        var open = GC.AllocateUninitializedArray<int>(size + 1);
        var path = GC.AllocateUninitializedArray<(int Number, int Place, int Low)>(size);
        var (opened, depth, count, firstUnseen) = (0, 0, 0, 0);
        for (var root = 0; root < size; root++)
        {
            if (numbers[root] != 0)
            {
                continue;
            }

            var number = numbers[root] = ++opened;
            open[number] = root;
            var (place, end, low) = (starts[root], starts[root + 1], number);
            while (true)
            {
                while (place < end)
                {
                    // From a state that leads back to the root, only arrows to unseen states matter. In a dense chain
                    // those are few.
                    if (
                        end - place > LongRow
                        && low == 1
                        && targets[place] < (firstUnseen = NextUnseen(numbers, firstUnseen))
                    )
                    {
                        var found = targets.AsSpan(place..end).BinarySearch(firstUnseen);
                        place += found < 0 ? ~found : found;
                        continue;
                    }

                    var to = targets[place++];
                    var seen = numbers[to];
                    if (seen != 0)
                    {
                        low = Math.Min(low, seen);
                        continue;
                    }

                    path[depth++] = (number, place, low);
                    low = number = numbers[to] = ++opened;
                    open[number] = to;
                    (place, end) = (starts[to], starts[to + 1]);
                }

                if (low == number)
                {
                    for (; opened >= number; opened--)
                    {
                        numbers[open[opened]] = int.MaxValue - count;
                    }

                    count++;
                }

                if (depth == 0)
                {
                    break;
                }

                var back = path[--depth];
                (number, place, low) = (back.Number, back.Place, Math.Min(low, back.Low));
                end = starts[open[number] + 1];
            }
        }

        foreach (ref var label in numbers.AsSpan())
        {
            label = int.MaxValue - label;
        }

        return (numbers, count);
    }

    private static int NextUnseen(int[] numbers, int from)
    {
        while (from < numbers.Length && numbers[from] != 0)
        {
            from++;
        }

        return from;
    }
}
