namespace Markov.Course.Tests;

/// <summary>The front as a student meets it in JupyterLab. The tab fails a test whose page asks an outside host.</summary>
[Slow, Collection(nameof(JupyterLab))]
public sealed class FrontInLabTests(JupyterLab lab)
{
    [Fact]
    public async Task Kernel_AfterStopAndAfterItsEngineEnds_CarriesOn()
    {
        await using var tab = await lab.OpenNewAsync(
            """var n = 7; Console.Write("started"); while (n < 10) { }""",
            """$"n is {n}" """,
            "Environment.Exit(0);",
            "\"alive\""
        );

        await tab.StartAsync(0);
        await tab.OutputShowsAsync(0, "started");
        await tab.StopAsync();

        Assert.Contains("variables are kept", await tab.FinishedAsync(0), StringComparison.Ordinal);
        Assert.Contains("n is 7", await tab.RunAsync(1), StringComparison.Ordinal);
        Assert.Contains("variables are lost", await tab.RunAsync(2), StringComparison.Ordinal);
        Assert.Contains("alive", await tab.RunAsync(3), StringComparison.Ordinal);
    }
}
