using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Markov;

// What .NET's generic math asks for. The members are explicit so that they stay out of a student's completion list.
public readonly partial struct Fraction
{
    static int INumberBase<Fraction>.Radix => 2;
    static Fraction IAdditiveIdentity<Fraction, Fraction>.AdditiveIdentity => Zero;
    static Fraction IMultiplicativeIdentity<Fraction, Fraction>.MultiplicativeIdentity => One;

    static bool INumberBase<Fraction>.IsCanonical(Fraction value) => true;

    static bool INumberBase<Fraction>.IsComplexNumber(Fraction value) => false;

    static bool INumberBase<Fraction>.IsEvenInteger(Fraction value) =>
        value.denominatorLessOne.IsZero && value.Numerator.IsEven;

    static bool INumberBase<Fraction>.IsFinite(Fraction value) => true;

    static bool INumberBase<Fraction>.IsImaginaryNumber(Fraction value) => false;

    static bool INumberBase<Fraction>.IsInfinity(Fraction value) => false;

    static bool INumberBase<Fraction>.IsInteger(Fraction value) => value.denominatorLessOne.IsZero;

    static bool INumberBase<Fraction>.IsNaN(Fraction value) => false;

    static bool INumberBase<Fraction>.IsNegative(Fraction value) => value.Sign < 0;

    static bool INumberBase<Fraction>.IsNegativeInfinity(Fraction value) => false;

    static bool INumberBase<Fraction>.IsNormal(Fraction value) => value.Sign != 0;

    static bool INumberBase<Fraction>.IsOddInteger(Fraction value) =>
        value.denominatorLessOne.IsZero && !value.Numerator.IsEven;

    static bool INumberBase<Fraction>.IsPositive(Fraction value) => value.Sign >= 0;

    static bool INumberBase<Fraction>.IsPositiveInfinity(Fraction value) => false;

    static bool INumberBase<Fraction>.IsRealNumber(Fraction value) => true;

    static bool INumberBase<Fraction>.IsSubnormal(Fraction value) => false;

    static bool INumberBase<Fraction>.IsZero(Fraction value) => value.Sign == 0;

    static Fraction INumberBase<Fraction>.MaxMagnitude(Fraction x, Fraction y) => ByMagnitude(x, y).Larger;

    static Fraction INumberBase<Fraction>.MaxMagnitudeNumber(Fraction x, Fraction y) => ByMagnitude(x, y).Larger;

    static Fraction INumberBase<Fraction>.MinMagnitude(Fraction x, Fraction y) => ByMagnitude(x, y).Smaller;

    static Fraction INumberBase<Fraction>.MinMagnitudeNumber(Fraction x, Fraction y) => ByMagnitude(x, y).Smaller;

    static Fraction IParsable<Fraction>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Fraction ISpanParsable<Fraction>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static Fraction INumberBase<Fraction>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static Fraction INumberBase<Fraction>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool IParsable<Fraction>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Fraction result
    ) => TryParse(s, out result);

    static bool ISpanParsable<Fraction>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        out Fraction result
    ) => TryParse(s.ToString(), out result);

    static bool INumberBase<Fraction>.TryParse(
        [NotNullWhen(true)] string? s,
        NumberStyles style,
        IFormatProvider? provider,
        out Fraction result
    ) => TryParse(s, out result);

    static bool INumberBase<Fraction>.TryParse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider,
        out Fraction result
    ) => TryParse(s.ToString(), out result);

    static bool INumberBase<Fraction>.TryConvertFromChecked<TOther>(TOther value, out Fraction result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Fraction>.TryConvertFromSaturating<TOther>(TOther value, out Fraction result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Fraction>.TryConvertFromTruncating<TOther>(TOther value, out Fraction result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Fraction>.TryConvertToChecked<TOther>(
        Fraction value,
        [MaybeNullWhen(false)] out TOther result
    ) => TryConvertTo(value, TOther.CreateChecked, out result);

    static bool INumberBase<Fraction>.TryConvertToSaturating<TOther>(
        Fraction value,
        [MaybeNullWhen(false)] out TOther result
    ) => TryConvertTo(value, TOther.CreateSaturating, out result);

    static bool INumberBase<Fraction>.TryConvertToTruncating<TOther>(
        Fraction value,
        [MaybeNullWhen(false)] out TOther result
    ) => TryConvertTo(value, TOther.CreateTruncating, out result);

    int IComparable.CompareTo(object? obj) =>
        obj switch
        {
            null => 1,
            Fraction other => CompareTo(other),
            _ => throw new ArgumentException("A fraction can only be compared with a fraction.", nameof(obj)),
        };

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    )
    {
        var text = ToString(format.ToString(), provider);
        var fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    private static (Fraction Smaller, Fraction Larger) ByMagnitude(Fraction x, Fraction y) =>
        (Abs(x), x).CompareTo((Abs(y), y)) <= 0 ? (x, y) : (y, x);

    private static bool TryConvertFrom<TOther>(TOther value, out Fraction result)
        where TOther : INumberBase<TOther>
    {
        Fraction? converted = value switch
        {
            double number => FromDouble(number),
            float number => Parse(number.ToString("R", CultureInfo.InvariantCulture)),
            decimal number => (Fraction)number,
            _ when TOther.IsInteger(value) => (Fraction)BigInteger.CreateChecked(value),
            _ => null,
        };
        result = converted.GetValueOrDefault();
        return converted.HasValue;
    }

    private static bool TryConvertTo<TOther>(Fraction value, Func<BigInteger, TOther> fromWhole, out TOther result)
        where TOther : INumberBase<TOther>
    {
        var isIntegerType = TOther.IsZero(TOther.One / (TOther.One + TOther.One));
        result = isIntegerType
            ? fromWhole(value.Numerator / value.Denominator)
            : TOther.CreateChecked(value.ToDouble());
        return true;
    }
}
