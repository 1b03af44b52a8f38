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
    public Task TiledProductTests_WithASetSwitchedOff_Pass(string setting, int widest) =>
        OtherProcess.AssertPassesAsync<TiledProductTests>(
            (setting, "0"),
            (TiledProductTests.WidestVariable, widest.ToString(CultureInfo.InvariantCulture))
        );
}
