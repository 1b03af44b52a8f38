using static Markov.Tests.LargeChains;

namespace Markov.Tests;

public class SeriesLengthTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 32)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Degree_AnyShapeAndRange_LeavesOutLessThanRoundingInEveryEntry(int seed)
    {
        var chain = Of(Shapes[seed % Shapes.Length], 23, seed, decades: seed / 8 * 4);
        var tick = (seed % 3 == 0 ? chain.MakeAbsorbing(3) : chain).JumpChain().Entries;
        var weights = PoissonWeights.AtEnd(0.5 + (new Random(seed).NextDouble() / 2));
        List<double[][]> powers = [Dense.Identity<double>(tick.Size)];
        while (powers.Count <= weights.Last)
        {
            powers.Add(Array.ConvertAll(powers[^1], tick.LeftMultiply));
        }

        var degree = SeriesLength.Degree([.. powers.Take(5).Select(Panel<double>.Of)], weights);
        double Terms(int i, int j, int first) =>
            Enumerable.Range(first, powers.Count - first).Sum(k => weights[k] * powers[k][i][j]);
        var leftOut = Dense.Create(tick.Size, tick.Size, (i, j) =>
            Terms(i, j, degree + 1) / Math.Max(Terms(i, j, 0), 1e-280)
        );
        Assert.InRange(leftOut.Max(row => row.Max()), 0, 5e-17);
    }

    [Fact]
    public void Degree_TinyEntriesThatGrowSlowly_NeedNoMoreTerms()
    {
        static double Rate(int i, int j) => i / 10 == j / 10 ? 1 : 1e-100;
        var tick = Chain.Continuous(Enumerable.Range(0, 20), (i, j) => i == j ? 0 : Rate(i, j)).JumpChain();
        var degree = SeriesLength.Degree(
            [.. Enumerable.Range(0, 5).Select(k => Panel<double>.Of(tick.Power(k).ToRows()))],
            PoissonWeights.AtEnd(0.6)
        );
        Assert.InRange(degree, 14, 20);
    }
}
