using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class AbsorptionTests
{
    [Fact]
    public void Variance_GeometricAndTwoStages_MatchesTheFormulas()
    {
        var (p, λ, μ) = (Symbol("p"), Symbol("λ"), Symbol("μ"));
        Assert.Equal(
            (1 - p) / p.Pow(2),
            Chain
                .Discrete([
                    [1 - p, p],
                    [Symbolic.Zero, Symbolic.One],
                ])
                .Absorption()
                .Variance[0]
        );
        Assert.Equal((1 / λ.Pow(2)) + (1 / μ.Pow(2)), Chain.Continuous((0, 1, λ), (1, 2, μ)).Absorption().Variance[0]);
    }

    [Fact]
    public void Variance_NearlyCertainTime_DoesNotCancel()
    {
        var line = Chain.Discrete(Enumerable.Range(0, 101), n => [(n, 1e-13), (Math.Min(n + 1, 100), 1 - 1e-13)]);
        Assert.Equal(1, line.Absorption().Variance[0] / 1e-11, 1e-9);
    }

    [Fact]
    public void Probabilities_ClosedClass_IsOneEnding()
    {
        var absorption = Chain
            .Discrete("[0 1/4 1/2 1/4; 0 0 1 0; 0 1 0 0; 0 0 0 1]", ["a", "d", "e", "f"])
            .Absorption();
        Assert.Equal(
            (Frac(3, 4), Frac(3, 4), 0),
            (
                absorption.Probabilities["a", "{d, e}"],
                absorption.Probability("a", "e"),
                absorption.Probability("f", "d")
            )
        );
        Assert.Contains(
            "is transient",
            Assert.Throws<MarkovException>(() => absorption.Probability("d", "a")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Absorption_NoTransientState_PointsToMakeAbsorbing()
    {
        Assert.Contains(
            "MakeAbsorbing",
            Assert.Throws<MarkovException>(Weather.Absorption).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(4, Weather.MakeAbsorbing("sun").Absorption().MeanTime["rain"]);
    }

    [Fact]
    public void DominantEigenvalue_RowOfTSumsToOne_IsStillBelowOne() =>
        Assert.Equal(
            0.786,
            Chain.Discrete("[1/3 1/6 1/4 1/4; 0 0 0 1; 0 0 1 0; 1/8 1/8 1/4 1/2]").Absorption().DominantEigenvalue,
            5e-4
        );

    [Fact]
    public void Explain_Ship_InvertsByRowOperations() =>
        Assert.Matches(
            @"(?s)\[19/100, −9/50, ∣, 1, 0;.*R₂ → R₂ \+ \(27/50\)R₁.*"
                + @"\[1, 0, ∣, 580/13, 180/13; 0, 1, ∣, 540/13, 190/13\].*= 760/13.*580/13·1/100 \+ 180/13·1/25 = 1",
            Ship.Absorption().Explain().ToString()
        );
}
