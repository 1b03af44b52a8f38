namespace Markov.Classroom;

/// <summary>Turns answers into points, with the comparison that the course's own checks use.</summary>
internal static class Marker
{
    private const int LongestAnswer = 400;
    private const int LongestMessage = 800;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>Marks the automatic questions. Written ones are left for their text to be filled in.</summary>
    public static IEnumerable<QuestionMark> MarkAll(Master master, Variant variant, Evidence evidence) =>
        master.Questions.Select(question =>
        {
            if (question.IsWritten)
            {
                return new QuestionMark(question.Id, Standing.Written, 0, "", "");
            }

            if (evidence.Stopped.TryGetValue(question.Id, out var cause))
            {
                return new(question.Id, Standing.Wrong, 0, "a function", $"Your function {cause}")
                {
                    Mistake = "The function did not finish.",
                };
            }

            if (!evidence.Answers.TryGetValue(question.Id, out var json))
            {
                return Unanswered(question);
            }

            // Comparing formulas is algebra on what a student typed, which may take for ever.
            QuestionMark? mark = null;
            return
                KeyMaker.Guard(Patience, () =>
                    mark = Mark(question, variant.Questions[question.Id], ResponseJson.Read(json))
                )
                    is null
                ? mark!
                : new(question.Id, Standing.Wrong, 0, "", "Your answer could not be compared with the right one.")
                {
                    Mistake = "The answer could not be compared.",
                };
        });

    public static QuestionMark Unanswered(MasterQuestion question) =>
        new(question.Id, Standing.Unanswered, 0, "", "No answer was found.");

    public static QuestionMark Mark(MasterQuestion question, Posed posed, Response response)
    {
        var (key, rubric) = (posed.Question.Key, posed.Rubric);
        var verdict = key.Mark(response);
        var (right, parts) = RightParts(key, response);
        var credit =
            verdict.Outcome == Outcome.Right
                ? 1
                : Math.Max(
                    rubric.CreditsParts && parts > 0 && right < parts ? (decimal)right / parts : 0,
                    (decimal)(
                        verdict.Outcome == Outcome.Close ? rubric.CloseCredit : CreditFor(verdict.Mistake, key, rubric)
                    )
                );
        if (verdict.Outcome == Outcome.NotTried && credit == 0)
        {
            return Unanswered(question) with { Message = "Part of the answer is still ToDo." };
        }

        var standing =
            verdict.Outcome == Outcome.Right ? Standing.Right
            : credit > 0 ? Standing.Partial
            : Standing.Wrong;
        var message =
            verdict.Outcome == Outcome.NotTried
                ? "Part of the answer is still ToDo."
                : verdict.Message.ToString().Clip(LongestMessage);
        var mark = new QuestionMark(
            question.Id,
            standing,
            Math.Round(credit * question.Points, 2, MidpointRounding.AwayFromZero),
            response.ToString().Clip(LongestAnswer),
            message
        )
        {
            Mistake =
                standing == Standing.Right ? null
                : verdict.Mistake is not null ? message
                : verdict.Outcome == Outcome.Close ? "Too few digits."
                : verdict.HasRightForm ? null
                : "Not of the form asked for.",
        };
        if (key.Shape is not FunctionShape)
        {
            return mark;
        }

        // Whatever a function returns or throws may spell out its hidden inputs.
        return standing == Standing.Right || verdict.Mistake is not null
            ? mark with
            {
                Answer = "a function",
            }
            : mark with
            {
                Answer = "a function",
                Detail = message,
                Mistake = verdict.HasRightForm ? mark.Mistake : "The function failed on some inputs.",
                Message = response is not Response.Calls
                    ? "Your function could not be called. Keep its first line as the question gave it, "
                        + "and hand in its name alone."
                    : Invariant(
                        $"Your function is right for {right} of the {parts} hidden inputs.{(verdict.HasRightForm ? "" : " For some it stopped with an error, or returned another kind of value.")}"
                    ),
            };
    }

    // The instructor's mistakes are the last of the key's, after any from the bank.
    private static double CreditFor(KnownMistake? found, AnswerKey key, Rubric rubric) =>
        key.Mistakes.TakeLast(rubric.Mistakes.Count)
            .Zip(rubric.Mistakes)
            .FirstOrDefault(pair => ReferenceEquals(pair.First, found))
            .Second?.Credit
        ?? 0;

    private static (int Right, int Parts) RightParts(AnswerKey key, Response response)
    {
        var right = (key.Answer as Response.Items)?.Values ?? [];
        int Count(IReadOnlyList<Shape> shapes, IReadOnlyList<Response> given) =>
            given.Count != shapes.Count
                ? 0
                : shapes
                    .Where(
                        (shape, i) =>
                            new AnswerKey(shape, right[i], [], key.Tolerance).Mark(given[i]).Outcome == Outcome.Right
                    )
                    .Count();

        try
        {
            return (key.Shape, response) switch
            {
                (FunctionShape function, _) => (
                    Count(function.Results, (response as Response.Calls)?.Results ?? []),
                    right.Count
                ),
                (PartsShape tuple, _) => (
                    Count(tuple.Shapes, (response as Response.Items ?? (Response.Items)tuple.Read(response)).Values),
                    right.Count
                ),
                (VectorShape or MatrixShape, _) => (
                    Entries(key.Shape.Read(response))
                        .Zip(Entries(key.Answer), key.Tolerance.Accepts)
                        .Count(same => same),
                    Entries(key.Answer).Count()
                ),
                _ => (0, 0),
            };
        }
        catch (ShapeException)
        {
            return (0, 0);
        }
    }

    private static IEnumerable<Response> Entries(Response standard) =>
        standard is Response.Items items ? items.Values.SelectMany(Entries) : [standard];
}
