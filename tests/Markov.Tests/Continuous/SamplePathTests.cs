using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class SamplePathTests
{
    [Fact]
    public void Simulate_SameSeed_GivesTheSamePath()
    {
        Assert.Equal(
            Printer.Simulate("idle", until: 5, seed: 1).Times,
            Printer.Simulate("idle", until: 5, seed: 1).Times
        );
        Assert.NotEqual(
            Printer.Simulate("idle", until: 5, seed: 1).Times,
            Printer.Simulate("idle", until: 5, seed: 2).Times
        );
    }

    [Fact]
    public void SimulateMany_RandomChains_AgreeWithTheSolverWithinFourStandardErrors() =>
        Assert.All(Enumerable.Range(0, 10), seed =>
        {
            var chain = Random(seed, density: 1);
            var paths = chain.SimulateMany(from: 0, until: 0.8, runs: 4000, seed);
            MeanIs(chain.DistributionAt(0.3, from: 0)[0], paths.Select(path => path.At(0.3) == 0 ? 1.0 : 0));
            MeanIs(chain.TimeSpent(from: 0, until: 0.8)[0] / 0.8, paths.Select(path => path.Shares()[0]));
        });

    [Fact]
    public void Stays_LongRun_AreExponential()
    {
        var stays = Printer.Simulate("idle", until: 3000, seed: 3).Stays("busy");
        MeanIs(0.1, stays);
        MeanIs(Math.Exp(-2), stays.Select(stay => stay > 0.2 ? 1.0 : 0));
    }

    [Fact]
    public void At_Jump_IsTheNewState()
    {
        var path = Machine.SimulateJumps("broken", jumps: 3, seed: 1);
        Assert.Equal(["broken", "working", "broken", "working"], path.Times.Select(time => path.At(time).Name));
        Assert.Contains("Simulate for longer", Refusal(() => path.At(path.Until + 1)));
    }
}
