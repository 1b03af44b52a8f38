using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class EmbeddingTests
{
    [Fact]
    public void FindGenerator_ShortStepOfARandomChain_RecoversItsRates() => Assert.All(Enumerable.Range(0, 200), seed =>
        {
            var chain = Random(seed);
            Close(
                chain.Matrix * 0.2,
                Chain.Discrete(chain.TransitionAt(0.2)).FindGenerator().Generator.Matrix,
                0,
                1e-10
            );
        });

    [Fact]
    public void FindGenerator_AnyStepOfARandomChain_IsNeverRuledOut() => Assert.All(Enumerable.Range(0, 600), seed =>
        {
            var answer = Chain
                .Discrete(Random(seed, decades: seed % 4, density: 0.4).TransitionAt(0.5 + (seed % 7)))
                .FindGenerator();
            Assert.True(answer.Verdict != Embeddability.NotEmbeddable, answer.Reason);
        });

    [Fact]
    public void FindGenerator_FastCycle_NeedsAnotherBranchOfTheLogarithm()
    {
        var cycle = Chain.Continuous((0, 1, 3.0), (1, 2, 4.0), (2, 0, 5.0));
        var answer = Chain.Discrete(cycle.TransitionAt(1)).FindGenerator();
        Assert.Contains("another logarithm", answer.Reason);
        Close(cycle.Matrix, answer.Generator.Matrix, 0, 1e-9);
    }

    [Fact]
    public void FindGenerator_HalfATurn_IsUndecided()
    {
        var cycle = Chain.Continuous((0, 1, 1), (1, 2, 1), (2, 0, 1));
        Assert.Equal(
            Embeddability.Undecided,
            Chain.Discrete(cycle.TransitionAt(Math.PI / Math.Sqrt(0.75))).FindGenerator().Verdict
        );
    }

    [Theory]
    [InlineData("[0 1; 0.5 0.5]", "never stays")]
    [InlineData("[0.5 0.5; 0.5 0.5]", "determinant of P is 0")]
    [InlineData("[0.1 0.8 0.1; 0.1 0.1 0.8; 0.8 0.1 0.1]", "exceeds the product")]
    [InlineData("[0.3 0.4 0.3; 0.4 0.2 0.4; 0.35 0.4 0.25]", "negative eigenvalue")]
    [InlineData("[0.9 0.099 0.001; 0 0.8 0.2; 0 0 1]", "allow no other logarithm")]
    public void FindGenerator_NoGenerator_GivesTheReason(string table, string reason)
    {
        var answer = Chain.Discrete(table).FindGenerator();
        Assert.Equal(Embeddability.NotEmbeddable, answer.Verdict);
        Assert.Contains(reason, answer.Reason);
        Assert.Contains(reason, Refusal(() => answer.Generator));
    }

    [Fact]
    public void Approximation_NegativeRate_BecomesZero()
    {
        var repaired = Chain.Discrete("[0.9 0.1 0; 0 0.8 0.2; 0 0 1]").FindGenerator().Approximation;
        Close([-Math.Log(9.0 / 8), Math.Log(9.0 / 8), 0], repaired.Matrix.Row(0));
    }
}
