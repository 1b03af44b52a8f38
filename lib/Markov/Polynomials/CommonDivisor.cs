using System.Numerics;

namespace Markov;

/// <summary>Greatest common divisors of polynomials in several symbols.</summary>
internal static class CommonDivisor
{
    private const int Prime = int.MaxValue;
    private static readonly Residues Field = new(Prime);

    /// <summary>The greatest common divisor, with a positive leading coefficient.</summary>
    public static Polynomial Of(Polynomial a, Polynomial b)
    {
        if (a.IsOne || b.IsOne)
        {
            return Polynomial.One;
        }

        if (a.IsZero || b.IsZero || a.Equals(b))
        {
            var other = a.IsZero ? b : a;
            return other.Leading.Sign < 0 ? -other : other;
        }

        return a.IsConstant || b.IsConstant
            ? BigInteger.GreatestCommonDivisor(a.Content(), b.Content())
            : OfNonconstant(a, b);
    }

    public static Polynomial Of(IEnumerable<Polynomial> all) =>
        all.OrderBy(part => part.TermCount).Aggregate(Polynomial.Zero, Of);

    /// <summary>A number below 2³¹ that looks random, and is the same in every run.</summary>
    public static long ArbitraryValue(string symbol)
    {
        var value = 1_234_567L;
        foreach (var letter in symbol)
        {
            value = (value + letter) * 48_271 % Prime;
            value = value * value % Prime;
        }

        return value;
    }

    // The answers of a chain are made of factors that each lack some of the symbols, so a short cut nearly always
    // applies.
    private static Polynomial OfNonconstant(Polynomial a, Polynomial b)
    {
        Work.Checkpoint();
        var (symbols, others) = (a.Symbols(), b.Symbols());
        if (symbols.Except(others).Concat(others.Except(symbols)).FirstOrDefault() is { } unshared)
        {
            return Of([.. a.CoefficientsIn(unshared), .. b.CoefficientsIn(unshared)]);
        }

        foreach (var symbol in symbols)
        {
            var (inA, inB) = (a.CoefficientsIn(symbol), b.CoefficientsIn(symbol));
            var degree = DegreeBound(inA, inB);
            if (degree == 0)
            {
                return Of([.. inA, .. inB]);
            }

            // If the divisor has the full degree of one side, it holds all that side's factors in this symbol.
            var (lower, inLower, higher) = inA.Length <= inB.Length ? (a, inA, b) : (b, inB, a);
            if (degree == inLower.Length - 1)
            {
                var content = Of(inLower);
                var shared = (lower / content).Primitive();
                if (higher.DividedBy(shared) is { } rest)
                {
                    return shared * Of(content, rest);
                }
            }
        }

        return BigInteger.GreatestCommonDivisor(a.Content(), b.Content())
            * ByPacking(a.Primitive(), b.Primitive(), symbols.Min!);
    }

    // Putting numbers for the other symbols can only raise the divisor's degree, as long as a leading coefficient
    // survives.
    private static int? DegreeBound(Polynomial[] a, Polynomial[] b)
    {
        var (left, right) = (Image(a), Image(b));
        return left.Length == a.Length || right.Length == b.Length ? Field.Gcd(left, right).Length - 1 : null;

        static BigInteger[] Image(Polynomial[] parts) =>
            Field.Reduce(parts.Select(part => (BigInteger)part.EvaluateModulo(Prime, ArbitraryValue)));
    }

    // Char, Geddes and Gonnet, "GCDHEU", 1989: in a base over twice the coefficients, a candidate that divides both is
    // the greatest.
    private static Polynomial ByPacking(Polynomial a, Polynomial b, string symbol)
    {
        var degree = Math.Max(a.DegreeIn(symbol), b.DegreeIn(symbol));
        for (var bits = Math.Min(a.Bits, b.Bits) + 4; bits * degree <= SymbolLimits.PackedBits; bits += bits / 2)
        {
            var radix = (BigInteger.One << (int)bits) + 3;
            var candidate = Of(a.Pack(symbol, radix), b.Pack(symbol, radix)).Unpack(symbol, radix).Primitive();
            if (a.DividedBy(candidate) is not null && b.DividedBy(candidate) is not null)
            {
                return candidate;
            }
        }

        throw SymbolLimits.Past(SymbolLimits.PackedBits, "bits in the search for a common factor");
    }
}
