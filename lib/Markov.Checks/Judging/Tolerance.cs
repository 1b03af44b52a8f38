using System.Globalization;
using System.Numerics;

namespace Markov.Checks;

/// <summary>How well one value stands for another, from worst to best.</summary>
internal enum Fit
{
    None,

    /// <summary>Rounded correctly, to too few digits.</summary>
    Coarse,

    /// <summary>Cut off instead of rounded, or off by what rounding along the way explains.</summary>
    Near,

    /// <summary>Rounded correctly, to enough digits.</summary>
    Rounded,

    Exact,
}

/// <summary>
/// Decides when a decimal stands for a number. Every bound is relative, so a tiny probability is judged like a large
/// one.
/// </summary>
/// <param name="Digits">The significant digits that a decimal needs.</param>
/// <param name="Margin">For an estimate, such as a simulation's: how far off it may be.</param>
internal sealed record Tolerance(int Digits = 3, double? Margin = null)
{
    private static readonly Fraction Ten = 10;

    // What floating-point arithmetic may add to a value that is meant exactly.
    private static readonly Fraction Noise = Ten.Pow(-10);
    private static readonly Fraction NoiseAtZero = Ten.Pow(-12);

    private static readonly BigInteger LongestTyped = BigInteger.Pow(10, 15);

    public bool Accepts(Response given, Response target) => Compare(given, target) >= Fit.Near;

    /// <summary>Compares two standard responses of one shape. A list fits as well as its worst member.</summary>
    public Fit Compare(Response given, Response target) =>
        (given, target) switch
        {
            (Response.Items mine, Response.Items right) => mine.Values.Count != right.Values.Count
                ? Fit.None
                : mine.Values.Zip(right.Values, CompareEntries).DefaultIfEmpty(Fit.Exact).Min(),
            (Response.Number mine, Response.Number right) => Compare(mine, right),
            (Response.Expression, _) or (_, Response.Expression) => Expressions.Compare(given, target, this),
            _ => given == target ? Fit.Exact : Fit.None,
        };

    // The exponent of the leading digit.
    private static int Magnitude(Fraction value)
    {
        static int Length(BigInteger whole) => BigInteger.Abs(whole).ToString(CultureInfo.InvariantCulture).Length;

        var guess = Length(value.Numerator) - Length(value.Denominator);
        return Fraction.Abs(value) < Ten.Pow(guess) ? guess - 1 : guess;
    }

    // The value of the last digit that was written.
    private static Fraction LastPlace(Fraction value)
    {
        var exponent = Math.Min(0, Magnitude(value));
        for (var tried = 0; tried < 20 && !(value / Ten.Pow(exponent)).Denominator.IsOne; tried++)
        {
            exponent--;
        }

        return Ten.Pow(exponent);
    }

    // Among rounded entries, a 0 for something tiny is a matter of digits.
    private Fit CompareEntries(Response given, Response target) =>
        Compare(given, target) is var fit
        && fit == Fit.None
        && (given, target) is (Response.Number { Value.Sign: 0, Form: not NumberForm.Fraction }, Response.Number right)
        && Fraction.Abs(right.Value) < Frac(1, 200)
            ? Fit.Coarse
            : fit;

    private Fit Compare(Response.Number given, Response.Number target)
    {
        var (error, size) = (Fraction.Abs(given.Value - target.Value), Fraction.Abs(target.Value));
        var bothExact = given.Form != NumberForm.Decimal && target.Form != NumberForm.Decimal;
        var roundsToCertainty = given.Value == Fraction.One && error.Sign != 0 && target.Form != NumberForm.Decimal;
        if (
            error.Sign == 0
            || (!bothExact && !roundsToCertainty && error <= (size.Sign == 0 ? NoiseAtZero : size * Noise))
        )
        {
            return Fit.Exact;
        }

        // A fraction too long to show, such as an entry of a high power, was seen only as a decimal. Judge it as one.
        if (
            given.Form == NumberForm.Fraction
            && given.Value.Denominator > LongestTyped
            && given.Value.Denominator > 1000 * target.Value.Denominator
        )
        {
            return Compare(given with { Form = NumberForm.Decimal }, target);
        }

        if (Margin is { } margin)
        {
            return error <= (Fraction)margin ? Fit.Near : Fit.None;
        }

        if (target.Form == NumberForm.Whole || 3 * error > size || (given.Form == NumberForm.Fraction && bothExact))
        {
            return Fit.None;
        }

        return CompareDigits(given, error, size);
    }

    // How well a decimal stands for a number of the given size, from which it differs by the error.
    private Fit CompareDigits(Response.Number given, Fraction error, Fraction size)
    {
        if (given.Value == Fraction.One && size < Fraction.One)
        {
            return error < Frac(1, 20) ? Fit.Coarse : Fit.None;
        }

        // A double forgets trailing zeros, so 0.5 may have been typed as 0.500.
        var written = LastPlace(given.Value);
        var needed = Ten.Pow(Magnitude(size) - Digits + 1);
        var place = written < needed ? written : needed;
        if (2 * error <= place)
        {
            return Fit.Rounded;
        }

        // Next to 1 the news is in the gap: 0.9999 is not 0.99999, and neither is certainty.
        var scale = size < Fraction.One && 10 * (1 - size) < size ? 10 * (1 - size) : size;
        var isCutOff = error < written && Fraction.Abs(given.Value) < size;
        var isRoundedOnTheWay = error <= 2 * scale * Ten.Pow(-Digits - 1) && written < Fraction.One;
        if ((isCutOff && written <= needed && 4 * error < scale) || isRoundedOnTheWay)
        {
            return Fit.Near;
        }

        var fitsItsOwnDigits = 2 * error <= written || (isCutOff && 20 * error < size);
        return given.Form != NumberForm.Fraction && fitsItsOwnDigits ? Fit.Coarse : Fit.None;
    }
}
