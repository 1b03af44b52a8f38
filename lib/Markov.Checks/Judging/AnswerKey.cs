namespace Markov.Checks;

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
    /// <summary>The right answer, in which the rounding noise of doubles is 0.</summary>
    public Response Answer { get; init; } = WithoutNoise(Answer, Shape);

    /// <summary>Whether the message follows a sentence that quotes the response, and so need not quote it.</summary>
    public bool IsResponseQuoted { get; init; }

    /// <summary>The author's own checker, which judges a response in place of the comparison with the answer.</summary>
    public Func<Response, Judgement>? Checker { get; init; }

    public Judgement Judge(Response response)
    {
        if (response.Bare is ForbiddenCall call)
        {
            return new(Outcome.Wrong, call.Reason);
        }

        if (HasBlank(response.Bare))
        {
            var placeholder =
                Shape is FunctionShape ? "your code in place of `throw ToDo`" : "your answer in place of `ToDo`";
            return new(Outcome.NotTried, $"Put {placeholder}, then run the cell again.", HasRightForm: false);
        }

        var judgement = JudgeValue(response.Bare);
        return response is Response.Divided divided ? WithDivision(judgement, divided) : judgement;
    }

    /// <summary>Judges a response that the shape has already read.</summary>
    public Judgement JudgeStandard(Response given)
    {
        var judgement = Weigh(given);
        var reading = judgement.Outcome == Outcome.Right ? "" : Expressions.HowRead(given);
        return reading.Length == 0 ? judgement : judgement with { Message = $"{judgement.Message}{reading}" };
    }

    private Judgement Weigh(Response given)
    {
        var fit = Shape.Compare(given, Answer, Tolerance);
        if (fit == Fit.Exact)
        {
            return Accept(fit);
        }

        var (rival, rivalFit) = NearestMistake(given);
        var outranksRival = fit > rivalFit || (Tolerance.Margin is not null && !Mistakes.Contains(rival));
        if (fit >= Fit.Near && outranksRival)
        {
            return Accept(fit);
        }

        // A value that merely lies near a mistake is not accused of it when it may be the answer, rounded.
        var leastToAccuse = fit == Fit.None ? Fit.Near : Fit.Explained;
        if (rivalFit >= leastToAccuse && rivalFit > fit)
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
            Fit.Coarse when Shape is FunctionShape => new(Outcome.Close, Shape.Diagnose(given, Answer, Tolerance)),
            Fit.Coarse => new(Outcome.Close, RoundingAdvice.ForClose(given, Answer, Tolerance)),
            _ => Refuse(given),
        };
    }

    private Judgement JudgeValue(Response response)
    {
        try
        {
            return Checker?.Invoke(response) is { } judgement
                ? WithPreface(TypedShape.RemarkOn(Shape, response), judgement)
                : ReadAndJudge(response);
        }
        catch (ShapeException fault)
        {
            return new(Outcome.Wrong, fault.Message, HasRightForm: false) { IsFailedCall = response is Response.Calls };
        }
    }

    /// <exception cref="ShapeException">The response cannot be read, or may be right if it is read another way.</exception>
    private Judgement ReadAndJudge(Response response)
    {
        var reading = TypedShape.ReadWithRemark(Shape, response);
        var judgement = WithPreface(reading.Remark, JudgeStandard(reading.Value));
        var isForeseen = judgement.Mistake is { } mistake && Mistakes.Contains(mistake);
        if (judgement.Outcome != Outcome.Wrong || isForeseen || Shape is FunctionShape)
        {
            return judgement;
        }

        return new OtherReading(this).Advice(response, reading) is { } advice
            ? throw new ShapeException(advice)
            : judgement;
    }

    // The value is not the one that the student meant, so what it resembles says nothing of their reasoning.
    private Judgement WithDivision(Judgement judgement, Response.Divided response)
    {
        var cause = WholeDivision.Explain(response.Divisions);
        if (judgement.Outcome == Outcome.Right)
        {
            return IsOnlyNear(response.Bare) ? WithPreface(cause, judgement) : judgement;
        }

        // A function may divide on purpose, and its author needs the input on which it fails.
        var hasSecondFault = Shape is FunctionShape || judgement.IsUnread;
        Prose message = hasSecondFault ? $"{cause} {judgement.Message}" : (Prose)cause;
        return judgement with { Message = message, BlamesDivision = true };
    }

    // 251/2 passes for 125.5 as a number that was cut off, and its writer should know that it was.
    private bool IsOnlyNear(Response accepted) =>
        Checker is null
        && Shape is not FunctionShape
        && Shape.Compare(Shape.Read(accepted), Answer, Tolerance) != Fit.Exact;

    private Judgement Accept(Fit fit)
    {
        var praise = (Shape, fit) switch
        {
            (FunctionShape function, _) => $"Your function passed all {function.Inputs.Count} trials.",
            (_, Fit.Exact) => "",
            _ when Tolerance.Margin is null => "Your decimals are near enough to the exact value.",
            _ => "That is within the margin allowed.",
        };
        return new(Outcome.Right, praise);
    }

    private Judgement Refuse(Response given)
    {
        if (!IsResponseQuoted && RoundingAdvice.ForOneDigit(given, Answer, Tolerance) is { } advice)
        {
            return new(Outcome.Wrong, advice);
        }

        var reason = IsResponseQuoted
            ? Shape.DiagnoseQuoted(given, Answer, Tolerance)
            : Shape.Diagnose(given, Answer, Tolerance);
        var mayBeRight = given is Response.Number { Value.Sign: 0 } && RoundingNoise.IsDoubtful(Answer);
        return new(Outcome.Wrong, reason)
        {
            Doubt = mayBeRight ? $"0 was refused for {Answer}, which may be 0 with a rounding error." : null,
        };
    }

    private static Judgement WithPreface(string preface, Judgement judgement)
    {
        var gap = preface.Length > 0 && judgement.Message.ToString().Length > 0 ? " " : "";
        return judgement with { Message = $"{preface}{gap}{judgement.Message}" };
    }

    // The results of a function have nothing to do with each other's size.
    private static Response WithoutNoise(Response answer, Shape shape) =>
        shape is FunctionShape && answer is Response.Items results
            ? results with
            {
                Values = [.. results.Values.Select(RoundingNoise.Cleaned)],
            }
            : RoundingNoise.Cleaned(answer);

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
}
