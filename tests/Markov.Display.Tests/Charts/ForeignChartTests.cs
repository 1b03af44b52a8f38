using Plotly.NET;
using static Microsoft.Playwright.Assertions;

namespace Markov.Display.Tests;

public class ForeignChartTests(Browser browser)
{
    private static readonly string Hostile = "</script><script>window.ran=1</script> var layout = ";

    [Fact]
    public void Html_BothLibraries_HaveAStillFormAndNoRandomIds()
    {
        Assert.All([PlotlyNet("scatter"), XPlotBars()], (object chart) =>
            Assert.Contains(Renderer.Types, type => type.IsInstanceOfType(chart))
        );
        Assert.Equal(
            Renderer.Html((PlotlyNet("scatter"), XPlotBars())),
            Renderer.Html((PlotlyNet("scatter"), XPlotBars()))
        );
        Assert.EndsWith("from 3 at 1 to 5 at 2.", Renderer.Text(PlotlyNet("scatter")), StringComparison.Ordinal);
        Assert.Equal($"Shares. Bar chart of y against x. {Hostile}: sun 0.25, rain 0.75.", Renderer.Text(XPlotBars()));
    }

    [Fact]
    public void Text_KindWithoutASketch_SaysThatItNeedsScripts() =>
        Assert.Contains("where scripts run", Renderer.Text(PlotlyNet("box")), StringComparison.Ordinal);

    [Fact, Slow]
    public async Task Html_BothLibraries_BecomeInteractiveWithNoNetwork()
    {
        await using var tab = await browser.Show([
            PlotlyNet("box"),
            XPlotBars(),
            Samples.Weather.Evolve("sun", 3).Chart().ToPlotly(),
        ]);
        await ChartBrowserTests.AllLive(tab);

        await Expect(tab.Page.Locator(".mk-live .box")).ToHaveCountAsync(2);
        await Expect(tab.Page.Locator(".mk-live .bars .point")).ToHaveCountAsync(2);
        await Expect(tab.Page.Locator(".mk-live .legendtext")).ToHaveTextAsync(["sun", "rain"]);
        Assert.Equal(["notebooks/notebook.html", "notebooks/assets/plotly.min.js"], tab.Requests);
        Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window"));
    }

    private static GenericChart PlotlyNet(string type)
    {
        var trace = new Trace2D(type);
        trace.SetProperty("name", Hostile);
        trace.SetProperty("x", new[] { 1, 2 });
        trace.SetProperty("y", new[] { 3, 5 });
        return GenericChart.ofTraceObject(true, trace);
    }

    private static XPlot.Plotly.PlotlyChart XPlotBars()
    {
        var chart = XPlot.Plotly.Chart.Plot(
            new XPlot.Plotly.Bar
            {
                name = Hostile,
                x = new[] { "sun", "rain" },
                y = new[] { 0.25, 0.75 },
            }
        );
        chart.WithTitle("Shares");
        return chart;
    }
}
