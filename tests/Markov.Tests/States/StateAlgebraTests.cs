using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class StateAlgebraTests
{
    private static readonly DiscreteChain<Fraction> RainFirst = Chain.Discrete(
        "[3/4 1/4; 1/2 1/2]",
        states: ["rain", "sun"]
    );

    [Fact]
    public void Product_MatchesStatesByName() =>
        Assert.Equal(Frac(5, 8), (Weather.Matrix * RainFirst.Matrix)["sun", "rain"]);

    [Fact]
    public void Difference_MatchesStatesByName() =>
        Assert.All((Weather.Matrix - RainFirst.Matrix).ToArray().Cast<Fraction>(), entry =>
            Assert.Equal(Fraction.Zero, entry)
        );

    [Fact]
    public void Product_DifferentStates_IsRefused() =>
        Assert.Contains("do not match", Assert.Throws<MarkovException>(() => Weather.Matrix * Ship.Matrix).Message);

    [Fact]
    public void ColumnForm_ActsOnColumnVectors()
    {
        var today = Weather.Distribution(0, 1);
        Assert.Equal([Frac(1, 4), Frac(3, 4)], Weather.Matrix.Transpose() * today);
        Assert.Equal([Frac(1, 4), Frac(3, 4)], today * Weather.Matrix);
    }

    [Fact]
    public void Distribution_TakesEveryNaturalForm()
    {
        object[][] forms =
        [
            [0.3, 0.7],
            ["30% 70%"],
            ["[0.3, 0.7]"],
            ["3/10", "7/10"],
            [new[] { 0.3, 0.7 }],
            [("rain", 0.7), ("sun", 0.3)],
            [new Dictionary<string, double> { ["rain"] = 0.7, ["sun"] = 0.3 }],
            [RainFirst.Distribution(0.7, 0.3)],
        ];
        Assert.All(forms, form => Assert.Equal([Frac(3, 10), Frac(7, 10)], Weather.Distribution(form)));
    }

    [Theory]
    [InlineData("0.3 0.6", "sum to 0.9, not 1")]
    [InlineData("1.5 -0.5", "\"rain\" is -0.5")]
    [InlineData("1", "Expected 2 numbers")]
    public void Distribution_Bad_NamesTheFault(string text, string fault) =>
        Assert.Contains(fault, Assert.Throws<MarkovException>(() => Weather.Distribution(text)).Message);

    [Fact]
    public void Start_AVectorThatIsNeitherDistributionNorHeadCount_IsRefused()
    {
        var doubled = Weather.Distribution(0.5, 0.5) + Weather.Distribution(1, 0);
        Assert.Contains(
            "sum to 2, not 1",
            Assert.Throws<MarkovException>(() => Weather.Evolve(from: doubled, steps: 1)).Message
        );
    }

    [Fact]
    public void Start_SharesTimesATotal_IsAHeadCount() =>
        Assert.Equal(
            [(Fraction)30, (Fraction)50],
            Weather.DistributionAfter(1, from: 80 * Weather.Distribution(0.5, 0.5))
        );

    [Fact]
    public void ToString_ShowsFractionsWithDecimals() =>
        Assert.Equal(
            "P²\nfrom \\ to  sun            rain\nsun        3/8 (0.375)    5/8 (0.625)\nrain       5/16 "
                + "(0.3125)  11/16 (0.6875)",
            Culture.WithDecimalComma(() => Weather.Power(2).ToString())
        );

    [Fact]
    public void ToString_LargeMatrix_IsAbridged()
    {
        var ring = Chain.Discrete(Enumerable.Range(0, 10_000), n => [((n + 1) % 10_000, 1)]);
        Assert.EndsWith("Showing 17 of 10,000 rows and 9 of 10,000 columns.", ring.ToString());
    }
}
