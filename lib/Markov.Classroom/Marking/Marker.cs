namespace Markov.Classroom;

/// <summary>Turns answers into points, with the comparison that the course's own checks use.</summary>
internal static class Marker
{
    private const int LongestAnswer = 400;
    private const int LongestMessage = 800;
    private const string StillToDo = "Part of the answer is still ToDo.";
    private const string NotCallable =
        "Your function could not be called. Keep its first line as the question gave it, and hand in its name alone.";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>Marks the automatic questions. Written ones are left for their text to be filled in.</summary>
    public static IEnumerable<QuestionMark> MarkAll(Master master, Variant variant, Evidence evidence) =>
        master.Questions.Select(question => MarkEvidence(question, variant, evidence));

    public static QuestionMark Unanswered(MasterQuestion question) =>
        new(question.Id, Standing.Unanswered, 0, "", "No answer was found.");

    public static QuestionMark Mark(MasterQuestion question, Posed posed, Response response)
    {
        var key = posed.Question.Key;
        var judgement = key.Judge(response);
        var tally = RightParts(key, response.Bare);
        var credit = CreditFor(judgement, tally, posed.Rubric);
        if (judgement.Outcome == Outcome.NotTried && credit == 0)
        {
            return Unanswered(question) with { Message = StillToDo };
        }

        var points = Math.Round(credit * question.Points, 2, MidpointRounding.AwayFromZero);
        var message =
            judgement.Outcome == Outcome.NotTried ? StillToDo : judgement.Message.ToString().Clip(LongestMessage);
        var answer = response.ToString().Clip(LongestAnswer);
        var mark = new QuestionMark(question.Id, StandingOf(judgement, credit), points, answer, message)
        {
            Mistake = MistakeToCount(judgement, message),
        };
        return key.Shape is FunctionShape ? HideInputs(mark, judgement, response.Bare, tally) : mark;
    }

    private static QuestionMark MarkEvidence(MasterQuestion question, Variant variant, Evidence evidence)
    {
        if (question.IsWritten)
        {
            return new(question.Id, Standing.Written, 0, "", "");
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
        var fault = KeyMaker.Guard(Patience, () =>
            mark = Mark(question, variant.Questions[question.Id], ResponseJson.Read(json))
        );
        if (fault is null)
        {
            return mark!;
        }

        return new(question.Id, Standing.Wrong, 0, "", "Your answer could not be compared with the right one.")
        {
            Mistake = "The answer could not be compared.",
        };
    }

    // The share of the points: the better of what the right parts earn and what the kind of error earns.
    private static decimal CreditFor(Judgement judgement, (int Right, int Parts) tally, Rubric rubric)
    {
        if (judgement.Outcome == Outcome.Right)
        {
            return 1;
        }

        var forParts = rubric.CreditsParts && tally.Right < tally.Parts ? (decimal)tally.Right / tally.Parts : 0;
        var forError = judgement.Outcome == Outcome.Close ? rubric.CloseCredit : judgement.Mistake?.Credit ?? 0;
        return Math.Max(forParts, (decimal)forError);
    }

    private static Standing StandingOf(Judgement judgement, decimal credit)
    {
        if (judgement.Outcome == Outcome.Right)
        {
            return Standing.Right;
        }

        return credit > 0 ? Standing.Partial : Standing.Wrong;
    }

    // The heading under which the class report counts this answer, if it has one.
    private static string? MistakeToCount(Judgement judgement, string message) =>
        judgement switch
        {
            { Outcome: Outcome.Right } => null,
            { Mistake: not null } => message,
            { Outcome: Outcome.Close } => "Too few digits.",
            { HasRightForm: false } => "Not of the form asked for.",
            _ => null,
        };

    // Whatever a function returns or throws may spell out its hidden inputs.
    private static QuestionMark HideInputs(
        QuestionMark mark,
        Judgement judgement,
        Response response,
        (int Right, int Parts) tally
    )
    {
        if (mark.Standing == Standing.Right || judgement.Mistake is not null)
        {
            return mark with { Answer = "a function" };
        }

        var count = Invariant($"Your function is right for {tally.Right} of the {tally.Parts} hidden inputs.");
        var failures = judgement.HasRightForm
            ? ""
            : " For some it stopped with an error, or returned another kind of value.";
        return mark with
        {
            Answer = "a function",
            Detail = mark.Message,
            Mistake = judgement.HasRightForm ? mark.Mistake : "The function failed on some inputs.",
            Message = response is Response.Calls ? count + failures : NotCallable,
        };
    }

    private static (int Right, int Parts) RightParts(AnswerKey key, Response response)
    {
        var right = (key.Answer as Response.Items)?.Values ?? [];
        bool IsRight(Shape shape, Response given, int index) =>
            new AnswerKey(shape, right[index], [], key.Tolerance).Judge(given).Outcome == Outcome.Right;
        int Count(IReadOnlyList<Shape> shapes, IReadOnlyList<Response> given) =>
            given.Count == shapes.Count ? shapes.Where((shape, i) => IsRight(shape, given[i], i)).Count() : 0;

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
                (SetShape { Member: NumberShape }, _) => (Matched(key, key.Shape.Read(response)), right.Count),
                _ => (0, 0),
            };
        }
        catch (ShapeException)
        {
            return (0, 0);
        }
    }

    // How many of the right numbers, in any order, a list of as many holds.
    private static int Matched(AnswerKey key, Response given)
    {
        var (mine, right) = (Entries(given).ToList(), Entries(key.Answer).ToList());
        return mine.Count == right.Count ? VectorShape.CountInAnyOrder(mine, right, key.Tolerance) : 0;
    }

    private static IEnumerable<Response> Entries(Response standard) =>
        standard is Response.Items items ? items.Values.SelectMany(Entries) : [standard];
}
