namespace Markov.Tests.Continuous;

/// <summary>The chains and comparisons that the tests of continuous time share.</summary>
internal static class Generators
{
    public static ContinuousChain<Fraction> Machine { get; } =
        Chain.Continuous(("broken", "working", 3), ("working", "broken", 1));

    public static ContinuousChain<Fraction> ThreeState { get; } = Chain.Continuous("[-1 1 0; 2 -3 1; 0 1 -1]");

    public static ContinuousChain<Fraction> Printer { get; } =
        Chain.Continuous(("idle", "busy", 4), ("busy", "idle", 9), ("busy", "jammed", 1), ("jammed", "idle", 2));

    /// <summary>
    /// One to six states, often reducible, with rates spread over <paramref name="decades"/> powers of ten.
    /// </summary>
    public static ContinuousChain<double> Random(int seed, double decades = 1, double density = 0.6)
    {
        var random = new SeededRandom(seed);
        return Chain.Continuous(Enumerable.Range(0, 1 + random.Next(6)), (_, _) =>
            random.NextDouble() < density ? Math.Pow(10, decades * (random.NextDouble() - 0.5)) : 0
        );
    }

    public static void Close(double expected, double actual, double relative = 1e-12, double absolute = 0) =>
        Assert.True(
            Math.Abs(expected - actual) <= (relative * Math.Abs(expected)) + absolute,
            $"Expected {expected:R} but found {actual:R}."
        );

    public static void Close(
        IEnumerable<double> expected,
        IEnumerable<double> actual,
        double relative = 1e-12,
        double absolute = 0
    )
    {
        Assert.Equal(expected.Count(), actual.Count());
        foreach (var (left, right) in expected.Zip(actual))
        {
            Close(left, right, relative, absolute);
        }
    }

    public static void Close(
        StateMatrix<double> expected,
        StateMatrix<double> actual,
        double relative = 1e-12,
        double absolute = 0
    ) => Close(expected.ToArray().Cast<double>(), actual.ToArray().Cast<double>(), relative, absolute);

    /// <summary>The sample's mean is within four standard errors of the expected one.</summary>
    public static void MeanIs(double expected, IEnumerable<double> sample)
    {
        double[] values = [.. sample];
        var mean = values.Average();
        Close(
            expected,
            mean,
            0,
            4 * Math.Sqrt(values.Average(value => (value - mean) * (value - mean)) / values.Length)
        );
    }

    public static string Refusal(Func<object> call) => Assert.Throws<MarkovException>(call).Message;
}
