using System.Numerics;
using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>The still form of the walking token, and the data that walk.js moves it with.</summary>
internal static class WalkExplorable
{
    private const int MostStates = 20;
    private const int MostSlidersUnfolded = 16;
    private const string Instead = "Simulate(...) runs a chain of any size.";

    // Wide enough for any label that walk.js writes.
    private const double LabelRoom = 42;

    public static Figure Of<T>(Chain<T> exact, object? from, long seed)
        where T : INumberBase<T>
    {
        Explorable.RequireStates(exact.States, MostStates, Instead);
        var (states, start) = (exact.States, from is null ? 0 : exact.States.IndexOf(from));
        Chain<double> chain = exact.IsDiscrete
            ? new DiscreteChain<double>(states, exact.EntriesAsDoubles())
            : new ContinuousChain<double>(states, exact.EntriesAsDoubles());
        var picture = GraphPicture.Of(StateGraph.Of(chain), LabelRoom)
            ?? throw new MarkovException(
                $"A token needs a diagram to walk on, and this chain's "
                    + $"{Wording.Count(chain.Arrows.Count(), "arrow")} are too crowded to draw. {Instead}"
            );
        var edges = picture.Graph.Edges;
        var rests = Array.ConvertAll(picture.Layout.Nodes, node => new Point(
            Math.Round(node.Center.X, 1),
            Math.Round(node.Bottom - 6, 1)
        ));
        var longRun = chain.TimeAverages(states[start]).Values;
        var data = new JsonObject
        {
            ["discrete"] = chain.IsDiscrete,
            ["start"] = start,
            ["seed"] = unchecked((int)seed), // The script's generator has 32 bits of state.
            ["arrows"] = Explorable.Array(
                edges.Select(edge => Explorable.Numbers([edge.From, edge.To, chain.Entries[edge.From, edge.To]]))
            ),
            ["rests"] = Explorable.Array(rests.Select(rest => Explorable.Numbers([rest.X, rest.Y]))),
            ["names"] = Explorable.Names(states),
        };
        var token = Token(rests[start]);
        var bars = Readout.Bars(
            states,
            chain.IsDiscrete ? "share of visits" : "share of time",
            [.. states.Select((_, i) => i == start ? 1.0 : 0)],
            longRun
        );
        var zoom = picture.Layout.Bounds is { Width: < 380, Height: < 160 } ? 1.2 : 1;
        var note =
            chain.Classify().ClosedClasses.Count > 1
                ? Shapes.Note(
                    "This chain can end in more than one closed class. "
                        + "The long-run shares are those expected from where the token now is."
                )
                : null;
        return new Explorable(
            "walk",
            $"A walk from {Wording.Shorten(states[start].Name)}",
            $"A token walks a diagram of {Wording.Count(states.Count, "state")}. "
                + $"{picture.Graph.DescribeArrows()} Long-run shares: {Readout.List(states, longRun)}.",
            data,
            Content
        );

        Markup Content(Figure figure)
        {
            var diagram = Drawing.Frame(figure, picture.Layout.Bounds, $"{picture.Draw()}{token}", zoom);
            Markup tally = $"<div><p class='mk-status mk-when-awake' aria-live='polite'></p>{bars}</div>";
            return $"{Controls()}<div class='mk-panels'>{diagram}{tally}</div>{note}{Weights(chain, edges)}";
        }
    }

    private static Markup Token(Point place) =>
        $"<circle class='mk-token' r='6' stroke-width='1.5' "
        + $"style='stroke:{Palette.Background};transform:translate({place.X}px,{place.Y}px)'/>";

    private static Markup Controls() =>
        Readout.Controls(
            $"{Button("Play")}{Button("Step")}{Button("Restart")}"
                + $"<span class='mk-speed'>{Readout.Slider($"Speed", 5, 1, 0, "")}</span>"
        );

    private static Markup Button(string text) => $"<button type='button'>{text}</button>";

    private static Markup Weights(Chain<double> chain, IReadOnlyList<StateGraph.Edge> edges)
    {
        var rows = edges.GroupBy(edge => edge.From).Select(row => SlidersFrom(chain, row));
        var open = edges.Count <= MostSlidersUnfolded ? Markup.Of($" open=''") : null;
        var summary = chain.IsDiscrete ? "Change a probability (the rest of its row adjusts)" : "Change a rate";
        return Fallback.Of(
            $"<details class='mk-when-awake'{open}><summary>{summary}</summary>"
                + $"<div class='mk-weights'>{rows}</div>{Button("Undo changes")}</details>"
        );
    }

    /// <summary>A slider for each arrow that leaves one state.</summary>
    private static Markup SlidersFrom(Chain<double> chain, IGrouping<int, StateGraph.Edge> row)
    {
        var isFixed = chain.IsDiscrete && row.Count() == 1;
        var locked = isFixed ? Markup.Of($" disabled='' title='The only arrow from a state has probability 1.'") : null;
        return $"<div style='--c:{Palette.Of(chain.States[row.Key])}'>{row.Select(SliderOf)}</div>";

        Markup SliderOf(StateGraph.Edge edge)
        {
            var weight = chain.Entries[edge.From, edge.To];
            var most = chain.IsDiscrete ? 1 : Readout.Round(4 * weight, 2);
            return Readout.Slider(
                $"{Name(edge.From)} → {Name(edge.To)}",
                most,
                most / 100,
                weight,
                $"{edge.Label}",
                locked
            );
        }

        Markup Name(int state) => $"<bdi>{Wording.Shorten(chain.States[state].Name)}</bdi>";
    }
}
