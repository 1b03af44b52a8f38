using System.Numerics;

namespace Markov;

/// <summary>
/// Brownian motion. Its increments are independent, so a run is a sum of normal steps and needs no matrix.
/// </summary>
internal sealed class WienerProcess<T>(T varianceRate)
    : GaussianProcess<T>(
        time => T.Zero * Arithmetic<T>.From(Require.Time(time)),
        (s, t) => varianceRate * Arithmetic<T>.From(Require.Time(Math.Min(s, t)))
    )
    where T : INumberBase<T>
{
    private protected override int MostTimes => 1_000_001;

    internal override IEnumerable<Block> Describe()
    {
        var (s, t) = (new Formula.Identifier("s"), Notation.Time);
        var covariance = Notation.Sum([(Variance(1), Notation.Call(new Formula.Identifier("min"), s, t))]);
        return
        [
            new Block.Heading("Wiener process of mean 0"),
            new Block.Equations(Formula.Of(Notation.Call(new Formula.Identifier("C"), s, t), "=", covariance)),
        ];
    }

    private protected override Func<SeededRandom, double[]> Sampler(double[] times)
    {
        var rate = Arithmetic<T>.ToDouble(Variance(1));
        double[] deviations =
        [
            .. times.Zip(times.Prepend(0), (now, before) => Math.Sqrt(rate * (Require.Time(now) - before))),
        ];
        return random =>
        {
            var position = 0.0;
            return Array.ConvertAll(deviations, deviation => position += deviation * random.NextNormal());
        };
    }
}
