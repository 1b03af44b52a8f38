using System.Numerics;

namespace Markov.Tests.Processes;

/// <summary>The sheet's results on the Wiener process and on noise.</summary>
internal static class ProcessHandlers
{
    [Reproduces("mean")]
    public static object Mean<T>(ReferenceCase c)
        where T : INumberBase<T> =>
        c.Has("dt")
            ? Enumerable.Repeat(Averages<T>(c).Mean, c.Int("samples"))
            : Wiener<T>(c).MeanVector(c.Vector<double>("times"));

    [Reproduces("covariance")]
    public static object Covariance<T>(ReferenceCase c)
        where T : INumberBase<T> =>
        c.Has("dt")
            ? Averages<T>(c).CovarianceMatrix(c.Int("samples"))
            : Wiener<T>(c).CovarianceMatrix(c.Vector<double>("times"));

    [Reproduces("increment_covariance")]
    public static object IncrementCovariance<T>(ReferenceCase c)
        where T : INumberBase<T> => Wiener<T>(c).IncrementCovariance(c.Vector<double>("times"));

    [Reproduces("cdf")]
    public static object Cdf(ReferenceCase c) => Wiener<Fraction>(c).Cdf(c.Double("t"), c.Double("x"));

    [Reproduces("autocovariance")]
    public static object Autocovariance<T>(ReferenceCase c)
        where T : INumberBase<T>
    {
        var output = RandomProcess
            .WhiteSequence(c.Number<T>(c.Entry["data"]["input_variance"]))
            .Filter(ReferenceCase.Strings(c.Entry["data"]["taps"]));
        return c.Args["lags"].AsArray().Select(lag => output.Autocovariance((int)lag));
    }

    private static GaussianProcess<T> Wiener<T>(ReferenceCase c)
        where T : INumberBase<T> => RandomProcess.Wiener(c.Parameter<T>("a"));

    private static NoiseSequence<T> Averages<T>(ReferenceCase c)
        where T : INumberBase<T> =>
        RandomProcess.WhiteNoise(c.Parameter<T>("sigma") * c.Parameter<T>("sigma")).Averaged(c.Double("dt"));
}
