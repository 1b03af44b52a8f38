using System.Globalization;
using Microsoft.Playwright;
using static Markov.Display.Tests.Controls;
using static Markov.Shorthand;
using static Microsoft.Playwright.Assertions;

namespace Markov.Display.Tests;

public class SliderTests(Browser browser)
{
    private static readonly Symbolic Lambda = Symbol("λ");
    private static readonly Symbolic Mu = Symbol("μ");
    private static readonly ContinuousChain<Symbolic> Pair = Chain.Continuous(
        ("both", "one", 2 * Lambda),
        ("one", "none", Lambda),
        ("one", "both", Mu),
        ("none", "one", 2 * Mu)
    );
    private static readonly DiscreteChain<Fraction> Ship = Chain.Discrete(
        "[.81 .18 .01; .54 .42 .04; 0 0 1]",
        [2, 1, 0]
    );

    [Fact, Slow]
    public async Task ExploreSteps_SliderMoved_ShowsThePowerAndTheDistribution()
    {
        var start = Ship.Distribution(0.3, 0.7, 0);
        await using var tab = await browser.Show([Ship.ExploreSteps(start, steps: 200)]);
        foreach (
            var (key, steps) in new[]
            {
                ("ArrowRight", 2),
                ("ArrowRight", 3),
                ("End", 200),
                ("ArrowLeft", 199),
                ("Home", 0),
            }
        )
        {
            await tab.Explorable().Slider("Steps").PressAsync(key);
            AssertClose(
                Ship.Power(steps).ToDouble().ToArray().Cast<double>(),
                await tab.Explorable().Numbers(".mk-heat td")
            );
            AssertClose(Ship.DistributionAfter(steps, start).ToDouble(), await tab.Explorable().Bars());
            Assert.Equal([steps, steps], await tab.Explorable().Numbers(".mk-time"));
        }
    }

    [Fact, Slow]
    public async Task ExploreTime_SliderMoved_ShowsTheMatrixAtThatTime()
    {
        var chain = Pair.With((Lambda, 0.3), (Mu, 2.0));
        await using var tab = await browser.Show([chain.ExploreTime("none", until: 3)]);
        await tab.Explorable().Slider("Time").FillAsync("37");
        Assert.Equal(1.11, await tab.Explorable().Slider("Time").Value());
        AssertClose(chain.TransitionAt(1.11).ToArray().Cast<double>(), await tab.Explorable().Numbers(".mk-heat td"));
        AssertClose(chain.DistributionAt(1.11, "none"), await tab.Explorable().Bars());
    }

    [Fact, Slow]
    public async Task ExploreParameters_SlidersMoved_CurvesAreThoseOfTheNewValues()
    {
        await using var tab = await browser.Show([
            Pair.ExploreParameters(from: "both", until: 2, (Lambda, 0.5), (Mu, 1, 0, 400)),
        ]);
        var root = tab.Explorable();
        foreach (var (name, key) in new[] { ("λ", "ArrowRight"), ("λ", "End"), ("μ", "End"), ("μ", "Home") })
        {
            await root.Slider(name).PressAsync(key);
            var chain = Pair.With((Lambda, await root.Slider("λ").Value()), (Mu, await root.Slider("μ").Value()));
            AssertClose(chain.DistributionAt(2, "both"), await root.Numbers("td:first-of-type"));
            AssertClose(chain.Stationary(), await root.LongRun());
            var heights = (await root.Locator(".mk-curve").Nth(1).GetAttributeAsync("d"))
                .Split(' ')
                .Where((_, i) => i % 2 == 1);
            AssertClose(
                chain.Evolve("both", 2, 141).Of("one"),
                [.. heights.Select(y => 1 - (double.Parse(y, CultureInfo.InvariantCulture) / CurveFrame.Height))],
                3e-4
            );
        }

        Assert.Equal((5, 0), (await root.Slider("λ").Value(), await root.Slider("μ").Value()));
    }

    [Fact, Slow]
    public async Task ExploreReliability_SliderMoved_ShowsAvailabilityAndReliability()
    {
        await using var tab = await browser.Show([
            Pair.ExploreReliability(up: ["both", "one"], from: "both", until: 1000, (Lambda, 0.001), (Mu, 0.49)),
        ]);
        await tab.Explorable().Slider("λ").PressAsync("End");
        var system = Pair.With((Lambda, 0.01), (Mu, 0.49)).Reliability("both", "one");
        AssertClose(
            [system.AvailabilityAt(1000, "both"), system.ReliabilityAt(1000, "both")],
            await tab.Explorable().Numbers("td:first-of-type")
        );
        AssertClose([system.Availability, 0], await tab.Explorable().LongRun());
    }

    [Fact, Slow]
    public async Task ExploreParameters_ValuesThatGiveNoChain_SaySoUntilMovedBack()
    {
        var (p, q) = (Symbol("p"), Symbol("q"));
        var chain = Chain.Discrete<Symbolic>(
            [
                [1 - p - q, p, q],
                [p * p / 2, 1 - (p * p / 2), 0],
                [1, 0, 0],
            ],
            ["a", "b", "c"]
        );
        await using var tab = await browser.Show([chain.ExploreParameters(from: "a", steps: 6, (p, 0.5), (q, 0.3))]);
        var root = tab.Explorable();
        await root.Slider("p").FillAsync("71");
        await Expect(root.GetByRole(AriaRole.Status)).ToContainTextAsync("the probability from a to a negative");
        await Expect(root.Locator(".mk-curve").First).ToBeHiddenAsync();
        await root.Slider("p").PressAsync("ArrowLeft");
        await Expect(root.Locator(".mk-status")).ToBeHiddenAsync();
        AssertClose(chain.With((p, 0.7), (q, 0.3)).DistributionAfter(6, "a"), await root.Numbers("td:first-of-type"));
    }

