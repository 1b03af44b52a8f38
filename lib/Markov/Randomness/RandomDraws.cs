namespace Markov;

/// <summary>Draws from the continuous distributions of the course.</summary>
public static class RandomDraws
{
    /// <summary>
    /// An exponential waiting time with mean 1/<paramref name="rate"/>, by inverting its survival function.
    /// </summary>
    /// <exception cref="MarkovException"><paramref name="rate"/> is not positive.</exception>
    public static double NextExponential(this SeededRandom random, double rate) =>
        -Math.Log(OpenUniform(random)) / Require.Positive(rate, "rate");

    /// <summary>A normal number with mean 0 and variance 1, by the Box-Muller transform.</summary>
    public static double NextNormal(this SeededRandom random) =>
        Math.Sqrt(-2 * Math.Log(OpenUniform(random))) * double.CosPi(2 * random.NextDouble());

    // Strictly between 0 and 1, so that its logarithm is neither infinite nor 0.
    private static double OpenUniform(SeededRandom random) => ((random.NextBits() >> 12) + 0.5) / (1UL << 52);
}
