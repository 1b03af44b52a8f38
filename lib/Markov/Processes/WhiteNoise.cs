using System.Numerics;

namespace Markov;

/// <summary>
/// Gaussian white noise: mean 0 and C(s, t) = σ²δ(s − t). Its variance at an instant is infinite, so it is met only
/// through its averages and its integral.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class WhiteNoise<T> : Result
    where T : INumberBase<T>
{
    internal WhiteNoise(T intensity) => Intensity = Require.Positive(intensity, "intensity");

    /// <summary>The intensity σ².</summary>
    public T Intensity { get; }

    /// <summary>
    /// The averages over successive cells of width <paramref name="step"/>, which are independent with variance
    /// σ²/step.
    /// </summary>
    public NoiseSequence<T> Averaged(double step) =>
        new(Intensity / Arithmetic<T>.From(Require.Positive(step, "step")), [T.One], step);

    /// <summary>The integral from time 0, which is a Wiener process whose variance grows at rate σ².</summary>
    public GaussianProcess<T> Integral() => RandomProcess.Wiener(Intensity);

    internal override IEnumerable<Block> Describe()
    {
        var (s, t) = (new Formula.Identifier("s"), Notation.Time);
        var spike = Notation.Sum([
            (Intensity, Notation.Call(new Formula.Identifier("δ"), Formula.Of(s, Formula.Minus, t))),
        ]);
        return
        [
            new Block.Heading("Gaussian white noise of mean 0"),
            new Block.Equations(Formula.Of(Notation.Call(new Formula.Identifier("C"), s, t), "=", spike)),
        ];
    }
}
