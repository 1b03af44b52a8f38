namespace Markov.Checks;

/// <summary>A number, which may be infinite, or a formula in symbols.</summary>
/// <param name="MayBeProbability">Whether a value between 0 and 1 is to be spoken of as a probability.</param>
/// <param name="IsSymbolic">Whether a formula is asked for.</param>
/// <param name="MayBeMissing">
/// Whether "none" is a possible value, as for the period of a state without a return.
/// </param>
internal sealed record NumberShape(bool MayBeProbability = true, bool IsSymbolic = false, bool MayBeMissing = false)
    : Shape
{
    public const string IntegerDivision =
        "In C#, dividing one whole number by another drops the remainder, so `1 / 2` is 0. "
        + "Write `1.0 / 2` or `Frac(1, 2)`.";
    public const string Percentage =
        "That looks like a percentage. A probability or share lies between 0 and 1: divide by 100, "
        + "or write it as text with a % sign.";

    /// <summary>What the symbols of a typed formula stand for.</summary>
    public FormulaScope? Scope { get; init; }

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

        // Next to 1, a number and its reciprocal are too alike to tell which was meant.
        if (Fraction.Abs(number.Value - 1) > Frac(1, 20))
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
        Diagnose("That", given, answer);

    /// <summary>Whether a number is what whole-number division leaves of the answer.</summary>
    public static bool IsTruncated(Response given, Response answer) =>
        (given, answer) is (Response.Number mine, Response.Number right)
        && mine.Form != NumberForm.Fraction
        && !right.Value.Denominator.IsOne
        && mine.Value == (Fraction)(right.Value.Numerator / right.Value.Denominator);

    protected override Response? Standardize(Response response) =>
        response switch
        {
            Response.Number or Response.Infinite => response,
            Response.Expression expression => Expressions.Read(expression.Source, isDue: true, Scope),
            Response.Missing when MayBeMissing => response,
            Response.Items { Values: [var only] } => Standardize(only),
            Response.Text text => Parse(text.Value.Trim()),
            _ => null,
        };

    private Response? Parse(string text) =>
        text.ToUpperInvariant() switch
        {
            "∞" or "+∞" or "INF" or "INFINITY" or "INFINITE" => new Response.Infinite(),
            "NONE" or "NULL" or "-" when MayBeMissing => new Response.Missing(),
            _ when Fraction.TryParse(text, out var value) => new Response.Number(
                value,
                text.Contains('/', StringComparison.Ordinal) ? NumberForm.Fraction : NumberForm.Decimal
            ),
            _ when text.Count(letter => letter == ',') == 1 && DecimalComma.ReadFraction(text) is not null =>
                throw new ShapeException(
                    $"{Wording.Quote(text)} has a comma in it. "
                        + $"Write decimals with a point, and thousands without a separator."
                ),
            _ => Expressions.Read(text, IsSymbolic, Scope) is var read
            && (IsSymbolic || read is not Response.Expression)
                ? read
                : null,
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
        if (IsTruncated(mine, right))
        {
            var isSmall = right.Value < Frac(1, 100);
            var advice = isSmall ? " And do not round a small number away: give its leading digits." : "";
            return $"Your answer came out as {mine}. {IntegerDivision}{advice}";
        }

        if (IsProbability(right) && !IsProbability(mine))
        {
            return $"Your answer is {Quote(mine)}, but a probability lies between 0 and 1.";
        }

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
