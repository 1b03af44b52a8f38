namespace Markov.Tests.Continuous;

/// <summary>Only a matrix of moves between states is headed "from \ to".</summary>
public class CornerTests
{
    [Fact]
    public void Covariances_Shown_SayWhatTheirLabelsAre()
    {
        Assert.Equal("time", RandomProcess.Wiener().CovarianceMatrix(1, 2).Corner);
        Assert.Equal("interval", RandomProcess.Wiener().IncrementCovariance(1, 2, 4).Corner);
        Assert.Equal("time", RandomProcess.WhiteSequence().CovarianceMatrix(3).Corner);
    }

    [Fact]
    public void Diagonalization_Shown_HasFromAndToOnlyInTheTransitionMatrix()
    {
        var chain = Chain.Continuous("[-1 1; 3 -3]");
        var parts = chain.DiagonalizeNumerically();
        Result[] others =
        [
            chain.Diagonalize(),
            parts,
            parts.RightEigenvectors,
            parts.Diagonal,
            parts.LeftEigenvectors,
            parts.DiagonalAt(1),
            MatrixExponential.Of("[0 0; 0 -4]"),
        ];

        Assert.All(others, result => Assert.DoesNotContain(@"from \ to", result.ToString(), StringComparison.Ordinal));
        Assert.Contains(@"from \ to", parts.TransitionAt(1).ToString(), StringComparison.Ordinal);
    }
}
