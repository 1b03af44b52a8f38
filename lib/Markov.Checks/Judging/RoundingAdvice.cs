namespace Markov.Checks;

/// <summary>What to say of a number that may only have been rounded too far.</summary>
internal static class RoundingAdvice
{
    public static string ForClose(Response given, Response answer, Tolerance tolerance)
    {
        if (given is Response.Expression)
        {
            return "The form is right, but a decimal in it is not near enough. Give each to at least "
                + $"{tolerance.Digits} significant digits, with no rounding along the way, or give it exactly.";
        }

        var refused = Numbers(given, answer).Where(pair => !tolerance.Accepts(pair.Mine, pair.Right)).ToList();
        if (refused.All(pair => IsShortened(pair.Mine.Value, pair.Right.Value)))
        {
            return $"Give more digits: at least {tolerance.Digits} significant ones in each number, or an exact fraction.";
        }

        return refused.All(pair => Places.IsWhole(pair.Mine.Value) && Places.IsWhole(pair.Right.Value))
            ? "That is near, but not near enough. Give the exact value, with no rounding along the way."
            : "That is near, but not near enough. If you rounded along the way, keep more digits until the end. "
                + "If you did not, look for a small slip.";
    }

    /// <summary>Null unless a decimal or a list is the answer rounded to one digit, which many wrong answers are too.</summary>
    public static string? ForOneDigit(Response given, Response answer, Tolerance tolerance)
    {
        if (tolerance.Margin is null && given is Response.Items && answer is Response.Items { IsTuple: false })
        {
            return IsListRounded(given, answer, tolerance)
                ? $"That is not the answer. If you rounded, give at least {tolerance.Digits} significant digits "
                    + "in each entry: zeros in front do not count."
                : null;
        }

        var isPlain = tolerance.Margin is null && answer is Response.Number { Form: not NumberForm.Whole };
        if (
            !isPlain
            || (given, answer) is not (Response.Number { Form: NumberForm.Decimal } mine, Response.Number right)
        )
        {
            return null;
        }

        var isRounded = 2 * Fraction.Abs(mine.Value - right.Value) <= Places.Last(mine.Value);
        return isRounded && !Places.IsWhole(mine.Value)
            ? $"{mine} is not the answer. If you rounded, give at least {tolerance.Digits} significant digits: "
                + "zeros in front do not count."
            : null;
    }

    // A whole entry, such as a 0, shows no places, and is taken to have one.
    private static bool IsListRounded(Response given, Response answer, Tolerance tolerance)
    {
        static Fraction PlaceOf(Fraction value) => Places.IsWhole(value) ? Frac(1, 10) : Places.Last(value);
        static bool IsRounded(Response.Number mine, Response.Number right) =>
            mine.Form != NumberForm.Fraction && 2 * Fraction.Abs(mine.Value - right.Value) <= PlaceOf(mine.Value);

        var refused = Numbers(given, answer).Where(pair => !tolerance.Accepts(pair.Mine, pair.Right)).ToList();
        return refused.Exists(pair => pair.Mine.Value.Sign != 0)
            && refused.TrueForAll(pair => IsRounded(pair.Mine, pair.Right));
    }

    private static bool IsShortened(Fraction mine, Fraction right)
    {
        var (error, place) = (Fraction.Abs(mine - right), mine.Sign == 0 ? 1 : Places.Last(mine));
        return 2 * error <= place || (error < place && Fraction.Abs(mine) < Fraction.Abs(right));
    }

    private static IEnumerable<(Response.Number Mine, Response.Number Right)> Numbers(
        Response given,
        Response answer
    ) =>
        (given, answer) switch
        {
            (Response.Number mine, Response.Number right) => [(mine, right)],
            (Response.Items mine, Response.Items right) => mine
                .Values.Zip(right.Values, Numbers)
                .SelectMany(pairs => pairs),
            _ => [],
        };
}
