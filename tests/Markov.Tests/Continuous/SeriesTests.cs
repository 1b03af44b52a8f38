using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class SeriesTests
{
    [Fact]
    public void TransitionAt_RandomChains_AgreesWithEveryOtherMethod() => Assert.All(Enumerable.Range(0, 300), seed =>
        {
            var chain = Random(seed);
            var expected = chain.TransitionAt(0.4);
            Close(expected, chain.SeriesSum(0.4, terms: 60), 0, 1e-12);
            Close(expected, chain.ScaleAndSquare(0.4, terms: 15, squarings: 5), 0, 1e-12);
            Close(expected, MatrixExponential.Of(chain.Matrix * 0.4), 0, 1e-12);
            var modes = chain.DiagonalizeNumerically();
            Close(expected, modes.TransitionAt(0.4), 0, 1e-10);
            Close(chain.Matrix, modes.RightEigenvectors * modes.Diagonal * modes.LeftEigenvectors, 0, 1e-10);
        });

    [Fact]
    public void Series_LongTime_ShowsTheCancellation()
    {
        var series = ThreeState.Series(15, terms: 300);
        Assert.True(series.TermSizes[^1] < 1e-50 && series.Errors[^1] > 1e6);
        Assert.Contains("Warning", series.ToString());
        Close([0.5, 0.25, 0.25], ThreeState.SeriesSum(15, terms: 200).Row(0).ToDouble(), 1e-5);
    }

    [Fact]
    public void Series_ShortTime_ConvergesWithoutAWarning()
    {
        var series = ThreeState.Series(0.5, terms: 30);
        Assert.Equal([1, 1.5, 1.5], series.TermSizes.Take(3));
        Assert.InRange(series.Errors[^1], 0, 1e-15);
        Assert.DoesNotContain("Warning", series.ToString());
    }

    [Fact]
    public void Series_Overflow_IsRefused() =>
        Assert.Contains("overflows", Refusal(() => ThreeState.Series(1e6, terms: 200)));

    [Fact]
    public void MatrixExponential_Rotation_GivesCosineAndSine() =>
        Close(
            [Math.Cos(10), Math.Sin(10)],
            MatrixExponential
                .Of([
                    [0, 10],
                    [-10, 0],
                ])
                .Row(0)
        );

    [Fact]
    public void DiagonalizeNumerically_Cycle_HasAComplexPair()
    {
        var values = Chain.Continuous((0, 1, 1), (1, 2, 1), (2, 0, 1)).DiagonalizeNumerically().Eigenvalues;
        Close([0, -1.5, -1.5], values.Select(value => value.Real));
        Close([0, Math.Sqrt(0.75), -Math.Sqrt(0.75)], values.Select(value => value.Imaginary));
    }

    [Fact]
    public void DiagonalizeNumerically_RepeatedEigenvalueWithEnoughEigenvectors_Works()
    {
        static int RateOfFlip(int from, int to) => to > from ? 1 : 3;
        var units = Chain.Continuous(Enumerable.Range(0, 8), (from, to) =>
            int.IsPow2(from ^ to) ? RateOfFlip(from, to) : 0
        );
        Close(units.TransitionAt(0.3), units.DiagonalizeNumerically().TransitionAt(0.3), 0, 1e-10);
    }

    [Theory]
    [InlineData("[-2 2 0; 0 -2 2; 0 0 0]")]
    [InlineData("[-1 1 0; 0 -1 1; 4 0 -4]")]
    public void DiagonalizeNumerically_Defective_IsRefused(string generator) =>
        Assert.Contains(
            "too few independent eigenvectors",
            Refusal(() => Chain.Continuous(generator).DiagonalizeNumerically())
        );
}
