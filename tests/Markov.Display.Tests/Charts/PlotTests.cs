using System.Globalization;
using System.Text.RegularExpressions;
using static Markov.Display.Figures;
using static Markov.Display.Tests.Samples;
using static Markov.Shorthand;

namespace Markov.Display.Tests;

public class PlotTests
{
    public static TheoryData<string> Names => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Html_EveryKind_IsWellFormedSmallAndDescribed(string name)
    {
        var figure = All[name]();
        var (html, output) = (Renderer.Html(figure), Output.Parse(figure));

        Assert.InRange(html.Length, 1, 120_000);
        Assert.DoesNotMatch(@"(d|x|y|transform)='[^']*(NaN|∞|Infinity)| id=", html);
        Assert.NotEmpty(output.All("figcaption"));
        Assert.All(output.All("svg").Where(svg => svg.Attribute("role") is not null), svg =>
            Assert.EndsWith(".", svg.Attribute("aria-label").Value, StringComparison.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Html_EveryKind_IsTheSameInAnyCulture(string name)
    {
        string Render() => Renderer.Html(All[name]()) + Renderer.Text(All[name]());

        Assert.Equal(Output.InCulture("en-US", Render), Output.InCulture("sv-SE", Render));
    }

    [Fact]
    public void Chart_Evolution_CarriesTheProbabilitiesInBothForms()
    {
        var chart = Weather.Evolve("sun", 2).Chart();
        var rain = Output
            .Parse(chart)
            .All("path")
            .Last(path => path.Attribute("stroke")?.Value == Palette.Blue && path.Attribute("fill") is not null);
        double[] heights =
        [
            .. rain.Attribute("d")
                .Value.Split('L')
                .Select(point => double.Parse(point.Split(' ')[1], CultureInfo.InvariantCulture)),
        ];

        Assert.Equal([0, 0.5, 0.625], Live(chart)["data"][1]["y"].Numbers());
        Assert.Equal(0.5 / 0.625, (heights[0] - heights[1]) / (heights[0] - heights[2]), 0.002);
        Assert.Equal(
            "Line chart of probability against step. sun: from 1 at 0 to 0.375 at 2. rain: from 0 at 0 to 0.625 at 2.",
            chart.Description
        );
    }

    [Fact]
    public void Chart_OneStateOfSeveral_KeepsItsColour() =>
        Assert.Equal(
            Palette.Of(Weather.States[1]),
            (string)Live(Weather.Evolve("sun", 2).Chart("rain"))["data"].AsArray().Single()["line"]["color"]
        );

    [Fact]
    public void Bars_VectorsInDifferentOrders_AreMatchedByState()
    {
        var observed = Trajectory.Of(["rain", "rain", "rain", "sun"]).Shares();

        Assert.EndsWith(
            "exact: sun 1/3, rain 2/3. seen: sun 0.25, rain 0.75.",
            Plot.Bars(("exact", Weather.Distribution("1/3 2/3")), ("seen", observed)).Description,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Lines_MillionPoints_AreThinnedWithoutLosingASpike()
    {
        var values = Enumerable.Range(0, 1_000_000).Select(i => Math.Sin(i)).ToArray();
        (values[123_457], values[777_777]) = (9, -4);
        var y = Live(Plot.Lines(values))["data"][0]["y"].Numbers();

        Assert.InRange(y.Length, 400, 1000);
        Assert.Equal((-4, 9), (y.Min(), y.Max()));
    }

    [Fact]
    public void Plot_NumbersOfAnySize_StayInsideThePicture()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 300; trial++)
        {
            var (middle, spread) = (
                random.Next(-1, 2) * Math.Pow(10, random.Next(-250, 250)),
                Math.Pow(10, trial % 2 == 0 ? random.Next(-20, 3) : random.Next(-250, 0))
            );
            double[] values =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 9))
                    .Select(_ => middle + ((middle == 0 ? 1 : middle) * spread * (random.NextDouble() - 0.5))),
            ];
            foreach (
                var plot in new[]
                {
                    Plot.Lines(values, values),
                    Plot.Lines(values).WithLogY(),
                    Plot.Bars(values, values),
                    Plot.Histogram(values),
                }
            )
            {
                var chart = new ChartLayout(plot.Spec);
                var points = chart
                    .Series.SelectMany(series => series.X.Zip(series.Y))
                    .Where(point => chart.Frame.CanShow(point.First, point.Second));

                Assert.InRange(chart.Frame.Up.Ticks.Length, 1, 12);
                Assert.All(
                    points.SelectMany(point =>
                        new[] { chart.Frame.X.Share(point.First), chart.Frame.Y.Share(point.Second) }
                    ),
                    share => Assert.InRange(share, -1e-3, 1.001)
                );
            }
        }
    }

