using System.Xml.Linq;

namespace Markov.Display.Tests;

public class DiagramTests(Browser browser)
{
    [Fact, Slow]
    public Task Diagram_EveryReferenceChain_NothingCollides() =>
        Collisions.AssertNone(
            browser,
            [.. SampleChains.ReferenceIds.Select(SampleChains.ReferenceDiagram).DistinctBy(Renderer.Html)]
        );

    [Fact, Slow]
    public Task Diagram_SmallRandomChains_NothingCollides() =>
        Collisions.AssertNone(
            browser,
            [.. Enumerable.Range(0, 36).Select(seed => SampleChains.Random(seed, 1 + (seed % 10), 4, 3).Diagram())]
        );

    [Fact, Slow]
    public Task Diagram_LargeOrDenseChains_NothingCollides() =>
        Collisions.AssertNone(
            browser,
            SampleChains.Random(1, 20, 3, 3).Diagram(),
            SampleChains.Random(2, 20, 3, 10).Diagram(),
            SampleChains.Random(4, 14, 4, 7).Diagram(),
            SampleChains.Random(5, 25, 4, 1).Diagram(),
            SampleChains.Complete(5).Diagram(),
            SampleChains.Complete(6).Diagram()
        );

    [Fact, Slow]
    public async Task Collisions_LabelsMovedOntoEachOther_AreNoticed()
    {
        await using var tab = await browser.Show([SampleChains.Weather.Diagram()]);
        await tab.Page.EvaluateAsync(
            "document.querySelectorAll('.mk-arrow text').forEach(text => { text.setAttribute('x', 0); "
                + "text.setAttribute('y', 0); })"
        );
        var faults = await Collisions.In(tab);
        Assert.Contains(faults, fault => fault.Contains("overlaps", StringComparison.Ordinal));
        Assert.Contains(faults, fault => fault.Contains("outline", StringComparison.Ordinal));
        Assert.Contains(faults, fault => fault.Contains("nearer", StringComparison.Ordinal));
    }

    [Fact, Slow]
    public void Layout_RandomChains_ArrowsRunFromTheirStateToTheirTarget()
    {
        foreach (var seed in Enumerable.Range(100, 12))
        {
            var picture = GraphPicture.Of(StateGraph.Of(SampleChains.Random(seed, 2 + (seed % 6), 3, 3)));
            Assert.All(picture.Graph.Edges.Zip(picture.Layout.Arcs), arrow =>
            {
                Assert.InRange(picture.Layout.Nodes[arrow.First.From].DistanceTo(arrow.Second.Start), 0, 1);
                Assert.InRange(picture.Layout.Nodes[arrow.First.To].DistanceTo(arrow.Second.End), 1, 3);
            });
        }
    }

    [Fact]
    public void Diagram_Triprocessor_IsASquareWithSixteenLabels()
    {
        var figure = SampleChains.ReferenceDiagram("triprocessor");
        Assert.Equal(16, Labels(figure).Length);
        Assert.Contains("0.729", Labels(figure));
        Assert.Equal((2, 2), (Places(figure, "x").Distinct().Count(), Places(figure, "y").Distinct().Count()));
    }

    [Fact]
    public void Diagram_BirthDeathChain_IsOneRowInOrder()
    {
        var figure = Chain.Continuous("[-2 2 0; 2 -3 1; 0 2 -2]").Diagram();
        Assert.Single(Places(figure, "y").Distinct());
        Assert.Equal(Places(figure, "x").Order(), Places(figure, "x"));
        Assert.Equal(["2", "2", "1", "2"], Labels(figure));
        Assert.Equal("Rate diagram", figure.Title);
    }

    [Fact]
    public void Diagram_Symbols_AreTheLabels() =>
        Assert.Equal(["2λ", "μ", "λ", "2μ"], Labels(SampleChains.ReferenceDiagram("transformers")));

    [Fact]
    public void Diagram_Diagonal_AddsLoopsToARateDiagram() =>
        Assert.Equal(["−2", "2", "3", "−3"], Labels(Chain.Continuous("[-2 2; 3 -3]").Diagram(diagonal: true)));

