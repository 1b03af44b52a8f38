using MathNet.Numerics.LinearAlgebra;

namespace Markov.Tests;

public class MathNetTests
{
    private static readonly DiscreteChain<Fraction> Weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);

    [Fact]
    public void ToMathNet_KeepsTheOrderOfTheStates()
    {
        Assert.Equal(
            new[,]
            {
                { 0.375, 0.625 },
                { 0.3125, 0.6875 },
            },
            Weather.ToMathNet().Power(2).ToArray()
        );
        Assert.Equal(Weather.ToMathNet().Power(2), Weather.Power(2).ToMathNet());
        Assert.Equal([0.375, 0.625], Weather.DistributionAfter(2, from: "sun").ToMathNet());
    }

    [Fact]
    public void Chain_FromMathNet_IsCheckedLikeAnyOther()
    {
        Assert.Equal(
            0.25,
            Chain.Discrete(Weather.ToMathNet().Transpose(), ["sun", "rain"], byColumns: true)["rain", "sun"]
        );
        Assert.Equal(-0.25, Chain.Continuous(Weather.ToMathNet() - CreateMatrix.DenseIdentity<double>(2))[1, 1]);
        Assert.Contains(
            "sums to 2",
            Assert.Throws<MarkovException>(() => Chain.Discrete(2 * Weather.ToMathNet())).Message
        );
        Assert.Contains(
            "2 rows and 3 columns",
            Assert.Throws<MarkovException>(() => Chain.Discrete(CreateMatrix.Dense<double>(2, 3))).Message
        );
    }

    [Fact]
    public void Distribution_MathNetVector_IsAccepted() =>
        Assert.Equal([0.375, 0.625], Weather.ToDouble().DistributionAfter(1, from: CreateVector.Dense([0.5, 0.5])));

    [Fact]
    public void ToMathNet_LargeChain_StaysSparseBothWays()
    {
        const int Size = 20_000;
        var ring = Chain.Discrete(Enumerable.Range(0, Size), n => [((n + 1) % Size, 0.75), (n, 0.25)]);
        var matrix = ring.ToMathNet();
        Assert.False(matrix.Storage.IsDense);
        Assert.Equal(ring.Arrows, Chain.Discrete(matrix).Arrows);
    }
}
