using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>What a decimal in a chain or an equation may have been rounded from.</summary>
internal static partial class Rounding
{
    private const int SimpleDenominator = 60;
    private const int ComputedDenominator = 100_000;
    private static readonly Fraction Noise = Frac(1, 10).Pow(11);

    public static Fit FitOf(Fraction typed, Fraction exact, Tolerance tolerance) =>
        tolerance.Compare(
            new Response.Number(typed, NumberForm.Decimal),
            new Response.Number(exact, NumberForm.Fraction)
        );

    /// <summary>The fraction that a double stands for, such as 1/3 for 0.333333333333. Failing that, the value.</summary>
    public static Fraction WithoutNoise(Fraction value) =>
        Convergents(value, ComputedDenominator)
            .FirstOrDefault(near => Fraction.Abs(near - value) <= Noise * Fraction.Abs(value), value);

    /// <summary>The simple fraction for which a decimal passes, such as 1/7 for 0.143. Failing that, the value.</summary>
    public static Fraction Simplest(Fraction value, Tolerance tolerance) =>
        value.Denominator <= SimpleDenominator
            ? value
            : Convergents(value, SimpleDenominator)
                .FirstOrDefault(near => FitOf(value, near, tolerance) >= Fit.Near, WithoutNoise(value));

    /// <summary>The worse of two fits.</summary>
    public static Fit Worse(Fit one, Fit other) => one < other ? one : other;

    [GeneratedRegex(@"(?<![0-9_.])[0-9]*\.[0-9]+(?:[eE][+-]?[0-9]{1,2}(?![0-9]))?%?")]
    public static partial Regex DecimalNumber();

    private static IEnumerable<Fraction> Convergents(Fraction value, int largestDenominator) =>
        value.Convergents().TakeWhile(near => near.Denominator <= largestDenominator);
}
