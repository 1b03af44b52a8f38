using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class ConvergenceTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(100)]
    public void DistanceAt_TwoStates_KeepsItsDigitsAsItShrinks(double time) =>
        Close(0.75 * Math.Exp(-4 * time), Machine.DistanceAt(time, from: "broken"), 1e-10);

    [Fact]
    public void Distances_LongPeriod_StayOnTheExponential()
    {
        var distances = Machine.Distances(from: "broken", until: 40);
        Close(distances.Times.Select(time => 0.75 * Math.Exp(-4 * time)), distances, 1e-10);
    }

    [Fact]
    public void DistanceAt_SeveralClosedClasses_MeasuresFromThisStartsLimit() =>
        Close(Math.Exp(-6), Chain.Continuous(("a", "b", 1), ("a", "c", 2)).DistanceAt(2, from: "a"));

    [Fact]
    public void DistanceAt_ManyStates_MatchesTheClosedForm() =>
        Close(
            119.0 / 120 * Math.Exp(-1.2),
            Chain.Continuous(Enumerable.Range(0, 120), (_, _) => 1.0).DistanceAt(0.01, from: 0)
        );

    [Fact]
    public void TimeToTolerance_TwoStates_IsTheLogarithm()
    {
        Close(Math.Log(0.75 / 1e-12) / 4, Machine.TimeToTolerance(from: "broken", tolerance: 1e-12));
        Assert.Equal(0, Machine.TimeToTolerance(from: "working", tolerance: 0.3));
    }

    [Fact]
    public void Flow_PointOffTheSimplex_SlidesToItsEquilibrium()
    {
        var flow = Machine.Flow(from: [3, -1], until: 1);
        Close(flow.Times.Select(time => 0.5 + (2.5 * Math.Exp(-4 * time))), flow.Of("broken"));
        Assert.All(flow.Vectors, point => Close(2, point.Total));
    }

    [Fact]
    public void Fleet_Simulated_StaysWithinFourStandardDeviations()
    {
        var fleet = Machine.Fleet(10_000, from: "working");
        var counts = fleet.Simulate(until: 2, seed: 1, points: 21);
        Assert.All(counts.Vectors, vector => Assert.Equal(10_000, vector.Total));
        var bounds = fleet
            .Expected(2, deviations: -4, points: 21)
            .Of("working")
            .Zip(fleet.Expected(2, deviations: 4, points: 21).Of("working"), counts.Of("working"));
        Assert.All(bounds, point => Assert.InRange(point.Third, point.First, point.Second));
    }

    [Fact]
    public void Fleet_JustStarted_HasASmallSpreadWithAllItsDigits() =>
        Close(1e-9, Machine.Fleet(100, from: "working").StandardDeviation(1e-20)["working"]);

    [Fact]
    public void Fleet_LongRun_IsBinomial() =>
        Close(27.0 / 64, Machine.Fleet(3, from: "working").Probability(2, "working", time: 50));

    [Fact]
    public void SimulateAbsorptionTimes_TwoStages_HaveTheSumOfTheMeans() =>
        MeanIs(
            0.75,
            Chain.Continuous(("a", "b", 2), ("b", "c", 4)).SimulateAbsorptionTimes(from: "a", runs: 10_000, seed: 1)
        );

    [Fact]
    public void SimulateHittingTimes_TargetThatCanBeMissed_GivesInfiniteTimes()
    {
        var chain = Chain.Continuous(("a", "goal", 1), ("a", "x", 3), ("x", "y", 1), ("y", "x", 1));
        MeanIs(
            0.75,
            chain
                .SimulateHittingTimes(from: "a", to: "goal", runs: 10_000, seed: 1)
                .Select(time => double.IsInfinity(time) ? 1.0 : 0)
        );
    }
}
