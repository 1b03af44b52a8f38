using System.Collections;

namespace Markov.Display;

/// <summary>Bar charts over labels or over states.</summary>
internal static class BarCharts
{
    public const int MostBars = 1_000_000;
    private const int MostWritten = 200;

    // Bars that carry their state's colour tell their groups apart by strength.
    private static readonly double[] Strengths = [1, 0.35, 0.05];

    public static PlotSpec OfLabels(object[] labels, (string Name, IEnumerable Values)[] groups)
    {
        if (labels.Length > MostBars)
        {
            throw new MarkovException(
                $"A chart takes at most {Wording.Whole(MostBars)} bars. "
                    + $"To see how many values fall where, use Plot.Histogram(values)."
            );
        }

        // Numbers in no order, or unevenly spread, are names like any other.
        double[] numbers =
        [
            .. labels.Select(label =>
                (label is State state ? UserNumbers.Number(state) : Decimals.Approximate(label)) ?? double.NaN
            ),
        ];
        var isNumeric =
            numbers.Length > 1
            && numbers.All(double.IsInteger)
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        var x = isNumeric ? numbers : UserNumbers.Indices(labels.Length);
        string[] names =
        [
            .. labels.Select(label => label is double ? PlotText.Of(label) : State.NameOf(label ?? "null")),
        ];
        var series = groups.Select(group => Bars(group.Name, group.Values, x, names));
        var usualLabel = isNumeric ? "x" : "label";
        var axis = new Axis(labels is [State, ..] ? "state" : usualLabel) { Categories = isNumeric ? null : names };
        return new(axis, Axis.DefaultValue, [.. series])
        {
            Width = Math.Clamp(160 + (labels.Length * (60 + (40 * groups.Length))), 400, 640),
        };
    }

    public static Plot OfVectors((string Name, Result Vector)[] named)
    {
        var vectors = named.Select(each => AsValues(each.Name, each.Vector)).ToList();
        State[] states = [.. vectors.SelectMany(vector => vector.States).Distinct()];
        var spec = OfLabels(
            [.. states],
            [.. vectors.Select((vector, i) => (named[i].Name, (IEnumerable)InOrder(vector, states)))]
        );
        var label = vectors[^1].Label.ToString();
        if (states.Length <= Palette.Count && vectors.Count <= (states.Length <= 4 ? Strengths.Length : 2))
        {
            spec = spec with
            {
                Series =
                [
                    .. spec.Series.Select(
                        (series, i) =>
                            series with
                            {
                                Colors = [.. states.Select(Palette.Of)],
                                Color = Palette.Grey,
                                Opacity = Strengths[i],
                            }
                    ),
                ],
            };
        }

        return new(spec with { Y = new(label) }, $"{Plot.Capitalized(label)} by state");
    }

    private static Series Bars(string group, IEnumerable given, double[] x, string[] names)
    {
        object?[] values = [.. given.Cast<object?>().Take(MostBars + 1)];
        var heights = UserNumbers.Read(values, Plot.Called(group, "the values"), names.Length, "the labels");
        var bars = new Series(SeriesKind.Bars, group, x, heights);
        if (values.Length > MostWritten)
        {
            return bars;
        }

        string[] texts = [.. values.Select((value, i) => PlotText.Of(value is State ? heights[i] : value))];
        var suffix = group.Length > 0 ? ", " + group : "";
        return bars with
        {
            Texts = texts,
            Tips = [.. texts.Select((text, i) => $"{names[i]}{suffix}: {Tip(text, heights[i])}")],
        };
    }

    private static IStateValues AsValues(string name, Result vector) =>
        vector as IStateValues
        ?? throw new MarkovException(
            $"{Plot.Called(name, "This")} does not hold one number per state, "
                + $"so it cannot be drawn as bars. Pass a vector, such as a distribution or run.Shares()."
        );

    private static object?[] InOrder(IStateValues vector, State[] states)
    {
        var values = vector.States.Zip(vector.Cast<object?>()).ToDictionary();
        return [.. states.Select(state => values.GetValueOrDefault(state, double.NaN))];
    }

    private static string Tip(string text, double value) =>
        PlotText.Of(value) is var rounded && rounded != text ? $"{text} ({rounded})" : text;
}
