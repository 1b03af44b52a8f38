using Point = System.Collections.Generic.Dictionary<string, Markov.Fraction>;

namespace Markov.Checks;

/// <summary>Whether two formulas are one function, judged at points spread over their domain.</summary>
internal static class Agreement
{
    private const int FewestPoints = 6;

    /// <summary>They must agree wherever both have a value, and the first must not have too many gaps.</summary>
    public static bool Holds(MathNode given, MathNode target, Domain domain) =>
        Holds(given, target, domain, (mine, right) => mine.IsSameAs(right));

    /// <summary>Whether the first has a value at enough of the points where the second has one.</summary>
    public static bool Covers(MathNode given, MathNode target, Domain domain) =>
        Holds(given, target, domain, (_, _) => true);

    /// <summary>Null where either has no value, or too few of its digits are known.</summary>
    public static bool? At(MathNode given, MathNode target, IReadOnlyDictionary<string, Fraction> point) =>
        Evaluator.At(target, point) is { } right ? Evaluator.At(given, point)?.IsSameAs(right) : null;

    public static bool HasValues(MathNode tree, Domain domain) =>
        AreEnough(domain.Points(tree.SymbolNames()).Where(point => Evaluator.At(tree, point) is not null));

    /// <summary>
    /// A real formula is meant only where it is real. Beyond that, laws such as ln(1/x) = −ln x fail, and a right
    /// answer would be refused.
    /// </summary>
    public static IEnumerable<Point> PointsFor(MathNode given, MathNode target, Domain domain)
    {
        var points = domain.Points(target.SymbolNames().Union(given.SymbolNames()));
        if (target.Nodes().Any(IsImaginaryConstant))
        {
            return points;
        }

        var real = points.Select(point => RealPointNear(point, target, domain)).OfType<Point>();
        return AreEnough(real) ? real : points;
    }

    private static bool Holds(MathNode given, MathNode target, Domain domain, Func<MathValue, MathValue, bool?> areSame)
    {
        var (agreed, gaps) = (0, 0);
        foreach (var point in PointsFor(given, target, domain))
        {
            if (Evaluator.At(target, point) is not { } right)
            {
                continue;
            }

            var isSame = Evaluator.At(given, point) is { } mine ? areSame(mine, right) : null;
            if (isSame == false)
            {
                return false;
            }

            // Nobody says where a formula is 0: n!/(k!(n − k)!) has no value at k > n.
            agreed += isSame == true ? 1 : 0;
            gaps += isSame is null && !right.Ball.MayBeZero ? 1 : 0;
        }

        return agreed >= FewestPoints && gaps <= agreed;
    }

    private static bool AreEnough(IEnumerable<Point> points) => points.Skip(FewestPoints - 1).Any();

    private static bool IsImaginaryConstant(MathNode node) =>
        node is MathNode.Call or MathNode.Power
        && !node.SymbolNames().Any()
        && Evaluator.At(node, new Point()) is { IsReal: false };

    // A negative number has real powers only at whole exponents, so the t of (−1/2)^t counts steps.
    private static Point? RealPointNear(Point point, MathNode target, Domain domain)
    {
        if (Evaluator.At(target, point) is not { IsReal: false })
        {
            return point;
        }

        var exponents = target.Nodes().OfType<MathNode.Power>().SelectMany(power => power.Exponent.SymbolNames());
        var stepped = domain.RoundedUp(point, exponents);
        return stepped is not null && Evaluator.At(target, stepped) is { IsReal: true } ? stepped : null;
    }
}
