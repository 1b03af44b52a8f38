using System.Numerics;

namespace Markov.Checks;

/// <summary>
/// Judges a closed-form constant. It is meant exactly, except that a decimal inside it may have been rounded.
/// </summary>
internal static class ConstantFit
{
    // As many as are kept of a double.
    public const int Digits = 12;

    private const int MostDecimals = 20;

    // A key in doubles may come from a series or a search, and be right to fewer digits than it has.
    private static readonly Fraction KeyNoise = Frac(1, 10).Pow(8);
    private static readonly BigInteger LongestExactKey = BigInteger.Pow(10, 9);

    public static Response.Number AsNumber(MathValue value, bool hasDecimals) =>
        value.AsFraction() is { } exact
            ? new(exact, hasDecimals ? NumberForm.Decimal : NumberForm.Fraction)
            : new(RoundedDecimal.ToDigits(value.Ball.ToFraction(), Digits), NumberForm.Decimal);

    public static Fit Compare(Response.Number given, Response.Number target, Tolerance tolerance)
    {
        var asDecimal = tolerance.Compare(given with { Meaning = null }, target);
        if (
            tolerance.Margin is not null
            || given.Meaning is not TypedFormula { Rational: null, Value: { } value } formula
        )
        {
            return asDecimal;
        }

        // A number that was scaled after it was read, as by a unit, is no longer the formula's value.
        var isScaled = AsNumber(value, hasDecimals: false).Value != given.Value;
        var exactly = CompareExactly(isScaled ? given.Value : value, target, isRounded: isScaled);
        if (exactly != Fit.None || target.Form == NumberForm.Whole)
        {
            return exactly;
        }

        var rounded = asDecimal == Fit.Exact ? Fit.Rounded : asDecimal;
        var least = isScaled ? Fit.None : FitOfRounding(formula, target.Value, tolerance);
        var mayBeRounded = RoundedDecimal.In(formula, tolerance.Digits).Count > 0;
        return mayBeRounded && rounded > least ? rounded : least;
    }

    /// <summary>Complex numbers, such as eigenvalues, are compared part by part.</summary>
    public static Fit CompareComplex(TypedFormula given, MathValue target, Tolerance tolerance)
    {
        Fit ComparePart(Func<Ball, Ball> part)
        {
            MathValue mine = part(given.Value!.Ball);
            var right = AsNumber(part(target.Ball), hasDecimals: true);
            return given.Decimals.Any()
                ? tolerance.Compare(AsNumber(mine, hasDecimals: true), right)
                : CompareExactly(mine, right, isRounded: false);
        }

        return new[] { ComparePart(number => number.Real), ComparePart(number => number.Imaginary) }.Min();
    }

    private static Fit CompareExactly(MathValue given, Response.Number target, bool isRounded)
    {
        if (!isRounded && target.Form != NumberForm.Decimal && target.Value.Denominator <= LongestExactKey)
        {
            return given.IsSameAs(target.Value) == true ? Fit.Exact : Fit.None;
        }

        var value = given.Exact ?? given.Ball.ToFraction();
        if (Fraction.Abs(value - target.Value) <= KeyNoise * Fraction.Abs(target.Value))
        {
            return Fit.Exact;
        }

        // The author may have typed the key as a rounded decimal, such as 0.0608.
        var keyDigits = Enumerable
            .Range(1, Digits)
            .FirstOrDefault(n => RoundedDecimal.ToDigits(target.Value, n) == target.Value);
        var isRoundedKey = target.Form == NumberForm.Decimal && keyDigits >= 3;
        return isRoundedKey && RoundedDecimal.ToDigits(value, keyDigits) == target.Value ? Fit.Rounded : Fit.None;
    }

    // What the rounding of the decimals inside can explain.
    private static Fit FitOfRounding(TypedFormula formula, Fraction target, Tolerance tolerance)
    {
        var (error, size) = (Fraction.Abs(formula.Value!.Ball.ToFraction() - target), Fraction.Abs(target));
        if (10 * error >= size)
        {
            return Fit.None;
        }

        if (error <= Slack(formula, tolerance.Digits) && error < Places.OfDigit(size, tolerance.Digits))
        {
            return Fit.Near;
        }

        return error <= Slack(formula, RoundedDecimal.FewestDigits) ? Fit.Coarse : Fit.None;
    }

    // How far the value can move when each decimal of so many digits moves by half of its last place.
    private static Fraction Slack(TypedFormula formula, int leastDigits)
    {
        Fraction Effect(RoundedDecimal typed)
        {
            var moved = RoundedDecimal.Moved(formula.Tree, [typed], [Frac(1, 2)]);
            var change = Evaluator.At(moved, new Dictionary<string, Fraction>()) is { } value
                ? (value - formula.Value!).Ball
                : null;
            return change is null || Math.Abs(change.Size) > SymbolLimits.Digits
                ? 0
                : Fraction.Abs(change.ToFraction());
        }

        return RoundedDecimal.In(formula, leastDigits).Take(MostDecimals).Sum(Effect);
    }
}
