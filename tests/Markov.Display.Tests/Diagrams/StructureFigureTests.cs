using static Markov.Shorthand;

namespace Markov.Display.Tests;

public class StructureFigureTests(Browser browser)
{
    private static readonly Symbolic Lambda = Symbol("λ");
    private static readonly Symbolic Mu = Symbol("μ");

    // {0, 1} swap, 2 is transient, {3, 4} is closed and aperiodic.
    private static readonly DiscreteChain<Fraction> Mixed = Chain.Discrete(
        "[0 1 0 0 0; 1 0 0 0 0; .2 0 .3 .5 0; 0 0 0 .5 .5; 0 0 0 1 0]"
    );

    [Fact]
    public void ClassDiagram_ThreeClasses_HaveThreeColoursAndAKey()
    {
        var output = Output.Parse(Mixed.ClassDiagram());
        Assert.Equal(
            [Palette.Amber, Palette.Amber, Palette.Blue, Palette.Green, Palette.Green],
            output.All("rect").Select(node => (string)node.Attribute("stroke"))
        );
        Assert.Equal(
            [false, false, true, false, false],
            output.All("rect").Select(node => node.Attribute("stroke-dasharray") is not null)
        );
        Assert.Equal(
            ["{0, 1}: closed, recurrent, period 2", "{2}: transient", "{3, 4}: closed, recurrent"],
            output.All("li").Select(entry => entry.Value)
        );
    }

