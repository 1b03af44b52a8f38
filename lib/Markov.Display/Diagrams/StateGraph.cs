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

    /// <summary>The diagram of a chain. In continuous time it has loops only if <paramref name="diagonal"/> asks for them.</summary>
    public static StateGraph Of<T>(Chain<T> chain, ArrowLabels labels = ArrowLabels.Automatic, bool diagonal = false)
        where T : INumberBase<T>
    {
        var entries = chain.Entries.Entries().Where(entry => chain.IsDiscrete || diagonal || entry.Row != entry.Column).ToList();
        var style = NumberStyle.For(entries.Select(entry => entry.Value), labels);
        return new(
            [.. chain.States.Select(state => new Node(state.Name, Palette.Of(state)))],
            [.. entries.Select(entry => new Edge(entry.Row, entry.Column, labels == ArrowLabels.None ? null : style.Write(entry.Value)))]);
    }

    /// <summary>The arrows in words, for the text alternative.</summary>
    public string DescribeArrows() => Edges.Count == 0 ? "There are no arrows."
        : string.Join("; ", Edges.Take(MostDescribed).Select(Describe)) + (Edges.Count > MostDescribed ? $"; and {Edges.Count - MostDescribed} more." : ".");

    public string Describe(Edge edge) =>
        $"{Wording.Shorten(Nodes[edge.From].Name)} to {Wording.Shorten(Nodes[edge.To].Name)}{(edge.Label is null ? "" : ": " + edge.Label)}";

    public sealed record Node(string Name, string Color, Look Look = Look.Plain);

    public sealed record Edge(int From, int To, Formula? Label);
}
