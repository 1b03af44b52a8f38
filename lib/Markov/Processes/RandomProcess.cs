using System.Numerics;

namespace Markov;

/// <summary>
/// Builds the processes that are not finite chains. Whole numbers, fractions and symbols give exact covariances.
/// </summary>
public static class RandomProcess
{
    /// <summary>The Poisson process with a mean number of arrivals per unit of time.</summary>
    /// <exception cref="MarkovException"><paramref name="rate"/> is not positive.</exception>
    public static PoissonProcess Poisson(double rate) => new(rate);

    /// <summary>A Gaussian process: <c>Gaussian(t => 0, (s, t) => Math.Exp(-Math.Abs(s - t)))</c>.</summary>
    /// <param name="mean">The mean m(t).</param>
    /// <param name="kernel">The covariance C(s, t), which must be symmetric and positive semidefinite.</param>
    public static GaussianProcess<T> Gaussian<T>(Func<double, T> mean, Func<double, double, T> kernel)
        where T : INumberBase<T> => new(mean, kernel);

    /// <inheritdoc cref="Gaussian{T}"/>
    public static GaussianProcess<Fraction> Gaussian(Func<double, int> mean, Func<double, double, int> kernel) =>
        new(time => mean(time), (s, t) => kernel(s, t));

    /// <summary>
    /// The Wiener process, or Brownian motion: it starts at 0, and has mean 0 and covariance a·min(s, t).
    /// </summary>
    /// <param name="varianceRate">The number a, by which the variance grows per unit of time.</param>
    public static GaussianProcess<T> Wiener<T>(T varianceRate)
        where T : INumberBase<T> => new WienerProcess<T>(Require.Positive(varianceRate, "variance rate"));

    /// <inheritdoc cref="Wiener{T}"/>
    public static GaussianProcess<Fraction> Wiener(int varianceRate = 1) => Wiener<Fraction>(varianceRate);

    /// <summary>Gaussian white noise in continuous time, with covariance σ²δ(s − t).</summary>
    /// <param name="intensity">The number σ², not σ.</param>
    public static WhiteNoise<T> WhiteNoise<T>(T intensity)
        where T : INumberBase<T> => new(intensity);

    /// <inheritdoc cref="WhiteNoise{T}(T)"/>
    public static WhiteNoise<Fraction> WhiteNoise(int intensity = 1) => new(intensity);

    /// <summary>Independent normal samples of mean 0 at the times 0, 1, 2, …, ready to be filtered.</summary>
    /// <param name="variance">The variance σ² of each sample.</param>
    public static NoiseSequence<T> WhiteSequence<T>(T variance)
        where T : INumberBase<T> => new(Require.Positive(variance, "variance"), [T.One], step: 1);

    /// <inheritdoc cref="WhiteSequence{T}"/>
    public static NoiseSequence<Fraction> WhiteSequence(int variance = 1) => WhiteSequence<Fraction>(variance);
}
