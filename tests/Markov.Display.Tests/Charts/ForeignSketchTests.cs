using Plotly.NET;
using XPlot.Plotly;

namespace Markov.Display.Tests;

/// <summary>The still picture of a user's own chart.</summary>
public class ForeignSketchTests
{
    private static readonly string[] Weather = ["sun", "rain"];
    private static readonly double[] Shares = [0.25, 0.75];

    private static readonly Dictionary<string, Func<object>> Charts = new()
    {
        ["sideways"] = () => Traces("bar", ("orientation", "h"), ("y", Weather), ("x", Shares)),
        ["pie"] = () => XPlot.Plotly.Chart.Plot(new Pie { labels = Weather, values = Shares }),
        ["heat"] = HeatMap,
        ["box"] = () => Traces("box", ("name", "wait"), ("y", Shares)),
        ["histogram"] = () => Traces("histogram", ("x", new[] { 1, 1, 1, 2 })),
        ["stacked"] = () => GenericChart.combine([Stack("a", Shares), Stack("b", [2, 3])]),
        ["cumulative"] = () => Traces("histogram", ("x", Shares), ("cumulative", new { enabled = true })),
        ["ragged"] = () => Traces("heatmap", ("z", new[] { Shares, [1] })),
        ["repeated slices"] = () => Traces("pie", ("labels", new[] { "a", "a" }), ("values", Shares)),
        ["words"] = () => Traces("histogram", ("x", Weather)),
        ["counts under a curve"] = () => GenericChart.combine([Traces("histogram", ("x", Shares)), Stack("a", Shares)]),
        ["dates"] = () => Line(("x", new[] { "2020-01-01", "2020-03-01" })),
        ["error bars"] = () => Line(("error_y", new { array = Shares })),
        ["gap"] = () => Traces("scatter", ("x", new[] { 1, double.NaN, 5 }), ("y", new[] { 2, double.NaN, 3 })),
        ["own chart"] = () => Samples.Weather.Evolve("sun", 1).Chart("sun").ToPlotly(),
        ["start and step"] = () => Line(("x0", 2000), ("dx", 10)),
        ["hidden"] = () => Line(("visible", false)),
        ["step first"] = () => Line(("line", new { shape = "vh" })),
        ["nested names"] = () => Line(("x", new[] { Weather, Weather })),
        ["numbers as words"] = () => Traces("scatter", ("y", new object[] { 1, "2", 3 })),
        ["piled bars"] = () => Traces("bar", ("x", new[] { "a", "a" }), ("y", Shares)),
        ["negative slice"] = () => Traces("pie", ("labels", Weather), ("values", new[] { 2, -1 })),
        ["repeated columns"] = () => Traces("heatmap", ("z", new[] { Shares }), ("x", new[] { "a", "a" })),
        ["own areas"] = () => Samples.Weather.Evolve("sun", 3).StackedChart().ToPlotly(),
        ["names at numbers"] = () => Plot.Bars(["5", "7"], Shares).ToPlotly(),
    };

    [Theory]
    [InlineData("sideways", "sun 0.25, rain 0.75.", "")]
    [InlineData("pie", "sun 0.25, rain 0.75.", "as bars")]
    [InlineData("heat", "sun: 1, 2; rain: 3, 4.", "first row at the top")]
    [InlineData("box", "wait 0.25, wait 0.75.", "the values themselves")]
    [InlineData("histogram", "0.75 at 1, 0.25 at 2.", "bins of its own")]
    [InlineData("stacked", "b: from 2 at 0 to 3 at 1.", "not stacked")]
    [InlineData("dates", "2020-03-01 0.75.", "evenly spaced")]
    [InlineData("error bars", "From 0.25 at 0 to 0.75 at 1.", "other marks")]
    [InlineData("gap", "From 2 at 1 to 3 at 5.", "")]
    [InlineData("own chart", " at 1.", "")]
    public void Sketch_CommonKind_HasItsNumbersAndSaysHowItDiffers(string kind, string numbers, string note)
    {
        var chart = Charts[kind]();
        var notes = Output
            .Parse(chart)
            .All("text")
            .Where(text => text.Value.StartsWith("A sketch", StringComparison.Ordinal));

        Assert.EndsWith(numbers, Renderer.Text(chart), StringComparison.Ordinal);
        Assert.Contains(note, Renderer.Text(chart), StringComparison.Ordinal);
        Assert.Equal(note.Length > 0 ? 1 : 0, notes.Count(text => text.Value.Contains(note, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("cumulative")]
    [InlineData("ragged")]
    [InlineData("repeated slices")]
    [InlineData("words")]
    [InlineData("counts under a curve")]
    [InlineData("start and step")]
    [InlineData("hidden")]
    [InlineData("step first")]
    [InlineData("nested names")]
    [InlineData("numbers as words")]
    [InlineData("piled bars")]
    [InlineData("negative slice")]
    [InlineData("repeated columns")]
    [InlineData("own areas")]
    [InlineData("names at numbers")]
    public void Sketch_ThatWouldMislead_IsNotDrawn(string kind) =>
        Assert.Contains("where scripts run", Renderer.Text(Charts[kind]()), StringComparison.Ordinal);

    private static PlotlyChart HeatMap() =>
        XPlot.Plotly.Chart.Plot(
            new Heatmap
            {
                z = new[,]
                {
                    { 1, 2 },
                    { 3, 4 },
                },
                x = Weather,
                y = Weather,
            }
        );

    private static GenericChart Line(params (string Name, object Value)[] properties) =>
        Traces("scatter", [("y", Shares), .. properties]);

    private static GenericChart Stack(string name, double[] y) =>
        Traces("scatter", ("name", name), ("y", y), ("stackgroup", "one"));

    private static GenericChart Traces(string type, params (string Name, object Value)[] properties)
    {
        var trace = new Trace2D(type);
        Array.ForEach(properties, property => trace.SetProperty(property.Name, property.Value));
        return GenericChart.ofTraceObject(true, trace);
    }
}
