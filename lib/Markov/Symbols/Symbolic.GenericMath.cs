using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Markov;

// What .NET's generic math asks for. The members are explicit so that they stay out of a student's completion list.
public readonly partial struct Symbolic
{
    static int INumberBase<Symbolic>.Radix => 2;
    static Symbolic IAdditiveIdentity<Symbolic, Symbolic>.AdditiveIdentity => Zero;
    static Symbolic IMultiplicativeIdentity<Symbolic, Symbolic>.MultiplicativeIdentity => One;

    static bool INumberBase<Symbolic>.IsCanonical(Symbolic value) => true;

    static bool INumberBase<Symbolic>.IsComplexNumber(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsEvenInteger(Symbolic value) =>
        value.Constant is { Denominator.IsOne: true, Numerator.IsEven: true };

    static bool INumberBase<Symbolic>.IsFinite(Symbolic value) => true;

    static bool INumberBase<Symbolic>.IsImaginaryNumber(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsInfinity(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsInteger(Symbolic value) => value.Constant is { Denominator.IsOne: true };

    static bool INumberBase<Symbolic>.IsNaN(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsNegative(Symbolic value) => value.KnownSign < 0;

    static bool INumberBase<Symbolic>.IsNegativeInfinity(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsNormal(Symbolic value) => !value.Numerator.IsZero;

    static bool INumberBase<Symbolic>.IsOddInteger(Symbolic value) =>
        value.Constant is { Denominator.IsOne: true, Numerator.IsEven: false };

    static bool INumberBase<Symbolic>.IsPositive(Symbolic value) => value.KnownSign >= 0;

    static bool INumberBase<Symbolic>.IsPositiveInfinity(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsRealNumber(Symbolic value) => true;

    static bool INumberBase<Symbolic>.IsSubnormal(Symbolic value) => false;

    static bool INumberBase<Symbolic>.IsZero(Symbolic value) => value.Numerator.IsZero;

    static Symbolic INumberBase<Symbolic>.Abs(Symbolic value) => Magnitude(value);

    static Symbolic INumberBase<Symbolic>.MaxMagnitude(Symbolic x, Symbolic y) => IsSmaller(x, y) ? y : x;

    static Symbolic INumberBase<Symbolic>.MaxMagnitudeNumber(Symbolic x, Symbolic y) => IsSmaller(x, y) ? y : x;

    static Symbolic INumberBase<Symbolic>.MinMagnitude(Symbolic x, Symbolic y) => IsSmaller(x, y) ? x : y;

    static Symbolic INumberBase<Symbolic>.MinMagnitudeNumber(Symbolic x, Symbolic y) => IsSmaller(x, y) ? x : y;

    static Symbolic IParsable<Symbolic>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Symbolic ISpanParsable<Symbolic>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static Symbolic INumberBase<Symbolic>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static Symbolic INumberBase<Symbolic>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool IParsable<Symbolic>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Symbolic result
    ) => TryParse(s, out result);

    static bool ISpanParsable<Symbolic>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        out Symbolic result
    ) => TryParse(s.ToString(), out result);

    static bool INumberBase<Symbolic>.TryParse(
        [NotNullWhen(true)] string? s,
        NumberStyles style,
        IFormatProvider? provider,
        out Symbolic result
    ) => TryParse(s, out result);

    static bool INumberBase<Symbolic>.TryParse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider,
        out Symbolic result
    ) => TryParse(s.ToString(), out result);

    static bool INumberBase<Symbolic>.TryConvertFromChecked<TOther>(TOther value, out Symbolic result) =>
        Converted(Exactly<Fraction, TOther>(value), out result);

    static bool INumberBase<Symbolic>.TryConvertFromSaturating<TOther>(TOther value, out Symbolic result) =>
        Converted(Exactly<Fraction, TOther>(value), out result);

    static bool INumberBase<Symbolic>.TryConvertFromTruncating<TOther>(TOther value, out Symbolic result) =>
        Converted(Exactly<Fraction, TOther>(value), out result);

    static bool INumberBase<Symbolic>.TryConvertToChecked<TOther>(
        Symbolic value,
        [MaybeNullWhen(false)] out TOther result
    ) => Converted(TOther.CreateChecked(value.ToExact()), out result);

    static bool INumberBase<Symbolic>.TryConvertToSaturating<TOther>(
        Symbolic value,
        [MaybeNullWhen(false)] out TOther result
    ) => Converted(TOther.CreateSaturating(value.ToExact()), out result);

    static bool INumberBase<Symbolic>.TryConvertToTruncating<TOther>(
        Symbolic value,
        [MaybeNullWhen(false)] out TOther result
    ) => Converted(TOther.CreateTruncating(value.ToExact()), out result);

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

    private static Symbolic Magnitude(Symbolic value) => SettledSign(value) < 0 ? -value : value;

    private static bool IsSmaller(Symbolic x, Symbolic y) => SettledSign(Magnitude(x) - Magnitude(y)) < 0;

    private static int SettledSign(Symbolic value) =>
        value.KnownSign
        ?? throw new MarkovException(
            $"This needs the sign of {Decimals.InMessage(value)}, which depends on the symbols. "
                + $"Give them values first, with With(...)."
        );

    private static TTo Exactly<TTo, TFrom>(TFrom value)
        where TTo : INumberBase<TTo>
        where TFrom : INumberBase<TFrom> => TTo.CreateChecked(value);

    private static bool Converted<TValue>(TValue value, out TValue result)
    {
        result = value;
        return true;
    }
}
