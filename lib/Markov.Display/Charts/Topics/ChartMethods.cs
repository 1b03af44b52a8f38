using System.Numerics;

namespace Markov.Display;

/// <summary>Charts of values by state.</summary>
public static class ChartMethods
{
    /// <summary>A bar for each state, in its colour.</summary>
    /// <exception cref="MarkovException">The values are not numbers.</exception>
    public static Plot Chart<T>(this StateMap<T> values) => BarCharts.OfVectors([("", values)]);

    /// <summary>
    /// A bar for each state. If the stationary vector is not unique, the bars of each closed class have a colour of
    /// their own.
    /// </summary>
    /// <exception cref="MarkovException">The values are symbolic.</exception>
    public static Plot Chart<T>(this StationaryDistribution<T> stationary)
        where T : INumberBase<T>
    {
        if (stationary.IsUnique)
        {
            return stationary.Vector.Chart();
        }

        var classes = stationary.LongRun.Classes;
        var owners = classes.SelectMany((closed, c) => closed.States.Select(state => (state, c))).ToDictionary();
        var shares = stationary.States.Select(
            (state, i) => owners.TryGetValue(state, out var c) ? stationary.Vectors[c].Values[i] : T.Zero
        );
        var chart = new StateVector<T>(stationary.States, [.. shares], stationary.Label).Chart();
        string[] colors =
        [
            .. stationary.States.Select(state => owners.TryGetValue(state, out var c) ? Palette.At(c) : Palette.Grey),
        ];
        return chart.With(
            chart.Spec with
            {
                Series = [chart.Spec.Series[0] with { Colors = colors }],
                Notes =
                [
                    $"Not unique: each of the {Wording.Whole(classes.Count)} closed classes has a "
                        + $"stationary vector, shown in one colour and summing to 1.",
                ],
            }
        );
    }

    /// <summary>A line for each state, or for the given states, against time.</summary>
    /// <exception cref="MarkovException">The values are symbolic, or there is no such state.</exception>
    public static Plot Chart<T>(this Evolution<T> evolution, params object[] states)
        where T : INumberBase<T>
    {
        var (shown, notes) = Leading(evolution, states);
        var lines = shown.Select(i =>
            LineOf(evolution.States[i], [.. evolution.Times], Values(evolution, i)) with
            {
                HasDots = evolution.IsDiscrete,
            }
        );
        return OverTime(evolution, lines, notes);
    }

    /// <summary>The states' values piled on one another against time, which shows where the total goes.</summary>
    /// <exception cref="MarkovException">The values are symbolic.</exception>
    public static Plot StackedChart<T>(this Evolution<T> evolution)
        where T : INumberBase<T>
    {
        var (shown, notes) = Leading(evolution, []);
        var floor = new double[evolution.Times.Count];
        List<Series> layers = [];
        foreach (var i in shown)
        {
            Pile(
                evolution.States[i].Name,
                Palette.Of(evolution.States[i]),
                [.. Values(evolution, i).Zip(floor, (value, below) => value + below)]
            );
        }

        if (shown.Length < evolution.States.Count)
        {
            Pile("other states", Palette.Grey, [.. evolution.Vectors.Select(vector => vector.ToDouble().Total)]);
        }

        return OverTime(evolution, layers, notes);

        void Pile(string name, string color, double[] top)
        {
            layers.Add(
                new(SeriesKind.Area, name, [.. evolution.Times], top)
                {
                    Low = floor,
                    Color = color,
                    Opacity = 0.85,
                }
            );
            floor = top;
        }
    }

    /// <summary>A state's line. Once the colours have run out, dashes tell the states apart.</summary>
    internal static Series LineOf(State state, double[] x, double[] y) =>
        new(SeriesKind.Line, state.Name, x, y)
        {
            Color = Palette.Of(state),
            Dash = state.Position / Palette.Count % (Series.Dashes.Length + 1) is > 0 and var round
                ? Series.Dashes[round - 1]
                : null,
        };

    internal static double[] Values<T>(Evolution<T> evolution, int state)
        where T : INumberBase<T> =>
        [.. evolution.Vectors.Select(vector => Arithmetic<T>.ToDouble(vector.Values[state]))];

    private static Plot OverTime<T>(Evolution<T> evolution, IEnumerable<Series> series, string[] notes)
        where T : INumberBase<T>
    {
        var label = evolution.Last.Label.ToString();
        var spec = new PlotSpec(new(evolution.IsDiscrete ? "step" : "time"), new(label) { Reaches = [0] }, [.. series])
        {
            Notes = notes,
        };
        return new(spec, $"{Plot.Capitalized(label)} of each state over time");
    }

    /// <summary>
    /// The states asked for; otherwise all, or those that rise highest if there are more states than colours.
    /// </summary>
    private static (int[] Shown, string[] Notes) Leading<T>(Evolution<T> evolution, object[] states)
        where T : INumberBase<T>
    {
        if (states.Length > 0)
        {
            return (evolution.States.IndicesOf(states), []);
        }

        var all = Enumerable.Range(0, evolution.States.Count);
        if (evolution.States.Count <= 12)
        {
            return ([.. all], []);
        }

        var highest = all.OrderByDescending(i => Math.Round(Values(evolution, i).Max(), 12)).Take(Palette.Count);
        var note =
            $"Showing the {Palette.Count} of {Wording.Count(evolution.States.Count, "state")} that "
            + $"rise highest. To choose others, name them in Chart(...).";
        return ([.. highest.Order()], [note]);
    }
}
