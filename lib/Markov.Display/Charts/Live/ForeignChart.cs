using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;
using static Markov.Display.PlotlyJson;

namespace Markov.Display;

/// <summary>
/// A user's own Plotly.NET or XPlot.Plotly chart, run by the kit's copy of plotly.js where the libraries would ask the
/// network.
/// Its still form is a <see cref="ForeignSketch"/>.
/// </summary>
internal sealed class ForeignChart : Figure
{
    private const double NoteHeight = 16;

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
        sketch = ForeignSketch.Of(figure);
    }

    /// <summary>The types that the two libraries hand out.</summary>
    public static Type[] Types => [typeof(GenericChart), typeof(XPlot.Plotly.PlotlyChart)];

    private protected override string DefaultDescription
    {
        get
        {
            var title = TitleOf(figure["layout"]);
            var content = sketch is null
                ? "A Plotly chart. It appears where scripts run."
                : string.Join(' ', [.. sketch.Spec.Notes, sketch.Description]);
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

        var room = Math.Max(60, height - 110);
        var spec = sketch.Spec;
        var chart = new ChartLayout(
            spec with
            {
                Width = width,
                Height = spec.HeatGrid is null ? room : Math.Min(room, spec.Height),
            }
        );
        var title = TextWidth.Fit(TitleOf(figure["layout"]), width, 16);
        Markup heading = $"<text x='{width / 2}' y='20' text-anchor='middle' font-size='15'>{title}</text>";
        Markup still = $"{heading}{Fitted(chart)}{Notes(chart.Notes)}";
        return LiveChart.Of(Svg(width, height, still), width, figure, isThemed: false, Key(chart));
    }

    private static Markup? Key(ChartLayout chart) =>
        chart.HeatGrid is { } grid
            ? Markup.Of($"<div class='mk-key'>{Legend.ColorBar(grid)}</div>")
            : Legend.Draw(chart);

    // A line each, so that one note does not cut off the next.
    private IEnumerable<Markup> Notes(string[] notes)
    {
        var top = height - 10 - (NoteHeight * (notes.Length - 1));
        return notes.Select(
            (note, i) => Shapes.Caption(new(width / 2, top + (NoteHeight * i)), TextWidth.Fit(note, width))
        );
    }

    // A heat map keeps its tiles square, so it may come out larger than the chart.
    private Markup Fitted(ChartLayout chart)
    {
        const double TitleRoom = 36;
        var frame = chart.Frame;
        var room = height - TitleRoom - (NoteHeight * chart.Notes.Length);
        var zoom = Math.Min(width / frame.OuterWidth, room / frame.OuterHeight);
        var scale = zoom < 1 ? Markup.Of($"scale({zoom:0.##})") : null;
        Markup plot = $"{StillAxes.Draw(frame, onTop: chart.HeatGrid is not null)}{StillSeries.Draw(chart)}";
        return $"<g transform='translate(0 {TitleRoom}){scale}'>{plot}</g>";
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
}
