using static Markov.Shorthand;
using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Processes;

public class GaussianTests
{
    [Fact]
    public void NextNormal_ManyDraws_HaveTheNormalMomentsAndTail()
    {
        var random = new SeededRandom(1);
        double[] draws = [.. Enumerable.Range(0, 100_000).Select(_ => random.NextNormal())];
        MeanIs(0, draws);
        MeanIs(1, draws.Select(z => z * z));
        MeanIs(0.025, draws.Select(z => z > 1.959964 ? 1.0 : 0));
    }

    [Fact]
    public void Wiener_Simulated_HasItsCovariance()
    {
        var runs = RandomProcess.Wiener(2).SimulateMany([0, 0.5, 2, 4], runs: 10_000, seed: 1);
        Assert.All(runs, run => Assert.Equal(0, run.At(0)));
        MeanIs(1, runs.Select(run => run.At(0.5) * run.At(4)));
        MeanIs(8, runs.Select(run => run.Last * run.Last));
        MeanIs(0.6914624612740131, runs.Select(run => run.At(2) <= 1 ? 1.0 : 0));
    }

    [Fact]
    public void Wiener_NegativeTime_IsRefused() =>
        Assert.Contains("0 or more", Refusal(() => RandomProcess.Wiener().Covariance(-1, 2)));

    [Fact]
    public void Gaussian_SmoothKernel_IsSampledThoughItsMatrixIsSingular()
    {
        var process = RandomProcess.Gaussian(t => 3 * t, (s, t) => 4 * Math.Exp(-(s - t) * (s - t)));
        var runs = process.SimulateMany(until: 2, runs: 5000, seed: 2);
        MeanIs(3, runs.Select(run => run.At(1)));
        MeanIs(18 + (4 / Math.E), runs.Select(run => run.At(1) * run.At(2)));
        Close(18 + (4 / Math.E), process.Autocorrelation(1, 2));
    }

    [Fact]
    public void Gaussian_Bridge_IsPinnedAtBothEnds()
    {
        var run = RandomProcess
            .Gaussian(_ => 0, (s, t) => Math.Min(s, t) - (s * t / 0.7))
            .Simulate(until: 0.7, seed: 1);
        Close([0, 0], [run.At(0), run.Last], 0, 1e-7);
        Assert.NotEqual(0, run.At(0.35));
    }

    [Fact]
    public void Gaussian_NotACovariance_IsRefused()
    {
        Assert.Contains(
            "symmetric",
            Refusal(() => RandomProcess.Gaussian(_ => 0, (s, t) => Math.Exp(s - t)).CovarianceMatrix(0, 1))
        );
        Assert.Contains(
            "negative variance",
            Refusal(() => RandomProcess.Gaussian(_ => 0, Math.Max).CovarianceMatrix(1, 2))
        );
        Assert.Contains(
            "negative variance",
            Refusal(() => RandomProcess.Gaussian(_ => 0, (s, t) => Math.Abs(s - t)).Simulate(until: 1, seed: 1))
        );
    }

    [Fact]
    public void CovarianceMatrix_TimesOutOfOrder_IsRefused() =>
        Assert.Contains("increasing order", Refusal(() => RandomProcess.Wiener().CovarianceMatrix(2, 1)));

    [Fact]
    public void WhiteNoise_Integrated_SpreadsLikeAWienerProcess()
    {
        var noise = RandomProcess.WhiteNoise(4);
        Assert.Equal(8, noise.Integral().Variance(2));
        MeanIs(
            8,
            Enumerable
                .Range(0, 5000)
                .Select(seed => Math.Pow(noise.Averaged(0.25).Simulate(samples: 9, seed).Integral().At(2), 2))
        );
    }

    [Fact]
    public void Filter_Twice_IsTheConvolution() =>
        Assert.Equal(
            [6, -4, 1, 0],
            Enumerable.Range(0, 4).Select(RandomProcess.WhiteSequence().Filter(1, -1).Filter("1, -1").Autocovariance)
        );

    [Fact]
    public void Autocovariance_SimulatedFilter_IsWithinFourStandardErrors()
    {
        var white = RandomProcess.WhiteSequence(4);
        Signal[] outputs =
        [
            white.Filter(Frac(1, 2), 0.25, 0.25).Simulate(100_000, seed: 1),
            white.Simulate(100_000, seed: 2).Filter("1/2 1/4 1/4"),
        ];

        // By Bartlett's formula the variance of each estimate is at most 2 Σ C(k)²/n.
        Assert.All(outputs, output =>
            Close(
                [1.5, 0.75, 0.5, 0],
                Enumerable.Range(0, 4).Select(output.Autocovariance),
                0,
                4 * Math.Sqrt(7.75 / 100_000)
            )
        );
    }

    [Fact]
    public void Filter_WholeNumberDivisions_AreCaught() =>
        Assert.Contains("1 / 2 is 0", Refusal(() => RandomProcess.WhiteSequence().Filter(1 / 2, 1 / 4)));

    [Fact]
    public void Signal_SmallRecord_MatchesTheSumsByHand()
    {
        var signal = Signal.Of([1, 2, 6], step: 0.1);
        Assert.Equal([21, 62], signal.Filter(10, 1));
        Assert.Equal([1, 4], signal.Increments());
        Close(0.3, signal.Integral().Last);
        Close(-1.0 / 3, signal.Autocovariance(-1));
        Assert.Contains("nearest is at 0.1", Refusal(() => signal.At(0.12)));
    }
}
