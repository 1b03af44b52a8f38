namespace Markov.Display;

/// <summary>
/// Bends the arrows between fixed nodes, each pair in turn taking the course that is clearest given the others.
/// </summary>
internal sealed class ArrowRouter
{
    public const double HeadLength = 10;
    private const double Degree = Math.PI / 180;
    private const double LoopRadius = 17;
    private const double NodeClearance = 8;
    private const double HeadClearance = 6;
    private const double Comfort = 16;
    private const double Collision = 200;

    private static readonly int[] Bows = [0, 10, -10, 20, -20, 32, -32, 45, -45, 60, -60];

    private readonly Sketch sketch;
    private readonly Box[] nodes;
    private readonly Arc?[] arcs;
    private readonly Point middle;

    private ArrowRouter(Sketch sketch, Box[] nodes) =>
        (this.sketch, this.nodes, arcs, middle) = (
            sketch,
            nodes,
            new Arc?[sketch.Edges.Count],
            Box.Around(nodes).Center
        );

    /// <summary>One arc per edge and a measure of their untidiness, or null if something collides.</summary>
    public static (Arc[] Arcs, double Cost)? Route(Sketch sketch, Box[] nodes)
    {
        var router = new ArrowRouter(sketch, nodes);
        var groups = sketch
            .Edges.Index()
            .GroupBy(
                edge => (Math.Min(edge.Item.From, edge.Item.To), Math.Max(edge.Item.From, edge.Item.To)),
                edge => edge.Index
            )
            .OrderBy(group => group.Key.Item1 == group.Key.Item2)
            .Select(group => (Edges: group.ToArray(), Courses: router.Courses([.. group])))
            .ToList();
        if (groups.Exists(group => group.Courses.Count == 0))
        {
            return null;
        }

        // With every arrow first on its plainest course, the early ones do not take room that the later ones need.
        groups
            .Where(group => !sketch.Edges[group.Edges[0]].IsLoop)
            .ToList()
            .ForEach(group => router.Take(group.Edges, group.Courses[0].Arcs));
        var costs = new List<double>();
        for (var pass = 0; pass < 3; pass++)
        {
            Work.Checkpoint();
            costs = groups.ConvertAll(group => router.Improve(group.Edges, group.Courses));
        }

        Arc[] arcs = [.. router.arcs.OfType<Arc>()];
        return arcs.Any(arc => arcs.Any(other => other != arc && Touches(arc, other))) ? null : (arcs, costs.Sum());
    }

    /// <summary>The middle of an arrow's head.</summary>
    public static Point Head(Arc arc) => arc.End - (arc.HeadingAt(1) * (HeadLength * 0.65));

    private static bool Touches(Arc arc, Arc other) =>
        other.DistanceTo(Head(arc)) < HeadClearance
        || other.DistanceTo(arc.End) < HeadClearance - 2
        || (Head(arc) - Head(other)).Length < HeadLength;

    // A square crossing costs a little, a shallow one more, and running alongside most.
    private static double Crowding(Arc arc, Arc other)
    {
        if (other.DistanceTo((arc.Start + arc.End) * 0.5) > (arc.Length / 2) + Comfort)
        {
            return 0;
        }

        var cost = Touches(arc, other) || Touches(other, arc) ? Collision : 0;
        var samples = arc.Samples;
        for (var i = 0; i < samples.Length; i++)
        {
            var shortfall = 1 - (other.DistanceTo(samples[i]) / Comfort);
            cost += shortfall > 0 ? 2 * shortfall * shortfall : 0;
            i += shortfall < 0 ? (int)(-shortfall * Comfort * samples.Length / (arc.Length + Comfort)) : 0;
        }

        return cost;
    }

    private double Improve(int[] edges, List<(Arc[] Arcs, double Cost)> courses)
    {
        Array.ForEach(edges, edge => arcs[edge] = null);
        var (best, least) = (courses[0].Arcs, double.MaxValue);
        foreach (var (course, plainCost) in courses)
        {
            var cost = plainCost + (sketch.Edges[edges[0]].IsLoop ? LoopCost(sketch.Edges[edges[0]], course[0]) : 0);
            for (var i = 0; i < arcs.Length && cost < least; i++)
            {
                cost += arcs[i] is { } other
                    ? Crowding(course[0], other) + (course.Length > 1 ? Crowding(course[1], other) : 0)
                    : 0;
            }

            // The margin settles ties by order, not by rounding, which differs between platforms.
            (best, least) = cost < least - 1e-3 ? (course, cost) : (best, least);
        }

        Take(edges, best);
        return least;
    }

