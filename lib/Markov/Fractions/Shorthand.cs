using System.Numerics;

namespace Markov;

/// <summary>
/// Short ways to write numbers. Notebooks have these in scope; a program adds <c>using static Markov.Shorthand;</c>.
/// </summary>
public static partial class Shorthand
{
    /// <summary>An exact fraction: <c>Frac(1, 2)</c> is a half, where C#'s own <c>1 / 2</c> is 0.</summary>
    public static Fraction Frac(BigInteger numerator, BigInteger denominator) => new(numerator, denominator);

    /// <summary>An exact fraction from text such as <c>"0.1"</c> or <c>"1/3"</c>.</summary>
    public static Fraction Frac(string text) => Fraction.Parse(text);
}
