using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class PassageTests
{
    private static readonly DiscreteChain<Fraction> Ruin = Chain.Discrete(
        "[1 0 0 0; 1/2 0 1/2 0; 0 1/2 0 1/2; 0 0 0 1]"
    );

    [Fact]
    public void Hitting_CountsTimeZero_ButFirstPassageReturns() =>
        Assert.Equal(
            (0, 3),
            (Weather.Hitting("sun").MeanTime["sun"].Value, Weather.FirstPassage(from: "sun", to: "sun").MeanTime.Value)
        );

    [Fact]
    public void Hitting_FairRuin_HasTheKnownConditionalMeans()
    {
        // Given a win, the game from k lasts (N² − k²)/3.
        var win = Ruin.Hitting(3);
        Assert.Equal(
            (Frac(8, 3), Frac(5, 3), Frac(8, 9)),
            (win.ConditionalMeanTime[1].Value, win.ConditionalMeanTime[2].Value, win.PartialMeanTime[1])
        );
        Assert.True(win.ConditionalMeanTime[0].IsInfinite);
    }

    [Fact]
    public void FirstPassage_FromADistribution_WeightsTheStarts()
    {
        var passage = Weather.FirstPassage(from: Weather.Distribution(0.5, 0.5), to: "sun");
        Assert.Equal((Frac(7, 2), Frac(3, 8)), (passage.MeanTime.Value, passage.ProbabilityAt(1)));
        Assert.Contains("1/2·3 + 1/2·4 = 7/2", passage.Explain().ToString(), StringComparison.Ordinal);
        Assert.Contains("(0, 5/8)P = (5/32, 15/32)", passage.Explain(steps: 2).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void FirstPassage_ContinuousReturn_IsTwoStays()
    {
        var back = Chain.Continuous(("up", "down", 1.0), ("down", "up", 3.0)).FirstPassage(from: "up", to: "up");
        Assert.Equal(4.0 / 3, back.MeanTime, 1e-14);
        Assert.Equal(1.5 * (Math.Exp(-2) - Math.Exp(-6)), back.DensityAt(2), 1e-13);
        Assert.Equal(1 - (1.5 * Math.Exp(-2)) + (0.5 * Math.Exp(-6)), back.ProbabilityBy(2), 1e-13);
    }

    [Fact]
    public void Series_CountsFromStepOne()
    {
        var series = Weather.FirstPassage(from: "sun", to: "rain").Series(3);
        Assert.Equal((Frac(1, 2), Frac(7, 8), Frac(11, 8)), (series[1], series.Total, series.PartialMeanTime));
        Assert.Throws<MarkovException>(() => series[0]);
    }

    [Fact]
    public void ExpectedVisits_ForEver_LeavesOutTheStart()
    {
        Assert.Equal(
            (Frac(1, 3), Frac(2, 3), 0),
            (Ruin.ExpectedVisits(1, 1).Value, Ruin.ExpectedVisits(1, 2).Value, Ruin.ExpectedVisits(0, 3).Value)
        );
        Assert.True(Ruin.ExpectedVisits(1, 3).IsInfinite);
        Assert.Equal(0.25, Chain.Continuous(("a", "b", 1.0), ("a", "c", 3.0)).ExpectedVisits("a", "b").Value);
    }

    [Fact]
    public void MeanStay_Absorbing_IsInfinite() =>
        Assert.Equal((true, 0), (Ship.MeanStay()[0].IsInfinite, Ship.StayProbability(0, steps: 5)));

    [Fact]
    public void Hitting_NoStateOrAnUnknownOne_SaysSo()
    {
        Assert.Contains(
            "No state is given",
            Assert.Throws<MarkovException>(() => Weather.Hitting()).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Did you mean \"rain\"",
            Assert.Throws<MarkovException>(() => Weather.Hitting("rian")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Explain_ShowsTheEquationsAndTheRecursion()
    {
        Assert.Matches(
            @"(?s)h₂ = 1/2 \+ \(1/2\)h₁.*\(3/4\)h₁ = 1/4.*h₂ = 1/2 \+ 1/2·1/3 = 2/3",
            Ruin.Hitting(3).Explain().ToString()
        );
        Assert.Contains(
            "f(2) = 5/8 − 1/2·3/4 = 1/4",
            Weather.FirstPassage("sun", "rain").Explain(steps: 2).ToString(),
            StringComparison.Ordinal
        );
    }
}