    [Fact]
    public void Diagram_LargeReducibleChain_IsItsGraphOfClasses()
    {
        // Two rings of 30 states; the first leaks into the second.
        var chain = Chain.Discrete(Enumerable.Range(0, 60), n =>
            [((n / 30 * 30) + ((n + 1) % 30), Frac(1, 2)), (n == 0 ? 30 : n, Frac(1, 2))]
        );
        Assert.Equal(["0 and 29 more to 30 and 29 more"], Arrows(chain.Diagram()));
        Assert.Contains(
            "each node here is a communicating class",
            Output.Parse(chain.Diagram()).Value,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Diagram_LongLine_ShowsItsEnds() =>
        Assert.Equal(
            ["3 to 2: 6", "3 to …: 96", "… to 3: 8", "… to 98: 2", "98 to …: 196", "98 to 99: 1", "99 to 98: 198"],
            Arrows(Chain.BirthDeath(99, n => 99 - n, n => 2 * n).Diagram())[^7..]
        );

    [Fact]
    public void Diagram_SingleServerQueue_GoesOnForEver() =>
        Assert.Equal(["4 to …: λ", "… to 4: μ"], Arrows(Queues.MM1(Lambda, Mu).Diagram())[^2..]);

    [Fact]
    public void Diagram_Population_HasNoWayOutOfZeroAndAGeneralRung()
    {
        var arrows = Arrows(LinearPopulation.Of(3, Lambda, Mu).Diagram());
        Assert.Equal(["1 to 0: μ", "1 to 2: λ", "2 to 1: 2μ"], arrows[..3]);
        Assert.Equal(["… to n: (n − 1)λ", "n to …: nμ", "n to n + 1: nλ", "n + 1 to n: (n + 1)μ"], arrows[^6..^2]);
        Assert.Contains("n + 1 to n: 0.4(n + 1)", Arrows(LinearPopulation.Of(3, 0.5, 0.4).Diagram()));
    }

    [Fact]
    public void Diagram_ManyServers_SaysWhereTheRuleHolds()
    {
        var figure = Queues.MMc(Lambda, Mu, 7).Diagram();
        Assert.Contains("3 to 2: 3μ", Arrows(figure));
        Assert.Contains("n to …: 7μ", Arrows(figure));
        Assert.Contains("any state above 7", figure.Description, StringComparison.Ordinal);
    }

    [Fact]
    public void Diagram_InfiniteWalk_LoopsOnlyWhereItCanStay() =>
        Assert.Equal(
            ["0 to 1: 1/3", "1 to 0: 2/3", "0 to 0: 2/3", "1 to 2: 1/3", "2 to 1: 2/3", "2 to 3: 1/3"],
            Arrows(Chain.InfiniteWalk(_ => Frac(1, 3), _ => Frac(2, 3)).Diagram())[..6]
        );

    [Fact]
    public void Diagram_RepairableSystem_ShadesItsDownStates() =>
        Assert.Equal(
            ["up: {0, 1}", "down: {2, 3}"],
            Output.Parse(RepairableSystem.KOutOfN(2, 3, Lambda, Mu).Diagram()).All("li").Select(entry => entry.Value)
        );

    [Fact]
    public void StarGrid_Powers_HaveTheirStarsAndZeros()
    {
        var output = Output.Parse(Chain.Discrete("[0 1 0; 1/2 0 1/2; 1 0 0]").StarGrid(1, 4, 5));
        var stars = output
            .All("path")
            .Where(path => (string)path.Attribute("class") == "mk-stars")
            .Select(path => ((string)path.Attribute("d")).Count('M'));
        Assert.Equal([4, 8, 9], stars);
        Assert.Equal(
            ["P: 5 zeros", "P4: 1 zero", "P5: no zero"],
            output.All("text").Select(text => text.Value).Where(text => text.StartsWith('P'))
        );
    }

    [Fact]
    public void Pattern_WithNoCall_ShowsItsGrid() =>
        Assert.Equal(Renderer.Html(Mixed.StarGrid()), Renderer.Html(Mixed.Pattern()));

    [Fact]
    public void CanonicalBlocks_AbsorbingChain_PutsTransientStatesFirst()
    {
        var figure = Chain.Discrete("[1 0 0; .1 .6 .3; 0 .2 .8]", ["end", "a", "b"]).CanonicalBlocks();
        Assert.EndsWith(
            "{a, b, end}. a: 0.6, 0.3, 0.1; b: 0.2, 0.8, 0; end: 0, 0, 1.",
            figure.Description,
            StringComparison.Ordinal
        );
        Assert.Equal("TC0I", string.Concat(Output.Parse(figure).All("li").Select(entry => entry.Value[0])));

        // In cells 42 wide and 32 high, less a margin of 3: T is 2 by 2, C 2 by 1, 0 is 1 by 2 and I 1 by 1.
        Assert.Equal(
            [(61, 81), (61, 39), (29, 81), (29, 39)],
            Output
                .Parse(figure)
                .All("rect")
                .Take(4)
                .Select(block => ((int)block.Attribute("height"), (int)block.Attribute("width")))
        );
    }

    [Fact]
    public void GridsAndBlocks_TooManyStates_AreHeatMapsAndSaySo()
    {
        var chain = SampleChains.Random(1, 40, 3, 5);
        Assert.All([chain.StarGrid(1, 2), chain.CanonicalBlocks()], figure =>
            Assert.Contains("so this is a heat map", Output.Parse(figure).Value, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(3, "all of (unit 1, unit 2, unit 3)")]
    [InlineData(1, "any one of (unit 1, unit 2, unit 3)")]
    [InlineData(2, "at least 2 of (unit 1, unit 2, unit 3)")]
    public void BlockDiagram_OfASystem_FollowsHowManyAreNeeded(int needed, string expected) =>
        Assert.Equal(
            $"A block diagram. The system needs {expected}.",
            RepairableSystem.KOutOfN(needed, 3, 1, 2).BlockDiagram().Description
        );

    [Fact]
    public void BlockDiagram_BadParts_AreRefused()
    {
        Assert.Contains(
            "has none",
            Assert.Throws<MarkovException>(() => BlockDiagram.Series()).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "1 to 24 units",
            Assert.Throws<MarkovException>(() => BlockDiagram.Parallel(Enumerable.Range(0, int.MaxValue))).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "parts needed",
            Assert.Throws<MarkovException>(() => BlockDiagram.KOutOfN(3, "a", "b")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact, Slow]
    public async Task Figures_OfEveryKind_NothingCollidesAndNamesStayText()
    {
        var names = Output.HostileNames;
        var hostile = Chain.Discrete("[1 0 0 0; 1/3 1/3 1/3 0; 0 1/2 0 1/2; 0 0 0 1]", names);
        Figure[] figures =
        [
            Mixed.ClassDiagram(),
            Mixed.StarGrid(1, 2, 3, 4, 5),
            Mixed.CanonicalBlocks(),
            SampleChains.Weather.CanonicalBlocks(),
            hostile.ClassDiagram(),
            hostile.StarGrid(1, 100),
            hostile.CanonicalBlocks(),
            SampleChains.Random(1, 20, 3, 3).StarGrid(1, 2),
            SampleChains.Random(1, 20, 3, 3).CanonicalBlocks(),
            SampleChains.Random(3, 40, 4, 6).Diagram(),
            Queues.MM1(Lambda, Mu).Diagram(),
            Queues.MMc(2.5, 1.0, 3).Diagram(),
            Queues.MachineRepair(5, 2, Lambda, Mu).Diagram(),
            Queues.MachineRepair(500, 2, Lambda, Mu).Diagram(),
            LinearPopulation.Of(3, Lambda, Mu).Diagram(),
            Chain.InfiniteBirthDeath(n => Lambda / (n + 1), n => n * n * Mu).Diagram(),
            Chain.InfiniteWalk(n => 1 / (n + 3), _ => Frac(1, 2)).Diagram(),
            RepairableSystem.Parallel(2, Lambda, Mu).Chain.MakeAbsorbing(2).CanonicalBlocks(),
            BlockDiagram.KOutOfN(2, names),
            BlockDiagram.Series(
                "pump",
                BlockDiagram.Parallel(BlockDiagram.Series("a", "b"), "the spare filter in the cellar"),
                "valve"
            ),
        ];
        Assert.All(figures, figure => Assert.Empty(Output.Parse(figure).All("script")));
        await Collisions.AssertNone(browser, figures);
    }

    private static string[] Arrows(Figure figure) =>
        [.. DiagramTests.Groups(figure, "mk-arrow").Select(arrow => arrow.All("title").Single().Value)];
}
