namespace Markov.Checks;

/// <summary>A number, which may be infinite, or a formula in symbols.</summary>
/// <param name="MayBeProbability">Whether a value between 0 and 1 is to be spoken of as a probability.</param>
/// <param name="IsSymbolic">Whether a formula is asked for.</param>
/// <param name="MayBeMissing">
/// Whether "none" is a possible value, as for the period of a state without a return.
/// </param>
internal sealed record NumberShape(bool MayBeProbability = true, bool IsSymbolic = false, bool MayBeMissing = false)
    : TypedShape
{
    public const string IntegerDivision =
        "If you divided one whole number by another, note that C# then drops the remainder: `1 / 2` is 0. "
        + "Write `1.0 / 2` or `Frac(1, 2)`.";
    public const string Percentage =
        "That looks like a percentage. A probability or share lies between 0 and 1: divide by 100, "
        + "or write it as text with a % sign.";

    /// <summary>What the symbols of a typed formula stand for.</summary>
    public FormulaScope? Scope { get; init; }

    /// <summary>The unit in which the question asks for its answer, if it states one.</summary>
    public string? Unit { get; init; }

    /// <summary>A guess at the unit of a question that states none. See <see cref="OtherReading"/>.</summary>
    public string? AssumedUnit { get; init; }

    /// <summary>Whether the answer is known to be a probability or a share.</summary>
    public bool IsUnitless { get; init; }

    public override string Wanted => IsSymbolic ? "a formula in the symbols of the question" : "a single number";

    public bool IsProbability(Response value) =>
        MayBeProbability
        && value is Response.Number { Value: var number }
        && number.Sign >= 0
        && number <= Fraction.One;

    public override IEnumerable<(Response Value, string Message)> UsualMistakes(Response answer)
    {
        if (answer is not Response.Number { Form: not NumberForm.Whole, Value.Sign: not 0 } number)
        {
            yield break;
        }

        if (IsProbability(answer) && number.Value != Fraction.One)
        {
            yield return (
                number with
                {
                    Value = 1 - number.Value,
                },
                "That is the probability of the opposite event. Read again which event is asked for."
            );
            yield return (number with { Value = 100 * number.Value }, Percentage);
        }

        // Next to 1 or -1, a number and its reciprocal are too alike to tell which was meant.
        if (Fraction.Abs(Fraction.Abs(number.Value) - 1) > Frac(1, 20))
        {
            yield return (
                number with
                {
                    Value = 1 / number.Value,
                },
                "That is upside down. Is the question after how often something happens, "
                    + "or how long it takes? In a ratio, check what goes on top."
            );
        }

        yield return (number with { Value = -number.Value }, "Look at the sign: should this be positive or negative?");
    }

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        Diagnose(Quote(given), given, answer);

    public override string DiagnoseQuoted(Response given, Response answer, Tolerance tolerance) =>
        // One result below 1 does not show that a function returns probabilities.
        (this with { MayBeProbability = false }).Diagnose("That", given, answer);

    /// <summary>Whether a number is a whole one of C#, and what whole-number division would leave of the answer.</summary>
    public static bool IsTruncated(Response given, Response answer) =>
        (given, answer) is (Response.Number mine, Response.Number right)
        && mine.Form == NumberForm.Whole
        && !right.Value.Denominator.IsOne
        && mine.Value == (Fraction)(right.Value.Numerator / right.Value.Denominator);

    protected override Reading? Take(Response response) =>
        Opened(response) switch
        {
            Response.Number or Response.Infinite => new(response),
            Response.Expression expression => Reading.Of(Expressions.Read(expression.Source, isDue: true, Scope)),
            Response.Missing when MayBeMissing => new(response),
            Response.Items { Values: [var only] } => Take(only),
            Response.Text text => new TypedScalar(this).Read(text.Value.Trim()),
            _ => null,
        };

    private string Diagnose(string subject, Response given, Response answer) =>
        (given, answer) switch
        {
            (Response.Expression, not Response.Expression) =>
                "Your answer still has symbols in it. Put in the numbers from the question.",
            (not Response.Expression, Response.Expression) =>
                "This question asks for a formula in its symbols, and your answer does not depend on them.",
            (Response.Expression mine, Response.Expression right) => Expressions.Diagnose(
                mine,
                right,
                MayBeProbability
            ),
            (Response.Infinite, _) => "Your answer is infinite. Is there really a chance of waiting for ever, "
                + "or was something divided by 0.0?",
            (Response.Number mine, Response.Number { Form: not NumberForm.Whole } right) => DiagnoseNumber(
                subject,
                mine,
                right
            ),
            _ => $"{subject} is not it.",
        };

    private string DiagnoseNumber(string subject, Response.Number mine, Response.Number right)
    {
        // An answer of exactly 0 or 1 may as well be a count or a difference.
        var isChance = IsProbability(right) && !right.Value.Denominator.IsOne;
        if (isChance && !IsProbability(mine))
        {
            return $"Your answer is {Quote(mine)}, but a probability lies between 0 and 1.";
        }

        var isRoundedAway = mine.Value.Sign == 0 && Fraction.Abs(right.Value) < Frac(1, 100);
        var advice = isRoundedAway ? " Do not round a small number away: give its leading digits." : "";
        var division = IsTruncated(mine, right) ? $" {IntegerDivision}" : "";
        return Distance(subject, mine, right) + advice + division;
    }

    private static string Distance(string subject, Response.Number mine, Response.Number right)
    {
        var isNear = Fraction.Abs(mine.Value - right.Value) * 100 < Fraction.Abs(right.Value);
        if (!isNear)
        {
            return $"{subject} is too {(mine.Value < right.Value ? "small" : "large")}.";
        }

        return mine.Form == NumberForm.Fraction
            ? $"{subject} is near, but a fraction is taken to be exact, and this is not the one."
            : $"{subject} is near, but not near enough. If you rounded along the way, keep more digits until the end.";
    }
}
