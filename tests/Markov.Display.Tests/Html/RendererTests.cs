using System.Xml.Linq;
using Microsoft.Playwright;
using static Markov.Shorthand;

namespace Markov.Display.Tests;

public class RendererTests(Browser browser)
{
    private static readonly DiscreteChain<Fraction> Weather = Chain.Discrete(
        ("sun", "sun", Frac(1, 2)),
        ("sun", "rain", Frac(1, 2)),
        ("rain", "sun", Frac(1, 4)),
        ("rain", "rain", Frac(3, 4))
    );

    [Fact]
    public void Html_Matrix_HasFractionsWithDecimalsBeside()
    {
        var row = Output.Parse(Weather.Power(2)).All("tr").Last();

        Assert.Equal(["5", "16", "11", "16"], row.All("mfrac").Elements().Select(part => part.Value));
        Assert.Equal(["rain", "516", "0.3125", "1116", "0.6875"], row.Elements().Select(cell => cell.Value));
    }

    [Fact]
    public void Html_Fraction_SaysWhetherItsDecimalIsExact()
    {
        Assert.EndsWith("= 0.625", Output.Parse(Frac(5, 8)).Value, StringComparison.Ordinal);
        Assert.EndsWith("≈ 0.3333", Output.Parse(Frac(1, 3)).Value, StringComparison.Ordinal);
        Assert.Equal("7", Output.Parse(Frac(7, 1)).Value);
        Assert.Equal("∞", Output.Parse(Extended<Fraction>.Infinity).Value);
    }

    [Fact]
    public void Html_LongResult_IsAbridged()
    {
        var output = Output.Parse(Weather.ToDouble().Evolve(from: "sun", steps: 5000));

        Assert.InRange(output.All("tr").Count(), 10, 21);
        Assert.Contains("of 5,001 rows", output.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_TupleOfResults_ShowsEach() =>
        Assert.Equal(2, Output.Parse((Weather.Power(1), Weather.Power(2))).All("table").Count());

    [Fact]
    public void Text_ListsAndTuples_StayOnOneLine()
    {
        Assert.Equal("(1/2, rain, [1/3, 2])", Renderer.Text((Frac(1, 2), "rain", new[] { Frac(1, 3), Frac(2, 1) })));
        Assert.EndsWith(
            "1/50, …]",
            Renderer.Text(Enumerable.InfiniteSequence(1, 1).Select(n => Frac(1, n))),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Html_HostileNames_StayText()
    {
        var chain = Chain.Discrete(Output.HostileNames.Select(name => (name, name, 1)));

        Assert.Equal(
            [.. Output.HostileNames, .. Output.HostileNames],
            Output.Parse(chain).All("bdi").Select(name => name.Value)
        );
        Assert.Equal(
            Output.HostileNames[0].Replace(' ', '\u00A0'),
            Output.Parse(new Report([new Block.Equations(Formula.Of(chain.States[0]))])).Value
        );
    }

    [Fact]
    public void Markup_Holes_AreEscapedOrRounded()
    {
        Markup inner = $"<b>{"a<b\0"}</b>";

        Assert.Equal(
            "<p x='1.3' y='0' z='0.125'><b>a&lt;b\uFFFD</b></p>",
            Markup.Of($"<p x='{1.2678}' y='{-0.01}' z='{0.125:0.###}'>{inner}</p>").ToString()
        );
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void Html_AnyCulture_IsTheSame(string culture)
    {
        static string Render() =>
            Renderer.Html((Weather.Power(3), Weather.ToDouble().Evolve(from: "sun", steps: 4), -0.5, Frac(-1, 3)));

        Assert.Equal(Output.InCulture("en-US", Render), Output.InCulture(culture, Render));
    }

    [Fact, Slow]
    public async Task Html_BracketsRoundAFraction_AreAsTallAsIt()
    {
        await using var tab = await browser.Show([
            new Report([new Block.Equations(new Formula.Fenced(Formula.Of(Frac(1, 3))))]),
        ]);

        var (fence, fraction) = (tab.Page.Locator(".mk-round"), await tab.Page.Locator("mfrac").BoundingBoxAsync());
        Assert.True((await fence.BoundingBoxAsync()).Height >= fraction.Height);
        await Assertions.Expect(fence).ToHaveCSSAsync("border-left-style", "solid");
    }

    [Fact, Slow]
    public async Task Html_Table_OutranksTheHostsStyles()
    {
        await using var tab = await browser.Show([Weather]);
        await tab.Page.AddStyleTagAsync(
            new()
            {
                Content =
                    "html body div.mk tbody tr:nth-child(odd) { background: "
                    + "red } html .mk.mk tbody th { text-align: right }",
            }
        );

        await Assertions
            .Expect(tab.Page.Locator("tbody tr").First)
            .ToHaveCSSAsync("background-color", "rgba(0, 0, 0, 0)");
        await Assertions.Expect(tab.Page.Locator("tbody th").First).ToHaveCSSAsync("text-align", "left");
    }
}
