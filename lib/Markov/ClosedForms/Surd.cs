using System.Numerics;

namespace Markov;

/// <summary>
/// The number a + b√d, where d is not a square and may be negative. Numbers that are combined share their d, or have b
/// = 0.
/// </summary>
internal readonly record struct Surd(Symbolic A, Symbolic B, Symbolic D)
{
    private const int LargestTrialDivisor = 10_000;

    public bool IsRational => B == 0;

    public bool IsZero => A == 0 && B == 0;

    /// <summary>Whether this is known not to be real.</summary>
    public bool IsComplex => !IsRational && D.KnownSign < 0;

    public Surd Conjugate => this with { B = -B };

    /// <summary>The product with the conjugate: for a complex number, the square of its modulus.</summary>
    public Symbolic Norm => (A * A) - (B * B * D);

    public static implicit operator Surd(Symbolic value) => new(value, default, default);

    public static Surd operator +(Surd left, Surd right) =>
        new(left.A + right.A, left.B + right.B, Radicand(left, right));

    public static Surd operator -(Surd left, Surd right) =>
        new(left.A - right.A, left.B - right.B, Radicand(left, right));

    public static Surd operator *(Surd left, Surd right) =>
        left.IsRational && right.IsRational
            ? left.A * right.A
            : new Surd(
                (left.A * right.A) + (left.B * right.B * left.D),
                (left.A * right.B) + (left.B * right.A),
                Radicand(left, right)
            );

    public static Surd operator /(Surd left, Surd right) =>
        right.IsRational
            ? left with
            {
                A = left.A / right.A,
                B = left.B / right.A,
            }
            : left * right.Conjugate / right.Norm;

    /// <summary>A square root, with square factors taken outside: √(8/9) is (2/3)√2.</summary>
    public static Surd SquareRoot(Symbolic value)
    {
        var (whole, factors) = Factoring.Of(value.Numerator * value.Denominator);
        var root = LargestSquareRootIn(BigInteger.Abs(whole));
        Symbolic outside = (Fraction)root,
            inside = (Fraction)(whole / (root * root));
        foreach (var (factor, power) in factors)
        {
            outside *= Symbolic.Of(factor).Pow(power / 2);
            inside *= Symbolic.Of(factor).Pow(power % 2);
        }

        outside /= Symbolic.Of(value.Denominator);
        return inside == 1 ? outside : new Surd(0, outside, inside);
    }

    public Surd Pow(int exponent)
    {
        Surd power = Symbolic.One,
            square = this;
        for (var left = exponent; left > 0; left /= 2)
        {
            power = left % 2 == 1 ? power * square : power;
            square = left > 1 ? square * square : square;
        }

        return power;
    }

    private static Symbolic Radicand(Surd left, Surd right) => left.IsRational ? right.D : left.D;

    // A large square factor that is missed stays under the root, which is still right.
    private static BigInteger LargestSquareRootIn(BigInteger number)
    {
        var root = BigInteger.One;
        for (var divisor = 2; divisor <= LargestTrialDivisor && divisor * divisor <= number; divisor++)
        {
            for (; (number % (divisor * divisor)).IsZero; number /= divisor * divisor)
            {
                root *= divisor;
            }
        }

        return root;
    }
}
