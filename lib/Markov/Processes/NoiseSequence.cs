using System.Numerics;

namespace Markov;

/// <summary>
/// A stationary Gaussian sequence of mean 0: independent normal samples of variance σ², passed through a filter with
/// taps h₀, h₁, …. With the single tap 1 it is white.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class NoiseSequence<T> : Result
    where T : INumberBase<T>
{
    private readonly T inputVariance;
    private readonly T[] taps;
    private readonly double step;

    internal NoiseSequence(T inputVariance, T[] taps, double step) =>
        (this.inputVariance, this.taps, this.step) = (inputVariance, taps, step);

    /// <summary>The mean of every sample, which no filter moves from 0.</summary>
    public T Mean => T.Zero;

    /// <summary>The variance of every sample.</summary>
    public T Variance => Autocovariance(0);

    /// <summary>σ² Σ hᵢhᵢ₊ₖ: the covariance of two samples that are <paramref name="lag"/> apart.</summary>
    public T Autocovariance(int lag) =>
        inputVariance
        * Arithmetic<T>.Sum(
            taps.Zip(taps.Skip((int)Math.Min(Math.Abs((long)lag), taps.Length)), (early, late) => early * late)
        );

    /// <summary>The covariances of the first few samples, labelled by their times.</summary>
    public StateMatrix<T> CovarianceMatrix(int samples)
    {
        var labels = SampleTimes.Labels(
            Enumerable.Range(0, Require.Count(samples, "samples", 1, SampleTimes.MostInMatrix)).Select(k => k * step)
        );
        T[] byLag = [.. Enumerable.Range(0, samples).Select(Autocovariance)];
        return new(labels, labels, (i, j) => byLag[Math.Abs(i - j)], "Covariance") { Corner = "time" };
    }

    /// <summary>This sequence after a linear filter, yₖ = h₀xₖ + h₁xₖ₋₁ + …. The output is Gaussian too.</summary>
    /// <param name="taps">The weights h₀, h₁, …: numbers of any kind, or text such as <c>"1/2 1/4 1/4"</c>.</param>
    public NoiseSequence<T> Filter(params object[] taps)
    {
        var added = LinearFilter.ReadTaps<T>(taps);
        return new(
            inputVariance,
            LinearFilter.Convolve(this.taps, added, 0, this.taps.Length + added.Length - 1),
            step
        );
    }

    /// <summary>One random run, which is stationary from its first sample.</summary>
    /// <param name="samples">The number of samples, from 1 to 10 million.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    public Signal Simulate(int samples, long seed)
    {
        var (random, deviation) = (new SeededRandom(seed), Math.Sqrt(Arithmetic<T>.ToDouble(inputVariance)));
        var length = Require.Count(samples, "samples", 1, Limits.SimulatedRuns) + taps.Length - 1;
        double[] white = [.. Enumerable.Range(0, length).Select(_ => deviation * random.NextNormal())];
        return Signal.Of(
            LinearFilter.Convolve(white, Array.ConvertAll(taps, Arithmetic<T>.ToDouble), taps.Length - 1, length),
            step
        );
    }

    internal override IEnumerable<Block> Describe()
    {
        Prose beyond = $"{taps.Length} or more";
        object[] lags = [.. Enumerable.Range(0, taps.Length), beyond];
        return
        [
            new Block.Heading(
                taps.Length == 1 ? "White Gaussian sequence of mean 0" : "Filtered Gaussian sequence of mean 0"
            ),
            Table.Of(
                lags.Length,
                2,
                j => j == 0 ? "lag" : "autocovariance",
                (lag, j) => j == 0 ? lags[lag] : Autocovariance(lag)
            ),
        ];
    }
}
