using System.Numerics;

namespace Markov.Display;

/// <summary>One way of writing all the numbers in a picture, so that 0.3 does not stand beside 1/2.</summary>
internal sealed record LabelStyle(bool UsesDecimals)
{
    private const int LongestFraction = 13;

    public static LabelStyle For<T>(IEnumerable<T> values, ArrowLabels labels = ArrowLabels.Automatic)
    {
        List<Fraction> exact = [.. values.Select(value => Unwrapped(value!)).OfType<Fraction>().Distinct()];
        return new(
            labels == ArrowLabels.Automatic
                ? exact.TrueForAll(IsShortDecimal) && exact.Exists(value => value.Denominator % 5 == BigInteger.Zero)
                : labels == ArrowLabels.Decimals
        );
    }

    /// <summary>The value, as a fraction if it is symbolic in type only.</summary>
    public static object Unwrapped(object value) => value is Symbolic { Constant: { } constant } ? constant : value;

    /// <summary>Whether the usual rounding leaves the value as it is.</summary>
    public static bool IsShortDecimal(Fraction value) =>
        Fraction.TryParse(Decimals.Text(value.ToDouble()), out var read) && read == value;

    public Formula Write(object value) =>
        Unwrapped(value) is Fraction exact
        && (UsesDecimals || exact.ToString().Length > LongestFraction)
        && exact.ToDouble() is var rounded
        && double.IsNormal(rounded)
            ? Formula.Of(rounded)
            : Formula.Of(value);
}
