using System.Text.Json.Nodes;
using static Markov.Display.PlotlyJson;
using static Markov.Display.SketchLimits;

namespace Markov.Display;

/// <summary>
/// A user's Plotly figure in the kit's own series. Where they arrange the same numbers in another way, a note says so.
/// </summary>
internal static class ForeignSketch
{
    private const int MostTiles = 1000;

    /// <summary>The sketch, or null if the figure has anything that it would misrepresent.</summary>
    public static Plot? Of(JsonObject figure)
    {
        JsonObject[] traces = [.. figure["data"]!.AsArray().OfType<JsonObject>()];
        var layout = figure["layout"]!;
        if (!Allow(traces, layout))
        {
            return null;
        }

        return traces switch
        {
            [var only] when TypeOf(only) == "heatmap" => HeatMap(only, layout),
            [var only] when TypeOf(only) == "pie" => Pie(only),
            _ when IsRelabelled(layout["xaxis"]) || IsRelabelled(layout["yaxis"]) => null,
            _ when traces.All(trace => TypeOf(trace) is "box" or "violin") => Samples(traces, layout),
            _ when traces.Any(trace => TypeOf(trace) == "histogram") => WithHistograms(traces, layout),
            _ when traces.All(IsSidewaysBars) => Cartesian(traces, layout, ("y", "x")),
            _ => traces.All(IsUpright) ? Cartesian(traces, layout, ("x", "y")) : null,
        };
    }

    private static string TypeOf(JsonObject trace) => Words(trace["type"]);

    private static bool IsSidewaysBars(JsonObject trace) =>
        TypeOf(trace) == "bar" && Words(trace["orientation"]) == "h";

    private static bool IsUpright(JsonObject trace) =>
        TypeOf(trace) is "scatter" or "scattergl" or "bar" && Words(trace["orientation"]) != "h";

    private static Axis AxisOf(JsonNode layout, string name, string? otherwise = null) =>
        new(TitleOf(layout[name + "axis"]) is { Length: > 0 } title ? title : otherwise ?? name)
        {
            IsLog = Words(layout[name + "axis"]?["type"]) == "log",
        };

    /// <summary>Lines, points and bars. <paramref name="keys"/> says which of x and y holds the places.</summary>
    private static Plot? Cartesian(JsonObject[] traces, JsonNode layout, (string Place, string Value) keys)
    {
        var hasNumbers = traces.All(trace => HasNumberedPlaces(trace, keys.Place));
        var hasNames = !hasNumbers && traces.All(trace => AreNames(trace[keys.Place]));
        if (!(hasNumbers || hasNames) || !traces.All(trace => HasValues(trace, keys)))
        {
            return null;
        }

        string[]? names = hasNames ? [.. traces.SelectMany(trace => Names(trace[keys.Place])).Distinct()] : null;
        var rows = names?.Index().ToDictionary(row => row.Item, row => (double)row.Index);
        var places = AxisOf(layout, keys.Place) with { Categories = names };
        var spec = new PlotSpec(
            places,
            AxisOf(layout, keys.Value),
            [.. traces.Select(trace => SeriesOf(trace, keys, rows))]
        );
        return new(spec with { IsSideways = keys.Place == "y", Notes = [.. Differences(traces, layout, names)] });
    }

    private static IEnumerable<string> Differences(JsonObject[] traces, JsonNode layout, string[]? names)
    {
        var isStacked =
            Words(layout["barmode"]) is "stack" or "relative" || traces.Any(trace => trace.ContainsKey("stackgroup"));
        if (isStacked && traces.Length > 1)
        {
            yield return "A sketch: the values are not stacked.";
        }

        // Plotly may take such names for dates or numbers, and set them to scale.
        if (names is not null && names.Any(name => name.TrimStart('-', '.') is [>= '0' and <= '9', ..]))
        {
            yield return "A sketch: the labels are evenly spaced, in the order given.";
        }

        if (LeaveOutMarks(traces, layout))
        {
            yield return "A sketch: the values alone, without the chart's other marks.";
        }
    }

    private static bool HasNumberedPlaces(JsonObject trace, string key) => trace[key] is null || AreNumbers(trace[key]);

    private static bool HasValues(JsonObject trace, (string Place, string Value) keys)
    {
        var (places, values) = (Names(trace[keys.Place]), Numbers(trace[keys.Value]));

        // Plotly piles up the bars that one trace has in one place.
        var isPiled = TypeOf(trace) == "bar" && places.Distinct().Count() < places.Length;
        return AreNumbers(trace[keys.Value])
            && !values.All(double.IsNaN)
            && (trace[keys.Place] is null || places.Length == values.Length)
            && !isPiled;
    }

    /// <summary>One trace. If its places are names, <paramref name="rows"/> has the position of each.</summary>
    private static Series SeriesOf(
        JsonObject trace,
        (string Place, string Value) keys,
        Dictionary<string, double>? rows
    )
    {
        var values = Numbers(trace[keys.Value]);
        var places = trace[keys.Place] is JsonArray given
            ? [.. given.Select(place => rows?[place?.ToString() ?? ""] ?? Number(place))]
            : UserNumbers.Indices(values.Length);
        var hasDots = values.Length == 1 || Words(trace["mode"]).Contains("markers", StringComparison.Ordinal);
        return new(KindOf(trace), Words(trace["name"]), places, values) { Color = ColorOf(trace), HasDots = hasDots };
    }

