namespace Markov.Display.Tests;

public class TreeTests(Browser browser)
{
    [Fact]
    public void Tree_WithNoCall_ShowsItsDiagram()
    {
        var tree = SampleChains.Weather.Tree("sun", 2);
        Assert.Equal(Renderer.Html(tree.Diagram()), Renderer.Html(tree));
        Assert.Equal(["1/2", "1/2", "1/2", "1/2", "1/4", "3/4"], DiagramTests.Labels(tree));
    }

    [Fact]
    public void Diagram_Selection_IsHighlightedAndTotalled()
    {
        var output = Output.Parse(SampleChains.Weather.Tree("sun", 4).EndingIn("rain"));
        var texts = output
            .All("text")
            .Select(text => text.Value.Replace("\u2009", "", StringComparison.Ordinal).Trim())
            .ToList();
        Assert.Equal(["1/2·3/4·3/4·3/4 =", "27/128", "Total of 8 highlighted paths", "85/128 ≈ 0.6641"], texts[^4..]);
        Assert.Equal(8, output.All("rect").Count(band => band.Attribute("stroke") is null));
    }

    [Fact]
    public void Tree_TooLarge_ShowsItsTable()
    {
        var tree = SampleChains.Weather.Tree("sun", 6);
        Assert.Empty(Output.Parse(tree).All("svg"));
        Assert.NotEmpty(Output.Parse(tree).All("table"));
        Assert.StartsWith(
            "A tree of 64 paths",
            Assert.Throws<MarkovException>(tree.Diagram).Message,
            StringComparison.Ordinal
        );
    }

    [Fact, Slow]
    public Task Diagram_TreesOfManyShapes_NothingCollides() =>
        Collisions.AssertNone(
            browser,
            [
                .. Enumerable.Range(0, 6).Select(steps => SampleChains.Weather.Tree("sun", steps).EndingIn("sun")),
                SampleChains.Weather.ToDouble().Tree("rain", 4).Where(_ => false),
                Chain
                    .Discrete<Symbolic>([
                        [Symbolic.Parse("p"), Symbolic.Parse("1 - p")],
                        [Symbolic.Parse("q/2"), Symbolic.Parse("1 - q/2")],
                    ])
                    .Tree(0, 3)
                    .EndingIn(1),
                Chain.Discrete("[0 1; 1 0]").Tree(0, 8),
                .. Enumerable
                    .Range(0, 9)
                    .Select(seed => SampleChains.Random(seed, 5, 3, 2))
                    .Select(chain => chain.Tree(chain.States[0], 3)),
            ]
        );
}
