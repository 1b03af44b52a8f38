using System.Numerics;

namespace Markov.Checks;

/// <summary>
/// A number modulo the prime 2⁶¹ − 1, in which elimination is exact and its numbers never grow. Equal fractions or
/// formulas have equal residues, and unequal ones have them by an accident of about one in 10¹⁸.
/// </summary>
internal readonly record struct Residue(ulong Value)
{
    private const int Bits = 61;
    private const ulong Prime = (1UL << Bits) - 1;

    public static Residue One => new(1);

    public bool IsZero => Value == 0;

    public static Residue operator +(Residue left, Residue right) => Reduced(left.Value + right.Value);

    public static Residue operator -(Residue left, Residue right) => Reduced(left.Value + Prime - right.Value);

    public static Residue operator *(Residue left, Residue right)
    {
        var high = Math.BigMul(left.Value, right.Value, out var low);
        return Reduced((low & Prime) + ((high << (64 - Bits)) | (low >> Bits)));
    }

    /// <summary>Each symbol is given a large value that depends on its name alone.</summary>
    public static Residue Of(Symbolic value)
    {
        var number = value.Constant
            ?? value.With([.. value.SymbolNames.Select(name => (Symbolic.Named(name), ValueOf(name)))]);
        if (number.Denominator.IsOne)
        {
            return Of(number.Numerator);
        }

        return Of(number.Numerator) * Of(BigInteger.ModPow(number.Denominator, Prime - 2, Prime));
    }

    private static Residue Of(BigInteger whole) => new((ulong)(((whole % Prime) + Prime) % Prime));

    private static Residue Reduced(ulong value) => new(value >= Prime ? value - Prime : value);

    private static Fraction ValueOf(string name)
    {
        var random = new SeededRandom(name.Aggregate(0L, (hash, letter) => unchecked((hash * 65_599) + letter)));
        return ((long)random.Next(1 << 30) << 30) + random.Next(1 << 30);
    }
}
