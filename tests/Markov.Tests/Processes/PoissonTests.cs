using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Processes;

public class PoissonTests
{
    private static readonly PoissonProcess Calls = RandomProcess.Poisson(rate: 2);

    [Fact]
    public void Probability_EachCount_AgreesWithTheCountingChain() =>
        Close(
            Calls.ToChain(last: 40).DistributionAt(1.5, from: 0),
            [.. Enumerable.Range(0, 40).Select(count => Calls.Probability(count, 1.5)), Calls.AtLeast(40, 1.5)]
        );

    [Fact]
    public void AtMost_SmallCounts_AreTheSumsByHand()
    {
        Close(4 * Math.Exp(-3), Calls.AtMost(1, time: 1.5));
        Close(Math.Exp(-600), Calls.AtMost(0, time: 300));
        Assert.Equal([1, 0, 1], [Calls.Probability(0, time: 0), Calls.AtLeast(1, time: 0), Calls.AtMost(0, time: 0)]);
    }

    [Fact]
    public void Simulate_ManyRuns_CountsArePoisson()
    {
        double[] counts =
        [
            .. Enumerable.Range(0, 5000).Select(seed => (double)Calls.Simulate(until: 3, seed).At(1.5).As<int>()),
        ];
        MeanIs(3, counts);
        MeanIs(3, counts.Select(count => (count - 3) * (count - 3)));
    }

    [Fact]
    public void Thin_MergedStreams_ScalesTheSumOfTheRates()
    {
        Assert.Equal(2, Calls.Merge(RandomProcess.Poisson(6)).Thin(keep: 0.25).Rate);
        Assert.Contains("above 1", Refusal(() => Calls.Thin(25)));
    }
}
