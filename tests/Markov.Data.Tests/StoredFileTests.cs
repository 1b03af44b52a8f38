using static Markov.Shorthand;

namespace Markov.Data.Tests;

/// <summary>Files as the first release saved them. Add files for a new version; never edit these.</summary>
public class StoredFileTests
{
    [Theory]
    [InlineData("chain-1.json")]
    [InlineData("chain-1.csv")]
    public void ExactChain_OpensWhole(string name)
    {
        var chain = ChainFile.ReadDiscrete(PathOf(name));
        Assert.Equal(["=1+1", "grêle"], chain.States.Select(state => state.Name));
        Assert.Equal(
            new[,]
            {
                { Frac(1, 3), Frac(2, 3) },
                { Frac(1, 4), Frac(3, 4) },
            },
            chain.Matrix.ToArray()
        );
    }

    [Fact]
    public void MatrixMarket_Opens() =>
        Assert.Equal(
            new[,]
            {
                { 1.0 / 3, 2.0 / 3 },
                { 0.25, 0.75 },
            },
            ChainFile.ReadDiscrete<double>(PathOf("chain-1.mtx")).Matrix.ToArray()
        );

    [Fact]
    public void SymbolicGenerator_OpensWhole()
    {
        var chain = ChainFile.ReadContinuous<Symbolic>(PathOf("symbolic-1.json"));
        Assert.Equal((2 * Symbol("λ"), Symbol("μ")), (chain["up", "down"], chain["down", "up"]));
    }

    private static string PathOf(string name) => Repository.PathTo("tests", "Markov.Data.Tests", "Stored", name);
}
