using static Markov.Shorthand;

namespace Markov.Tests;

public class InfiniteChainTests
{
    private static readonly Symbolic P = Symbol("p");

    private static InfiniteWalk<Symbolic> Reflecting => Chain.InfiniteWalk(up: _ => P, down: _ => 1 - P, firstUps: [1]);

    [Theory]
    [InlineData("1", "2", Recurrence.PositiveRecurrent)]
    [InlineData("1", "1", Recurrence.NullRecurrent)]
    [InlineData("2", "1", Recurrence.Transient)]
    [InlineData("1000", "n", Recurrence.PositiveRecurrent)]
    [InlineData("n + 1", "1000", Recurrence.Transient)]
    [InlineData("n + 1", "n", Recurrence.NullRecurrent)] // weights 1, 1, 1, …; escape terms 1/(n + 1)
    [InlineData("n + 2", "n", Recurrence.Transient)] // escape terms 2/((n + 1)(n + 2))
    [InlineData("n + 1", "n + 1", Recurrence.NullRecurrent)] // weights 1/(n + 1)
    [InlineData("n + 1", "n + 2", Recurrence.PositiveRecurrent)] // weights 2/((n + 1)(n + 2))
    [InlineData("(n + 1)^2", "(n + 1)^2", Recurrence.PositiveRecurrent)] // weights 1/(n + 1)²
    [InlineData("(n + 1)^4", "n^2 (n + 1)^2", Recurrence.Transient)] // explodes, though its weights have a finite sum
    public void Recurrence_FollowsTheTwoSeries(string birth, string death, Recurrence expected) =>
        Assert.Equal(expected, Of(birth, death).Recurrence);

    [Fact]
    public void Symbols_GiveTheCondition()
    {
        var queue = Of("λ", "μ");
        Assert.Null(queue.Recurrence);
        Assert.Equal(["λ < μ", "λ = μ", "λ > μ"], Enum.GetValues<Recurrence>().Select(queue.ConditionFor));
        Assert.Equal(["always", "never", "never"], Enum.GetValues<Recurrence>().Select(Of("λ", "n μ").ConditionFor));
        Assert.Equal(["never", "a ≤ 1", "a > 1"], Enum.GetValues<Recurrence>().Select(Of("n + a", "n").ConditionFor));
        Assert.Equal(Symbolic.Parse("(1 - λ/μ) (λ/μ)^2"), queue.Stationary(first: 3)[2]);
    }

    [Fact]
    public void ReflectingWalk_HasThreeFates()
    {
        Assert.Equal((Fraction)4, Reflecting.With((P, Frac(1, 3))).MeanReturnTime.Value);
        Assert.True(
            Reflecting.With((P, Frac(1, 2)))
                is { MeanReturnTime.IsInfinite: true, ReturnProbability.Numerator.IsOne: true }
        );
        Assert.Equal(Frac(1, 2), Reflecting.With((P, Frac(2, 3))).ReturnProbability);
        Assert.Contains(
            "transient if p > 1 − p",
            Assert.Throws<MarkovException>(() => Reflecting.ReturnProbability).Message
        );
    }

    [Fact]
    public void ListedFirstRates_GiveMMc() =>
        Assert.Equal(
            Queues.MMc(5, 2, servers: 3).Stationary(first: 8),
            Chain
                .InfiniteBirthDeath(_ => 5, _ => 6, firstDeaths: [2, 4])
                .Stationary(first: 8)
                .Select(share => share.ToExact())
        );

    [Fact]
    public void InfiniteServers_ArePoisson_InDoublesOnly()
    {
        Assert.Equal(
            MathNet.Numerics.Distributions.Poisson.PMF(1000, 990),
            Of("1000", "n").ToDouble().Stationary(991)[990],
            1e-12
        );
        Assert.Contains("ToDouble()", Assert.Throws<MarkovException>(() => Of("3", "n").Stationary(1)).Message);
    }

    [Fact]
    public void SlowSeries_AreSummedToo()
    {
        Assert.Equal(6 / (Math.PI * Math.PI), Of("(n + 1)^2", "(n + 1)^2").ToDouble().Stationary(1)[0], 1e-10);
        Assert.Equal(0.5, Of("n + 2", "n").ToDouble().ReturnProbability, 1e-10);
    }

    [Theory]
    [InlineData("n", "1", "up from state 0 is 0")]
    [InlineData("500 - n", "1", "up from state 500 is 0")]
    [InlineData("1", "n^2 - 400n + 39999.5", "down from state 200 is -1/2")]
    public void RateThatIsNotPositive_NamesItsState(string birth, string death, string fault) =>
        Assert.Contains(fault, Assert.Throws<MarkovException>(() => Of(birth, death)).Message.Replace('−', '-'));

    [Fact]
    public void FunctionWithAHiddenException_IsCaught() =>
        Assert.Contains(
            "firstUps",
            Assert.Throws<MarkovException>(() => Chain.InfiniteWalk(n => n == 0 ? 1 : P, _ => 1 - P)).Message
        );

    [Fact]
    public void With_ChecksAfresh() =>
        Assert.Contains("must be above 0", Assert.Throws<MarkovException>(() => Reflecting.With((P, 1.5))).Message);

    [Fact]
    public void Simulate_AgreesWithTheStationaryVector() =>
        Assert.Equal(0.25, Reflecting.With((P, Frac(1, 3))).Simulate(0, 200_000, seed: 1).Shares()[0], 0.006);

    [Fact]
    public void Walk_GamblersRuin_MatchesItsFormula() =>
        Assert.Equal(
            (1 - Frac(3, 2).Pow(3)) / (1 - Frac(3, 2).Pow(10)),
            Chain.Walk(10, _ => Frac(2, 5), _ => Frac(3, 5)).MakeAbsorbing(0).Hitting(10).Probability[3]
        );

    [Fact]
    public void Walk_InDoubles_GetsNoLoopFromRounding() =>
        Assert.Equal(2, Chain.Walk(4, j => j == 0 ? 1 : 0.1 + 0.2, j => j == 4 ? 1 : 0.7).Classify().Periods[0]);

    private static InfiniteBirthDeath<Symbolic> Of(string birth, string death) =>
        Chain.InfiniteBirthDeath(
            n => Symbolic.Parse(birth).With((Symbol("n"), n)),
            n => Symbolic.Parse(death).With((Symbol("n"), n))
        );
}
