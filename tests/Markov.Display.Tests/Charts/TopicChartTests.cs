using System.Text.Json.Nodes;
using static Markov.Display.Tests.Samples;

namespace Markov.Display.Tests;

/// <summary>Each chart carries the numbers that a closed form gives.</summary>
public class TopicChartTests
{
    [Fact]
    public void Chart_FirstPassage_HasGeometricBarsAndTheirSum()
    {
        var chart = Weather.FirstPassage("rain", "sun").Chart(6);

        Follows(Trace(chart, "f(n)"), n => Math.Pow(0.75, n - 1) / 4);
        Follows(Trace(chart, "running sum"), n => 1 - Math.Pow(0.75, n));
    }

    [Fact]
    public void Chart_PowerIteration_HasTheErrorOfEachStep()
    {
        var chart = Weather.PowerIteration("sun").Chart();

        Follows(Trace(chart, "error"), n => 2 * Math.Pow(0.25, n) / 3);
        Follows(Trace(chart, "change"), n => n == 0 ? double.NaN : 2 * Math.Pow(0.25, n));
    }

    [Fact]
    public void StackedChart_Evolution_PilesUpToOne() =>
        Follows(Live(Three.Evolve(0, 2).StackedChart())["data"].AsArray()[^1], _ => 1);

    [Fact]
    public void Chart_StationaryNotUnique_ShowsEveryClass() =>
        Assert.Equal(
            [1, 0, 0.5, 0.5],
            Live(Chain.Discrete("[1 0 0 0; .5 0 .5 0; 0 0 0 1; 0 0 1 0]").Stationary().Chart())["data"]
                [0]["y"]
                .Numbers()
        );

    [Fact]
    public void Timeline_Record_TellsStaysReturnsAndPassagesApart() =>
        Assert.EndsWith(
            "Stay in a: 2, 1. Return to a: 1, 2, 3. Passage to c: 4.",
            Trajectory.Of("aabacba".Select(letter => $"{letter}")).Timeline("a", "c").Description,
            StringComparison.Ordinal
        );

    [Fact]
    public void Chart_SamplePath_HoldsEachStateUntilTheNextJump()
    {
        var path = Three.Simulate(0, 8, seed: 2);
        var steps = Live(path.Chart())["data"][0];

        Assert.Equal(("hv", 8), ((string)steps["line"]["shape"], steps["x"].Numbers()[^1]));
        Follows(steps, time => path.At(Math.Min(8, time + 1e-4)).As<int>());
    }

    [Fact]
    public void Chart_Estimate_HasWilsonsIntervalAndTheCounts()
    {
        var chart = Estimate.FromCounts("[0 10; 5 5]").Chart();

        // For no successes in n trials, the interval ends at z²/(n + z²).
        Assert.Equal(3.8415 / 13.8415, Trace(chart, "estimate")["error_x"]["array"].Numbers()[0], 1e-4);
        Assert.Contains("0 → 1 (10 of 10) 1", chart.Description, StringComparison.Ordinal);
    }

    [Fact]
    public void Chart_RateEstimate_LeavesOutTheDiagonal() =>
        Assert.Equal(
            [0.5, 0.25],
            Trace(Estimate.FromEvents([(0, "up"), (2, "down"), (6, "up")]).Chart(), "estimate")["x"].Numbers()
        );

    [Fact]
    public void HeatMap_RowWithoutData_IsLeftBlank() =>
        Assert.Contains(
            "1: –, –.",
            Estimate.FromCounts("[3 1; 0 0]").Probabilities.HeatMap().Description,
            StringComparison.Ordinal
        );

    [Fact]
    public void ConvergenceChart_BothKindsOfTime_DecayAtTheGap()
    {
        var (discrete, continuous) = (Weather.ConvergenceChart("sun", 10), Machine.ConvergenceChart("down", 2));

        Follows(Trace(discrete, "distance"), n => 2 * Math.Pow(0.25, n) / 3);
        Follows(Trace(discrete, "0.25ⁿ"), n => Math.Pow(0.25, n));
        Follows(Trace(continuous, "distance"), t => 0.75 * Math.Exp(-4 * t));
        Follows(Trace(continuous, "exp(−4t)"), t => Math.Exp(-4 * t));
    }

    [Fact]
    public void ConvergenceChart_PeriodicChain_SaysThereIsNoGap() =>
        Assert.Contains(
            "never forgets",
            Output.Parse(Chain.Discrete("[0 1; 1 0]").ConvergenceChart(0, 5)).Value,
            StringComparison.Ordinal
        );

