using System.Numerics;

namespace Markov.Display;

/// <summary>What a transition diagram shows, before anything has a place.</summary>
internal sealed record StateGraph(IReadOnlyList<StateGraph.Node> Nodes, IReadOnlyList<StateGraph.Edge> Edges)
{
    private const int MostDescribed = 30;

    /// <summary>How a node is painted. Each differs in more than colour.</summary>
    public enum Look
    {
        Plain,
        Dashed,
        Unfilled,
        Shaded,

        /// <summary>Only dots, standing for states that are left out.</summary>
        Omitted,
    }

    public static Node Dots { get; } = new("…", Palette.Grey, Look.Omitted);

    public static Node NodeOf(State state) => new(state.Name, Palette.Of(state));

    /// <summary>
    /// The diagram of a chain. In continuous time it has loops only if <paramref name="diagonal"/> asks for them.
    /// </summary>
    public static StateGraph Of<T>(Chain<T> chain, ArrowLabels labels = ArrowLabels.Automatic, bool diagonal = false)
        where T : INumberBase<T> =>
        Of(
            [.. chain.States.Select(NodeOf)],
            chain
                .Entries.Entries()
                .Where(entry => chain.IsDiscrete || diagonal || entry.Row != entry.Column)
                .Select(entry => (entry.Row, entry.Column, (object)entry.Value)),
            labels
        );

    /// <summary>A diagram with an arrow for each weight that is not zero.</summary>
    public static StateGraph Of(Node[] nodes, IEnumerable<(int From, int To, object Weight)> arrows, ArrowLabels labels)
    {
        var drawn = arrows
            .Where(arrow => LabelStyle.Unwrapped(arrow.Weight) is not (0.0 or Fraction { Numerator.IsZero: true }))
            .ToList();
        var style = LabelStyle.For(drawn.Select(arrow => arrow.Weight), labels);
        return new(
            nodes,
            [
                .. drawn.Select(arrow => new Edge(
                    arrow.From,
                    arrow.To,
                    labels == ArrowLabels.None ? null : style.Write(arrow.Weight)
                )),
            ]
        );
    }

    /// <summary>The figure, or null if it would be too crowded to read.</summary>
    /// <param name="title">The line above it.</param>
    /// <param name="summary">The first sentence of its text alternative.</param>
    /// <param name="key">What its paints mean, if that needs saying.</param>
    /// <param name="note">Small print to go under it.</param>
    public Drawing? Draw(
        string title,
        string summary,
        IEnumerable<(Markup Paint, string Meaning)> key,
        string? note = null
    ) =>
        GraphPicture.Of(this) is { } picture
            ? new(
                title,
                string.Join(
                    ' ',
                    new[] { summary, DescribeArrows(), note }
                        .OfType<string>()
                        .Concat(key.Select(entry => $"{entry.Meaning}."))
                ),
                picture.Layout.Bounds,
                picture.Draw(),
                $"{(key.Any() ? Shapes.Key(key) : null)}{(note is null ? null : Shapes.Note(note))}"
            )
            : null;

    /// <summary>The arrows in words, for the text alternative.</summary>
    public string DescribeArrows() =>
        Edges.Count == 0
            ? "There are no arrows."
            : string.Join("; ", Edges.Take(MostDescribed).Select(Describe))
                + (Edges.Count > MostDescribed ? $"; and {Edges.Count - MostDescribed} more." : ".");

    public string Describe(Edge edge) =>
        $"{Wording.Shorten(Nodes[edge.From].Name)} to "
        + $"{Wording.Shorten(Nodes[edge.To].Name)}{(edge.Label is null ? "" : ": " + edge.Label)}";

    public sealed record Node(string Name, string Color, Look Look = Look.Plain);

    public sealed record Edge(int From, int To, Formula? Label);
}
