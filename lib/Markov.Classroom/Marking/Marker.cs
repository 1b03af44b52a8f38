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
    public static IReadOnlyList<QuestionMark> MarkAll(Master master, Variant variant, Evidence evidence)
    {
        // In the master's order, since a question may follow through from those above it.
        var followThrough = new FollowThrough(variant);
        return [.. master.Questions.Select(question => MarkEvidence(question, variant, evidence, followThrough))];
    }

    public static QuestionMark Unanswered(MasterQuestion question) =>
        new(question.Id, Standing.Unanswered, 0, "", "No answer was found.");

    public static QuestionMark Mark(
        MasterQuestion question,
        Posed posed,
        Response response,
        FollowThrough? followThrough = null
    )
    {
        if (posed.Unmarkable is { } fault)
        {
            return ForAPerson(question, posed, response, $"The master's answer cannot be marked. {fault}");
        }

        try
        {
            var score = Score.Of(posed.Question.Key, posed.Rubric, response);
            if (score.Credit < 1 && Markability.HoldsOnlyNull(posed.Question.Key.Answer))
            {
                return ForAPerson(question, posed, response, "The master's answer is null, and this one is not.");
            }

            return MarkOf(question, posed, response, followThrough?.Weigh(question, response, score) ?? new(score));
        }
        catch (AuthorCodeException failure)
        {
            return ForAPerson(question, posed, response, failure.Message);
        }
    }

    private static QuestionMark MarkEvidence(
        MasterQuestion question,
        Variant variant,
        Evidence evidence,
        FollowThrough followThrough
    )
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
        var posed = variant.Questions[question.Id];
        Response? response = null;
        QuestionMark? mark = null;
        var fault = KeyMaker.Guard(Patience, () =>
        {
            response = ResponseJson.Read(json);
            mark = Mark(question, posed, response, followThrough);
        });
        return fault is null
            ? mark!
            : ForAPerson(question, posed, response, $"The answer could not be compared with the right one. {fault}");
    }

    private static QuestionMark ForAPerson(MasterQuestion question, Posed posed, Response? response, string why)
    {
        // Whatever a function returns may spell out its hidden inputs.
        var text = response is null ? "" : Echo.Of(response).Clip(LongestAnswer);
        var answer = posed.Rubric.Trials is null ? text : "a function";
        const string Message = "The grader could not judge your answer, which does not mean that it is wrong.";
        return new(question.Id, Standing.Written, 0, answer, Message)
        {
            Referral = $"{why.Clip(LongestMessage)} Mark it in {WrittenSheet.FileName}.",
        };
    }

    private static QuestionMark MarkOf(MasterQuestion question, Posed posed, Response response, Award award)
    {
        var (judgement, credit) = (award.Score.Judgement, award.Score.Credit);
        if (judgement.Outcome == Outcome.NotTried && credit == 0)
        {
            return Unanswered(question) with { Message = StillToDo };
        }

        var points = Math.Round(credit * question.Points, 2, MidpointRounding.AwayFromZero);
        var reason =
            judgement.Outcome == Outcome.NotTried ? StillToDo : judgement.Message.ToString().Clip(LongestMessage);
        var answer = Echo.Of(response).Clip(LongestAnswer);
        var mark = new QuestionMark(
            question.Id,
            StandingOf(award.Score),
            points,
            answer,
            $"{reason} {award.Note}".Trim()
        )
        {
            Mistake = MistakeToCount(judgement, response),
            IsFollowThrough = award.IsFollowThrough,
            Referral = (award.Referral ?? judgement.Doubt)?.Clip(LongestMessage),
        };
        if (posed.Question.Key.Shape is FunctionShape)
        {
            return HideInputs(mark, award.Score, response);
        }

        return judgement.IsUnread ? Unread(mark) : mark;
    }

    private static QuestionMark Unread(QuestionMark mark) =>
        mark with
        {
            IsUnread = true,
            Referral = $"The answer `{Wording.Shorten(mark.Answer).Replace('`', '\'')}` cannot be read. {mark.Message}",
        };

    private static Standing StandingOf(Score score)
    {
        if (score is { Judgement.Outcome: Outcome.Right, Credit: 1 })
        {
            return Standing.Right;
        }

        return score.Credit > 0 ? Standing.Partial : Standing.Wrong;
    }

    // The heading under which the class report counts this answer, if it has one.
    private static string? MistakeToCount(Judgement judgement, Response response) =>
        judgement switch
        {
            { Outcome: Outcome.Right } => null,
            _ when response.Bare is ForbiddenCall => "The function calls a forbidden solver.",
            { BlamesDivision: true } => "Whole-number division in the code.",
            { Mistake: { } known } => known.Message.ToString().Clip(LongestMessage),
            { Outcome: Outcome.Close } => "Too few digits.",
            { HasRightForm: false } => "Not of the form asked for.",
            _ => null,
        };

    // Whatever a function returns or throws may spell out its hidden inputs.
    private static QuestionMark HideInputs(QuestionMark mark, Score score, Response response)
    {
        var judgement = score.Judgement;
        var isPlain = judgement is { Mistake: not null, BlamesDivision: false } || response.Bare is ForbiddenCall;
        if (mark.Standing == Standing.Right || isPlain)
        {
            return mark with { Answer = "a function" };
        }

        var count = Invariant($"Your function is right for {score.Right} of the {score.Parts} hidden inputs.");
        var failures = judgement.HasRightForm
            ? ""
            : " For some it stopped with an error, or returned another kind of value.";

        // The division's own text comes from the student's process, after that has seen the inputs.
        var division = judgement.BlamesDivision ? "Your code divides whole numbers, which drops the remainder. " : "";
        return mark with
        {
            Answer = "a function",
            Detail = mark.Message,
            Mistake = judgement.HasRightForm ? mark.Mistake : "The function failed on some inputs.",
            Message = response.Bare is Response.Calls ? division + count + failures : NotCallable,
        };
    }
}
