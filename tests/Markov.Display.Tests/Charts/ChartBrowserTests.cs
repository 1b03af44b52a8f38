using Microsoft.Playwright;
using static Markov.Display.Tests.Samples;
using static Microsoft.Playwright.Assertions;

namespace Markov.Display.Tests;

public class ChartBrowserTests(Browser browser)
{
    // Lists upright labels that overlap another or leave their picture, in the still or the live form.
    private const string FindClashes = """
        selector => [...document.querySelectorAll('.mk-stage')].flatMap(stage => {
          const frame = stage.getBoundingClientRect();
          const labels = [...stage.querySelectorAll(selector)].filter(text => text.textContent.trim())
            .map(text => ({ words: text.textContent, box: text.getBoundingClientRect(), slanted: /rotate\(-45/.test(text.getAttribute('transform')) }));
          const outside = labels.filter(({ box }) =>
            box.left < frame.left - 1 || box.right > frame.right + 1 ||
            box.top < frame.top - 1 || box.bottom > frame.bottom + 1);
          const upright = labels.filter(label => !label.slanted);
          const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
          const title = stage.closest('figure').querySelector('figcaption').textContent;
          return [...outside.map(label => `${title}: ${label.words} is clipped`),
            ...upright.flatMap((a, i) => upright.slice(0, i).filter(b => overlap(a.box, b.box)).map(b => `${title}: ${a.words} overlaps ${b.words}`))];
        })
        """;

    private static readonly Plot Chart = Weather.Evolve("sun", 4).Chart();

    [Theory, Slow]
    [InlineData("notebooks")]
    [InlineData("notebooks/labs")]
    public async Task Chart_WithNoNetwork_BecomesInteractive(string folder)
    {
        await using var tab = await browser.Show([Chart, Chart], folder: folder);
        await AllLive(tab);
        await tab.Page.Locator(".nsewdrag").First.HoverAsync(new() { Force = true });

        await Expect(tab.Page.Locator(".hoverlayer").First).ToContainTextAsync("rain : 0.625");
        Assert.All(tab.Requests, request => Assert.StartsWith("notebooks/", request, StringComparison.Ordinal));
        Assert.Single(tab.Requests, "notebooks/assets/plotly.min.js");
        Assert.Empty(tab.Errors);
    }

    [Theory, Slow]
    [InlineData("lab")]
    [InlineData("lab/workspaces/auto-x/tree/elsewhere")]
    [InlineData("notebooks/course")]
    public async Task Chart_AtAnyJupyterAddress_AsksWhereJupyterPointsItsLink(string page)
    {
        var settings = new Raw(
            Markup.Trusted("""<script id='jupyter-config-data' type='application/json'>{"baseUrl": "/me/"}</script>""")
        );
        await using var tab = await browser.Show([settings, Chart], folder: $"me/{page}");
        await tab.Page.EvaluateAsync("document.querySelector('link').href = '/me/files/a/b/assets/plotly.min.js?1'");
        await tab.Page.WaitForFunctionAsync("window.markovPlotly === null");

        Assert.Equal(
            [
                "me/files/a/b/assets/plotly.min.js?1",
                "me/files/a/assets/plotly.min.js?1",
                "me/kernelspecs/.net-markov/plotly.min.js",
            ],
            tab.Requests.Skip(1)
        );
    }

    [Theory, Slow]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public async Task Chart_WithoutScriptsOrPlotly_StaysAPicture(bool scripts, bool assets)
    {
        await using var tab = await browser.Show([Chart], scripts: scripts, assets: assets);
        if (scripts)
        {
            await tab.Page.WaitForFunctionAsync("window.markovPlotly === null");
        }

        var picture = tab.Page.GetByRole(AriaRole.Img, new() { Name = Chart.Description });
        await Expect(picture).ToBeVisibleAsync();
        await Expect(picture).ToHaveCSSAsync("opacity", "1");
        await Expect(tab.Page.Locator(".mk-live")).ToHaveCountAsync(0);
        Assert.Empty(tab.Errors);
    }

    [Fact, Slow]
    public async Task Chart_ThemeSwitchedWhileShown_Follows()
    {
        await using var tab = await browser.Show([Chart]);
        await AllLive(tab);
        var label = tab.Page.Locator(".xtitle");

        await Expect(label).ToHaveCSSAsync("fill", "rgb(0, 0, 0)");
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(label).ToHaveCSSAsync("fill", "rgb(255, 255, 255)");
    }

    [Fact, Slow]
    public async Task Legend_PressedByKeyboard_HidesItsLine()
    {
        await using var tab = await browser.Show([Chart]);
        await AllLive(tab);
        await tab.Page.GetByRole(AriaRole.Button, new() { Name = "sun" }).PressAsync("Enter");

        await Expect(tab.Page.Locator(".mk-live .js-line")).ToHaveCSSAsync("stroke", "rgb(31, 123, 196)");
    }

    [Fact, Slow]
    public async Task Chart_HostileNames_StayTextInPlotly()
    {
        var name = Output.HostileNames[2];
        await using var tab = await browser.Show([
            Hostile.Evolve(name, 2).Chart().Titled(name).WithAxes(x: name),
            Hostile.DistributionAfter(1, name).Chart(),
            Hostile.HeatMap(),
        ]);
        await AllLive(tab);
        await tab.Page.Locator(".nsewdrag").First.HoverAsync(new() { Force = true });

        await Expect(tab.Page.Locator(".xtitle").First).ToHaveTextAsync(name);
        await Expect(tab.Page.Locator(".mk-live").Nth(1).Locator(".ytick text")).ToHaveTextAsync(Output.HostileNames);
        foreach (var each in Output.HostileNames)
        {
            await Expect(tab.Page.Locator(".hoverlayer").First).ToContainTextAsync(each);
        }

        await Expect(tab.Page.Locator("img, b, a[href], text a")).ToHaveCountAsync(0);
        Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window"));
    }

    [Fact, Slow]
    public async Task Labels_EveryKind_NeitherOverlapNorAreClipped()
    {
        await using var tab = await browser.Show([.. All.Select(sample => sample.Value().Titled(sample.Key))]);
        await AllLive(tab);

        Assert.Equal("", string.Join("\n", await tab.Page.EvaluateAsync<string[]>(FindClashes, ".mk-picture text")));
        Assert.Equal("", string.Join("\n", await tab.Page.EvaluateAsync<string[]>(FindClashes, ".mk-live text")));
        Assert.Empty(tab.Errors);

        // The search does find clashes when there are some.
        await tab.Page.AddStyleTagAsync(new() { Content = ".mk-picture text { font-size: 40px }" });
        Assert.NotEmpty(await tab.Page.EvaluateAsync<string[]>(FindClashes, ".mk-picture text"));
    }

    /// <summary>Brings every chart into view, and waits until each is interactive.</summary>
    internal static async Task AllLive(Browser.Tab tab)
    {
        await tab.Page.SetViewportSizeAsync(
            1000,
            await tab.Page.EvaluateAsync<int>("document.documentElement.scrollHeight")
        );
        await Expect(tab.Page.Locator(".mk-chart:not(.mk-on)")).ToHaveCountAsync(0, new() { Timeout = 120_000 });
    }

    private sealed record Raw(Markup Html) : IHasHtml
    {
        public Markup ToHtml() => Html;
    }
}