    [Theory]
    [InlineData("[1/2 1/2; 1/4 3/4]", ArrowLabels.Automatic, "1/2 1/2 1/4 3/4")]
    [InlineData("[1/2 1/2; 0.3 0.7]", ArrowLabels.Automatic, "0.5 0.5 0.3 0.7")]
    [InlineData("[1/3 2/3; 0.3 0.7]", ArrowLabels.Automatic, "1/3 2/3 3/10 7/10")]
    [InlineData("[1/2 1/2; 0.3 0.7]", ArrowLabels.Fractions, "1/2 1/2 3/10 7/10")]
    [InlineData("[1/3 2/3; 0 1]", ArrowLabels.Decimals, "0.3333 0.6667 1")]
    [InlineData("[0 1; 1 0]", ArrowLabels.None, " ")]
    public void Diagram_Labels_AreWrittenOneWay(string matrix, ArrowLabels labels, string expected) =>
        Assert.Equal(expected, string.Join(' ', Labels(Chain.Discrete(matrix).Diagram(labels: labels))));

    [Fact]
    public void Diagram_TextAlternative_ListsTheArrows() =>
        Assert.Equal(
            "A diagram of 2 states. sun to sun: 1/2; sun to rain: 1/2; rain to sun: 1/4; rain to rain: 3/4.",
            (string)Output.Parse(SampleChains.Weather.Diagram()).All("svg").Single().Attribute("aria-label")
        );

    [Fact]
    public void Diagram_AnotherCulture_IsTheSame() =>
        Assert.Equal(
            Output.InCulture("en-US", () => Renderer.Html(SampleChains.Random(7, 8, 3, 3).ToDouble().Diagram())),
            Output.InCulture("sv-SE", () => Renderer.Html(SampleChains.Random(7, 8, 3, 3).ToDouble().Diagram()))
        );

    [Fact]
    public void Diagram_DownStates_AreShadedAndKeyed()
    {
        var output = Output.Parse(SampleChains.Weather.Diagram(down: "rain"));
        Assert.Equal(["none", Palette.Grey], output.All("rect").Select(node => (string)node.Attribute("fill")));
        Assert.Equal(["up: {sun}", "down: {rain}"], output.All("li").Select(entry => entry.Value));
        Assert.Contains(
            "Did you mean \"rain\"?",
            Assert.Throws<MarkovException>(() => SampleChains.Weather.Diagram(down: "rian")).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(8)]
    [InlineData(40)]
    public void Diagram_TooCrowded_SaysSo(int size) =>
        Assert.Contains(
            "too crowded to read",
            Output.Parse(SampleChains.Complete(size).Diagram()).Value,
            StringComparison.Ordinal
        );

    [Fact]
    public void Diagram_TooCrowdedToShade_NamesTheDownStates() =>
        Assert.Contains(
            "down: {7}",
            Output.Parse(SampleChains.Complete(8).Diagram(down: 7)).Value,
            StringComparison.Ordinal
        );

    [Fact, Slow]
    public async Task Diagram_HostileOrEndlessNames_StayTextInsideTheirNodes()
    {
        string[] names = [.. Output.HostileNames, new('W', 500)];
        var chain = Chain.Discrete(names.Select((name, i) => (name, names[(i + 1) % names.Length], 1)));
        Assert.Equal(names, Groups(chain.Diagram(), "mk-node").Select(node => node.All("title").Single().Value));
        Assert.Empty(Output.Parse(chain.Diagram(down: names[0])).All("script"));
        Assert.Empty(Output.Parse(chain.Tree(names[0], 4)).All("script"));
        await Collisions.AssertNone(browser, chain.Diagram(), chain.Tree(names[0], 4));
    }

    internal static IEnumerable<XElement> Groups(object value, string kind) =>
        Output.Parse(value).All("g").Where(group => (string)group.Attribute("class") == kind);

    internal static string[] Labels(object value) =>
        [.. Groups(value, "mk-arrow").Select(arrow => string.Join('/', arrow.All("text").Select(text => text.Value)))];

    private static double[] Places(Figure figure, string axis) =>
        [.. Output.Parse(figure).All("rect").Select(node => (double)node.Attribute(axis))];
}
