using static Markov.Shorthand;

namespace Markov.Tests;

/// <summary>
/// Small chains from a seed: sparse and dense, reducible, periodic, of one state, and with weights of very different
/// sizes.
/// </summary>
internal static class RandomChains
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 72)];

    /// <summary>Even seeds give discrete time, and odd seeds continuous time.</summary>
    public static Chain<Fraction> Of(int seed) => Build(Weights(seed), seed % 2 == 0);

    public static DiscreteChain<Fraction> Discrete(int seed) =>
        (DiscreteChain<Fraction>)Build(Weights(seed), isDiscrete: true);

    public static Fraction[][] Weights(int seed)
    {
        var random = new Random(seed);
        var (shape, isWide) = (seed / 2 % 4, seed / 8 % 3 == 2);
        var size = seed < 2 ? 1 : random.Next(2, 8);
        var period = random.Next(2, 4);
        bool HasArrow(int i, int j) =>
            shape switch
            {
                0 => j == (i + 1) % size || random.Next(2) == 0,
                1 => random.Next(size) == 0,
                2 => i == size - 1 ? random.Next(3) > 0 : j < size - 1 && j % period == (i + 1) % period,
                _ => i > 1 && random.Next(3) > 0,
            };
        return Dense.Create(size, size, (i, j) =>
            !HasArrow(i, j) ? Fraction.Zero : random.Next(1, 10) * Frac(1, 10).Pow(isWide ? random.Next(0, 5) * 10 : 0)
        );
    }

    /// <summary>The weights are the rates, or are divided by their row's sum to be the probabilities.</summary>
    public static Chain<T> Build<T>(T[][] weights, bool isDiscrete, IEnumerable<object> names = null)
        where T : System.Numerics.INumberBase<T>
    {
        T[] Row(T[] row, int i)
        {
            var sum = Arithmetic<T>.Sum(row);
            if (!isDiscrete)
            {
                return [.. row.Select((weight, j) => i == j ? weight - sum : weight)];
            }

            return T.IsZero(sum)
                ? [.. row.Select((_, j) => i == j ? T.One : T.Zero)]
                : [.. row.Select(weight => weight / sum)];
        }

        T[][] rows = [.. weights.Select(Row)];
        return isDiscrete ? Chain.Discrete(rows, names) : Chain.Continuous(rows, names);
    }

    public static Chain<double> InDoubles(Chain<Fraction> chain) =>
        chain is DiscreteChain<Fraction> discrete ? discrete.ToDouble() : ((ContinuousChain<Fraction>)chain).ToDouble();

    /// <summary>Right to 1e-12 relative, wherever the true value is at least 1e-300.</summary>
    public static void AssertClose(double expected, double actual) =>
        Assert.True(
            expected == actual
                || (
                    double.IsFinite(expected)
                    && Math.Abs(expected - actual) <= 1e-12 * Math.Max(Math.Abs(expected), 1e-300)
                ),
            FormattableString.Invariant($"Expected {expected:R}, but got {actual:R}.")
        );

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.All(expected.Zip(actual), pair => AssertClose(pair.First, pair.Second));
    }
}
