using Microsoft.Playwright;
using static Markov.Display.Tests.Controls;
using static Microsoft.Playwright.Assertions;

namespace Markov.Display.Tests;

public class WalkTests(Browser browser)
{
    private static readonly DiscreteChain<Fraction> Cars = Chain.Discrete(
        "[.4 .3 .3; .2 .5 .3; .25 .25 .5]",
        ["F", "C", "P"]
    );

    [Fact, Slow]
    public async Task Step_ByKeyboard_FollowsArrowsAndCountsVisits()
    {
        await using var tab = await browser.Show([
            Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]", ["a", "b", "c"]).ExploreWalk(from: "b"),
        ]);
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.PressAsync("Tab");
        for (var step = 0; step < 4; step++)
        {
            await tab.Page.Keyboard.PressAsync("Space");
        }

        var walk = tab.Explorable();
        await Expect(walk.Locator(".mk-status")).ToHaveTextAsync("Step 4: in c");
        await Expect(walk.Locator(".mk-here text")).ToHaveTextAsync("c");
        AssertClose([0.2, 0.4, 0.4], await walk.Bars());
        AssertClose([1 / 3.0, 1 / 3.0, 1 / 3.0], await walk.LongRun());
        await walk.Press("Restart");
        AssertClose([0, 1, 0], await walk.Bars());
    }

    [Fact, Slow]
    public async Task Play_AtFullSpeed_SharesApproachTheStationaryVector()
    {
        var shop = Chain.Continuous("[-2 2 0; 2 -3 1; 0 2 -2]");
        await using var tab = await browser.Show([Cars.ExploreWalk(), shop.ExploreWalk()]);
        await tab.Page.Clock.InstallAsync();
        await tab.Page.Clock.PauseAtAsync(DateTime.UtcNow.AddHours(1));
        foreach (
            var (walk, chain) in new (ILocator, Chain<Fraction>)[]
            {
                (tab.Explorable(0), Cars),
                (tab.Explorable(1), shop),
            }
        )
        {
            await walk.Slider("Speed").PressAsync("End");
            await walk.Press("Play");
            await tab.Page.Clock.RunForAsync(5_000);
            await walk.Press("Pause");
            var shares = await walk.Bars();
            await tab.Page.Clock.RunForAsync(100);
            Assert.Equal(shares, await walk.Bars());
            AssertClose(chain.Stationary().ToDouble(), await walk.LongRun());

            // About 5,000 steps, so this is some three standard errors.
            AssertClose(chain.Stationary().ToDouble(), shares, 0.03);
        }

        Assert.Empty(tab.Errors);
    }

    [Fact, Slow]
    public async Task Slider_Moved_RescalesItsRowAndMovesTheLongRunOfThatWalkOnly()
    {
        await using var tab = await browser.Show([Cars.ExploreWalk(), Cars.ExploreWalk()]);
        var (other, walk) = (tab.Explorable(0), tab.Explorable(1));
        await walk.Slider("C → C").FillAsync("0.8");
        AssertClose([0.4, 0.3, 0.3, 0.08, 0.8, 0.12, 0.25, 0.25, 0.5], await walk.Numbers(".mk-arrow text"));
        AssertClose(Chain.Discrete("[.4 .3 .3; .08 .8 .12; .25 .25 .5]").Stationary().ToDouble(), await walk.LongRun());
        AssertClose(Cars.Stationary().ToDouble(), await other.LongRun());
        await Expect(walk.Locator("g.mk-linked title")).ToHaveTextAsync("C to C: 0.8");
        Assert.Empty(await Collisions.In(tab));

        await walk.Slider("C → C").PressAsync("End");
        AssertClose([0, 1, 0], await walk.LongRun(), tolerance: 0);
        await walk.Slider("C → C").PressAsync("Home");
        AssertClose(Chain.Discrete("[.4 .3 .3; .4 0 .6; .25 .25 .5]").Stationary().ToDouble(), await walk.LongRun());
        await walk.Press("Undo changes");
        AssertClose(Cars.Stationary().ToDouble(), await walk.LongRun());
    }

    [Fact, Slow]
    public async Task Arrow_Clicked_FocusesItsSlider()
    {
        await using var tab = await browser.Show([Chain.Continuous("[-1 1; 2 -2]", ["up", "down"]).ExploreWalk()]);
        var walk = tab.Explorable();
        await walk.Locator(".mk-arrow text").Last.ClickAsync();
        await Expect(walk.Slider("down → up")).ToBeFocusedAsync();
        await tab.Page.Keyboard.PressAsync("End");
        AssertClose([8 / 9.0, 1 / 9.0], await walk.LongRun());
    }

    [Fact, Slow]
    public async Task LongRun_TwoEndsAndRareArrows_FollowsTheToken()
    {
        var rare = Chain.Discrete([
            [1, 1e-30, 3e-30],
            [0, 1, 0],
            [0, 0, 1.0],
        ]);
        await using var tab = await browser.Show([
            rare.ExploreWalk(),
            Chain.Continuous("[-4 1 3; 0 0 0; 0 0 0]").ExploreWalk(),
        ]);
        AssertClose([0, 0.25, 0.75], await tab.Explorable(0).LongRun(), tolerance: 0);
        await tab.Explorable(1).Press("Play");
        await Expect(tab.Explorable(1).Locator(".mk-status")).ToContainTextAsync("for ever");
        await Expect(tab.Explorable(1).GetByRole(AriaRole.Button).First).ToHaveTextAsync("Play");
        Assert.Equal([0, 0, 1], (await tab.Explorable(1).LongRun()).Order());
        Assert.Equal(await tab.Explorable(1).LongRun(), await tab.Explorable(1).Bars());
    }

    [Theory, Slow]
    [InlineData(ReducedMotion.NoPreference, 1)]
    [InlineData(ReducedMotion.Reduce, 0)]
    public async Task Step_GlidesUnlessMotionIsReduced(ReducedMotion motion, int animations)
    {
        await using var tab = await browser.Show([Cars.ExploreWalk()]);
        await tab.Page.EmulateMediaAsync(new() { ReducedMotion = motion });
        Assert.Equal(
            animations,
            await tab.Explorable()
                .GetByText("Step", new() { Exact = true })
                .EvaluateAsync<int>("step => (step.click(), document.getAnimations().length)")
        );
    }

    [Fact]
    public void ExploreWalk_ChainsItCannotShow_AreRefusedWithAdvice()
    {
        Assert.Contains(
            "room for 20 states",
            Assert.Throws<MarkovException>(() => SampleChains.Complete(21).ExploreWalk()).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "too crowded",
            Assert.Throws<MarkovException>(() => SampleChains.Complete(9).ExploreWalk()).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "With(...)",
            Assert
                .Throws<MarkovException>(() => Chain.Continuous(("a", "b", Shorthand.Symbol("λ"))).ExploreWalk())
                .Message,
            StringComparison.Ordinal
        );
    }
}
