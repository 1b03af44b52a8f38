using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class SpectrumTests
{
    [Theory]
    [InlineData("[0 1 0; 0 0 1; 1 0 0]", "1; −0.5 + 0.866i; −0.5 − 0.866i")]
    [InlineData("[0 1 0 0; 0 0 1 0; 0 0 0 1; 1 0 0 0]", "1; i; −i; −1")]
    [InlineData("[1/2 1/4 1/4; 1/4 1/2 1/4; 1/4 1/4 1/2]", "1; 1/4; 1/4")]
    [InlineData("[1/2 1/2 0 0; 1/2 0 1/2 0; 1/2 0 0 1/2; 1/2 0 0 1/2]", "1; 0; 0; 0")]
    [InlineData("[1/2 1/2 0; 1/2 0 1/2; 0 0 1]", "1; 0.809; −0.309")]
    public void Eigenvalues_ExactChain_AreExactWhereRational(string matrix, string expected) =>
        Assert.Equal(expected, string.Join("; ", Chain.Discrete(matrix).Eigenvalues()));

    [Fact]
    public void SpectralGap_TooSmallForDoubles_IsExact() =>
        Assert.Equal(
            Frac("3e-40"),
            Chain
                .Discrete([
                    [1 - Frac("1e-40"), Frac("1e-40")],
                    [Frac("2e-40"), 1 - Frac("2e-40")],
                ])
                .SpectralGap()
                .Exact
        );

    [Theory]
    [InlineData("[1/2 1/2; 1/4 3/4]", "3/4")]
    [InlineData("[.1 .9; .9 .1]", "1/5")]
    [InlineData("[0 1; 1 0]", "0")]
    [InlineData("[1 0; 0 1]", "0")]
    [InlineData("[0 1 0; 1/2 0 1/2; 1 0 0]", "0.2929")]
    public void SpectralGap_DiscreteTime_UsesTheModulus(string matrix, string gap) =>
        Assert.Equal(gap, Chain.Discrete(matrix).SpectralGap().ToString());

    [Fact]
    public void SpectralGap_LostInRounding_IsNotCalledZero() =>
        Assert.Contains(
            "MixingTime",
            Assert
                .Throws<MarkovException>(
                    Chain
                        .Discrete([
                            [1.0, 1e-20],
                            [1e-20, 1.0],
                        ])
                        .SpectralGap
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Eigenvalues_Symbolic_AreFormulasOrRefused()
    {
        var (λ, μ) = (Symbol("λ"), Symbol("μ"));
        var pair = Chain.Continuous((0, 1, 2 * λ), (1, 2, λ), (1, 0, μ), (2, 1, 2 * μ));
        Assert.Equal([0, -(λ + μ), -2 * (λ + μ)], pair.Eigenvalues().Select(value => value.Exact));
        Assert.Contains(
            "With(",
            Assert.Throws<MarkovException>(pair.MakeAbsorbing(2).Eigenvalues).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "depends on the symbols",
            Assert.Throws<MarkovException>(Chain.Continuous((0, 1, λ), (1, 2, μ)).SpectralGap).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void LeftEigenvectors_DefectiveMatrix_AreTooFew()
    {
        var stages = Chain.Continuous((0, 1, Frac(2, 1)), (1, 2, Frac(2, 1)));
        Assert.Equal((2, 2), (stages.LeftEigenvectors().Count, stages.ToDouble().LeftEigenvectors().Count));
        Assert.Equal(
            (false, true),
            (stages.LeftEigenvectors().IsDiagonalizable, Weather.LeftEigenvectors().IsDiagonalizable)
        );
    }

    [Fact]
    public void ToDouble_ComplexValue_IsRefused() =>
        Assert.Throws<MarkovException>(() => Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]").Eigenvalues()[1].ToDouble());
}