    [Fact]
    public void Chart_Series_StartsWithTheErrorOfTheIdentity() =>
        Assert.Equal(0.75 * (1 - Math.Exp(-4)), Trace(Machine.Series(1, 10).Chart(), "error")["y"].Numbers()[0], 1e-4);

    [Fact]
    public void Chart_Eigenvalues_PlacesThemInThePlane()
    {
        var cycle = Trace(Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]").Eigenvalues().Chart(), "eigenvalue");

        Assert.Equal([-0.86603, 0, 0.86603], cycle["y"].Numbers().Order());
        Assert.Equal([-1, -1], Trace(Three.Eigenvalues().Chart(), "spectral gap")["x"].Numbers());
    }

    [Fact]
    public void PhasePortrait_StartOffTheSimplex_KeepsItsTotal()
    {
        var flow = Trace(Machine.PhasePortrait([2, 0]), "flow");

        Assert.Equal([2, 0.5, 0, 1.5], [.. flow["x"].Numbers(), .. flow["y"].Numbers()]);
    }

    [Fact]
    public void SimplexChart_FromACorner_EndsAtTheStationaryVector()
    {
        Assert.EndsWith(
            "from (0, 0, 1) to (0.5, 0.25, 0.25).",
            Three.SimplexChart(2).Description,
            StringComparison.Ordinal
        );
        Assert.Equal([0.375], Trace(Three.SimplexChart(2), "stationary")["x"].Numbers());
        Assert.Contains(
            "needs a chain with 3 states",
            Assert.Throws<MarkovException>(() => Weather.SimplexChart()).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Chart_Reliability_LevelsOffWhileReliabilityDecays()
    {
        var chart = Machine.Reliability("up").Chart("up", 2);

        Follows(Trace(chart, "A(t)"), t => 0.75 + (0.25 * Math.Exp(-4 * t)));
        Follows(Trace(chart, "U(t)"), t => 0.25 - (0.25 * Math.Exp(-4 * t)));
        Follows(Trace(chart, "R(t)"), t => Math.Exp(-t));
    }

    [Fact]
    public void TransitionChart_Machine_StartsWithItsFirstRow() =>
        Follows(Trace(Machine.TransitionChart(1), "up"), t => 0.75 * (1 - Math.Exp(-4 * t)));

    [Fact]
    public void MemorylessChart_AgedStay_IsTheFreshOneShifted() =>
        Follows(Trace(Machine.HoldingTime("up").MemorylessChart(2, 1), "a stay that has"), t =>
            Math.Exp(-t) / Math.Exp(-2)
        );

    [Fact]
    public void Chart_Bands_ReachTwoStandardDeviations()
    {
        static double Share(double t) => 0.75 * (1 - Math.Exp(-4 * t));

        Follows(Live(RandomProcess.Wiener(2).Chart(4, runs: 2, seed: 1))["data"][1], t => 2 * Math.Sqrt(2 * t));
        Follows(Live(Machine.Fleet(100, "down").Chart("up", 2, seed: 1))["data"][1], t =>
            (100 * Share(t)) + (2 * Math.Sqrt(100 * Share(t) * (1 - Share(t))))
        );
    }

    [Fact]
    public void Chart_Population_HasTheExponentialMean() =>
        Follows(Trace(LinearPopulation.Of(3, 0.5, 0.4).Chart(5, runs: 3, seed: 1), "mean"), t => 3 * Math.Exp(0.1 * t));

    [Fact]
    public void CovarianceMap_Wiener_HoldsTheEarlierTime() =>
        Assert.Equal([2, 4, 4], Live(RandomProcess.Wiener(2).CovarianceMap(1, 2, 3))["data"][0]["z"][1].Numbers());

    private static JsonNode Trace(Figure chart, string name) =>
        Live(chart)["data"]
            .AsArray()
            .First(trace => ((string)trace["name"]).StartsWith(name, StringComparison.Ordinal));

    // Both coordinates are written to five digits.
    private static void Follows(JsonNode trace, Func<double, double> expected)
    {
        Assert.NotEmpty(trace["x"].AsArray());
        Assert.All(trace["x"].Numbers().Zip(trace["y"].Numbers()), point =>
            Assert.Equal(
                expected(point.First),
                point.Second,
                double.IsNaN(point.Second) ? 0 : 3e-4 * Math.Abs(point.Second)
            )
        );
    }
}