    private static string? ColorOf(JsonObject trace) =>
        HexColor(trace["line"]?["color"]) ?? HexColor(trace["marker"]?["color"]);

    private static SeriesKind KindOf(JsonObject trace)
    {
        if (TypeOf(trace) == "bar")
        {
            return SeriesKind.Bars;
        }

        if (Words(trace["mode"]) is "markers" or "markers+text")
        {
            return SeriesKind.Points;
        }

        return Words(trace["line"]?["shape"]) == "hv" ? SeriesKind.Steps : SeriesKind.Line;
    }

    private static Plot? HeatMap(JsonObject trace, JsonNode layout)
    {
        double[][] rows = [.. (trace["z"] as JsonArray ?? []).Select(Numbers)];
        var isGrid =
            rows is { Length: > 0 and <= MostTiles } and [{ Length: > 0 and <= MostTiles } first, ..]
            && rows.All(row => row.Length == first.Length);
        if (!isGrid || !trace["z"]!.AsArray().All(AreNumbers))
        {
            return null;
        }

        var down = Labelled(AxisOf(layout, "y"), Names(trace["y"]), rows.Length);
        var across = Labelled(AxisOf(layout, "x"), Names(trace["x"]), rows[0].Length);
        if (down is null || across is null)
        {
            return null;
        }

        var map = HeatMapMethods.Of("", down, across, (i, j) => rows[i][j]);
        string[] notes = ["A sketch: colours of its own, and the first row at the top.", .. map.Spec.Notes];
        return map.With(map.Spec with { Notes = notes });
    }

    // A list of another length gives the tiles' edges. Plotly merges the places that share a name.
    private static Axis? Labelled(Axis axis, string[] given, int count)
    {
        string[] names = given.Length > 0 ? given : [.. Enumerable.Range(0, count).Select(i => Wording.Whole(i))];
        var areOneEach = names.Length == count && names.Distinct().Count() == count;
        return areOneEach ? axis with { Categories = names, IsLog = false } : null;
    }

    private static Plot? Pie(JsonObject trace)
    {
        var values = Numbers(trace["values"]);
        var slices = Labelled(new("slice"), Names(trace["labels"]), values.Length);
        if (values.Length == 0 || !values.All(value => value >= 0) || slices is null)
        {
            return null;
        }

        var bars = new Series(SeriesKind.Bars, "", UserNumbers.Indices(values.Length), values);
        return new(new(slices, new("value"), bars) { Notes = ["A sketch: the slices of a pie, as bars."] });
    }

    private static Plot? Samples(JsonObject[] traces, JsonNode layout)
    {
        var key = traces[0].ContainsKey("y") ? "y" : "x";
        if (!traces.All(trace => AreSamples(trace, key)))
        {
            return null;
        }

        string[] names =
        [
            .. traces.Select(
                (trace, i) => Words(trace["name"]) is { Length: > 0 } name ? name : $"trace {Wording.Whole(i)}"
            ),
        ];
        var spec = new PlotSpec(new("sample") { Categories = names }, AxisOf(layout, key), [.. traces.Select(Column)]);
        return new(spec with { Notes = ["A sketch: the values themselves, in place of a box or a violin."] });

        Series Column(JsonObject trace, int i)
        {
            var values = Numbers(trace[key]);
            return new(SeriesKind.Points, "", [.. values.Select(_ => (double)i)], values) { Color = ColorOf(trace) };
        }
    }

    // With the other coordinate too, a trace is several samples, or has weights.
    private static bool AreSamples(JsonObject trace, string key) =>
        !trace.ContainsKey(key == "x" ? "y" : "x")
        && Numbers(trace[key]) is { Length: > 0 } values
        && values.All(value => Scale.CanShow(new(""), value));

    private static bool IsCurve(JsonObject trace) =>
        IsUpright(trace) && HasNumberedPlaces(trace, "x") && HasValues(trace, ("x", "y"));

    /// <summary>Histograms, perhaps under curves. Only a density is comparable with a curve whatever the bins.</summary>
    private static Plot? WithHistograms(JsonObject[] traces, JsonNode layout)
    {
        var histograms = Array.FindAll(traces, trace => TypeOf(trace) == "histogram");
        JsonObject[] curves = [.. traces.Except(histograms)];
        var areDensities = histograms.All(trace => Words(trace["histnorm"]) == "probability density");
        var areDrawable =
            histograms.All(trace => AreSamples(trace, "x")) && curves.All(trace => areDensities && IsCurve(trace));
        if (!areDrawable)
        {
            return null;
        }

        var bars = histograms.Select(trace =>
            Histograms.Of(Numbers(trace["x"]), Words(trace["name"]), null).Spec.Series[0] with
            {
                Color = ColorOf(trace),
            }
        );
        Series[] series = [.. bars, .. curves.Select(trace => SeriesOf(trace, ("x", "y"), null))];
        var across = AxisOf(layout, "x") with { IsLog = false };
        return new(
            new(across, new("density"), series) { Notes = ["A sketch: bins of its own, with a total area of 1."] }
        );
    }
}
