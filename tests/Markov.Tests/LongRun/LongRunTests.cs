using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class LongRunTests
{
    private static readonly DiscreteChain<Fraction> Swap = Chain.Discrete("[0 1; 1 0]");
    private static readonly DiscreteChain<Fraction> Frozen = Chain.Discrete("[1 0; 0 1]");

    [Fact]
    public void Stationary_AsAStart_StaysPut() =>
        Assert.Equal([Frac(1, 3), Frac(2, 3)], Weather.DistributionAfter(7, from: Weather.Stationary()));

    [Fact]
    public void Stationary_NotUnique_ShowsEachVector_AndIsNoSingleOne()
    {
        var v = Frozen.Stationary();
        Assert.Matches("(?s)not unique.*on \\{0\\}.*on \\{1\\}", v.ToString());
        Func<object>[] uses =
        [
            () => v[0],
            () => v.Total,
            () => v * Frozen.Matrix,
            v.ToDouble,
            () => Frozen.DistributionAfter(1, from: v),
            () => Frozen.LongRunReward(1, 2),
            () => Frozen.EntropyRate(),
        ];
        Assert.All(uses, use =>
            Assert.Contains(
                "depends on where it starts",
                Assert.Throws<MarkovException>(use).Message,
                StringComparison.Ordinal
            )
        );
        Assert.Equal(2, Frozen.TimeAverages(from: 1).ExpectedReward(1, 2));
    }

    [Fact]
    public void Explain_Factory_ShowsEveryStage() =>
        Assert.Matches(
            @"(?s)v₀ = \(2/5\)v₂ \+ \(1/5\)v₁ \+ \(3/5\)v₀.*Drop that of v₂.*v₀ = v₂ \+ \(1/2\)v₁.*"
                + @"v₁ = \(4/5\)v₂.*\(1 \+ 4/5 \+ 7/5\)v₂ = 1.*2/5·5/16 \+ 2/5·1/4 \+ 1/5·7/16 = 5/16",
            Chain.Discrete("[.4 .2 .4; .4 .4 .2; .2 .2 .6]", [2, 1, 0]).Stationary().Explain().ToString()
        );

    [Fact]
    public void LimitMatrix_Periodic_PointsToTimeAverages()
    {
        Assert.Matches("period 2.*TimeAverages", Assert.Throws<MarkovException>(Swap.LimitMatrix).Message);
        Assert.Throws<MarkovException>(() => Swap.LimitDistribution(from: 0));
        Assert.Equal(Frac(1, 2), Swap.TimeAverages()[0, 0]);
        Assert.True(Swap.HasLimit(from: Swap.Stationary()));
    }

    [Theory]
    [InlineData("[0 1/2 1/2 0; 0 0 1 0; 0 0 0 1; 0 0 1 0]", true)]
    [InlineData("[0 1/2 0 1/2; 0 0 1 0; 0 0 0 1; 0 0 1 0]", false)]
    public void HasLimit_EnteringAPeriodicClass_DependsOnThePhases(string matrix, bool settles)
    {
        var chain = Chain.Discrete(matrix);
        Assert.Equal(settles, chain.DistributionAfter(10, from: 0).SequenceEqual(chain.DistributionAfter(11, from: 0)));
        Assert.Equal(settles, chain.HasLimit(from: 0));
    }

    [Fact]
    public void LongRunReward_InEveryForm_IsTheSame()
    {
        Assert.All(
            [
                Weather.LongRunReward(0, 180),
                Weather.LongRunReward(("rain", 180)),
                Weather.LongRunReward(day => day == "rain" ? 180 : 0),
            ],
            reward => Assert.Equal(120, reward)
        );
        Assert.Throws<MarkovException>(() => Weather.ToDouble().LongRunReward(1, double.NaN));
    }

    [Fact]
    public void PowerIteration_Oscillating_IsNotConverged()
    {
        var iteration = Swap.PowerIteration(from: 0, maxSteps: 50);
        Assert.Equal(
            (false, 50, 51, 0.5),
            (iteration.Converged, iteration.Steps, iteration.Errors.Count, iteration.Error)
        );
        Assert.Matches("Not converged after 50 steps.*period 2", iteration.ToString());
        Assert.Contains("not converged", iteration.Last.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void PowerIteration_Weather_ConvergesWithinItsSteps()
    {
        Assert.Equal(
            [true, false],
            new[] { 11, 10 }.Select(most => Weather.PowerIteration(from: "sun", maxSteps: most).Converged)
        );
        Assert.Throws<MarkovException>(() => Weather.PowerIteration(from: "sun", tolerance: 0));
    }

    [Fact]
    public void Reversed_BiasedCycle_TurnsTheOtherWay()
    {
        var cycle = Chain.Discrete("[0 2/3 1/3; 1/3 0 2/3; 2/3 1/3 0]");
        Assert.Equal(cycle.Matrix.Transpose().ToArray(), cycle.Reversed().Matrix.ToArray());
        Assert.Equal((false, true, false), (cycle.IsReversible(), Weather.IsReversible(), Ship.IsReversible()));
        Assert.Equal(Weather.Matrix.ToArray(), Weather.Reversed().Matrix.ToArray());
        Assert.Contains(
            "cannot be reversed",
            Assert.Throws<MarkovException>(Ship.Reversed).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Reversed_SymbolicCycle_KeepsTheHoldingRates()
    {
        var (a, b, c) = (Symbol("a"), Symbol("b"), Symbol("c"));
        var back = Chain.Continuous((0, 1, a), (1, 2, b), (2, 0, c)).Reversed();
        Assert.Equal([a, b, c], [back[0, 2], back[1, 0], back[2, 1]]);
    }

    [Fact]
    public void IsReversible_WalkWithWeightsBelowTheRangeOfDoubles_IsTrue() =>
        Assert.True(
            Chain
                .Discrete(Enumerable.Range(0, 1000), n => [(Math.Min(n + 1, 999), 0.1), (Math.Max(n - 1, 0), 0.9)])
                .IsReversible()
        );

    [Fact]
    public void Lump_TwoUnits_CountsFailures()
    {
        var (λ, μ) = (Symbol("λ"), Symbol("μ"));
        var units = Chain.Continuous(
            ("uu", "du", λ),
            ("uu", "ud", λ),
            ("du", "dd", λ),
            ("ud", "dd", λ),
            ("du", "uu", μ),
            ("ud", "uu", μ),
            ("dd", "du", μ),
            ("dd", "ud", μ)
        );
        var counted = units.Lump(state => state.Name.Count(letter => letter == 'd'));
        Assert.Equal([2 * λ, λ, μ, 2 * μ], [counted[0, 1], counted[1, 2], counted[1, 0], counted[2, 1]]);
        Assert.Equal(2 * λ, units.Lump(("one", ["du", "ud"]))["uu", "one"]);
    }

    [Fact]
    public void Lump_StatesThatDiffer_AreNamed()
    {
        Assert.False(Ship.IsLumpable(("moving", [2, 1])));
        Assert.Contains(
            "0.01 from \"2\" but 0.04 from \"1\"",
            Assert.Throws<MarkovException>(() => Ship.Lump(("moving", [2, 1]))).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "two groups",
            Assert.Throws<MarkovException>(() => Ship.Lump(("a", [2, 1]), ("b", [1]))).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "another name",
            Assert.Throws<MarkovException>(() => Ship.Lump((0, [2, 1]))).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(
            Frac(1, 2),
            Chain.Discrete("[1/2 1/4 1/4; 1/2 0 1/2; 1/2 1/2 0]").Lump(("wet", [1, 2]))["wet", "wet"]
        );
    }

    [Fact]
    public void EntropyRate_KnownChains_MatchesTheFormula()
    {
        Assert.Equal((1 + (2 * (2 - (0.75 * Math.Log2(3))))) / 3, Weather.EntropyRate(), 1e-14);
        Assert.Equal((0, 0), (Swap.EntropyRate(), Frozen.EntropyRate(from: 0)));
        RandomChains.AssertClose(
            1e-30 * Math.Log2(Math.E * 1e30),
            Chain
                .Discrete([
                    [1.0, 1e-30],
                    [1e-30, 1.0],
                ])
                .EntropyRate()
        );
        Assert.Equal(2 * Math.Log2(Math.E / 2), Chain.Continuous((0, 1, 2.0), (1, 0, 2.0)).EntropyRate(), 1e-14);
    }

    [Fact]
    public void Distance_Weather_ShrinksByAQuarterEachStep()
    {
        Assert.Equal(Frac(2, 3) * Frac(1, 4).Pow(40), Weather.DistanceAfter(40, from: "sun"));
        Assert.Equal([2.0 / 3, 1.0 / 6, 1.0 / 24], Weather.Distances(from: "sun", steps: 2));
        Assert.Equal([0, 1, 2, 5], new[] { 0.7, 0.25, 1.0 / 24, 0.001 }.Select(Weather.MixingTime));
        Assert.Equal(1, Weather.StepsToTolerance(from: "rain", tolerance: 1.0 / 12));
    }

    [Fact]
    public void MixingTime_SlowPeriodicOrContinuous_MatchesTheFormula()
    {
        Assert.Equal(
            1,
            Chain
                .Discrete([
                    [1.0, 1e-20],
                    [1e-20, 1.0],
                ])
                .MixingTime() / (Math.Log(2) / 2e-20),
            1e-10
        );
        Assert.Equal(double.PositiveInfinity, Swap.MixingTime());
        Assert.Equal(Math.Log(750) / 4, Chain.Continuous((0, 1, 3.0), (1, 0, 1.0)).MixingTime(0.001), 1e-9);
        Assert.Throws<MarkovException>(() => Weather.MixingTime(0));
    }
}
