using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Markov;

/// <summary>A confidence interval.</summary>
/// <param name="Low">Its lower end.</param>
/// <param name="High">Its upper end.</param>
public readonly record struct Interval(double Low, double High)
{
    /// <summary>Whether the value lies in the interval, ends included.</summary>
    public bool Contains(double value) => Low <= value && value <= High;

    /// <summary>The interval as <c>0.31 to 0.498</c>.</summary>
    public override string ToString() => $"{Decimals.Text(Low)} to {Decimals.Text(High)}";

    internal static string Title(double confidence) => $"{Decimals.Text(100 * confidence)}% confidence intervals";

    /// <summary>The z that leaves 1 − <paramref name="confidence"/> in the two tails of the normal curve.</summary>
    internal static double NormalQuantile(double confidence) => -Normal.InvCDF(0, 1, Tail(confidence));

    /// <summary>The probability left out on each side.</summary>
    internal static double Tail(double confidence) =>
        confidence is > 0 and < 1
            ? (1 - confidence) / 2
            : throw new MarkovException(
                $"The confidence level is {Decimals.Text(confidence)}, but it must lie between 0 and 1. "
                    + $"For 95%, write 0.95."
            );

    /// <summary>Wilson's score interval: the values of p within z standard errors of the observed share.</summary>
    internal static Interval ForShare(long count, long total, double z)
    {
        var centre = (count + (z * z / 2)) / (total + (z * z));
        var reach = z * Math.Sqrt(((double)count * (total - count) / total) + (z * z / 4)) / (total + (z * z));
        return new(count == 0 ? 0 : centre - reach, count == total ? 1 : centre + reach);
    }

    /// <summary>Garwood's interval for a Poisson rate, which has an upper end even when nothing happened.</summary>
    internal static Interval ForRate(long count, double time, double tail) =>
        new(count == 0 ? 0 : GammaQuantile(count, tail) / time, GammaQuantile(count + 1, 1 - tail) / time);

    private static double GammaQuantile(double shape, double probability)
    {
        if (shape < 10_000)
        {
            return SpecialFunctions.GammaLowerRegularizedInv(shape, probability);
        }

        // Wilson and Hilferty's cube is right to seven digits from here on, where the series above grows slow.
        return shape * Math.Pow(1 - (1 / (9 * shape)) + (Normal.InvCDF(0, 1, probability) / (3 * Math.Sqrt(shape))), 3);
    }
}
