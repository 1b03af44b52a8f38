using System.Diagnostics;
using System.Globalization;

namespace Markov.Tests;

[Slow]
public class InstructionSetTests
{
    // The 128-bit kernel is the one that ARM processors run. Switching off a set that the processor lacks changes
    // nothing.
    [Theory]
    [InlineData("DOTNET_EnableAVX512", 256)]
    [InlineData("DOTNET_EnableAVX2", 128)]
    public async Task TiledProductTests_WithASetSwitchedOff_Pass(string setting, int widest)
    {
        var start = new ProcessStartInfo(
            Path.Combine(AppContext.BaseDirectory, "Markov.Tests"),
            ["-noColor", "-class", typeof(TiledProductTests).FullName]
        )
        {
            RedirectStandardOutput = true,
            Environment =
            {
                [setting] = "0",
                [TiledProductTests.WidestVariable] = widest.ToString(CultureInfo.InvariantCulture),
            },
        };
        using var process = Process.Start(start);
        var output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(process.ExitCode == 0, output);
        Assert.Matches("Total: [1-9][0-9]+, Errors: 0, Failed: 0", output);
    }
}
