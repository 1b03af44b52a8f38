using static Markov.Shorthand;

namespace Markov.Tests;

public class ReliabilityTests
{
    private static readonly Symbolic L = Symbol("λ");
    private static readonly Symbolic M = Symbol("μ");

    [Fact]
    public void Parallel_GivesTheTextbookFormulas()
    {
        var pair = RepairableSystem.Parallel(2, L, M);
        Assert.Equal("(3λ + μ)/(2λ²)", pair.MeanTimeToFailure(from: 0).ToString());
        Assert.Equal("λ²/(λ + μ)²", pair.Unavailability.ToString());
        Assert.Equal(
            Symbolic.Parse("2λ^2/(2λ^2 + 2λμ + μ^2)"),
            RepairableSystem.Parallel(2, L, M, repairers: 1).Unavailability
        );
    }

    [Fact]
    public void KOutOfN_WithARepairerEach_IsBinomial()
    {
        var a = M / (L + M);
        Assert.Equal(
            a.Pow(3) + (3 * a.Pow(2) * (1 - a)),
            RepairableSystem.KOutOfN(needed: 2, units: 3, L, M).Availability
        );
        Assert.Equal((5 * L + M) / (6 * L * L), RepairableSystem.KOutOfN(2, 3, L, M).MeanTimeToFailure(0).Value);
    }

    [Fact]
    public void Series_SurvivesExponentially() =>
        Assert.Equal(Math.Exp(-3 * 0.1 * 4), RepairableSystem.Series(3, 0.1, 2).ReliabilityAt(4, from: 0), 1e-14);

    [Fact]
    public void Availability_IsUpTimeOverCycleTime()
    {
        var system = RepairableSystem.KOutOfN(3, 5, 1, 4, repairers: 2);
        Assert.Equal(
            system.Availability,
            system.MeanUpTime.Value / (system.MeanUpTime.Value + system.MeanTimeToRepair.Value)
        );
        Assert.Equal(system.Chain.Hitting(system.Up).MeanTime[3], system.MeanTimeToRepair);
    }

    [Fact]
    public void Unavailability_Tiny_KeepsItsDigits() =>
        Assert.Equal(1, RepairableSystem.Parallel(10, 1e-20, 1.0).Unavailability / 1e-200, 1e-12);

    [Fact]
    public void WithoutRepair_TheOutageNeverEnds()
    {
        var part = Chain.Continuous(("up", "down", 2)).Reliability(up: "up");
        Assert.Equal((Fraction.Zero, true), (part.Availability, part.MeanTimeToRepair.IsInfinite));
        Assert.Contains("no working spells", Assert.Throws<MarkovException>(() => part.MeanUpTime).Message);
    }

    [Fact]
    public void FailureThatIsNotSure_HasAnInfiniteMean()
    {
        var part = Chain.Continuous(("new", "down", 1), ("new", "safe", 3)).Reliability(up: ["new", "safe"]);
        Assert.True(part.MeanTimeToFailure("new").IsInfinite);
        Assert.Contains("probability 1/4 only", part.Explain("new").ToString());
        Assert.Contains("depends on the start", part.ToString());
    }

    [Fact]
    public void Explain_ShowsEquationsInverseAndCheck()
    {
        var working = RepairableSystem.Parallel(2, L, M).Explain(from: 0).ToString();
        Assert.Contains("m₀ = 1/(2λ) + m₁", working);
        Assert.Contains("N = [(λ + μ)/(2λ²), 1/λ; μ/(2λ²), 1/λ]", working);
        Assert.EndsWith("= (3λ + μ)/(2λ²)", working);
    }

    [Fact]
    public void Reliability_EveryStateUp_IsRefused() =>
        Assert.Contains(
            "Every state",
            Assert.Throws<MarkovException>(() => Chain.Continuous(("a", "b", 1)).Reliability("a", "b")).Message
        );

    [Fact]
    public void KOutOfN_MoreNeededThanThereAre_IsRefused() =>
        Assert.Contains(
            "units needed is 4",
            Assert.Throws<MarkovException>(() => RepairableSystem.KOutOfN(4, 3, 1, 2)).Message
        );
}
