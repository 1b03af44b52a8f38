using System.Numerics;

namespace Markov;

/// <summary>
/// Arithmetic on polynomials in one unknown, modulo a whole number. A polynomial is its coefficients from the
/// constant up, without leading zeros. Greatest common divisors and inverses need a prime modulus.
/// </summary>
internal sealed record Residues(BigInteger Modulus)
{
    /// <summary>The remainder that is nearest to 0.</summary>
    public static BigInteger Balanced(BigInteger value, BigInteger modulus)
    {
        var rest = value % modulus;
        return BigInteger.Abs(rest) * 2 > modulus ? rest - (modulus * rest.Sign) : rest;
    }

    public BigInteger[] Reduce(IEnumerable<BigInteger> coefficients)
    {
        BigInteger[] reduced =
        [
            .. coefficients.Select(value => value % Modulus).Select(rest => rest.Sign < 0 ? rest + Modulus : rest),
        ];
        return reduced[..(Array.FindLastIndex(reduced, value => !value.IsZero) + 1)];
    }

    public BigInteger[] Add(BigInteger[] a, BigInteger[] b) =>
        Reduce(
            Enumerable
                .Range(0, Math.Max(a.Length, b.Length))
                .Select(i => a.ElementAtOrDefault(i) + b.ElementAtOrDefault(i))
        );

    public BigInteger[] Subtract(BigInteger[] a, BigInteger[] b) => Add(a, Array.ConvertAll(b, BigInteger.Negate));

    public BigInteger[] Multiply(BigInteger[] a, BigInteger[] b)
    {
        var product = new BigInteger[a.Length + b.Length];
        for (var i = 0; i < a.Length; i++)
        {
            for (var j = 0; j < b.Length; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        return Reduce(product);
    }

    public (BigInteger[] Quotient, BigInteger[] Remainder) Divide(BigInteger[] a, BigInteger[] b)
    {
        BigInteger[] rest = [.. a];
        var quotient = new BigInteger[Math.Max(0, a.Length - b.Length + 1)];
        var scale = Reciprocal(b[^1]);
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = rest[i + b.Length - 1] * scale % Modulus;
            for (var j = 0; j < b.Length; j++)
            {
                rest[i + j] -= quotient[i] * b[j];
            }
        }

        return (Reduce(quotient), Reduce(rest));
    }

    public BigInteger[] MultiplyModulo(BigInteger[] a, BigInteger[] b, BigInteger[] divisor) =>
        Divide(Multiply(a, b), divisor).Remainder;

    public BigInteger[] PowerModulo(BigInteger[] a, BigInteger exponent, BigInteger[] divisor)
    {
        BigInteger[] power = [1];
        for (; !exponent.IsZero; exponent /= 2, a = MultiplyModulo(a, a, divisor))
        {
            power = exponent.IsEven ? power : MultiplyModulo(power, a, divisor);
        }

        return power;
    }

    /// <summary>The greatest common divisor, with leading coefficient 1.</summary>
    public BigInteger[] Gcd(BigInteger[] a, BigInteger[] b)
    {
        while (b.Length > 0)
        {
            (a, b) = (b, Divide(a, b).Remainder);
        }

        return Multiply(a, [Reciprocal(a[^1])]);
    }

    /// <summary>
    /// The polynomial whose product with <paramref name="a"/> leaves the remainder 1, by Euclid's algorithm.
    /// </summary>
    public BigInteger[] InverseModulo(BigInteger[] a, BigInteger[] divisor)
    {
        BigInteger[] inverse = [1],
            next = [];
        while (divisor.Length > 0)
        {
            var (quotient, remainder) = Divide(a, divisor);
            (a, divisor, inverse, next) = (divisor, remainder, next, Subtract(inverse, Multiply(quotient, next)));
        }

        return Multiply(inverse, [Reciprocal(a[0])]);
    }

    // By Fermat's little theorem.
    private BigInteger Reciprocal(BigInteger value) =>
        value.IsOne ? value : BigInteger.ModPow(value, Modulus - 2, Modulus);
}