    [Fact]
    public void Histogram_WholeNumbers_ShowsShares()
    {
        var bars = Live(Plot.Histogram([1, 1, 2, 4]))["data"][0];

        Assert.Equal([1, 2, 3, 4], bars["x"].Numbers());
        Assert.Equal([0.5, 0.25, 0, 0.25], bars["y"].Numbers());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    [InlineData(7)]
    public void Histogram_RealNumbers_HasAreaOne(int? bins)
    {
        var bars = Live(Plot.Histogram(Enumerable.Range(0, 500).Select(i => Math.Tan(i / 400.0) - 1), bins: bins))[
            "data"
        ][0];

        Assert.Equal(1, bars["y"].Numbers().Sum() * (double)bars["width"], 1e-3);
    }

    [Fact]
    public void HeatMap_ColumnForm_SwapsFromAndTo()
    {
        var figure = Live(Weather.Matrix.Transpose().HeatMap());

        Assert.Equal([0.5, 0.25], figure["data"][0]["z"][0].Numbers());
        Assert.Equal("from", (string)figure["layout"]["xaxis"]["title"]["text"]);
    }

    [Fact]
    public void HeatMap_TinyEntry_IsNotWrittenAsImpossible() =>
        Assert.Contains(
            "0: ≈1, 1e-9;",
            Chain
                .Discrete([
                    [1 - 1e-9, 1e-9],
                    [0.5, 0.5],
                ])
                .HeatMap()
                .Description,
            StringComparison.Ordinal
        );

    [Fact]
    public void SideBySide_TwinPanels_ShareTheirScales()
    {
        var ranges = Regex.Matches(
            Renderer.Html(SideBySide(Weather.Distribution("1 0").Chart(), Weather.Distribution(".5 .5").Chart())),
            @"""yaxis"".*?""range"":(\[.*?\])"
        );
        var tops = Regex.Matches(
            Renderer.Html(new[] { Weather.Matrix, 3 * Weather.Matrix }.HeatMaps()),
            @"""zmax"":([\d.]+)"
        );

        Assert.Equal(ranges[0].Groups[1].Value, ranges[1].Groups[1].Value);
        Assert.Equal(["2.25", "2.25"], tops.Select(top => top.Groups[1].Value));
    }

    [Fact]
    public void Strip_Record_PutsEachDayInItsPlace()
    {
        var rain = Live(Trajectory.Of(Enumerable.Range(0, 60).Select(day => day is 3 or 47 ? "rain" : "sun")).Strip())[
            "data"
        ][1];

        Assert.Equal([0, 1], rain["y"].Numbers());
        Assert.Equal([3, 17], rain["base"].Numbers().Select(Math.Ceiling));
    }

    [Fact]
    public void WithAxesAndRange_Strip_TakeXAsTheTimeAxis()
    {
        var strip = Chain
            .Continuous("[-1 1; 3 -3]")
            .Simulate(0, until: 10, seed: 1)
            .Strip()
            .WithAxes(x: "years")
            .WithRange(x: (2, 5));

        Assert.Equal(("years", (2.0, 5.0)), (strip.Spec.Y.Label, strip.Spec.Y.Range!.Value));
        Assert.Empty(strip.Spec.X.Label);
    }

    [Fact]
    public void WithLogY_Zero_IsLeftOutAndSaidSo() =>
        Assert.Contains(
            "cannot show values of 0",
            Output.Parse(Plot.Lines([1, 0.1, 0]).WithLogY()).Value,
            StringComparison.Ordinal
        );

    [Fact]
    public void Titled_Chart_LeavesTheOriginalAlone()
    {
        var chart = Plot.Lines([1, 2]).WithAxes(x: "year", y: "share");

        Assert.Equal(("Mine", "Share against year"), (chart.Titled("Mine").WithLogY().Title, chart.Title));
    }

    [Fact]
    public void Plot_BadInput_SaysWhatToDo()
    {
        static void Refuses(string expected, Func<object> make) =>
            Assert.Contains(expected, Assert.Throws<MarkovException>(make).Message, StringComparison.Ordinal);

        Refuses("2 numbers in \"b\", but 3 in x", () => Plot.Lines([1, 2, 3], ("b", [1, 2])));
        Refuses("y is empty", () => Plot.Lines(Array.Empty<double>()));
        Refuses("\"sun\" in y", () => Plot.Lines(Weather.Simulate("sun", 3, 1)));
        Refuses("With(...)", () => Plot.Lines([Symbol("λ")]));
        Refuses("Take(...)", () => Plot.Lines(Enumerable.InfiniteSequence(0.0, 1)));
        Refuses("Sample number 2 is ∞", () => Plot.Histogram([1, double.PositiveInfinity]));
        Refuses("the smaller first", () => Plot.Curve(Math.Sin, 1, 1));
        Refuses("must start above 0", () => Plot.Lines([1, 2]).WithRange(y: (0, 2)).WithLogY());
        Refuses("holds names", () => Weather.Distribution("1 0").Chart().WithCurve(Math.Sin));
        Refuses("SideBySide", () => Weather.HeatMap().Overlay(Plot.Lines([1])));
        Refuses("one heading for each column", () => Tabulate([(1, 2)], "n"));
    }

    [Fact]
    public void Tabulate_AnonymousRows_UsesTheirNames() =>
        Assert.Equal("n  exact\n2  1/2 (0.5)", Tabulate([new { n = 2, exact = Frac(1, 2) }]).ToString());
}