    private void Take(int[] edges, Arc[] course)
    {
        for (var i = 0; i < edges.Length; i++)
        {
            arcs[edges[i]] = course[i];
        }
    }

    /// <summary>
    /// The ways to draw a loop, an arrow or a two-way pair that miss every other node, plainest first.
    /// </summary>
    private List<(Arc[] Arcs, double Cost)> Courses(int[] edges)
    {
        var (from, to, _) = sketch.Edges[edges[0]];
        var courses = edges switch
        {
            _ when from == to => Loops(nodes[from]),
            [_] => Singles(nodes[from], nodes[to]),
            _ => Pairs(nodes[from], nodes[to]),
        };
        return
        [
            .. courses
                .Select(course => (course.Arcs, Cost: course.Cost + course.Arcs.Sum(arc => NodeCost(arc, from, to))))
                .Where(course => double.IsFinite(course.Cost))
                .OrderBy(course => Math.Round(course.Cost, 3)),
        ];
    }

    private double NodeCost(Arc arc, int from, int to) =>
        nodes
            .Where((_, i) => i != from && i != to)
            .Select(node => arc.DistanceTo(node, 3 * NodeClearance))
            .Sum(gap => gap < NodeClearance ? double.PositiveInfinity : ((3 * NodeClearance) - gap) / 4);

    private static Arc Join(Box from, Box to, double degrees) =>
        new Arc(from.Center, to.Center, degrees * Degree).Between(from, to.Grown(1.5));

    private static IEnumerable<(Arc[] Arcs, double Cost)> Singles(Box from, Box to) =>
        Bows.Select(bow => (new[] { Join(from, to, bow) }, bow == 0 ? 0 : 1 + (Math.Abs(bow) / 15.0)));

    private static IEnumerable<(Arc[] Arcs, double Cost)> Pairs(Box from, Box to)
    {
        var widest = Math.Clamp(4200 / (to.Center - from.Center).Length, 16, 30);
        return from spread in new[] { widest, (widest + 12) / 2, 12 }
            from bow in Bows
            select (
                new[] { Join(@from, to, spread + bow), Join(to, @from, spread - bow) },
                ((widest - spread) / 12) + (bow == 0 ? 0 : 0.4 + (Math.Abs(bow) / 15.0))
            );
    }

    private IEnumerable<(Arc[] Arcs, double Cost)> Loops(Box node) =>
        Enumerable.Range(0, 24).Select(turn => Loop(node, turn));

    /// <summary>A loop that points some turns of 15° from straight up. Up, outward and square-on cost least.</summary>
    private (Arc[] Arcs, double Cost) Loop(Box node, int turn)
    {
        const double Bend = 175 * Degree;
        var direction = Point.Direction(((15 * turn) - 90) * Degree);
        var ray = new Arc(node.Center, node.Center + (direction * node.Width), 0);
        var foot = ray.At(ray.Exit(node.Grown(-7), 0, 1));
        var half = direction.Left * (LoopRadius * Math.Sin(Bend));
        var loop = new Arc(foot + half, foot - half, Bend).Between(node, node.Grown(1.5));

        var outward = node.Center - middle;
        var inwardness = outward.Length < 1 ? 0 : 1 - (direction.Dot(outward) / outward.Length);
        return ([loop], (0.2 * inwardness) + (0.25 * (1 + direction.Y)) + (turn % 6 == 0 ? 0 : 0.1));
    }

    // A loop points as far from the node's other arrows as it can, and leaves room beyond itself for its label.
    private double LoopCost(Sketch.Edge edge, Arc loop)
    {
        var (center, direction) = (nodes[edge.From].Center, loop.HeadingAt(0.5).Left);
        var label = edge.Label with { Center = loop.At(0.5) + (direction * (edge.Label.Reach(direction) + 4)) };
        var (nearest, cost) = (Math.PI / 2, nodes.Count(node => node.DistanceTo(label) < NodeClearance) * 10.0);
        var hasArrows = false;
        for (var i = 0; i < arcs.Length; i++)
        {
            if (arcs[i] is not { } other)
            {
                continue;
            }

            cost += (Comfort - other.DistanceTo(label, Comfort)) / 3;
            if (sketch.Edges[i].From == edge.From || sketch.Edges[i].To == edge.From)
            {
                var port = (sketch.Edges[i].From == edge.From ? other.Start : other.End) - center;
                var angle = Math.Acos(Math.Clamp(port.Dot(direction) / port.Length, -1, 1));
                (nearest, hasArrows) = (hasArrows ? Math.Min(nearest, angle) : angle, true);
            }
        }

        return cost + (hasArrows ? 2 * (Math.PI - nearest) : 2 * (1 + direction.Y));
    }
}
