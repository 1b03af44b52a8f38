namespace Markov.Display;

/// <summary>
/// Where everything in a diagram goes. No label touches anything, and no arrow touches a node on its way.
/// </summary>
/// <param name="Nodes">The outline of each node.</param>
/// <param name="Arcs">The course of each edge, from outline to outline.</param>
/// <param name="Labels">The place of each edge's label, if it has one.</param>
/// <param name="Cost">How untidy it is, for choosing between layouts.</param>
internal sealed record GraphLayout(Box[] Nodes, Arc[] Arcs, LabelPlacer.Spot?[] Labels, double Cost)
{
    public const int MostNodes = 25;

    // A notebook shows about this much at full size. A picture somewhat wider is scaled down and stays legible.
    private const double PageWidth = 820;
    private const double MostWidth = 1150;

    public Box Bounds =>
        Box.Around([
                .. Nodes,
                .. Arcs.Select(arc => arc.Bounds.Grown(4)),
                .. Labels.OfType<LabelPlacer.Spot>().Select(spot => spot.Box),
            ])
            .Grown(5);

    /// <summary>The tidiest layout found, or null if the graph is too large or too dense to be read.</summary>
    public static GraphLayout? Of(Sketch sketch)
    {
        // No graph with more than 3n − 6 links can be drawn without crossings, and not far past that none can be read.
        if (sketch.NodeCount > MostNodes || sketch.Links.Length > (3 * sketch.NodeCount) - 3)
        {
            return null;
        }

        var gap = Math.Max(
            54,
            sketch.Edges.Where(edge => !edge.IsLoop).Select(edge => edge.Label.Width + 22).DefaultIfEmpty().Max()
        );
        var columns = Math.Max(2, (int)((PageWidth + gap) / (sketch.Node.Width + gap)));
        if (
            Arrangements.LineOrder(sketch) is { } order
            && Fit(
                sketch,
                Arrangements.Row(sketch, order, order.Length <= columns + 1 ? order.Length : columns),
                order.Length <= 4 ? gap + 36 : gap
            )
                is { } line
        )
        {
            return line;
        }

        return Candidates(sketch, columns)
            .Select(candidate =>
                (Layout: Fit(sketch, candidate.Places, gap + (sketch.NodeCount <= 5 ? 58 : 24)), candidate.Handicap)
            )
            .Where(candidate => candidate.Layout is not null)
            .OrderBy(candidate => Math.Round(candidate.Layout!.Cost * candidate.Handicap, 3))
            .FirstOrDefault()
            .Layout;
    }

    // The handicaps favour the shapes that a reader knows from books.
    private static IEnumerable<(Point[] Places, double Handicap)> Candidates(Sketch sketch, int columns)
    {
        var count = sketch.NodeCount;
        var isRing =
            sketch.Links.Length == count
            && sketch
                .Links.SelectMany(link => new[] { link.A, link.B })
                .CountBy(node => node)
                .All(node => node.Value == 2);
        if (count > 2 && (count <= 10 || isRing))
        {
            yield return (Arrangements.Polygon(sketch), isRing && count <= 12 ? 0.2 : 0.8);
        }

        if (count <= 3 || (count <= 5 && 2 * sketch.Links.Length == count * (count - 1)))
        {
            yield break;
        }

        if (count <= columns + 1 && sketch.Links.Count(link => link.B == link.A + 1) == count - 1)
        {
            yield return (Arrangements.Row(sketch, [.. Enumerable.Range(0, count)], count), 0.8);
        }

        if (count > 4 && Arrangements.Grid(sketch) is { } grid)
        {
            yield return (grid, 0.8);
        }

        for (var seed = 0; seed < 4; seed++)
        {
            yield return (LatticeSearch.Arrange(sketch, triangular: seed % 2 == 1, Math.Max(3, columns - 1), seed), 1);
        }
    }

    /// <summary>Spreads the nodes further apart for as long as that makes the picture better.</summary>
    private static GraphLayout? Fit(Sketch sketch, Point[] places, double gap)
    {
        GraphLayout? best = null;
        for (; gap < MostWidth / 2; gap *= 1.18)
        {
            var nodes = Array.ConvertAll(places, place =>
                sketch.Node with
                {
                    Center = new(place.X * (sketch.Node.Width + gap), place.Y * (sketch.Node.Height + gap)),
                }
            );
            if (Box.Around(nodes) is { Width: > MostWidth } or { Height: > MostWidth })
            {
                break;
            }

            if (
                ArrowRouter.Route(sketch, nodes) is not var (arcs, arrowCost)
                || LabelPlacer.Place(sketch, nodes, arcs) is not var (labels, labelCost)
            )
            {
                continue;
            }

            var layout = new GraphLayout(nodes, arcs, labels, 0);
            var (_, width, height, _) = layout.Bounds;
            var cost = arrowCost + labelCost + ((width + (1.6 * height)) / 36) + (Math.Max(0, width - PageWidth) / 8);
            if (cost > best?.Cost || width > MostWidth)
            {
                break;
            }

            best = layout with { Cost = cost };
        }

        return best;
    }
}
