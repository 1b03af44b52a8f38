using Xunit.v3;

namespace Markov.Testing;

/// <summary>
/// Keeps a test, or all the tests of a class, out of the quick run: <c>dotnet test --filter Speed!=Slow</c>. It marks
/// whatever needs a kernel, a browser, the sandbox, the SDK or the network, or takes seconds by itself.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class SlowAttribute : Attribute, ITraitAttribute
{
    private const string Trait = "Speed";
    private const string Value = "Slow";

    /// <summary>
    /// Fails the running test unless it is marked. Every helper that hands out something slow calls this first, so that
    /// the quick run cannot gain such a test unnoticed.
    /// </summary>
    public static void Require(string what)
    {
        // A class's fixture starts before any of its tests, so there the class must have the mark.
        var traits = TestContext.Current.Test?.Traits ?? TestContext.Current.TestClass?.Traits;
        var isMarked = traits?.GetValueOrDefault(Trait)?.Contains(Value) == true;
        Assert.True(isMarked, $"This test uses {what}, so it or its class must be marked [Slow]. See docs/testing.md.");
    }

    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new(Trait, Value)];
}
