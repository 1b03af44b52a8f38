using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class GeneratorTests
{
    [Fact]
    public void Continuous_EveryWayOfWriting_GivesTheSameGenerator()
    {
        ContinuousChain<Fraction>[] chains =
        [
            Chain.Continuous("[-1 1; 3 -3]"),
            Chain.Continuous("[-1 3; 1 -3]", byColumns: true),
            Chain.Continuous("[0 1; 3 0]", fillDiagonal: true),
            Chain.Continuous([
                [-1, 1],
                [3, -3],
            ]),
            Chain.Continuous(
                new[,]
                {
                    { -1, 1 },
                    { 3, -3 },
                }
            ),
            Chain.Continuous((0, 1, 1), (1, 0, 3), (1, 1, -3)),
            Chain.Continuous([0, 1], (from, _) => (2 * from) + 1),
            Chain.Continuous([0, 1], n => [(n + 1, 1 - n), (n - 1, 3 * n)]),
            Chain.Continuous(Chain.Continuous("[-1 1; 3 -3]").Matrix),
        ];
        Assert.All(chains, chain => Assert.Equal(
                new Fraction[,]
                {
                    { -1, 1 },
                    { 3, -3 },
                },
                chain.Matrix.ToArray()
            ));
    }

    [Theory]
    [InlineData("[-1 3; 1 -3]", "`byColumns: true`")]
    [InlineData("[0 1; 3 0]", "`fillDiagonal: true`")]
    [InlineData("[0.5 0.5; 1 0]", "Chain.Discrete")]
    [InlineData("[1 -1; 3 -3]", "from \"0\" to \"1\" is -1")]
    public void Continuous_NotAGenerator_SaysWhatToDo(string table, string advice) =>
        Assert.Contains(advice, Refusal(() => Chain.Continuous(table)));

    [Fact]
    public void Continuous_FilledDiagonal_IsNoted() =>
        Assert.Contains("from -2 to -3", Assert.Single(Chain.Continuous("[-1 1; 3 -2]", fillDiagonal: true).Notes));

    [Fact]
    public void Continuous_PositiveLoop_IsRefused() =>
        Assert.Contains("loop at \"a\"", Refusal(() => Chain.Continuous(("a", "b", 0.5), ("a", "a", 0.5))));

    [Fact]
    public void Continuous_TypoAmongTinyRates_IsRefused() =>
        Assert.Contains(
            "Row \"0\"",
            Refusal(() =>
                Chain.Continuous([
                    [-1e-20, 2e-20],
                    [1.0, -1.0],
                ])
            )
        );
}
