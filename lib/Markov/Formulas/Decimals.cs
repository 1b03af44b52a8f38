using System.Globalization;
using System.Numerics;

namespace Markov;

/// <summary>Numbers of any type as the short decimals that a reader wants to see.</summary>
internal static class Decimals
{
    /// <summary>The value as a double, or null when it is symbolic or no number at all.</summary>
    public static double? Approximate(object? value) =>
        value switch
        {
            IQuantity quantity => quantity.Approximate(),
            double number => number,
            int or long or float or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            BigInteger number => (double)number,
            _ => null,
        };

    /// <summary>The value as a double, for the work that symbols cannot do.</summary>
    public static double ToDouble(object value) =>
        Approximate(value)
        ?? throw new MarkovException(
            $"This needs numbers, but {InMessage(value)} is symbolic. Give the symbols values first, with With(...)."
        );

    /// <summary>0.6641, 119.78, 3500 or 4.148e-6. A value that is close to 1 is never rounded to 1.</summary>
    public static string Text(double value)
    {
        var size = Math.Abs(value);
        if (!double.IsFinite(value) || size == 0)
        {
            return value switch
            {
                double.NaN => "NaN",
                double.PositiveInfinity => "∞",
                double.NegativeInfinity => "-∞",
                _ => "0",
            };
        }

        if (size is < 1e-4 or >= 1e9)
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        var magnitude = (int)Math.Floor(Math.Log10(size));
        var places = size < 1 ? 3 - magnitude : Math.Max(2, 4 - magnitude);
        if (1 - size is > 1e-12 and < 1e-3)
        {
            places = 1 - (int)Math.Floor(Math.Log10(1 - size));
        }

        return value.ToString("0." + new string('#', places), CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// A value for an error message: exact if that is short, as a decimal if it is one, so 9/10 reads 0.9.
    /// </summary>
    public static string InMessage(object value) =>
        value switch
        {
            IQuantity quantity when quantity.ExactDecimal() is { } text => text,
            double number => number.ToString("G12", CultureInfo.InvariantCulture),
            _ => Wording.Shorten(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}
