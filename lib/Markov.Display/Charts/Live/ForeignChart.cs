using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace Markov.Display;

/// <summary>
/// A user's own Plotly.NET or XPlot.Plotly chart, run by the kit's copy of plotly.js where the libraries would ask the
/// network.
/// Its still form is a sketch of its lines, points and bars.
/// </summary>
internal sealed class ForeignChart : Figure
{
    private readonly JsonObject figure;
    private readonly Plot? sketch;
    private readonly double width;
    private readonly double height;

    private ForeignChart(JsonNode? data, JsonNode? layout, JsonNode? config, double width, double height)
        : base("", null)
    {
        var sized = layout as JsonObject ?? [];
        (this.width, this.height) = (Size(sized["width"], width), Size(sized["height"], height));
        (sized["width"], sized["height"]) = (this.width, this.height);
        figure = new()
        {
            ["data"] = data?.DeepClone() ?? new JsonArray(),
            ["layout"] = sized.DeepClone(),
            ["config"] = config?.DeepClone(),
        };
        sketch = Sketch(figure);
    }

    /// <summary>The types that the two libraries hand out.</summary>
    public static Type[] Types => [typeof(GenericChart), typeof(XPlot.Plotly.PlotlyChart)];

    private protected override string DefaultDescription
    {
        get
        {
            var title = TitleOf(figure["layout"]);
            var content = sketch?.Description ?? "A Plotly chart. It appears where scripts run.";
            return title.Length > 0 ? $"{title}. {content}" : content;
        }
    }

    /// <summary>
    /// The chart, if the value is one. Goes by name first, so that showing a table loads neither library.
    /// </summary>
    public static ForeignChart? Of(object? value) =>
        value?.GetType().Assembly.GetName().Name is "Plotly.NET" or "XPlot.Plotly" ? Read(value) : null;

    internal override Markup Draw()
    {
        if (sketch is null)
        {
            var fitted = TextWidth.Fit(Description, width);
            var words = Svg(
                width,
                height,
                $"<text x='{width / 2}' y='{height / 2}' text-anchor='middle'>{fitted}</text>"
            );
            return LiveChart.Of(words, width, figure, isThemed: false);
        }

        var chart = new ChartLayout(sketch.Spec with { Width = width, Height = Math.Max(60, height - 110) });
        var frame = chart.Frame;
        var title = TextWidth.Fit(TitleOf(figure["layout"]), width, 16);
        Markup heading = $"<text x='{width / 2}' y='20' text-anchor='middle' font-size='15'>{title}</text>";
        Markup plot = $"{StillAxes.Draw(frame, onTop: false)}{StillSeries.Draw(chart)}";
        Markup still = $"{heading}<g transform='translate(0 36)'>{plot}</g>";
        return LiveChart.Of(Svg(width, height, still), width, figure, isThemed: false, Legend.Draw(chart));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ForeignChart? Read(object value) =>
        value switch
        {
            GenericChart chart when JsonNode.Parse(GenericChart.toJson(chart)) is { } json => new(
                json["data"],
                json["layout"],
                json["config"],
                600,
                600
            ),
            XPlot.Plotly.PlotlyChart chart => FromScript(chart.GetPlottingJS(), chart.Width, chart.Height),
            _ => null,
        };

    // XPlot gives out its figure only as the script "var data = […]; var layout = {…}; Plotly.newPlot(…)".
    private static ForeignChart FromScript(string script, int width, int height)
    {
        var rest = System.Text.Encoding.UTF8.GetBytes(script).AsMemory();
        return new(ValueAfter("var data = "u8), ValueAfter("var layout = "u8), null, width, height);

        JsonNode? ValueAfter(ReadOnlySpan<byte> marker)
        {
            rest = rest[(rest.Span.IndexOf(marker) + marker.Length)..];
            var reader = new Utf8JsonReader(rest.Span);
            var value = JsonNode.Parse(ref reader);
            rest = rest[(int)reader.BytesConsumed..];
            return value;
        }
    }

    private static double Size(JsonNode? given, double otherwise) =>
        Math.Clamp(Number(given) is > 0 and var size ? size : otherwise, 200, 4000);

    private static double Number(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.Number ? node.GetValue<double>() : double.NaN;

    private static string Words(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : "";

    private static string? HexColor(JsonNode? node) =>
        Words(node) is ['#', .. { Length: 6 } digits] color && digits.All(char.IsAsciiHexDigit) ? color : null;

    private static string TitleOf(JsonNode? owner) =>
        (owner as JsonObject)?["title"] is var title && title is JsonObject parts ? Words(parts["text"]) : Words(title);

    /// <summary>The chart in the kit's own series, or null if it has anything that they would misrepresent.</summary>
    private static Plot? Sketch(JsonObject figure)
    {
        var (traces, layout) = (figure["data"]!.AsArray().OfType<JsonObject>().ToList(), figure["layout"]!);
        string[] unsupported = ["xaxis", "yaxis", "stackgroup", "base"];
        if (
            traces.Count == 0
            || Words(layout["barmode"]) is "stack" or "relative"
            || traces.Any(trace =>
                Words(trace["type"]) is not ("scatter" or "scattergl" or "bar")
                || Words(trace["orientation"]) == "h"
                || unsupported.Any(trace.ContainsKey)
                || trace["y"] is not JsonArray { Count: > 0 } y
                || y.All(value => double.IsNaN(Number(value)))
                || (trace["x"] is JsonArray x && x.Count != y.Count)
            )
        )
        {
            return null;
        }

        var places = traces.SelectMany(trace => trace["x"] as JsonArray ?? []).ToList();
        var rows = places.Any(place => Words(place).Length > 0)
            ? places
                .Select(place => place?.ToString() ?? "")
                .Distinct()
                .Index()
                .ToDictionary(row => row.Item, row => (double)row.Index)
            : null;
        var series = traces.Select(trace => SeriesOf(trace, rows));
        return new(new(AxisOf("x") with { Categories = rows?.Keys.ToArray() }, AxisOf("y"), [.. series]));

        Axis AxisOf(string name) =>
            new(TitleOf(layout[name + "axis"]) is { Length: > 0 } title ? title : name)
            {
                IsLog = Words(layout[name + "axis"]?["type"]) == "log",
            };
    }

    /// <summary>One trace. If its x values are names, <paramref name="rows"/> has the place of each.</summary>
    private static Series SeriesOf(JsonObject trace, Dictionary<string, double>? rows)
    {
        double[] y = [.. trace["y"]!.AsArray().Select(Number)];
        var x = trace["x"] is JsonArray given
            ? [.. given.Select(place => rows?[place?.ToString() ?? ""] ?? Number(place))]
            : UserNumbers.Indices(y.Length);
        return new(KindOf(trace), Words(trace["name"]), x, y)
        {
            Color = HexColor(trace["line"]?["color"]) ?? HexColor(trace["marker"]?["color"]),
        };
    }

    private static SeriesKind KindOf(JsonObject trace)
    {
        if (Words(trace["type"]) == "bar")
        {
            return SeriesKind.Bars;
        }

        if (Words(trace["mode"]) is "markers" or "markers+text")
        {
            return SeriesKind.Points;
        }

        return Words(trace["line"]?["shape"]) == "hv" ? SeriesKind.Steps : SeriesKind.Line;
    }
}
