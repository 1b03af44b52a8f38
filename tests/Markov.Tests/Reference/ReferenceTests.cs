using System.Reflection;
using System.Text.Json.Nodes;

namespace Markov.Tests;

/// <summary>
/// Every result of tests/reference/reference.json, by the methods marked with <see cref="ReproducesAttribute"/>.
/// </summary>
public class ReferenceTests
{
    private static readonly Type[] NumberTypes = [typeof(double), typeof(Fraction), typeof(Symbolic)];

    private static readonly (MethodInfo Method, ReproducesAttribute Mark)[] Handlers =
    [
        .. typeof(ReferenceTests)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .SelectMany(method => method.GetCustomAttributes<ReproducesAttribute>().Select(mark => (method, mark))),
    ];

    public static TheoryData<string> Results => [.. ReferenceCase.All.Keys];

    [Theory]
    [MemberData(nameof(Results))]
    public void Result_IsReproduced(string name) => Reproduce(ReferenceCase.All[name]);

    [Fact]
    public void Handlers_EachFitSomeResult() =>
        Assert.All(Handlers, handler => Assert.Contains(ReferenceCase.All.Values, handler.Mark.Fits));

    [Theory]
    [InlineData("""{ "what": "unheard_of", "args": {}, "value": 1 }""", "No handler")]
    [InlineData("""{ "what": "stationary", "args": {}, "value": [0.3333, 0.6667] }""", "expected 0.3333")]
    [InlineData(
        """{ "what": "stationary", "args": {}, "exact": ["0.33333333333333", "2/3"], "value": [0.33333333333333, 0.66666666666667] }""",
        "got 1/3"
    )]
    [InlineData("""{ "what": "stationary", "args": {}, "value": [0.33333333333333] }""", "expected")]
    [InlineData("""{ "what": "irreducible", "args": {}, "value": false }""", "expected false")]
    public void Result_UnknownOrWrong_Fails(string result, string complaint)
    {
        var weather = ReferenceCase.All.Values.First(known => known.Id == "weather").Entry;
        var failure = Assert.ThrowsAny<Xunit.Sdk.XunitException>(() => Reproduce(new(weather, JsonNode.Parse(result))));
        Assert.Contains(complaint, failure.Message, StringComparison.Ordinal);
    }

    private static void Reproduce(ReferenceCase result)
    {
        var handlers = Handlers.Where(handler => handler.Mark.Fits(result)).ToList();
        Assert.True(handlers.Count > 0, $"No handler reproduces \"{result.What}\" for {result.Id}.");
        var isExact = handlers.Any(handler => handler.Mark.InexactBecause is not null);
        foreach (
            var method in handlers.SelectMany(handler =>
                handler.Method.IsGenericMethod
                    ? NumberTypes.Select(type => handler.Method.MakeGenericMethod(type))
                    : [handler.Method]
            )
        )
        {
            var comparison = new ReferenceComparison(result, method.ToString());
            comparison.Check(method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [result], null));
            isExact |= !comparison.MissedExact;
        }

        Assert.True(
            isExact,
            "The sheet has this result as a fraction or a rational function, but no handler gave it in that form."
        );
    }
}
