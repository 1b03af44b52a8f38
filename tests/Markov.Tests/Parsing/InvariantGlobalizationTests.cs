namespace Markov.Tests;

/// <summary>The autograder and a browser run without ICU, where Unicode normalisation does nothing.</summary>
[Slow]
public class InvariantGlobalizationTests
{
    private static readonly (string, string) Invariant = ("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1");

    [Fact]
    public Task Formulas_AreReadAlike() => OtherProcess.AssertPassesAsync<SymbolicTextTests>(Invariant);

    [Fact]
    public Task Tables_AreReadAlike() => OtherProcess.AssertPassesAsync<TypedTableTests>(Invariant);
}
