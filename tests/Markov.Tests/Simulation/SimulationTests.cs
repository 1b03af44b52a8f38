using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class SimulationTests
{
    [Fact]
    public void SeededRandom_MatchesTheGeneratorsDefinition()
    {
        // From a separate implementation of xoshiro256** and SplitMix64, in arbitrary-precision integers.
        var random = new SeededRandom(42);
        Assert.Equal(
            [1546998764402558742UL, 6990951692964543102UL, 12544586762248559009UL, 17057574109182124193UL],
            Enumerable.Range(0, 4).Select(_ => random.NextBits())
        );
    }

    [Fact]
    public void Simulate_IsFixedByItsSeed()
    {
        Assert.Equal(Weather.Simulate("sun", 100, seed: 7), Weather.ToDouble().Simulate("sun", 100, seed: 7));
        Assert.NotEqual(Weather.Simulate("sun", 100, seed: 7), Weather.Simulate("sun", 100, seed: 8));
    }

    [Fact]
    public void Simulate_LongRun_MatchesSharesAndStays()
    {
        var days = Weather.Simulate("sun", 200_000, seed: 1);
        Assert.Equal(200_001, days.Count);
        Assert.Equal(2.0 / 3, days.Shares()["rain"], 0.006);
        Assert.Equal(4, days.Stays("rain").Average(), 0.08);
    }

    [Fact]
    public void SimulateMany_MatchesTheExactDistribution() =>
        Assert.Equal(
            85.0 / 128,
            Weather.SimulateMany("sun", 4, runs: 50_000, seed: 2).Average(run => run[4] == "rain" ? 1 : 0),
            0.009
        );

    [Fact]
    public void Simulate_NeverMakesAnImpossibleMove() =>
        Assert.All(Ship.SimulateMany(Ship.Distribution(0.5, 0.5, 0), 200, 50, seed: 3), run =>
            Assert.True(run[0] != 0 && Ship.PathProbability(run) > 0)
        );

    [Theory]
    [InlineData(0.0, 1)]
    [InlineData(0.99999999, 2)]
    public void Sampler_RowJustShortOfOne_NeverPicksAZero(double draw, int expected) =>
        Assert.Equal(expected, new Sampler([(0, 0), (1, 0.49999997), (2, 0.49999997), (3, 0)]).Pick(draw));

    [Fact]
    public void Stays_LeaveOutTheUnfinishedOnes() => Assert.Equal([1, 3], Trajectory.Of("aababbaaaba").Stays('a'));

    [Fact]
    public void Of_UndeclaredState_IsRefused() =>
        Assert.Contains(
            "Did you mean \"wet\"",
            Assert.Throws<MarkovException>(() => Trajectory.Of(["dry", "Wet"], states: ["dry", "wet"])).Message
        );

    [Fact]
    public void Simulate_PastTheLimit_IsRefused() =>
        Assert.Contains(
            "100,000,000",
            Assert.Throws<MarkovException>(() => Weather.Simulate("sun", int.MaxValue, 1)).Message
        );
}
