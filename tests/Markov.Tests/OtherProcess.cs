using System.Diagnostics;

namespace Markov.Tests;

/// <summary>Runs a class of tests again, under settings that .NET reads only when it starts.</summary>
internal static class OtherProcess
{
    public static async Task AssertPassesAsync<TTests>(params (string Name, string Value)[] settings)
    {
        var start = new ProcessStartInfo(
            Path.Combine(AppContext.BaseDirectory, "Markov.Tests"),
            ["-noColor", "-class", typeof(TTests).FullName]
        )
        {
            RedirectStandardOutput = true,
        };
        foreach (var (name, value) in settings)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        var output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(process.ExitCode == 0, output);
        Assert.Matches("Total: [1-9][0-9]+, Errors: 0, Failed: 0", output);
    }
}
