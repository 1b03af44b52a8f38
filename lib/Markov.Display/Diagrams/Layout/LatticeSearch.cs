namespace Markov.Display;

/// <summary>
/// Places nodes on a square or triangular lattice, which keeps a drawing aligned. It searches by threshold accepting
/// (Dueck and Scheuer, 1990) for short arrows that cross little and, where they go one way only, lead to the right.
/// </summary>
internal sealed class LatticeSearch
{
    private const double RowHeight = 0.866;
    private readonly (int A, int B, int Flow)[] links;
    private readonly Point[] sites;
    private readonly Point middle;
    private readonly int[] siteOf;
    private readonly Point[] places;

    private LatticeSearch(Sketch sketch, bool triangular, int mostColumns)
    {
        var arrows = sketch.Edges.Select(edge => (edge.From, edge.To)).ToHashSet();
        links = Array.ConvertAll(sketch.Links, link =>
            (link.A, link.B, (arrows.Contains(link) ? 1 : 0) - (arrows.Contains((link.B, link.A)) ? 1 : 0))
        );
        var columns = Math.Min(mostColumns, (int)Math.Sqrt(sketch.NodeCount) + 3);
        var rows = Math.Max(3, ((3 * sketch.NodeCount / 2) + columns - 1) / columns);
        sites =
        [
            .. from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, columns)
            select triangular ? new Point(column + (row % 2 * 0.5), row * RowHeight) : new Point(column, row),
        ];
        middle = sites[(rows / 2 * columns) + (columns / 2)];
        siteOf = [.. Enumerable.Range(0, sketch.NodeCount)];
        places = sites[..sketch.NodeCount];
    }

    public static Point[] Arrange(Sketch sketch, bool triangular, int mostColumns, int seed)
    {
        var search = new LatticeSearch(sketch, triangular, mostColumns);
        var random = new SeededRandom(seed);
        var moves = 150 * sketch.NodeCount * Math.Min(sketch.NodeCount, 12);
        for (var move = 0; move < moves; move++)
        {
            var heat = Math.Max(0, 1 - (1.1 * move / moves));
            search.Try(
                random.Next(sketch.NodeCount),
                random.Next(search.sites.Length),
                threshold: (9 * heat * heat * random.NextDouble()) - 1e-6
            );
        }

        return search.places;
    }

    private static bool Cross(Point a, Point b, Point c, Point d) =>
        (c - a).Dot((b - a).Left) * (d - a).Dot((b - a).Left) < -1e-6
        && (a - c).Dot((d - c).Left) * (b - c).Dot((d - c).Left) < -1e-6;

    private void Try(int node, int site, double threshold)
    {
        var (other, home) = (Array.IndexOf(siteOf, site), siteOf[node]);
        var before = CostAround(node, other, double.MaxValue);
        Move(site, home);
        if (CostAround(node, other, before + threshold) > before + threshold)
        {
            Move(home, site);
        }

        void Move(int nodeSite, int otherSite)
        {
            (siteOf[node], places[node]) = (nodeSite, sites[nodeSite]);
            if (other >= 0)
            {
                (siteOf[other], places[other]) = (otherSite, sites[otherSite]);
            }
        }
    }

    /// <summary>
    /// The part of the cost that depends on where these two nodes are. It stops adding once past
    /// <paramref name="limit"/>.
    /// </summary>
    private double CostAround(int first, int second, double limit)
    {
        var cost = NodeCost(first) + (second < 0 ? 0 : NodeCost(second));
        for (var i = 0; i < links.Length && cost <= limit; i++)
        {
            var (a, b, flow) = links[i];
            if (!IsMoved(a) && !IsMoved(b))
            {
                cost += Blocking(first, a, b) + (second < 0 ? 0 : Blocking(second, a, b));
                continue;
            }

            var along = places[b] - places[a];
            cost += along.Length + (0.3 * along.Dot(along)) + DirectionCost(along, flow);
            for (var node = 0; node < places.Length; node++)
            {
                cost += Blocking(node, a, b);
            }

            for (var j = 0; j < links.Length; j++)
            {
                var (c, d, _) = links[j];
                if (Cross(places[a], places[b], places[c], places[d]))
                {
                    // A crossing of two moved links is met twice.
                    cost += IsMoved(c) || IsMoved(d) ? 1.25 : 2.5;
                }
            }
        }

        return cost;

        bool IsMoved(int node) => node == first || node == second;
    }

    // A one-way link reads best from left to right, and worst from right to left.
    private static double DirectionCost(Point along, int flow)
    {
        if (flow * along.X < 0)
        {
            return 0.35;
        }

        return flow != 0 && along.X == 0 ? 0.15 : 0;
    }

    // Draws the picture together, wide rather than tall, and otherwise keeps the states in reading order.
    private double NodeCost(int node)
    {
        var (x, y) = places[node] - middle;
        var rank = ((double)node / (places.Length - 1)) - 0.5;
        return 1 + (0.02 * x * x) + (0.1 * y * y) - (rank * ((0.12 * x) + (0.05 * y)));
    }

    private double Blocking(int node, int a, int b)
    {
        var (along, offset) = (places[b] - places[a], places[node] - places[a]);
        var (forward, aside, square) = (offset.Dot(along), offset.Dot(along.Left), along.Dot(along));
        return forward > 1e-6 && forward < square - 1e-6 && aside * aside < 0.12 * square ? 3.5 : 0;
    }
}
