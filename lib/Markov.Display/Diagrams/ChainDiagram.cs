using System.Numerics;

namespace Markov.Display;

/// <summary>The ways of colouring a chain's diagram, and what is shown when there is no room for it.</summary>
internal sealed class ChainDiagram<T>(Chain<T> chain, ArrowLabels labels, bool diagonal)
    where T : INumberBase<T>
{
    private string Title => chain.IsDiscrete ? "Transition diagram" : "Rate diagram";

    private int Count => chain.States.Count;

    private string TooCrowded =>
        $"A diagram of {Wording.Count(Count, "state")} and {Wording.Count(chain.Arrows.Count(), "arrow")} "
        + $"would be too crowded to read";

    /// <summary>Each state in its own colour.</summary>
    public Figure Undecorated() => Draw(Title, (node, _) => node, []);

    /// <summary>These states shaded, and the others unfilled.</summary>
    public Figure WithDown(int[] down) =>
        Draw(
            Title,
            (node, i) => node with { Look = down.Contains(i) ? StateGraph.Look.Shaded : StateGraph.Look.Unfilled },
            [
                (
                    GraphPicture.Paint(StateGraph.Look.Unfilled, Palette.Grey),
                    $"up: {chain.States.Subset(Enumerable.Range(0, Count).Except(down))}"
                ),
                (GraphPicture.Paint(StateGraph.Look.Shaded, Palette.Grey), $"down: {chain.States.Subset(down)}"),
            ]
        );

    /// <summary>One colour per communicating class, with transient states dashed.</summary>
    public Figure ByClass()
    {
        var classes = new ClassColors(chain.Classify());
        return Draw(
            "Communicating classes",
            (node, i) => classes.Paint(node.Name, chain.Classify().ClassAt(i)),
            classes.Key
        );
    }

    private Figure Draw(
        string title,
        Func<StateGraph.Node, int, StateGraph.Node> paint,
        IEnumerable<(Markup Paint, string Meaning)> key
    )
    {
        if (Count <= GraphLayout.MostNodes)
        {
            var graph = StateGraph.Of(chain, labels, diagonal);
            return (graph with { Nodes = [.. graph.Nodes.Select(paint)] }).Draw(
                title,
                $"A diagram of {Wording.Count(Count, "state")}.",
                key
            ) ?? Overview(key);
        }

        var isLadder =
            chain.Entries.Entries().All(entry => Math.Abs(entry.Row - entry.Column) <= 1)
            && chain.Classify().Classes.Count <= 3;
        return (isLadder ? LadderEnds(title, paint, key) : null) ?? Overview(key);
    }

    private Drawing? LadderEnds(
        string title,
        Func<StateGraph.Node, int, StateGraph.Node> paint,
        IEnumerable<(Markup Paint, string Meaning)> key
    )
    {
        // The fifth place holds the dots. Its arrows are those of the hidden neighbour on each side.
        int[] shown = [0, 1, 2, 3, 4, Count - 2, Count - 1];
        const int Dots = 4;
        var arrows =
            from i in Enumerable.Range(0, shown.Length)
            from j in new[] { i - 1, i, i + 1 }
            where j >= 0 && j < shown.Length && (i != j || (i != Dots && (chain.IsDiscrete || diagonal)))
            let hidden = Math.Max(i, j) > Dots ? Count - 3 : Dots
            select (i, j, (object)chain.Entries[i == Dots ? hidden : shown[i], j == Dots ? hidden : shown[j]]);
        StateGraph.Node[] nodes =
        [
            .. shown.Select(i => i == Dots ? StateGraph.Dots : paint(StateGraph.NodeOf(chain.States[i]), i)),
        ];
        return StateGraph
            .Of(nodes, arrows, labels)
            .Draw(
                title,
                $"The ends of a line of {Wording.Count(Count, "state")}.",
                key,
                $"Showing the ends of a line of {Wording.Count(Count, "state")}, in which every move is to a neighbour."
            );
    }

    private Figure Overview(IEnumerable<(Markup Paint, string Meaning)> key)
    {
        if (ClassGraph() is { } classes)
        {
            return classes;
        }

        // What the colours would have told is given in words.
        var meanings = key.Count() is > 0 and <= GraphLayout.MostNodes
            ? $" The states are {string.Join("; ", key.Select(entry => entry.Meaning))}."
            : "";
        return
            Count <= Substitute.MostInHeatMap
            && chain.Arrows.All(arrow => Decimals.Approximate(arrow.Weight) is not null)
            ? new Substitute(
                chain.Matrix.Title.ToString(),
                $"{TooCrowded}, so this is a heat map of its matrix.{meanings}",
                chain.HeatMap().Draw()
            )
            : new Substitute(
                chain.Matrix.Title.ToString(),
                $"{TooCrowded}, so this is its matrix.{meanings}",
                HtmlTable.Write(chain.Matrix.ToTable())
            );
    }

    private Drawing? ClassGraph() =>
        chain.Classify().Classes.Count is > 1 and <= GraphLayout.MostNodes
        && new ClassColors(chain.Classify()) is var classes
            ? classes
                .Graph()
                .Draw(
                    "Graph of classes",
                    "A diagram of the chain's communicating classes.",
                    classes.GraphKey,
                    $"{TooCrowded}, so each node here is a communicating class."
                )
            : null;
}
