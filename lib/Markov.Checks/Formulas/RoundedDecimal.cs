using System.Globalization;
using System.Numerics;

namespace Markov.Checks;

/// <summary>A decimal inside a formula, which its writer may have rounded.</summary>
/// <param name="Node">Where it stands in the tree.</param>
/// <param name="Digits">How many significant digits were typed.</param>
/// <param name="Place">The value of the last of them.</param>
internal sealed record RoundedDecimal(MathNode.Number Node, int Digits, Fraction Place)
{
    /// <summary>One digit, as in 0.5, is too few to be taken for a rounding.</summary>
    public const int FewestDigits = 2;

    public static List<RoundedDecimal> In(TypedFormula formula, int leastDigits) =>
        [
            .. formula
                .Decimals.Where(number => number.Value.Sign != 0)
                .Select(Of)
                .Where(typed => typed.Digits >= leastDigits && !typed.IsWholeInCode),
        ];

    // C# makes people write 1.0 / 3.
    private bool IsWholeInCode => Node.Decimal!.EndsWith(".0", StringComparison.Ordinal);

    /// <summary>The tree with each decimal moved by so many units of its last place.</summary>
    public static MathNode Moved(MathNode tree, IReadOnlyList<RoundedDecimal> decimals, IReadOnlyList<Fraction> moves)
    {
        var moved = new Dictionary<MathNode, MathNode>(ReferenceEqualityComparer.Instance);
        foreach (var (typed, move) in decimals.Zip(moves))
        {
            moved[typed.Node] = new MathNode.Number(typed.After(move));
        }

        return tree.WithLeaves(leaf => moved.GetValueOrDefault(leaf, leaf));
    }

    public static Fraction ToDigits(Fraction value, int digits)
    {
        if (value.Sign == 0)
        {
            return value;
        }

        var place = Places.OfDigit(Fraction.Abs(value), digits);
        var units = (Fraction.Abs(value) / place) + Frac(1, 2);
        return value.Sign * place * Places.Floor(units);
    }

    public Fraction After(Fraction move) => Node.Value + (move * Place);

    private static RoundedDecimal Of(MathNode.Number number)
    {
        var digits = string.Concat(number.Decimal!.Split('e', 'E')[0].Where(char.IsAsciiDigit)).TrimStart('0');
        return new(
            number,
            digits.Length,
            number.Value / (Fraction)BigInteger.Parse(digits, CultureInfo.InvariantCulture)
        );
    }
}