    [Fact, Slow]
    public async Task Explorables_ScriptsOff_ShowTheSameNumbersWithoutControls()
    {
        object[] figures =
        [
            Ship.ExploreWalk(),
            Ship.ExploreSteps(2),
            Pair.ExploreParameters(from: "both", until: 20, (Lambda, 0.001), (Mu, 0.49)),
        ];
        await using var still = await browser.Show(figures, scripts: false);
        await using var live = await browser.Show(figures);
        Assert.Equal(
            await live.Page.Locator("td").AllInnerTextsAsync(),
            await still.Page.Locator("td").AllInnerTextsAsync()
        );
        await Expect(still.Page.Locator("input:visible, button:visible, summary:visible")).ToHaveCountAsync(0);
        await Expect(still.Page.Locator("img.mk-picture:visible")).ToHaveCountAsync(2);
        await Expect(live.Page.Locator(".mk-until-awake:visible")).ToHaveCountAsync(0);
        Assert.Equal(["notebooks/notebook.html"], live.Requests);
        Assert.Empty(await Collisions.In(live));
        Assert.All(figures, figure => Assert.InRange(Renderer.Html(figure).Length, 0, 25_000));
    }

    [Fact, Slow]
    public async Task Explorables_OnAPageWithOtherOutputs_LookAsTheyDoAlone()
    {
        const string Boxes =
            "root => [...root.querySelectorAll('div, p, svg, td, input, button, details')].map(part => "
            + "part.getBoundingClientRect()).map(box => [box.x, box.y, box.width, box.height]).join()";
        object[] figures =
        [
            Ship.ExploreWalk(),
            Ship.ExploreSteps(2),
            Pair.ExploreParameters("both", 2, (Lambda, 1), (Mu, 1)),
        ];
        foreach (var figure in figures)
        {
            await using var alone = await browser.Show([figure]);
            await using var shared = await browser.Show(
                [figure, .. figures, Ship, Ship.HeatMaps(1, 2), Ship.Evolve(2, 5).Chart(), Ship.ClassDiagram()],
                assets: false
            );
            Assert.Equal(
                await alone.Explorable().EvaluateAsync<string>(Boxes),
                await shared.Explorable().EvaluateAsync<string>(Boxes)
            );
        }
    }

    [Fact, Slow]
    public async Task Explorables_HostileNames_StayText()
    {
        var names = Output.HostileNames;
        var symbolic = Chain.Continuous(names.Select((name, i) => (name, names[(i + 1) % names.Length], Lambda)));
        var chain = symbolic.With((Lambda, 1.0));
        await using var tab = await browser.Show([
            chain.ExploreWalk(),
            chain.ExploreTime(names[0], 1),
            symbolic.ExploreParameters(names[0], 1, (Lambda, 1, -1, 1)),
        ]);
        await tab.Explorable(0).Press("Step");
        await tab.Explorable(2).Slider("λ").PressAsync("Home");
        await Expect(tab.Explorable(0).Locator(".mk-status")).ToContainTextAsync(names[1]);
        await Expect(tab.Explorable(2).Locator(".mk-status")).ToContainTextAsync(names[0]);
        await Expect(tab.Page.Locator(".mk-awake")).ToHaveCountAsync(3);
        await Expect(tab.Page.Locator("img, a, b")).ToHaveCountAsync(0);
        Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window"));
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public void Explorables_AnotherCulture_AreTheSame()
    {
        static string Render() =>
            Renderer.Html(
                (
                    Ship.ExploreWalk(),
                    Pair.With((Lambda, 0.3), (Mu, 2.5)).ExploreTime("one", 0.5),
                    Pair.ExploreParameters("both", 2.5, (Lambda, 0.5), (Mu, 1.5))
                )
            );
        Assert.Equal(Output.InCulture("en-US", Render), Output.InCulture("sv-SE", Render));
    }

    [Fact]
    public void Explore_BadArguments_AreExplained()
    {
        Refused("no slider for μ", () => Pair.ExploreParameters("both", 1, (Lambda, 1)));
        Refused("no symbol ν", () => Pair.ExploreParameters("both", 1, (Lambda, 1), (Mu, 1), (Symbol("ν"), 1)));
        Refused("cannot start at 3 and run from 0 to 2", () =>
            Pair.ExploreParameters("both", 1, (Lambda, 3, 0, 2), (Mu, 1))
        );
        Refused("not a single symbol", () => Pair.ExploreParameters("both", 1, (2 * Lambda, 1), (Mu, 1)));
        Refused("above 0", () => Pair.ExploreParameters("both", double.NaN, (Lambda, 1), (Mu, 1)));
        Refused("No state is listed as up", () => Pair.ExploreReliability([], "both", 1, (Lambda, 1), (Mu, 1)));
        Refused("from 1 to 1,000", () => Ship.ExploreSteps(2, steps: 0));
        Refused("room for 12 states", () => SampleChains.Complete(13).ExploreSteps(0));

        static void Refused(string advice, Func<Figure> call) =>
            Assert.Contains(advice, Assert.Throws<MarkovException>(call).Message, StringComparison.Ordinal);
    }
}
