namespace Markov.Display;

/// <summary>
/// A <see cref="StateGraph"/> laid out and drawn. An arrow has the colour of the state that it leaves.
/// </summary>
internal sealed class GraphPicture
{
    private const double NameSize = 14;
    private const double NameLeading = 16;
    private const double WidestName = 104;

    private readonly IReadOnlyList<string>[] names;
    private readonly MathLabel?[] labels;

    private GraphPicture(StateGraph graph, IReadOnlyList<string>[] names, MathLabel?[] labels, GraphLayout layout) =>
        (Graph, this.names, this.labels, Layout) = (graph, names, labels, layout);

    public StateGraph Graph { get; }

    public GraphLayout Layout { get; }

    /// <summary>The picture, or null if it would be too crowded to read.</summary>
    /// <param name="graph">What to draw.</param>
    /// <param name="labelRoom">The least width to keep for each label, for one that a script will rewrite.</param>
    public static GraphPicture? Of(StateGraph graph, double labelRoom = 0)
    {
        IReadOnlyList<string>[] names =
        [
            .. graph.Nodes.Select(node => TextWidth.Wrap(node.Name, WidestName, mostLines: 3, NameSize)),
        ];
        MathLabel?[] labels = [.. graph.Edges.Select(edge => edge.Label is null ? null : new MathLabel(edge.Label))];
        Sketch.Edge[] edges =
        [
            .. graph.Edges.Zip(labels, (edge, label) =>
                new Sketch.Edge(
                    edge.From,
                    edge.To,
                    label is null ? default : label.Size with { Width = Math.Max(label.Size.Width, labelRoom) }
                )
            ),
        ];
        return GraphLayout.Of(new(graph.Nodes.Count, Outline(graph, names), edges)) is { } layout
            ? new(graph, names, labels, layout)
            : null;
    }

    public static Markup Paint(StateGraph.Look look, string color) =>
        look switch
        {
            StateGraph.Look.Dashed =>
                $"fill='{color}' fill-opacity='.1' stroke='{color}' stroke-width='2' stroke-dasharray='5 3'",
            StateGraph.Look.Unfilled => $"fill='none' stroke='{color}' stroke-width='2'",
            StateGraph.Look.Shaded => $"fill='{Palette.Grey}' fill-opacity='.45' stroke='{color}' stroke-width='2'",
            StateGraph.Look.Omitted => $"fill='none'",
            _ => Shapes.Tint(color),
        };

    public Markup Draw() => $"{Graph.Edges.Select(DrawEdge)}{Graph.Nodes.Select(DrawNode)}";

    // One outline for all nodes: a circle while the names allow it, and large enough for the arrows that meet it.
    private static Box Outline(StateGraph graph, IReadOnlyList<string>[] names)
    {
        var ends = graph.Edges.Where(edge => edge.From != edge.To).SelectMany(edge => new[] { edge.From, edge.To });
        var least = Math.Clamp(
            8 + (3.4 * ends.CountBy(node => node).Select(node => node.Value).DefaultIfEmpty().Max()),
            22,
            42
        );
        Point[] corners =
        [
            .. names.SelectMany(lines =>
                lines.Select(
                    (line, i) =>
                        new Point(
                            TextWidth.Of(line, NameSize) / 2,
                            (Math.Abs(i - ((lines.Count - 1) / 2.0)) + 0.5) * NameLeading
                        )
                )
            ),
            default,
        ];
        var round = Math.Ceiling(Math.Max(least, corners.Max(corner => corner.Length) + 6));
        if (round <= Math.Max(least, 36))
        {
            return new(default, 2 * round, 2 * round, round);
        }

        var radius = Math.Ceiling(Math.Max(least, corners.Max(corner => corner.Y) + 10));
        var straight = corners.Max(corner => corner.X - Math.Sqrt(Math.Pow(radius - 6, 2) - (corner.Y * corner.Y)));
        return new(default, 2 * (radius + Math.Ceiling(Math.Max(0, straight))), 2 * radius, radius);
    }

    private Markup DrawEdge(StateGraph.Edge edge, int i)
    {
        var (spot, arc) = (Layout.Labels[i], Layout.Arcs[i]);
        var arrow = Shapes.Arrow(arc, Graph.Nodes[edge.From].Color, spot?.Gap);
        var label = spot is null ? null : DrawLabel(labels[i]!, spot.Box, arc);
        return $"<g class='mk-arrow'><title>{Graph.Describe(edge)}</title>{arrow}{label}</g>";
    }

    // A label with room to spare keeps to the side where its arrow is.
    private static Markup DrawLabel(MathLabel label, Box room, Arc arc)
    {
        var (left, right) = (room.Center with { X = room.Left }, room.Center with { X = room.Right });
        var lean = arc.DistanceTo(right) - arc.DistanceTo(left);
        if (room.Width == label.Size.Width || Math.Abs(lean) < room.Width / 3)
        {
            return label.At(room.Center);
        }

        return lean > 0 ? label.At(left, "start") : label.At(right, "end");
    }

    private Markup DrawNode(StateGraph.Node node, int i)
    {
        var (box, lines) = (Layout.Nodes[i], names[i]);
        var text =
            node.Look == StateGraph.Look.Omitted
                ? Enumerable
                    .Range(-1, 3)
                    .Select(dot => Markup.Of($"<circle cx='{box.Center.X + (8 * dot)}' cy='{box.Center.Y}' r='1.7'/>"))
                : lines.Select(
                    (line, k) =>
                        Shapes.Text(box.Center + new Point(0, (k - ((lines.Count - 1) / 2.0)) * NameLeading), line)
                );
        var outline = Shapes.Rectangle(box, Paint(node.Look, node.Color));
        return $"<g class='mk-node' font-size='{NameSize}'><title>{node.Name}</title>{outline}{text}</g>";
    }
}
