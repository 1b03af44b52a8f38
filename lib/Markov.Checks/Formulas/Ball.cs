using System.Numerics;

namespace Markov.Checks;

/// <summary>
/// A complex number (Re + i·Im)·2^Exponent to 256 binary digits, with a bound on its error. It never underflows, and
/// the bound tells a true difference from what cancellation leaves.
/// </summary>
internal sealed partial class Ball
{
    private const int Precision = 256;

    // The bounds are themselves rounded, so a value must exceed its bound by this many binary digits to count.
    private const int Safety = 8;

    private readonly BigInteger re;
    private readonly BigInteger im;
    private readonly long exponent;

    private Ball(BigInteger re, BigInteger im, long exponent, double error)
    {
        var excess = (int)Math.Max(0, Math.Max(re.GetBitLength(), im.GetBitLength()) - Precision);
        (this.re, this.im, this.exponent) = (re >> excess, im >> excess, exponent + excess);
        Error = excess == 0 ? error : LogOfSum(error, this.exponent + 1);
        Size = (LogOfSum(2 * Log(this.re), 2 * Log(this.im)) / 2) + this.exponent;
    }

    public static Ball One { get; } = Of(1);

    public static Ball I { get; } = new(0, 1, 0, double.NegativeInfinity);

    /// <summary>The binary logarithm of the modulus.</summary>
    public double Size { get; }

    /// <summary>The binary logarithm of the most that the value may be off.</summary>
    public double Error { get; }

    public bool MayBeZero => Size <= Error + Safety;

    public bool IsReal => Imaginary.MayBeZero;

    public Ball Real => new(re, 0, exponent, Error);

    public Ball Imaginary => new(im, 0, exponent, Error);

    /// <summary>The sign of the real part, or 0 if the error hides it.</summary>
    public int Sign => Real.MayBeZero ? 0 : re.Sign;

    public static Ball operator -(Ball value) => new(-value.re, -value.im, value.exponent, value.Error);

    public static Ball operator -(Ball left, Ball right) => left + -right;

    public static Ball operator +(Ball left, Ball right)
    {
        var (large, small) = left.Size >= right.Size ? (left, right) : (right, left);
        var error = LogOfSum(left.Error, right.Error);
        if (small.Size <= large.Size - (2 * Precision))
        {
            return new(large.re, large.im, large.exponent, LogOfSum(error, small.Size));
        }

        var lowest = Math.Min(left.exponent, right.exponent);
        var (a, b) = ((int)(left.exponent - lowest), (int)(right.exponent - lowest));
        return new((left.re << a) + (right.re << b), (left.im << a) + (right.im << b), lowest, error);
    }

    public static Ball operator *(Ball left, Ball right)
    {
        var error = LogOfSum(LogOfSum(left.Size, left.Error) + right.Error, right.Size + left.Error);
        var real = (left.re * right.re) - (left.im * right.im);
        var imaginary = (left.re * right.im) + (left.im * right.re);
        return new Ball(real, imaginary, left.exponent + right.exponent, error).InRange();
    }

    /// <exception cref="NoValueException">The divisor may be 0.</exception>
    public static Ball operator /(Ball left, Ball right)
    {
        if (right.MayBeZero)
        {
            throw NoValueException.DivisionByZero();
        }

        var norm = (right.re * right.re) + (right.im * right.im);
        var shift = Precision + (int)norm.GetBitLength();
        var lowest = -right.exponent - shift;
        var error = LogOfSum(right.Error - (2 * right.Size) + 1, lowest + 1);
        return left * new Ball((right.re << shift) / norm, (-right.im << shift) / norm, lowest, error);
    }

    public static Ball Of(Fraction value)
    {
        if (value.Denominator.IsOne)
        {
            return new(value.Numerator, 0, 0, double.NegativeInfinity);
        }

        var shift = Precision + (int)value.Denominator.GetBitLength();
        return new((value.Numerator << shift) / value.Denominator, 0, -shift, -shift);
    }

    /// <summary>The real part, as it is stored.</summary>
    /// <exception cref="NoValueException">It has too many digits to write.</exception>
    public Fraction ToFraction()
    {
        if (Sign == 0)
        {
            return 0;
        }

        return Math.Abs(exponent) * Math.Log10(2) > SymbolLimits.Digits
            ? throw NoValueException.OutOfRange()
            : re * ((Fraction)2).Pow((int)exponent);
    }

    /// <summary>The real part in units of 2^<paramref name="scale"/>.</summary>
    public double InUnitsOf(double scale) => re.Sign * Math.Pow(2, Log(re) + exponent - scale);

    /// <summary>The binary logarithm of 2^a + 2^b.</summary>
    public static double LogOfSum(double a, double b)
    {
        var (high, low) = (Math.Max(a, b), Math.Min(a, b));
        return double.IsNegativeInfinity(low) ? high : high + Math.Log2(1 + Math.Pow(2, low - high));
    }

    private static double Log(BigInteger value) => Math.Log2(Math.Abs((double)value));

    private Ball InRange() =>
        Math.Abs(exponent) > 1L << (LargestArgument + 2) ? throw NoValueException.OutOfRange() : this;
}
