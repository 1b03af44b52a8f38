using System.Numerics;

namespace Markov.Checks;

/// <summary>The value of a formula at a point: an exact fraction for as long as that is possible and short.</summary>
internal sealed class MathValue
{
    private const int MostExactBits = 2048;

    // Two values count as equal only if they are known to agree to this many binary digits.
    private const int DigitsOfAgreement = 40;
    private const int DigitsOfZero = 150;

    private static readonly BigInteger LongestRecognised = BigInteger.Pow(10, 15);

    private Ball? ball;

    private MathValue(Fraction? exact, Ball? ball) => (Exact, this.ball) = (exact, ball);

    public Fraction? Exact { get; }

    public Ball Ball => ball ??= Ball.Of(Exact!.Value);

    public bool IsReal => Exact is not null || Ball.IsReal;

    /// <summary>The sign of a real value.</summary>
    /// <exception cref="NoValueException">The value is not real.</exception>
    public int Sign => IsReal ? Exact?.Sign ?? Ball.Sign : throw new NoValueException("a number in it is not real.");

    public static implicit operator MathValue(int value) => (Fraction)value;

    public static implicit operator MathValue(Fraction value) =>
        Bits(value) <= MostExactBits ? new(value, null) : new(null, Ball.Of(value));

    public static implicit operator MathValue(Ball value) => new(null, value);

    public static MathValue operator -(MathValue value) => value.Exact is { } exact ? (MathValue)(-exact) : -value.Ball;

    public static MathValue operator -(MathValue left, MathValue right) => left + -right;

    public static MathValue operator +(MathValue left, MathValue right) =>
        (left.Exact, right.Exact) is ({ } a, { } b) ? (MathValue)(a + b) : left.Ball + right.Ball;

    public static MathValue operator *(MathValue left, MathValue right) =>
        (left.Exact, right.Exact) switch
        {
            ({ } a, { } b) => (MathValue)(a * b),
            ({ Sign: 0 }, _) or (_, { Sign: 0 }) => 0,
            _ => left.Ball * right.Ball,
        };

    public static MathValue operator /(MathValue left, MathValue right) =>
        right.Exact switch
        {
            { Sign: 0 } => throw NoValueException.DivisionByZero(),
            { } divisor => left * (MathValue)(Fraction.One / divisor),
            _ => left.Ball / right.Ball,
        };

    /// <summary>Null where cancellation has left too few digits to tell.</summary>
    public bool? IsSameAs(MathValue other)
    {
        if ((Exact, other.Exact) is ({ } a, { } b))
        {
            return a == b;
        }

        var difference = Ball - other.Ball;
        if (!difference.MayBeZero)
        {
            return false;
        }

        var size = Math.Max(Ball.Size, other.Ball.Size);
        return difference.Error < Math.Max(size - DigitsOfAgreement, -DigitsOfZero) ? true : null;
    }

    /// <summary>The simple fraction that this is, as √0.36 is 3/5. Null if there is none.</summary>
    public Fraction? AsFraction()
    {
        if (Exact is not null || !IsReal || (Math.Abs(Ball.Size) > DigitsOfZero && !Ball.MayBeZero))
        {
            return Exact;
        }

        var nearest = Ball.ToFraction().Convergents().Last(candidate => candidate.Denominator <= LongestRecognised);
        return IsSameAs(nearest) == true ? nearest : null;
    }

    public MathValue Exp() => Exact is { Sign: 0 } ? 1 : (MathValue)Ball.Exp(Ball);

    public MathValue Ln() => Exact == Fraction.One ? 0 : (MathValue)Ball.Ln(Ball);

    /// <summary>The principal value. 0⁰ is 1, as it is in P⁰.</summary>
    public MathValue Pow(MathValue exponent)
    {
        if (exponent.Exact is { Denominator.IsOne: true, Numerator: var count } && count.GetBitLength() < 32)
        {
            return Pow((int)count);
        }

        if (Exact is { Sign: 0 })
        {
            return exponent.Sign > 0 ? 0 : throw NoValueException.DivisionByZero();
        }

        // The root of sin π is near 0, though its logarithm is unknown.
        if (Ball.MayBeZero && exponent.Exact is { Sign: > 0 } degree && degree < Fraction.One)
        {
            return Ball.RootNearZero((double)degree);
        }

        return (exponent * Ln()).Exp();
    }

    private static long Bits(Fraction value) =>
        Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength());

    private MathValue Pow(int count)
    {
        var size = Math.Abs((long)count);
        if (Exact is not { } exact || size * Bits(exact) > MostExactBits)
        {
            return Ball.Pow(Ball, count);
        }

        return exact.Sign == 0 && count < 0 ? throw NoValueException.DivisionByZero() : (MathValue)exact.Pow(count);
    }
}
