namespace Markov.Exercises;

/// <summary>A wrong answer that is recognised, in standard form.</summary>
internal sealed record KnownMistake(Response Value, Prose Message, int? Pitfall = null);

/// <summary>What a response earned, and why.</summary>
/// <param name="Outcome">The verdict.</param>
/// <param name="Message">The reason, for the student.</param>
/// <param name="Mistake">The known mistake that the response matches, if any.</param>
/// <param name="HasRightForm">Whether the response could be read as the kind of answer asked for.</param>
internal sealed record Mark(Outcome Outcome, Prose Message, KnownMistake? Mistake = null, bool HasRightForm = true);

/// <summary>
/// Marks responses to one question. It sees only plain data, so the student's code may have run anywhere.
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
    public Mark Mark(Response response)
    {
        if (HasBlank(response))
        {
            var placeholder =
                Shape is FunctionShape ? "your code in place of `throw ToDo`" : "your answer in place of `ToDo`";
            return new(Outcome.NotTried, $"Put {placeholder}, then run the cell again.", HasRightForm: false);
        }

        try
        {
            return Judge(Shape.Read(response));
        }
        catch (ShapeException fault)
        {
            return new(Outcome.Wrong, fault.Message, HasRightForm: false);
        }
    }

    private static bool HasBlank(Response response) =>
        response switch
        {
            Response.Items items => items.Values.Any(HasBlank),
            Response.Labelled labelled => labelled.Values.Any(HasBlank),
            Response.Calls calls => calls.Results.Any(HasBlank),
            _ => response is Response.Blank,
        };

    private Mark Judge(Response given)
    {
        var fit = Tolerance.Compare(given, Answer);
        if (fit == Fit.Exact)
        {
            return new(
                Outcome.Right,
                Shape is FunctionShape function
                    ? $"Your function passed all {function.Inputs.Count} trials."
                    : (Prose)""
            );
        }

        // With some numbers a wrong method happens to give the right answer, and then it is no rival.
        var (rival, rivalFit) = Mistakes
            .Concat(Shape.UsualMistakes(Answer).Select(usual => new KnownMistake(usual.Value, usual.Message)))
            .Where(mistake => Tolerance.Compare(mistake.Value, Answer) != Fit.Exact)
            .Select(mistake => (Mistake: mistake, Fit: Tolerance.Compare(given, mistake.Value)))
            .OrderByDescending(candidate => candidate.Fit)
            .FirstOrDefault();
        if (fit >= Fit.Near && (fit > rivalFit || (Tolerance.Margin is not null && !Mistakes.Contains(rival))))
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
            Fit.Coarse => new(
                Outcome.Close,
                $"Give more digits: at least {Tolerance.Digits} significant ones in each number, "
                    + $"or an exact "
                    + $"fraction.{(NumberShape.IsTruncated(given, Answer) ? " " + NumberShape.IntegerDivision : "")}"
            ),
            _ => new(Outcome.Wrong, Shape.Diagnose(given, Answer, Tolerance)),
        };
    }
}
