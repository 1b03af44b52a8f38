using System.Numerics;

namespace Markov.Display;

/// <summary>The ways of colouring a chain's diagram, and what is shown when there is no room for it.</summary>
internal sealed class ChainDiagram<T>(Chain<T> chain, ArrowLabels labels, bool diagonal)
    where T : INumberBase<T>
{
    private string Title => chain.IsDiscrete ? "Transition diagram" : "Rate diagram";

    /// <summary>Each state in its own colour, and these shaded.</summary>
    public Figure WithDown(int[] down)
    {
        if (down.Length == 0)
        {
            return Draw(Title, (node, _) => node, []);
        }

        var up = chain.States.Subset(Enumerable.Range(0, chain.States.Count).Except(down));
        return Draw(Title, (node, i) => node with { Look = down.Contains(i) ? StateGraph.Look.Shaded : StateGraph.Look.Unfilled },
        [
            (GraphPicture.Paint(StateGraph.Look.Unfilled, Palette.Grey), $"up: {up}"),
            (GraphPicture.Paint(StateGraph.Look.Shaded, Palette.Grey), $"down: {chain.States.Subset(down)}"),
        ]);
    }

    private Figure Draw(string title, Func<StateGraph.Node, int, StateGraph.Node> paint, (Markup Paint, string Meaning)[] key)
    {
        if (chain.States.Count > GraphLayout.MostNodes || StateGraph.Of(chain, labels, diagonal) is not { } graph
            || GraphPicture.Of(graph with { Nodes = [.. graph.Nodes.Select(paint)] }) is not { } picture)
        {
            return Overview();
        }

        var description = $"A diagram of {Wording.Count(chain.States.Count, "state")}. {graph.DescribeArrows()}{string.Concat(key.Select(entry => $" Key, {entry.Meaning}."))}";
        return new Drawing(title, description, picture.Layout.Bounds, picture.Draw(), key.Length == 0 ? null : Shapes.Key(key));
    }

    private Substitute Overview() => new(
        Title,
        $"A diagram of {Wording.Count(chain.States.Count, "state")} and {Wording.Count(chain.Arrows.Count(), "arrow")} would be too crowded to read, so this is its matrix.",
        HtmlTable.Write(chain.Matrix.ToTable()));

    private sealed class Substitute(string title, string reason, Markup content) : Figure(title, reason)
    {
        internal override Markup Draw() => $"{content}{Shapes.Note(Description)}";
    }
}
