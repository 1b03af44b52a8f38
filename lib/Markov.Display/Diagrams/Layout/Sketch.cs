namespace Markov.Display;

/// <summary>
/// What a layout needs to know of a diagram: the size of its nodes, its arrows and the sizes of their labels.
/// </summary>
/// <param name="NodeCount">The number of nodes.</param>
/// <param name="Node">The outline that every node has.</param>
/// <param name="Edges">The arrows, at most one for each ordered pair of nodes.</param>
internal sealed record Sketch(int NodeCount, Box Node, IReadOnlyList<Sketch.Edge> Edges)
{
    /// <summary>The pairs of different nodes that are joined in either direction, the lower number first.</summary>
    public (int A, int B)[] Links { get; } =
    [
        .. Edges
            .Where(edge => !edge.IsLoop)
            .Select(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
            .Distinct(),
    ];

    /// <summary>An arrow. Its label has no width if there is none.</summary>
    public sealed record Edge(int From, int To, Box Label)
    {
        public bool IsLoop => From == To;
    }
}
