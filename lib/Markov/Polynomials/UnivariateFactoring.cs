using System.Numerics;

namespace Markov;

/// <summary>
/// Zassenhaus's method for a polynomial in one symbol without repeated factors: split it modulo a prime, refine the
/// factors to a high power of that prime, and try their products. See Knuth, TAOCP 4.6.2.
/// </summary>
internal static class UnivariateFactoring
{
    private const int HighestDegree = 64;
    private const int MostTrials = 20_000;

    public static List<Polynomial> Split(Polynomial whole, string symbol)
    {
        var coefficients = Array.ConvertAll(whole.CoefficientsIn(symbol), part => part.Leading);
        if (whole.Degree is <= 1 or > HighestDegree)
        {
            return [whole];
        }

        var slope = Array.ConvertAll(whole.Derivative(symbol).CoefficientsIn(symbol), part => part.Leading);
        var field = Enumerable
            .Range(101, 2000)
            .Where(number =>
                Enumerable.Range(2, 45).All(divisor => number % divisor != 0) && !(whole.Leading % number).IsZero
            )
            .Select(prime => new Residues(prime))
            .FirstOrDefault(field => field.Gcd(field.Reduce(coefficients), field.Reduce(slope)).Length == 1);
        if (field is null || SplitModulo(field, field.Gcd(field.Reduce(coefficients), [])) is not { Count: > 1 } pieces)
        {
            return [whole];
        }

        // Mignotte's bound on a factor's coefficients, times the leading coefficient.
        var bound = BigInteger.Abs(whole.Leading) << (int)(whole.Bits + whole.Degree + 8);
        var rings = new List<Residues> { field };
        while (rings[^1].Modulus <= bound)
        {
            rings.Add(new(rings[^1].Modulus * rings[^1].Modulus));
        }

        return Recombine(whole, symbol, rings[^1], pieces.ConvertAll(piece => Lift(coefficients, piece, rings)));
    }

    // The irreducible polynomials whose degree divides d are the factors of x^(p^d) − x.
    private static List<BigInteger[]> SplitModulo(Residues field, BigInteger[] rest)
    {
        var pieces = new List<BigInteger[]>();
        BigInteger[] x = [0, 1],
            power = x;
        for (var degree = 1; 2 * degree < rest.Length; degree++)
        {
            Work.Checkpoint();
            power = field.PowerModulo(power, field.Modulus, rest);
            var product = field.Gcd(rest, field.Subtract(power, x));
            pieces.AddRange(SplitEqualDegrees(field, product, degree));
            rest = field.Divide(rest, product).Quotient;
        }

        return rest.Length > 1 ? [.. pieces, rest] : pieces;
    }

    // Cantor and Zassenhaus: a trial polynomial is a square modulo about half of the factors.
    private static List<BigInteger[]> SplitEqualDegrees(Residues field, BigInteger[] product, int degree)
    {
        if (product.Length <= degree + 1)
        {
            return product.Length == 1 ? [] : [product];
        }

        var half = BigInteger.Pow(field.Modulus, degree) / 2;
        for (var count = field.Modulus; ; count++)
        {
            Work.Checkpoint();
            var trial = field.Reduce(
                Enumerable.Range(0, product.Length).Select(place => count / BigInteger.Pow(field.Modulus, place))
            );
            var part = field.Gcd(product, field.Subtract(field.PowerModulo(trial, half, product), [1]));
            if (part.Length > 1 && part.Length < product.Length)
            {
                return
                [
                    .. SplitEqualDegrees(field, part, degree),
                    .. SplitEqualDegrees(field, field.Divide(product, part).Quotient, degree),
                ];
            }
        }
    }

    // Hensel's lemma as Newton's method: each round doubles the digits of the factor, and of its cofactor's inverse.
    private static BigInteger[] Lift(BigInteger[] whole, BigInteger[] factor, List<Residues> rings)
    {
        var inverse = rings[0].InverseModulo(rings[0].Divide(whole, factor).Quotient, factor);
        foreach (var ring in rings.Skip(1))
        {
            Work.Checkpoint();
            factor = ring.Add(factor, ring.MultiplyModulo(ring.Divide(whole, factor).Remainder, inverse, factor));
            var nearlyOne = ring.MultiplyModulo(ring.Divide(whole, factor).Quotient, inverse, factor);
            inverse = ring.MultiplyModulo(inverse, ring.Subtract([2], nearlyOne), factor);
        }

        return factor;
    }

    private static List<Polynomial> Recombine(Polynomial whole, string symbol, Residues ring, List<BigInteger[]> pieces)
    {
        var factors = new List<Polynomial>();
        var trials = 0;
        for (var size = 1; 2 * size <= pieces.Count; size++)
        {
            foreach (
                var chosen in Subsets([.. pieces], size)
                    .TakeWhile(_ => trials++ < MostTrials)
                    .Where(chosen => chosen.All(pieces.Contains))
            )
            {
                Work.Checkpoint();
                var product = chosen.Aggregate(new[] { whole.Leading }, ring.Multiply);
                var factor = Polynomial
                    .FromCoefficients(
                        symbol,
                        product.Select(value => (Polynomial)Residues.Balanced(value, ring.Modulus))
                    )
                    .Primitive();
                if (whole.DividedBy(factor) is { } rest)
                {
                    factors.Add(factor);
                    pieces.RemoveAll(chosen.Contains);
                    whole = rest;
                }
            }
        }

        return whole.IsConstant ? factors : [.. factors, whole];
    }

    private static IEnumerable<List<BigInteger[]>> Subsets(BigInteger[][] pieces, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : pieces
                .Take(pieces.Length - size + 1)
                .SelectMany(
                    (piece, i) => Subsets(pieces[(i + 1)..], size - 1).Select(rest => rest.Prepend(piece).ToList())
                );
}
