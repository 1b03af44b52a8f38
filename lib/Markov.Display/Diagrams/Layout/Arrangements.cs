namespace Markov.Display;

/// <summary>The textbook's ways of placing nodes, in units of the distance between neighbours.</summary>
internal static class Arrangements
{
    /// <summary>
    /// The nodes in order along a line, if every arrow joins neighbours in some order; otherwise null.
    /// </summary>
    public static int[]? LineOrder(Sketch sketch)
    {
        if (sketch.Links.All(link => link.B == link.A + 1))
        {
            return [.. Enumerable.Range(0, sketch.NodeCount)];
        }

        var neighbors = Neighbors(sketch);
        var order = new List<int>();
        foreach (var end in Enumerable.Range(0, sketch.NodeCount).Where(node => neighbors[node].Count() < 2))
        {
            Follow(end, neighbors, order);
        }

        return order.Count == sketch.NodeCount && neighbors.All(group => group.Count() <= 2) ? [.. order] : null;
    }

    /// <summary>A row, which turns back below itself when it has more than <paramref name="most"/> nodes.</summary>
    public static Point[] Row(Sketch sketch, int[] order, int most)
    {
        var rows = (order.Length + most - 1) / most;
        var length = (order.Length + rows - 1) / rows;
        if (rows == 1)
        {
            // Pieces that no arrow joins stand further apart, with room for a loop on each side of the gap.
            var breaks = order
                .Zip(order.Skip(1), (a, b) => !sketch.Links.Contains((Math.Min(a, b), Math.Max(a, b))))
                .ToList();
            var extra = order.Length <= 4 && sketch.Links.Length > 0 ? 0.4 : 0;
            return Place(order, i => new(i + (extra * breaks.Take(i).Count(isBreak => isBreak)), 0));
        }

        return Place(order, i =>
            new(i / length % 2 == 0 ? i % length : length - 1 - (i % length), 1.15 * (i / length))
        );
    }

    /// <summary>
    /// Rows in reading order, if some length of row makes every arrow join neighbours, as when states are pairs of
    /// counts.
    /// </summary>
    public static Point[]? Grid(Sketch sketch) =>
        Enumerable
            .Range(2, Math.Max(0, (sketch.NodeCount / 2) - 1))
            .Where(length => sketch.NodeCount % length == 0)
            .Select(length =>
                Enumerable
                    .Range(0, sketch.NodeCount)
                    .Select(node =>
                        length * length < sketch.NodeCount
                            ? new Point(node / length, node % length)
                            : new Point(node % length, node / length)
                    )
                    .ToArray()
            )
            .FirstOrDefault(places => sketch.Links.All(link => (places[link.A] - places[link.B]).Length < 1.5));

    /// <summary>
    /// A regular polygon with a level base, clockwise from the top, in an order that has few crossings.
    /// </summary>
    public static Point[] Polygon(Sketch sketch)
    {
        var count = sketch.NodeCount;
        var (walk, neighbors) = (new List<int>(), Neighbors(sketch));
        foreach (var node in Enumerable.Range(0, count))
        {
            Follow(node, neighbors, walk);
        }

        int[][] starts =
        [
            [.. Enumerable.Range(0, count)],
            [.. walk],
        ];
        var order = starts.Select(start => Untangle(start, sketch)).MinBy(candidate => Tangle(candidate, sketch))!;
        var first = (-Math.PI / 2) - (count % 2 == 0 ? Math.PI / count : 0) - (count == 3 ? 2 * Math.PI / 3 : 0);
        return Place(order, i =>
            Point.Direction(first + (2 * Math.PI * i / count)) * (0.5 / Math.Sin(Math.PI / count))
        );
    }

    private static ILookup<int, int> Neighbors(Sketch sketch) =>
        sketch
            .Links.Concat(sketch.Links.Select(link => (A: link.B, B: link.A)))
            .ToLookup(link => link.A, link => link.B);

    private static void Follow(int node, ILookup<int, int> neighbors, List<int> visited)
    {
        if (!visited.Contains(node))
        {
            visited.Add(node);
            foreach (var next in neighbors[node])
            {
                Follow(next, neighbors, visited);
            }
        }
    }

    private static Point[] Place(int[] order, Func<int, Point> place) =>
        [.. Enumerable.Range(0, order.Length).Select(node => place(Array.IndexOf(order, node)))];

    private static int[] Untangle(int[] order, Sketch sketch)
    {
        var swaps =
            from i in Enumerable.Range(1, order.Length - 1)
            from j in Enumerable.Range(i + 1, order.Length - i - 1)
            select Swapped(order, i, j);
        var best = swaps.Prepend(order).MinBy(candidate => Tangle(candidate, sketch))!;
        return best == order ? order : Untangle(best, sketch);
    }

    private static int[] Swapped(int[] order, int i, int j)
    {
        int[] swapped = [.. order];
        (swapped[i], swapped[j]) = (order[j], order[i]);
        return swapped;
    }

    private static int Tangle(int[] order, Sketch sketch)
    {
        var chords = Array.ConvertAll(sketch.Links, link =>
            (Array.IndexOf(order, link.A), Array.IndexOf(order, link.B)) is var (a, b) && a < b
                ? (A: a, B: b)
                : (A: b, B: a)
        );
        return chords
            .Select(one =>
                Math.Min(one.B - one.A, order.Length - one.B + one.A)
                + (3 * chords.Count(other => one.A < other.A && other.A < one.B && one.B < other.B))
            )
            .Sum();
    }
}
