using System.Globalization;
using System.Numerics;

namespace Markov;

/// <summary>
/// An exact rational number, always in lowest terms. It turns into a <see cref="double"/> wherever one is
/// expected, so arithmetic that involves a double gives a double, and all other arithmetic stays exact.
/// </summary>
public readonly partial struct Fraction : INumber<Fraction>, IQuantity
{
    // Stored less one, so that default(Fraction) is 0/1.
    private readonly BigInteger denominatorLessOne;

    /// <summary>The fraction <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("A fraction cannot have the denominator 0.");
        }

        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / common;
        denominatorLessOne = (denominator / common) - 1;
    }

    private Fraction((BigInteger Numerator, BigInteger Denominator) lowestTerms)
    {
        Numerator = lowestTerms.Numerator;
        denominatorLessOne = lowestTerms.Denominator - 1;
    }

    /// <summary>The number 0.</summary>
    public static Fraction Zero => default;

    /// <summary>The number 1.</summary>
    public static Fraction One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>The sum.</summary>
    public static Fraction operator +(Fraction left, Fraction right)
    {
        // Knuth, TAOCP 4.5.1: cancelling first keeps the greatest common divisors small.
        var (b, d) = (left.Denominator, right.Denominator);
        var shared = BigInteger.GreatestCommonDivisor(b, d);
        var top = (left.Numerator * (d / shared)) + (right.Numerator * (b / shared));
        var common = BigInteger.GreatestCommonDivisor(top, shared);
        return new((top / common, b / shared * (d / common)));
    }

    /// <summary>The difference.</summary>
    public static Fraction operator -(Fraction left, Fraction right) => left + -right;

    /// <summary>The product.</summary>
    public static Fraction operator *(Fraction left, Fraction right)
    {
        var (b, d) = (left.Denominator, right.Denominator);
        var first = BigInteger.GreatestCommonDivisor(left.Numerator, d);
        var second = BigInteger.GreatestCommonDivisor(right.Numerator, b);
        return new((left.Numerator / first * (right.Numerator / second), b / second * (d / first)));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static Fraction operator /(Fraction left, Fraction right) =>
        right.Sign == 0
            ? throw new DivideByZeroException($"Cannot divide {left} by 0.")
            : left * new Fraction((right.Denominator * right.Sign, BigInteger.Abs(right.Numerator)));

    /// <summary>
    /// The remainder after dividing a whole number of times, with the sign of <paramref name="left"/>.
    /// </summary>
    public static Fraction operator %(Fraction left, Fraction right)
    {
        var quotient = left / right;
        return left - (right * (quotient.Numerator / quotient.Denominator));
    }

    /// <summary>The opposite.</summary>
    public static Fraction operator -(Fraction value) => new((-value.Numerator, value.Denominator));

    /// <summary>The same value.</summary>
    public static Fraction operator +(Fraction value) => value;

    /// <summary>One more.</summary>
    public static Fraction operator ++(Fraction value) => value + One;

    /// <summary>One less.</summary>
    public static Fraction operator --(Fraction value) => value - One;

    /// <summary>Whether the two are the same number.</summary>
    public static bool operator ==(Fraction left, Fraction right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Fraction left, Fraction right) => !left.Equals(right);

    /// <summary>Whether the first is smaller.</summary>
    public static bool operator <(Fraction left, Fraction right) => left.CompareTo(right) < 0;

    /// <summary>Whether the first is larger.</summary>
    public static bool operator >(Fraction left, Fraction right) => left.CompareTo(right) > 0;

    /// <summary>Whether the first is not larger.</summary>
    public static bool operator <=(Fraction left, Fraction right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the first is not smaller.</summary>
    public static bool operator >=(Fraction left, Fraction right) => left.CompareTo(right) >= 0;

    /// <summary>The size of <paramref name="value"/> without its sign.</summary>
    public static Fraction Abs(Fraction value) => value.Sign < 0 ? -value : value;

    /// <summary>This number to a whole power, which may be negative. Anything to the power 0 is 1.</summary>
    public Fraction Pow(int exponent) =>
        exponent < 0
            ? (One / this).Pow(checked(-exponent))
            : new((BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent)));

    /// <inheritdoc/>
    public int CompareTo(Fraction other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Fraction other) =>
        Numerator == other.Numerator && denominatorLessOne == other.denominatorLessOne;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Fraction other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominatorLessOne);

    /// <summary>The fraction as <c>85/128</c>, or as <c>3</c> when it is whole.</summary>
    public override string ToString() =>
        denominatorLessOne.IsZero
            ? Numerator.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    /// <summary>
    /// The fraction as a decimal in a format such as <c>F3</c> or <c>P1</c>; without a format, as <c>85/128</c>.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        string.IsNullOrEmpty(format)
            ? ToString()
            : ToDouble().ToString(format, formatProvider ?? CultureInfo.InvariantCulture);

    /// <summary>The fraction in LaTeX, for use between dollar signs.</summary>
    public string ToLatex() => Formula.Of(this).ToLatex();

    double? IQuantity.Approximate() => ToDouble();

    string? IQuantity.ExactDecimal()
    {
        var text = ToDouble().ToString("R", CultureInfo.InvariantCulture);
        return TryParse(text, out var read) && read == this ? text : null;
    }

    Formula IQuantity.Typeset()
    {
        var top = new Formula.Number(BigInteger.Abs(Numerator).ToString(CultureInfo.InvariantCulture));
        Formula size = denominatorLessOne.IsZero
            ? top
            : new Formula.Ratio(top, new Formula.Number(Denominator.ToString(CultureInfo.InvariantCulture)));
        return Sign < 0 ? new Formula.Row(Formula.Negation, size) : size;
    }
}
