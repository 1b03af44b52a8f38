using MathNet.Numerics;
using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class TransientTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1e-200)]
    [InlineData(0.5)]
    [InlineData(1e308)]
    public void TransitionAt_TwoStates_MatchesTheClosedForm(double time) =>
        Close(
            time < 1e-100 ? 3 * time : 0.75 * (1 - Math.Exp(-4 * time)),
            Machine.TransitionAt(time)["broken", "working"]
        );

    [Fact]
    public void DistributionAt_TinyProbabilities_KeepTheirDigits()
    {
        var counter = Chain.Continuous(Enumerable.Range(0, 101), n => [(n + 1, n < 100 ? 1 : 0)]);
        Close(
            Math.Exp(-0.1) * Math.Pow(0.1, 99) / SpecialFunctions.Factorial(99),
            counter.DistributionAt(0.1, from: 0)[99]
        );
        Close(Math.Exp(-680), counter.DistributionAt(680, from: 0)[0]);
        Close(Math.Exp(-680), counter.TransitionAt(680)[0, 0]);
    }

    [Fact]
    public void DistributionAt_SlowDecayBesideFastRates_KeepsItsDigits()
    {
        var chain = Chain.Continuous(("a", "b", 1e-6), ("b", "c", 1e12), ("c", "b", 1e12));
        Close(Math.Exp(-500), chain.DistributionAt(5e8, from: "a")["a"]);
    }

    [Fact]
    public void DistributionAt_RatesFurtherApartThanDoublesReach_IsRefused() =>
        Assert.Contains(
            "differ by a factor",
            Refusal(() => Chain.Continuous((0, 1, 1e-200), (1, 2, 1e200)).DistributionAt(1e200, from: 0))
        );

    [Fact, Slow]
    public void DistributionAt_LargeSparseChain_IsPoisson()
    {
        var servers = Chain.Continuous(Enumerable.Range(0, 6000), n =>
            [(n + 1, n < 5999 ? 50.0 : 0), (n - 1, n * 0.01)]
        );
        var mean = 5000 * (1 - Math.Exp(-0.1));
        var distribution = servers.DistributionAt(10, from: 0);
        Assert.All(new[] { 0, 100, 476, 900 }, n =>
            Close(Math.Exp((n * Math.Log(mean)) - mean - SpecialFunctions.FactorialLn(n)), distribution[n], 1e-10)
        );
        Assert.Contains("past the limit", Refusal(() => servers.DistributionAt(1e12, from: 0)));
    }

    [Fact]
    public void TransitionAt_RandomStiffChains_ObeysChapmanKolmogorov() => Assert.All(Enumerable.Range(0, 200), seed =>
        {
            var chain = Random(seed, decades: 16);
            var whole = chain.TransitionAt(1.7);
            Close(whole, chain.TransitionAt(0.4) * chain.TransitionAt(1.3), 1e-11, 1e-300);
            Close(whole.Row(0), chain.DistributionAt(1.7, from: 0), 1e-11, 1e-300);
            Close(whole.Row(0), chain.Evolve(from: 0, until: 1.7, points: 8).Last, 1e-11, 1e-300);
            Assert.All(whole.ToArray().Cast<double>(), entry => Assert.InRange(entry, 0, 1));
        });

    [Fact]
    public void TransitionAt_RandomChains_SolvesTheForwardAndBackwardEquations() =>
        Assert.All(Enumerable.Range(0, 100), seed =>
        {
            var chain = Random(seed);
            var slope = (chain.TransitionAt(0.50001) - chain.TransitionAt(0.49999)) * 5e4;
            Close(slope, chain.TransitionAt(0.5) * chain.Matrix, 0, 1e-8);
            Close(slope, chain.Matrix * chain.TransitionAt(0.5), 0, 1e-8);
        });

    [Theory]
    [InlineData(0.05)]
    [InlineData(3)]
    [InlineData(1e9)]
    public void TimeSpent_TwoStates_IsTheIntegralOfTheClosedForm(double until) =>
        Close(
            (until / 4) + (3.0 / 16 * (1 - Math.Exp(-4 * until))),
            Machine.TimeSpent(from: "broken", until)["broken"]
        );

    [Fact]
    public void Evolve_HeadCount_GivesExpectedCounts() =>
        Close(7500 + (2500 * Math.Exp(-2)), Machine.Evolve(Machine.HeadCount(0, 10_000), until: 0.5).Last["working"]);

    [Fact]
    public void JointProbability_TimesOutOfOrder_IsRefused() =>
        Assert.Contains("in order", Refusal(() => ThreeState.JointProbability(from: 0, (1, 2), (2, 0.5))));

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void TransitionAt_BadTime_IsRefused(double time) =>
        Assert.Contains("0 or more", Refusal(() => Machine.TransitionAt(time)));
}
