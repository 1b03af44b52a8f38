using System.Globalization;
using System.Numerics;

namespace Markov.Checks;

/// <summary>The decimal places of exact numbers. A place is given by its value, such as 1/100.</summary>
internal static class Places
{
    /// <summary>How many digits of a number are looked at.</summary>
    public const int MostDigits = 20;

    private static readonly Fraction Ten = 10;

    /// <summary>The place of a significant digit, counting from 1. The value must not be 0.</summary>
    public static Fraction OfDigit(Fraction value, int digit) => Ten.Pow(Magnitude(value) - digit + 1);

    /// <summary>The place of the last digit that was written, which for a whole number is 1.</summary>
    public static Fraction Last(Fraction value)
    {
        var place = Ten.Pow(Math.Min(0, Magnitude(value)));
        for (var tried = 0; tried < MostDigits && !IsWhole(value / place); tried++)
        {
            place /= Ten;
        }

        return place;
    }

    public static bool IsWhole(Fraction value) => value.Denominator.IsOne;

    public static Fraction Floor(Fraction value)
    {
        var (whole, rest) = BigInteger.DivRem(value.Numerator, value.Denominator);
        return rest.Sign < 0 ? whole - 1 : whole;
    }

    /// <summary>What a positive number loses when it is cut off after a place.</summary>
    public static Fraction CutError(Fraction size, Fraction place) => size - (Floor(size / place) * place);

    /// <summary>How far a positive number moves when it is rounded to a place.</summary>
    public static Fraction RoundingError(Fraction size, Fraction place)
    {
        var down = CutError(size, place);
        return Smaller(down, place - down);
    }

    public static Fraction Smaller(Fraction first, Fraction second) => first < second ? first : second;

    public static Fraction Larger(Fraction first, Fraction second) => first > second ? first : second;

    // The exponent of the leading digit.
    private static int Magnitude(Fraction value)
    {
        static int Length(BigInteger whole) => BigInteger.Abs(whole).ToString(CultureInfo.InvariantCulture).Length;

        var guess = Length(value.Numerator) - Length(value.Denominator);
        return Fraction.Abs(value) < Ten.Pow(guess) ? guess - 1 : guess;
    }
}
