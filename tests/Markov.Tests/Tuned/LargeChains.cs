namespace Markov.Tests;

/// <summary>Chains large enough for the tuned paths, in the shapes that exercise their orderings.</summary>
internal static class LargeChains
{
    public static readonly string[] Shapes = ["dense", "half", "ring", "grid", "tree", "hub", "web", "blocks"];

    /// <summary>An irreducible chain whose rates are spread over so many powers of ten.</summary>
    public static ContinuousChain<double> Of(string shape, int size, int seed, double decades = 1)
    {
        var random = new Random(seed);
        var width = (int)Math.Sqrt(size);
        IEnumerable<int> Some(int count) => Enumerable.Range(0, count).Select(_ => random.Next(size));
        IEnumerable<int> Ends(int i) =>
            shape switch
            {
                "dense" => Enumerable.Range(0, size),
                "half" => [(i + 1) % size, .. Some(size / 3)],
                "ring" => [(i + 1) % size, (i + size - 2) % size],
                "grid" => [i + 1, i - 1, i - width, i + width - 1],
                "tree" => [(i - 1) / 2, (2 * i) + 1, (2 * i) + 2],
                "hub" => i == 0 ? Enumerable.Range(0, size) : [0, i + 1],
                "web" => [(i + 1) % size, .. Some(3)],
                _ => [(i + 9) % size, i + 1, .. Enumerable.Range(i / 9 * 9, 9), 0],
            };
        var states = Enumerable.Range(0, size).ToArray();
        random.Shuffle(states);
        return Chain.Continuous(states, i =>
            Ends(i).Where(j => j >= 0 && j < size).Select(j => (j, Math.Pow(10, -decades * random.NextDouble())))
        );
    }

    public static ContinuousChain<double> Tandem(int capacity, double arrivals) =>
        Chain.ExploreContinuous((a: 0, b: 0), s =>
            [
                ((s.a + 1, s.b), s.a < capacity - 1 ? arrivals : 0),
                ((s.a - 1, s.b + 1), s.a > 0 && s.b < capacity - 1 ? 1.25 : 0),
                ((s.a, s.b - 1), s.b > 0 ? 1.2 : 0),
            ]
        );

    /// <summary>Compares ratios, so that values outside the range of doubles count too.</summary>
    public static void AssertSame(Scaled<double>[] expected, Scaled<double>[] actual, double tolerance = 1e-12)
    {
        Assert.Equal(expected.Select(value => value.IsZero), actual.Select(value => value.IsZero));
        Assert.InRange(
            expected.Zip(actual, (a, b) => a.IsZero ? 0 : Math.Abs((b / a).Value - 1)).Aggregate(Math.Max),
            0,
            tolerance
        );
    }

    public static void AssertSame(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-12)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.InRange(
            expected.Zip(actual, (a, b) => Math.Abs(a - b) / Math.Max(Math.Abs(a), 1e-300)).Aggregate(Math.Max),
            0,
            tolerance
        );
    }
}
