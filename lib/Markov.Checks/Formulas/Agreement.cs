namespace Markov.Checks;

/// <summary>Whether two formulas are one function, judged at points spread over their domain.</summary>
internal static class Agreement
{
    private const int FewestPoints = 6;

    /// <summary>
    /// They must agree wherever both have a value, which must be at a fair share of the points where the second has
    /// one. So a removable gap, such as that of n!/(k!(n − k)!) at k > n, does not count against a formula.
    /// </summary>
    public static bool Holds(MathNode given, MathNode target, Domain domain)
    {
        var (agreed, valued) = (0, 0);
        foreach (var point in PointsFor(given, target, domain))
        {
            if (Evaluator.At(target, point) is not { } right)
            {
                continue;
            }

            var isSame = Evaluator.At(given, point)?.IsSameAs(right);
            if (isSame == false)
            {
                return false;
            }

            valued++;
            agreed += isSame == true ? 1 : 0;
        }

        return agreed >= FewestPoints && 4 * agreed >= valued;
    }

    /// <summary>Null where either has no value, or too few of its digits are known.</summary>
    public static bool? At(MathNode given, MathNode target, IReadOnlyDictionary<string, Fraction> point) =>
        Evaluator.At(target, point) is { } right ? Evaluator.At(given, point)?.IsSameAs(right) : null;

    public static bool HasValues(MathNode tree, Domain domain) =>
        domain
            .Points(tree.SymbolNames())
            .Where(point => Evaluator.At(tree, point) is not null)
            .Skip(FewestPoints - 1)
            .Any();

    public static IEnumerable<Dictionary<string, Fraction>> PointsFor(MathNode given, MathNode target, Domain domain) =>
        domain.Points(target.SymbolNames().Union(given.SymbolNames()));
}
