namespace Markov.Checks;

/// <summary>A wrong answer that is recognised, in standard form, with the share of the points that it earns.</summary>
internal sealed record KnownMistake(Response Value, Prose Message, double Credit = 0);

/// <summary>What a response earned, and why.</summary>
/// <param name="Outcome">The verdict.</param>
/// <param name="Message">The reason, for the student.</param>
/// <param name="Mistake">The known mistake that the response matches, if any.</param>
/// <param name="HasRightForm">Whether the response could be read as the kind of answer asked for.</param>
internal sealed record Judgement(Outcome Outcome, Prose Message, KnownMistake? Mistake = null, bool HasRightForm = true)
{
    /// <summary>Whether whole-number division in the student's code is named as the cause.</summary>
    public bool BlamesDivision { get; init; }

    /// <summary>Whether nothing can be said of the mathematics, because the response could not be read.</summary>
    public bool IsUnread => Outcome == Outcome.Wrong && !HasRightForm;
}

/// <summary>
/// Judges responses to one question. It sees only plain data, so the student's code may have run anywhere.
/// </summary>
/// <param name="Shape">The form of the answer.</param>
/// <param name="Answer">The right answer, in standard form.</param>
/// <param name="Mistakes">The question's own mistakes. They come before the shape's usual ones.</param>
/// <param name="Tolerance">When a decimal stands for a number.</param>
internal sealed record AnswerKey(
    Shape Shape,
    Response Answer,
    IReadOnlyList<KnownMistake> Mistakes,
    Tolerance Tolerance
)
{
    /// <summary>Whether the message follows a sentence that quotes the response, and so need not quote it.</summary>
    public bool IsResponseQuoted { get; init; }

    /// <summary>The author's own checker, which judges a response in place of the comparison with the answer.</summary>
    public Func<Response, Judgement>? Checker { get; init; }

    public Judgement Judge(Response response)
    {
        if (HasBlank(response.Bare))
        {
            var placeholder =
                Shape is FunctionShape ? "your code in place of `throw ToDo`" : "your answer in place of `ToDo`";
            return new(Outcome.NotTried, $"Put {placeholder}, then run the cell again.", HasRightForm: false);
        }

        try
        {
            return Checker?.Invoke(response.Bare) ?? JudgeStandard(Shape.Read(response));
        }
        catch (ShapeException fault)
        {
            return new(Outcome.Wrong, fault.Message, HasRightForm: false);
        }
    }

    /// <summary>Judges a response that the shape has already read.</summary>
    public Judgement JudgeStandard(Response given)
    {
        var fit = Shape.Compare(given, Answer, Tolerance);
        if (fit == Fit.Exact)
        {
            var praise = Shape is FunctionShape function
                ? $"Your function passed all {function.Inputs.Count} trials."
                : "";
            return new(Outcome.Right, praise);
        }

        var (rival, rivalFit) = NearestMistake(given);
        var outranksRival = fit > rivalFit || (Tolerance.Margin is not null && !Mistakes.Contains(rival));
        if (fit >= Fit.Near && outranksRival)
        {
            return new(
                Outcome.Right,
                Tolerance.Margin is null
                    ? "Your decimals are near enough to the exact value."
                    : "That is within the margin allowed."
            );
        }

        if (rivalFit >= Fit.Near && rivalFit > fit)
        {
            return new(Outcome.Wrong, rival.Message, rival);
        }

        return fit switch
        {
            >= Fit.Near => new(
                Outcome.Close,
                "Rounded like this, your answer fits both the right value and a common mistake. "
                    + "Give more digits, or an exact fraction."
            ),
            Fit.Coarse => new(Outcome.Close, AskForDigits(given)),
            _ when IsResponseQuoted => new(Outcome.Wrong, Shape.DiagnoseQuoted(given, Answer, Tolerance)),
            _ => new(Outcome.Wrong, Shape.Diagnose(given, Answer, Tolerance)),
        };
    }

    private static bool HasBlank(Response response) =>
        response switch
        {
            Response.Items items => items.Values.Any(HasBlank),
            Response.Labelled labelled => labelled.Values.Any(HasBlank),
            Response.Calls calls => calls.Results.Any(HasBlank),
            _ => response is Response.Blank,
        };

    // With some numbers a wrong method happens to give the right answer, and then it is no rival.
    private (KnownMistake Mistake, Fit Fit) NearestMistake(Response given) =>
        Mistakes
            .Concat(Shape.UsualMistakes(Answer).Select(usual => new KnownMistake(usual.Value, usual.Message)))
            .Where(mistake => Shape.Compare(mistake.Value, Answer, Tolerance) != Fit.Exact)
            .Select(mistake => (Mistake: mistake, Fit: Shape.Compare(given, mistake.Value, Tolerance)))
            .OrderByDescending(candidate => candidate.Fit)
            .FirstOrDefault();

    private string AskForDigits(Response given)
    {
        var request =
            $"Give more digits: at least {Tolerance.Digits} significant ones in each number, or an exact fraction.";
        return NumberShape.IsTruncated(given, Answer) ? $"{request} {NumberShape.IntegerDivision}" : request;
    }
}
