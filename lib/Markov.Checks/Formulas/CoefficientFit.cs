using MathNet.Numerics.LinearAlgebra;
using Point = System.Collections.Generic.Dictionary<string, Markov.Fraction>;

namespace Markov.Checks;

/// <summary>
/// Judges a formula with rounded coefficients, such as 0.667 + 0.333e^(-6t). It finds the values that the decimals
/// would need for the formula to be exactly right, by the method of Gauss and Newton, and judges each decimal as a
/// rounding of its own value. So no wrong term passes for being small.
/// </summary>
internal sealed class CoefficientFit(MathNode given, MathNode target, List<RoundedDecimal> decimals)
{
    private const int MostDecimals = 12;
    private const int MostRounds = 8;
    private const int PointsFitted = 16;
    private const int DigitsFound = 8;
    private const double Settled = 1e-9;

    // In binary digits: how far a point may be off at first, and at last, against the effect of the decimals on it.
    private const int FirstReach = 7;
    private const int LastReach = -20;

    private static readonly Fraction Nudge = Frac(1, 2).Pow(40);

    public static Fit Compare(TypedFormula given, MathNode target, Domain domain, Tolerance tolerance)
    {
        // Short decimals are held at first, lest they take up what belongs to a long one beside them.
        var (precise, all) = (
            RoundedDecimal.In(given, tolerance.Digits),
            RoundedDecimal.In(given, RoundedDecimal.FewestDigits)
        );
        Fit With(List<RoundedDecimal> decimals) =>
            decimals.Count is 0 or > MostDecimals || decimals.Count * given.Cost > TypedFormula.MostCost
                ? Fit.None
                : new CoefficientFit(given.Tree, target, decimals).Judge(domain, tolerance with { Margin = null });

        var fit = With(precise);
        return fit == Fit.None && all.Count > precise.Count ? With(all) : fit;
    }

    private Fit Judge(Domain domain, Tolerance tolerance)
    {
        var points = Agreement.PointsFor(given, target, domain).ToList();
        var moves = new Fraction[decimals.Count];
        var fitted = Rows(points, moves)
            .Where(row => row.IsNearlyLinear)
            .Take(PointsFitted)
            .Select(row => row.Point)
            .ToList();
        if (fitted.Count == 0 || !Solve(fitted, moves) || !Rows(points, moves).All(row => row.IsWithin(LastReach)))
        {
            return Fit.None;
        }

        if (!Agreement.Covers(given, target, domain))
        {
            return Fit.None;
        }

        Fit FitOf(RoundedDecimal typed, Fraction move)
        {
            var needed = RoundedDecimal.ToDigits(typed.After(move), Math.Max(DigitsFound, tolerance.Digits + 2));
            var fit = tolerance.Compare(
                new Response.Number(typed.Node.Value, NumberForm.Decimal),
                new Response.Number(needed, NumberForm.Decimal)
            );
            return fit == Fit.Exact ? Fit.Rounded : fit;
        }

        return decimals.Zip(moves, FitOf).Min();
    }

    // Improves the moves in place. False if they leave the reach of any rounding.
    private bool Solve(List<Point> points, Fraction[] moves)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var rows = Rows(points, moves).ToList();
            if (rows.Count == 0 || !rows.TrueForAll(IsInReach))
            {
                return false;
            }

            var slopes = Matrix<double>.Build.DenseOfRows(
                rows.Select(row => row.Slopes.Select(slope => slope.InUnitsOf(row.Slack)))
            );
            var gaps = Vector<double>.Build.DenseOfEnumerable(rows.Select(row => row.Gap.InUnitsOf(row.Slack)));
            var step = slopes.Exists(slope => !double.IsFinite(slope)) ? null : slopes.PseudoInverse() * gaps;
            if (step is null || step.Exists(move => !double.IsFinite(move)))
            {
                return false;
            }

            foreach (var i in Enumerable.Range(0, moves.Length))
            {
                moves[i] += Fraction.FromDouble(Math.Round(step[i], 15));
            }

            if (step.InfinityNorm() < Settled)
            {
                break;
            }
        }

        return true;
    }

    // A long decimal may be off by many units of its last place, and still be near enough.
    private bool IsInReach(Row row) =>
        row.IsWithin(
            FirstReach + (Math.Log2(10) * (decimals.Max(typed => typed.Digits) - RoundedDecimal.FewestDigits))
        );

    private IEnumerable<Row> Rows(List<Point> points, Fraction[] moves)
    {
        var here = RoundedDecimal.Moved(given, decimals, moves);
        var nudged = moves.Select((_, i) => RoundedDecimal.Moved(given, decimals, Nudged(moves, i))).ToList();
        foreach (var point in points)
        {
            if ((Evaluator.At(here, point), Evaluator.At(target, point)) is ({ } mine, { } right))
            {
                var slopes = nudged.Select(tree => (((Evaluator.At(tree, point) ?? mine) - mine) / Nudge).Ball);
                yield return new(point, (right - mine).Ball, [.. slopes], mine.Ball.Size);
            }
        }
    }

    private static Fraction[] Nudged(Fraction[] moves, int index) =>
        [.. moves.Select((move, i) => i == index ? move + Nudge : move)];

    /// <param name="Point">The values of the symbols.</param>
    /// <param name="Gap">What the formula lacks there.</param>
    /// <param name="Slopes">What one unit in the last place of each decimal adds.</param>
    /// <param name="Size">The binary logarithm of the formula's value.</param>
    private sealed record Row(Point Point, Ball Gap, Ball[] Slopes, double Size)
    {
        public double Slack { get; } = Slopes.Select(slope => slope.Size).Aggregate(Ball.LogOfSum);

        public bool IsNearlyLinear => Array.Exists(Slopes, slope => !slope.MayBeZero) && Slack < Size - 2;

        public bool IsWithin(double reach) => Gap.MayBeZero || Gap.Size <= Slack + reach;
    }
}
