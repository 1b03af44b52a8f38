using System.Numerics;

namespace Markov;

/// <summary>
/// The eigenvalues that the number type can hold, as roots of the characteristic polynomial. Coefficients run from the
/// highest power down.
/// </summary>
internal static class ExactEigenvalues
{
    private const int MostNewtonSteps = 40;
    private const int MostBits = 4_000;

    /// <summary>
    /// The rational eigenvalues, given decimal estimates of all of them. Each is verified exactly; none is sought in a
    /// large matrix.
    /// </summary>
    public static List<Fraction> Rational(SparseMatrix<Fraction> block, IEnumerable<Complex> estimates)
    {
        List<Fraction> roots = [];
        if (block.Size > Limits.ExactEigenvalueStates)
        {
            return roots;
        }

        // Times the common denominator the polynomial is monic with whole coefficients, so its rational roots are whole
        // numbers.
        var common = block
            .Entries()
            .Select(entry => entry.Value.Denominator)
            .Aggregate(BigInteger.One, (a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);
        if (common.GetBitLength() * block.Size > MostBits)
        {
            return roots;
        }

        var polynomial = CharacteristicPolynomial.Of(block.Map((_, _, value) => value * common)).Coefficients;
        foreach (var estimate in estimates)
        {
            var root = Polish(polynomial, Nearest(Fraction.FromDouble(estimate.Real) * common));
            while (TryDivide(ref polynomial, root))
            {
                roots.Add(root / common);
            }
        }

        return polynomial is [_, var last] ? [.. roots, -last / common] : roots;
    }

    /// <summary>All the eigenvalues as rational functions of the symbols, by factoring.</summary>
    public static List<Symbolic> Formulas(SparseMatrix<Symbolic> block)
    {
        const string Advice = "Give the symbols values first, with With(...).";
        Limits.RequireStates(
            block.Size,
            Limits.ExactEigenvalueStates,
            "Finding the eigenvalues of a class as formulas",
            Advice
        );
        return
        [
            .. CharacteristicPolynomial
                .Factors(CharacteristicPolynomial.Of(block).Coefficients)
                .SelectMany(part =>
                    part.Factor switch
                    {
                        [var constant, var slope] => Enumerable.Repeat(-constant / slope, part.Power),
                        var higher => throw new MarkovException(
                            $"{higher.Length - 1} of the eigenvalues are roots of a polynomial that was not "
                                + $"split into factors, so they are not written as fractions of the symbols. {Advice}"
                        ),
                    }
                ),
        ];
    }

    // Divides by x − root, if that leaves no remainder.
    private static bool TryDivide<T>(ref T[] polynomial, T root)
        where T : INumberBase<T>
    {
        var (quotient, remainder) = Divide(polynomial, root);
        polynomial = T.IsZero(remainder) ? quotient : polynomial;
        return T.IsZero(remainder);
    }

    // Horner's rule. The remainder is the polynomial's value at the point.
    private static (T[] Quotient, T Remainder) Divide<T>(T[] polynomial, T point)
        where T : INumberBase<T>
    {
        var value = T.Zero;
        var partial = Array.ConvertAll(polynomial, coefficient => value = (value * point) + coefficient);
        return (partial.Length == 0 ? [] : partial[..^1], value);
    }

    // Newton's method on p/p′, which is as quick at a repeated root as at a simple one, kept to whole numbers.
    private static Fraction Polish(Fraction[] polynomial, Fraction x)
    {
        for (var step = 0; step < MostNewtonSteps; step++)
        {
            Work.Checkpoint();
            var (once, value) = Divide(polynomial, x);
            var (twice, slope) = Divide(once, x);
            var bottom = (slope * slope) - (2 * value * Divide(twice, x).Remainder);
            var change = bottom.Sign == 0 ? Fraction.Zero : Nearest(value * slope / bottom);
            if (change.Sign == 0)
            {
                break;
            }

            x -= change;
        }

        return x;
    }

    private static Fraction Nearest(Fraction value) =>
        ((2 * value.Numerator) + (value.Sign * value.Denominator)) / (2 * value.Denominator);
}
