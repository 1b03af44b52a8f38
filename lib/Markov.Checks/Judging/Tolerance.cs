using System.Numerics;

namespace Markov.Checks;

/// <summary>
/// Decides when one value stands for another, by the rule under "Rounding" in docs/writing-exercises.md. Every bound is
/// relative, so a tiny probability is judged like a large one.
/// </summary>
/// <param name="Digits">The significant digits that a decimal needs.</param>
/// <param name="Margin">For an estimate, such as a simulation's: how far off it may be.</param>
internal sealed record Tolerance(int Digits = 3, double? Margin = null)
{
    // What floating-point arithmetic may add to a value that is meant exactly.
    private static readonly Fraction Noise = Frac(1, 10).Pow(10);

    private static readonly BigInteger LongestTyped = BigInteger.Pow(10, 15);

    public bool Accepts(Response given, Response target) => Compare(given, target) >= Fit.Near;

    /// <summary>Compares two standard responses of one shape. A list fits as well as its worst member.</summary>
    public Fit Compare(Response given, Response target) =>
        (given, target) switch
        {
            (Response.Items mine, Response.Items right) => CompareLists(mine, right),
            (Response.Number { Meaning: not null }, Response.Number) => Expressions.Compare(given, target, this),
            (Response.Number mine, Response.Number right) => CompareNumbers(mine, right),
            (Response.Expression, _) or (_, Response.Expression) => Expressions.Compare(given, target, this),
            _ => given == target ? Fit.Exact : Fit.None,
        };

    // People round a whole list to the same places, which leaves its small entries with one digit or none.
    private static bool IsRoundedWithItsList(Response given, Response target, Lazy<Fraction> largest)
    {
        if ((given, target) is not (Response.Number { Form: not NumberForm.Fraction } mine, Response.Number right))
        {
            return false;
        }

        var size = Fraction.Abs(right.Value);
        return size.Sign != 0
            && mine.Value.Sign != -right.Value.Sign
            && Fraction.Abs(mine.Value - right.Value)
                <= Places.RoundingError(size, Places.Smaller(Places.OfDigit(largest.Value, 2), Frac(1, 100)));
    }

    private static bool IsExact(Response.Number given, Response.Number target, Fraction error)
    {
        var bothExact = given.Form != NumberForm.Decimal && target.Form != NumberForm.Decimal;
        var roundsToCertainty = given.Value == Fraction.One && target.Form != NumberForm.Decimal;
        var noise = target.Value.Sign == 0 ? RoundingNoise.Largest : Fraction.Abs(target.Value) * Noise;
        return error.Sign == 0 || (!bothExact && !roundsToCertainty && error <= noise);
    }

    // A fraction too long to show, such as an entry of a high power, was seen only as a decimal.
    private static bool IsTooLongToType(Response.Number given, Response.Number target) =>
        given.Form == NumberForm.Fraction
        && given.Value.Denominator > LongestTyped
        && given.Value.Denominator > 1000 * target.Value.Denominator;

    private Fit CompareLists(Response.Items given, Response.Items target)
    {
        if (given.Values.Count != target.Values.Count)
        {
            return Fit.None;
        }

        var largest = new Lazy<Fraction>(() => RoundingNoise.LargestIn(target));
        Fit CompareEntries(Response mine, Response right)
        {
            var fit = Compare(mine, right);
            var mayBeRounded = fit == Fit.None && Margin is null && !target.IsTuple;
            return mayBeRounded && IsRoundedWithItsList(mine, right, largest) ? Fit.Coarse : fit;
        }

        return given.Values.Zip(target.Values, CompareEntries).DefaultIfEmpty(Fit.Exact).Min();
    }

    private Fit CompareNumbers(Response.Number given, Response.Number target)
    {
        var error = Fraction.Abs(given.Value - target.Value);
        if (IsExact(given, target, error))
        {
            return Fit.Exact;
        }

        if (IsTooLongToType(given, target))
        {
            return CompareNumbers(given with { Form = NumberForm.Decimal }, target);
        }

        if (Margin is { } margin)
        {
            return error <= (Fraction)margin ? Fit.Near : Fit.None;
        }

        var isCount = target.Form == NumberForm.Whole;
        var areBothFractions = given.Form == NumberForm.Fraction && target.Form == NumberForm.Fraction;
        return isCount || areBothFractions || 3 * error > Fraction.Abs(target.Value)
            ? Fit.None
            : CompareDigits(given, new Reach(target.Value, Digits), error);
    }

    private static Fit CompareDigits(Response.Number given, Reach reach, Fraction error)
    {
        var claimsCertainty = given.Value >= Fraction.One && reach.Target < Fraction.One;
        if (!claimsCertainty && reach.Explain(given.Value, error) is { } explained)
        {
            return explained;
        }

        if (given.Form == NumberForm.Fraction)
        {
            return Fit.None;
        }

        var isMeantExactly = claimsCertainty || (Places.IsWhole(given.Value) && Places.IsWhole(reach.Target));
        if (error <= reach.Right)
        {
            return isMeantExactly ? Fit.Coarse : Fit.Near;
        }

        return error <= reach.Close ? Fit.Coarse : Fit.None;
    }
}
