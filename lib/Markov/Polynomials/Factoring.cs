using System.Numerics;

namespace Markov;

/// <summary>
/// Splits polynomials into factors. The product is always right; a very large factor may be left unsplit.
/// </summary>
internal static class Factoring
{
    private const int MostPackedBits = 12_000;

    /// <summary>
    /// The whole-number factor, which carries the sign, and the distinct other factors with their powers.
    /// </summary>
    public static (BigInteger Constant, List<(Polynomial Factor, int Power)> Factors) Of(Polynomial polynomial) =>
        (
            polynomial.Content() * polynomial.Leading.Sign,
            [.. Split(polynomial.Primitive()).CountBy(factor => factor).Select(group => (group.Key, group.Value))]
        );

    private static List<Polynomial> Split(Polynomial whole)
    {
        if (whole.IsConstant)
        {
            return [];
        }

        // Factors that lack a symbol divide every coefficient of that symbol.
        var symbols = whole.Symbols();
        foreach (
            var content in symbols
                .Select(symbol => CommonDivisor.Of(whole.CoefficientsIn(symbol)))
                .Where(content => !content.IsConstant)
        )
        {
            return [.. Split(content), .. Split(whole / content)];
        }

        // Now every factor has every symbol, so degree 1 in any of them leaves room for only one.
        var main = symbols.MinBy(whole.DegreeIn)!;
        if (whole.DegreeIn(main) == 1)
        {
            return [whole];
        }

        var distinct = whole / CommonDivisor.Of(whole, whole.Derivative(main));
        var factors = new List<Polynomial>();
        foreach (var factor in SplitSquareFree(distinct, main))
        {
            for (; whole.DividedBy(factor) is { } rest; whole = rest)
            {
                factors.Add(factor);
            }
        }

        return factors;
    }

    // Numbers for the other symbols give a cheap picture: if it does not split, nor does the whole, and its roots lie
    // on any linear factors.
    private static List<Polynomial> SplitSquareFree(Polynomial whole, string main)
    {
        var point = whole
            .Symbols()
            .Where(symbol => symbol != main)
            .ToDictionary(symbol => symbol, symbol => (BigInteger)(CommonDivisor.ArbitraryValue(symbol) % 10_007));
        var image = point.Aggregate(whole, (rest, value) => rest.Pack(value.Key, value.Value)).Primitive();
        if (
            point.Count == 0
            || image.Degree < whole.DegreeIn(main)
            || !CommonDivisor.Of(image, image.Derivative(main)).IsConstant
        )
        {
            return SplitByPacking(whole, main);
        }

        var pieces = UnivariateFactoring.Split(image, main);
        var factors = new List<Polynomial>();
        foreach (var line in pieces.Where(piece => piece.Degree == 1).Select(piece => piece.CoefficientsIn(main)))
        {
            var plane = TangentPlane(whole, symbol =>
                symbol == main ? new Fraction(-line[0].Leading, line[1].Leading) : point[symbol]
            );
            if (whole.DividedBy(plane) is { } rest)
            {
                factors.Add(plane);
                whole = rest;
            }
        }

        return whole.IsConstant
            ? factors
            : [.. factors, .. pieces.Count - factors.Count == 1 ? [whole] : SplitByPacking(whole, main)];
    }

    // Σ slope · (symbol − its value at the point), times what makes the coefficients whole.
    private static Polynomial TangentPlane(Polynomial surface, Func<string, Fraction> point)
    {
        var slopes = surface
            .Symbols()
            .Select(symbol => (Symbol: symbol, Value: surface.Derivative(symbol).Evaluate(point)))
            .ToList();
        var constant = slopes.Aggregate(Fraction.Zero, (sum, slope) => sum - (slope.Value * point(slope.Symbol)));
        Fraction scale = slopes.Aggregate(constant.Denominator, (product, slope) => product * slope.Value.Denominator);

        Polynomial plane = (constant * scale).Numerator;
        foreach (var (symbol, slope) in slopes)
        {
            plane += Polynomial.Of(symbol) * (slope * scale).Numerator;
        }

        return plane.Primitive();
    }

    // Packs one symbol into the coefficients, splits what is left, and unpacks each factor.
    private static List<Polynomial> SplitByPacking(Polynomial whole, string main)
    {
        if (whole.Symbols().FirstOrDefault(symbol => symbol != main) is not { } other)
        {
            return UnivariateFactoring.Split(whole, main);
        }

        var leading = whole.CoefficientsIn(main)[^1];
        var bits = whole.Bits + leading.Bits + whole.DegreeIn(other) + 8;
        if (whole.DegreeIn(main) == 1 || bits * whole.DegreeIn(other) > MostPackedBits)
        {
            return [whole];
        }

        var radix = (BigInteger.One << (int)bits) + 3;
        var packedLeading = leading.Pack(other, radix);
        var factors = new List<Polynomial>();
        foreach (var image in SplitByPacking(PrimitiveIn(whole.Pack(other, radix), main), main))
        {
            // A factor is only known up to a multiple, so take the multiple with the leading coefficient of the whole.
            var scaled = image * (packedLeading / image.CoefficientsIn(main)[^1]);
            var factor = PrimitiveIn(scaled.Unpack(other, radix), main);
            if (whole.DividedBy(factor) is { } rest)
            {
                factors.Add(factor);
                whole = rest;
            }
        }

        return whole.IsConstant ? factors : [.. factors, whole];
    }

    private static Polynomial PrimitiveIn(Polynomial polynomial, string symbol) =>
        (polynomial / CommonDivisor.Of(polynomial.CoefficientsIn(symbol))).Primitive();
}
