namespace Markov.Tests;

public class ClassificationTests
{
    [Fact]
    public void CyclicClasses_PeriodThree_ComeInTheOrderVisited()
    {
        var classes = Chain.Pattern("00*0 *000 0*0* *000", ["a", "b", "c", "d"]).Classify();
        Assert.Equal(["{a}", "{c}", "{b, d}"], classes.Classes[0].CyclicClasses.Select(group => group.ToString()));
        Assert.Equal(
            (true, false, false, false),
            (classes.IsIrreducible, classes.IsAperiodic, classes.IsErgodic, classes.HasLimitMatrix)
        );
        Assert.Contains("visits {a}, {c} and {b, d} in turn", classes.Explain().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void IsAccessible_IntoATrap_IsOneWay()
    {
        var classes = Chain.Pattern("* * *; 0 * 0; * * 0").Classify();
        Assert.Equal(
            (true, false, false, true),
            (
                classes.IsAccessible(0, 1),
                classes.IsAccessible(1, 0),
                classes.Communicate(0, 1),
                classes.Communicate(0, 2)
            )
        );
        Assert.Equal((true, true, false), (classes.IsAbsorbing, classes.ForgetsStart, classes.IsErgodic));
        Assert.Contains("The arrow 0 → 1 leaves {0, 2}", classes.Explain().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void RegularityIndex_WielandtChain_ReachesTheBound()
    {
        var chain = Chain.Discrete(Enumerable.Range(0, 70), n => n < 69 ? [(n + 1, 1.0)] : [(0, 0.5), (1, 0.5)]);
        Assert.Equal((69 * 69) + 1, chain.Classify().RegularityIndex);
    }

    [Fact]
    public void Explain_TwoCycles_GivesTheRoundTripAndTheReturns() =>
        Assert.Matches(
            "(?s)0 → 1 → 2 → 0.*in 2 and 3 steps.*P⁴ = .*0].*P⁵",
            Chain.Discrete("[0 1 0; 1/2 0 1/2; 1 0 0]").Classify().Explain().ToString()
        );

    [Fact]
    public void Classify_TinyArrow_Counts() =>
        Assert.True(
            Chain
                .Discrete([
                    [1.0, 5e-324],
                    [1.0, 0.0],
                ])
                .Classify()
                .IsRegular
        );

    [Fact]
    public void Classify_ContinuousCycle_HasNoPeriod()
    {
        var classes = Chain.Continuous(("a", "b", 1.0), ("b", "a", 1.0)).Classify();
        Assert.Equal((null, true), (classes.Periods["a"], classes.IsErgodic));
    }

    [Fact]
    public void CanonicalForm_AbsorbingStateInTheMiddle_MovesItLast()
    {
        var social = Chain.Discrete(
            "[.4 .4 .1 .1; 0 1 0 0; .3 .1 .5 .1; .1 0 .6 .3]",
            ["poor", "destitute", "middle", "rich"]
        );
        Assert.Equal("{poor, middle, rich, destitute}", social.CanonicalForm().States.ToString());
        Assert.All(social.Arrows, arrow => Assert.Equal(arrow.Weight, social.CanonicalForm()[arrow.From, arrow.To]));
    }

    [Theory]
    [InlineData("*x *0", "nothing else")]
    [InlineData("** *", "needs 2 entries")]
    [InlineData("** 00", "at least one *")]
    [InlineData("", "at least one state")]
    public void Pattern_BadText_SaysWhy(string text, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<MarkovException>(() => Chain.Pattern(text)).Message,
            StringComparison.Ordinal
        );
}
