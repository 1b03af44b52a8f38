namespace Markov.Display;

/// <summary>
/// Puts each label beside its arrow and nearer to it than to any other, or failing that in a gap cut in the arrow.
/// </summary>
internal static class LabelPlacer
{
    private const double Offset = 4;
    private const double Clearance = 4;
    private const double Comfort = 20;
    private const double Collision = 1000;

    private static readonly double[] Shares = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8, 0.14, 0.86];

    /// <summary>A place for each edge's label and a measure of their untidiness, or null if there is no room.</summary>
    public static (Spot?[] Spots, double Cost)? Place(Sketch sketch, Box[] nodes, Arc[] arcs)
    {
        int[] labelled = [.. Enumerable.Range(0, arcs.Length).Where(edge => sketch.Edges[edge].Label.Width > 0)];
        var middle = Box.Around(nodes).Center;
        var choices = new Spot[arcs.Length][];
        foreach (var edge in labelled)
        {
            choices[edge] =
            [
                .. Spots(sketch.Edges[edge], arcs[edge], middle)
                    .Select(spot => spot with { Cost = spot.Cost + Crowding(spot, arcs[edge], nodes, arcs) })
                    .Where(spot => spot.Cost < Collision),
            ];
            if (choices[edge].Length == 0)
            {
                return null;
            }
        }

        var spots = new Spot?[arcs.Length];
        for (var pass = 0; pass < 4; pass++)
        {
            foreach (var edge in labelled.OrderBy(edge => choices[edge].Length))
            {
                spots[edge] = choices[edge].MinBy(spot => Math.Round(Cost(spot, edge), 3));
            }
        }

        var total = labelled.Sum(edge => Cost(spots[edge]!, edge));
        return total < Collision ? (spots, total) : null;

        double Cost(Spot spot, int edge) =>
            spot.Cost + labelled.Sum(other => other != edge && spots[other] is { } taken ? Closeness(taken, spot) : 0);
    }

    /// <summary>The cost of two labels standing near each other.</summary>
    private static double Closeness(Spot one, Spot other)
    {
        var gap = one.Box.DistanceTo(other.Box);
        return gap < Clearance + 2 ? Collision : Math.Max(0, 1 - (gap / Comfort)) * 2;
    }

    private static IEnumerable<Spot> Spots(Sketch.Edge edge, Arc arc, Point middle)
    {
        // A straight arrow's outside faces away from the middle of the picture, or else up.
        var outsideIsLeft = arc.IsStraight
            ? (arc.Start - middle - new Point(0.5, 1)).Dot(arc.HeadingAt(0).Left) > 0
            : arc.Bend > 0;
        foreach (var share in Shares)
        {
            // A label that cannot have the middle is better near the tail, where its state is.
            var cost = (4 * Math.Abs(share - 0.5)) + (share > 0.5 ? 0.3 : 0);
            var (point, left) = (arc.At(share), arc.HeadingAt(share).Left);
            var outside = outsideIsLeft ? left : left * -1;
            var step = outside * (edge.Label.Reach(outside) + Offset);
            yield return new(edge.Label with { Center = point + step }, null, cost);
            if (edge.IsLoop)
            {
                continue;
            }

            yield return new(edge.Label with { Center = point - step }, null, cost + (arc.IsStraight ? 0.1 : 2.5));
            var inline = edge.Label with { Center = point };
            var (from, to) = (arc.Exit(inline.Grown(3), share, 0), arc.Exit(inline.Grown(3), share, 1));
            if (from * arc.Length > 8 && (1 - to) * arc.Length > 8 + ArrowRouter.HeadLength)
            {
                yield return new(inline, (from, to), cost + 5);
            }
        }
    }

    private static double Crowding(Spot spot, Arc own, Box[] nodes, Arc[] arcs)
    {
        var ownGap = spot.Gap is null ? own.DistanceTo(spot.Box, Comfort) : 0;
        if (
            (spot.Gap is null && ownGap < 2)
            || spot.Box.DistanceTo(ArrowRouter.Head(own)) < Clearance + 2
            || nodes.Any(node => node.DistanceTo(spot.Box) < Clearance)
        )
        {
            return Collision;
        }

        return arcs.Where(arc => arc != own).Sum(CostOfPassing);

        // A label must be clearly nearer to its own arrow than to any other.
        double CostOfPassing(Arc arc)
        {
            var gap = arc.DistanceTo(spot.Box, Comfort);
            if (gap >= Comfort)
            {
                return 0;
            }

            var collides = gap < ownGap + Clearance || spot.Box.DistanceTo(ArrowRouter.Head(arc)) < Clearance + 2;
            return collides ? Collision : 9 * Math.Pow(1 - (gap / Comfort), 2);
        }
    }

    /// <summary>Where a label stands.</summary>
    /// <param name="Box">Its outline.</param>
    /// <param name="Gap">
    /// For a label that interrupts its arrow, the shares of the way at which the line stops and resumes.
    /// </param>
    /// <param name="Cost">How much worse this is than the ideal place.</param>
    public sealed record Spot(Box Box, (double From, double To)? Gap, double Cost);
}
