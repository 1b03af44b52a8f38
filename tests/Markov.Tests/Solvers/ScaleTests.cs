using static Markov.Shorthand;
using static Markov.Tests.RandomChains;

namespace Markov.Tests;

/// <summary>Long chains, extreme weights, limits and cancellation.</summary>
public class ScaleTests
{
    [Theory]
    [InlineData(0.9, 0)]
    [InlineData(0.1, 0)]
    [InlineData(0.9, 1)]
    [InlineData(0.1, 2)]
    public void Stationary_LongBiasedWalkInAnyOrder_IsGeometric(double up, int shuffle)
    {
        const int Top = 9_999;
        var v = Walk(Top, _ => up, shuffle).Stationary();
        AssertClose(
            Enumerable.Range(0, 400).Select(k => (Frac(8, 9) * Frac(1, 9).Pow(k)).ToDouble()).ToList(),
            Enumerable.Range(0, 400).Select(k => v[up > 0.5 ? Top - k : k]).ToList()
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Stationary_TwoWellsWithABarrierBelowTheRangeOfDoubles_SharesEqually(int shuffle)
    {
        var v = Walk(2000, n => 0.5 + (0.375 * Math.Sign(n - 1000)), shuffle).Stationary();
        AssertClose([3.0 / 7, 3.0 / 7], [v[0], v[2000]]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Hitting_GamblersRuinAgainstTheOdds_KeepsItsDigits(int shuffle)
    {
        var walk = Walk(2000, _ => 0.25, shuffle).MakeAbsorbing(0);
        var hitting = walk.Hitting(2000);
        int[] starts = [1999, 1700, 1380];
        AssertClose(
            starts.Select(n => ((Frac(3, 1).Pow(n) - 1) / (Frac(3, 1).Pow(2000) - 1)).ToDouble()),
            starts.Select(n => hitting.Probability[n])
        );

        // Given that it wins, the walk drifts upwards instead, at 1/2 a step. The chance of that is about 1e-477.
        AssertClose(2000, hitting.ConditionalMeanTime[1000]);
        Assert.True(hitting.MeanTime[1999].IsInfinite);
    }

    [Fact]
    public void MeanTime_NearAndPastTheLargestDouble_IsRightOrSaysSo()
    {
        // The time from n to n + 1 is 2(3ⁿ⁺¹ − 1).
        AssertClose(
            Enumerable.Range(0, 620).Sum(n => 2 * (Frac(3, 1).Pow(n + 1) - 1)),
            Walk(620, _ => 0.25, 5).Hitting(620).MeanTime[0]
        );
        var beyond = Walk(700, _ => 0.25, 0).Hitting(700);
        Assert.False(beyond.MeanTime[0].IsInfinite);
        Assert.Contains("too large for a double", beyond.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Stationary_RatesAtBothEndsOfTheRange_DoNotOverflow()
    {
        var v = Chain
            .Continuous(("a", "b", 1e308), ("a", "c", 1e-300), ("b", "a", 1e308), ("c", "a", 1e-305))
            .Stationary();
        AssertClose([1 / 100_002.0, 1 / 100_002.0, 100_000 / 100_002.0], v);
    }

    [Fact]
    public void Classify_LongCycle_NeedsNoRecursion()
    {
        var classes = Chain.Discrete(Enumerable.Range(0, 100_000), n => [((n + 1) % 100_000, 1.0)]).Classify();
        Assert.Equal(100_000, Assert.Single(classes.Classes).Period);
        Assert.InRange(classes.Explain().ToString().Length, 100, 5000);
    }

    [Fact]
    public void Stationary_DenseDoublyStochastic_IsUniform()
    {
        const int Size = 200;
        var chain = Chain.Discrete(Enumerable.Range(0, Size), (i, j) =>
            (((j + Size - i) % Size) + 1) / (Size * (Size + 1) / 2.0)
        );
        AssertClose(Enumerable.Repeat(1.0 / Size, Size), chain.Stationary());
    }

    [Fact]
    public void Eigenvalues_LongBiasedWalk_AreRealAndRight()
    {
        var values = Walk(99, _ => 0.9, 6).Eigenvalues();
        Assert.All(Enumerable.Range(1, 99), k =>
            Assert.Equal(0.6 * Math.Cos(k * Math.PI / 100), values[k].ToDouble(), 1e-12)
        );
    }

    [Fact]
    public void Explain_LargeChain_StaysShort()
    {
        var walk = Walk(3000, _ => 0.5, 0);
        Report[] reports =
        [
            walk.Stationary().Explain(),
            walk.Hitting(0).Explain(),
            walk.MakeAbsorbing(0, 3000).Absorption().Explain(),
            walk.FirstPassage(5, 0).Explain(200),
            walk.ExplainDistributionAfter(50, from: 7),
        ];
        Assert.All(reports, report => Assert.InRange(report.ToString().Length, 300, 12_000));
    }

    [Fact, Slow]
    public void Limits_Passed_AreNamedWithTheWayOut()
    {
        var exact = Chain.Discrete(Enumerable.Range(0, 30), n =>
            [(Math.Min(n + 1, 29), Frac("1e-500")), (Math.Max(n - 1, 0), 1 - Frac("1e-500"))]
        );
        static int Nudge(int j) =>
            j switch
            {
                0 => 1,
                99 => -1,
                _ => 0,
            };
        var dense = Chain.Discrete(Enumerable.Range(0, 100), (_, j) => Frac(1, 100) + (Frac("1e-4000") * Nudge(j)));
        Assert.Matches("limit of 10,000 digits.*ToDouble", Assert.Throws<MarkovException>(exact.Stationary).Message);
        Assert.Matches(
            "limit of [0-9,]+ operations.*ToDouble",
            Assert.Throws<MarkovException>(dense.Stationary).Message
        );
        Assert.Matches("limit of.*ToDouble", Assert.Throws<MarkovException>(() => dense.Power(64)).Message);
        Assert.Matches(
            "limited to 1,000 states",
            Assert.Throws<MarkovException>(Walk(1000, _ => 0.5, 0).Eigenvalues).Message
        );
        Assert.Matches(
            "limited to 2,000 states",
            Assert.Throws<MarkovException>(Walk(2000, _ => 0.5, 0).Pattern).Message
        );
        Assert.Matches(
            "limited to 500 states",
            Assert.Throws<MarkovException>(() => Walk(500, _ => 0.5, 0).MixingTime()).Message
        );
    }

    [Fact]
    public void Stationary_TooManySymbols_NamesTheLimitAndTheWayOut()
    {
        var chain = Build(Dense.Create(9, 9, (i, j) => Symbol($"q{(9 * i) + j}")), isDiscrete: false);
        Assert.Matches("limit of.*With\\(", Assert.Throws<MarkovException>(chain.Stationary).Message);
    }

    [Fact]
    public void Work_Cancelled_StopsEverySolver_AndCanBeRepeated()
    {
        var walk = Walk(20, _ => 0.5, 0);
        var absorption = walk.MakeAbsorbing(0).Absorption();
        walk.Classify();
        Func<object>[] solvers =
        [
            walk.Stationary,
            walk.Eigenvalues,
            () => walk.Hitting(0),
            () => walk.MixingTime(),
            () => walk.PowerIteration(from: 0),
            () => walk.Pattern().Power(9),
            () => walk.FirstPassage(1, 0).Series(9),
            () => absorption.Fundamental[1, 1],
        ];
        Assert.All(solvers, solver =>
            Assert.ThrowsAny<OperationCanceledException>(() => Work.Run(solver, new CancellationToken(canceled: true)))
        );
        AssertClose(2, absorption.Fundamental[1, 1]);
    }

    [Fact]
    public void Work_CancelledWhileRunning_Stops()
    {
        var walk = Walk(2000, _ => 0.5, 0);
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Work.Run(() => walk.ExpectedVisits(0, 0, steps: 10_000_000), source.Token)
        );
    }

    private static DiscreteChain<double> Walk(int top, Func<int, double> up, int shuffle)
    {
        var states = Enumerable.Range(0, top + 1).ToArray();
        new Random(shuffle).Shuffle(shuffle == 0 ? [] : states);
        return Chain.Discrete(states, n =>
            [(Math.Min(n + 1, top), up(n)), (Math.Max(n - 1, 0), (double)(1 - (decimal)up(n)))]
        );
    }
}
