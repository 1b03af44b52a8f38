namespace Markov.Data.Tests;

public sealed class AnalysisTests : IDisposable
{
    private readonly Folder folder = new();

    [Fact]
    public void Run_FractionsThatGrowTooLong_GoesOnInFloatingPoint()
    {
        var request = Request("[1/3 2/3; 1/7 6/7]") with { From = "1", Steps = 100_000 };

        var (text, notes) = Analysis.Run(request);

        // The stationary vector is (3/17, 14/17).
        Assert.Contains("0.17647", text);
        Assert.Contains("grew too long", Assert.Single(notes));
    }

    [Fact]
    public void LimitOfExactWork_IsAPlainMarkovExceptionThatKnowsItsCause()
    {
        var chain = Chain.Discrete("[1/3 2/3; 1/7 6/7]");

        Assert.True(Assert.Throws<MarkovException>(() => chain.Power(100_000)).IsLimitOfExactWork);
        Assert.False(Assert.Throws<MarkovException>(() => chain.Power(-1)).IsLimitOfExactWork);
    }

    public void Dispose() => folder.Dispose();

    private AnalysisRequest Request(string matrix) => new(folder.Write(matrix), new()) { AsJson = true };
}
