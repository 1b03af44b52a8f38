namespace Markov.Course.Tests;

[Slow]
[Collection(nameof(JupyterLab))]
public sealed class LabMistakeTests(JupyterLab lab)
{
    [Fact]
    public async Task Mistakes_InJupyterLab_LoseNoVariable()
    {
        await using var tab = await lab.OpenNewAsync(
            "#!import setup.csx",
            "var n = 0;\nConsole.WriteLine(\"begun\");\nwhile (n < 10) { }",
            "while (n < 10) Console.WriteLine(n);",
            "int Factorial(int k) => k * Factorial(k - 1);\nFactorial(5)",
            "Frac(n + 1, 3).ToString()"
        );
        await tab.RunAsync(0);

        var silent = await StopOnceShownAsync(tab, 1, "begun");
        var printing = await StopOnceShownAsync(tab, 2, "press Stop");
        var recursive = await tab.RunAsync(3);

        Assert.Contains("Stopped", silent, StringComparison.Ordinal);
        Assert.Contains("Stopped", printing, StringComparison.Ordinal);
        Assert.Contains("Factorial(k - 1)", recursive, StringComparison.Ordinal);
        Assert.Equal("1/3", await tab.RunAsync(4));
        Assert.DoesNotContain("rate exceeded", tab.Server.Log, StringComparison.Ordinal);
    }

    private static async Task<string> StopOnceShownAsync(LabTab tab, int cell, string text)
    {
        await tab.StartAsync(cell);
        await tab.OutputShowsAsync(cell, text);
        await tab.StopAsync();
        return await tab.FinishedAsync(cell);
    }
}
