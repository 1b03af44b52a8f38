using Markov.Display;

namespace Markov.Classroom;

/// <summary>
/// What one student is told. Until solutions are released it holds nothing from the master's solutions or hidden
/// inputs.
/// </summary>
internal static class FeedbackPage
{
    /// <param name="master">The assignment.</param>
    /// <param name="grade">The student's marks.</param>
    /// <param name="released">The master with their numbers, if solutions are released.</param>
    public static string Write(Master master, Grade grade, Variant? released)
    {
        var fileName = grade.Result.File.Split('/')[^1];
        var remarks = RemarksOnTotal(grade).Select(remark => Markup.Of($"<p>{remark}</p>"));
        return Page.Write(
            $"{master.Title}: {grade.Result.Student}",
            $"""
            <h1>{master.Title}</h1>
            <p class='mk-note'>Feedback for <bdi>{grade.Result.Student}</bdi>, on <bdi>{fileName}</bdi></p>
            <p class='total'>{grade.Total.Text()} of {master.Points.Text()} points</p>
            {remarks}
            {Notices(grade)}
            {grade.Marks.Select(mark => Question(mark, released))}
            """
        );
    }

    /// <summary>The same in plain text, for an instructor's eyes: it has the right answers.</summary>
    public static IEnumerable<string> Preview(Master master, Grade grade, Variant? variant)
    {
        yield return $"{grade.Result.Student}: {grade.Total.Text()} of {master.Points.Text()} ({grade.Result.File})";
        foreach (var notice in grade.Notices)
        {
            yield return $"  ! {notice.Text}";
        }

        foreach (var (question, mark, _) in grade.Marks)
        {
            yield return $"{question.Id}: {mark.Points.Text()} of {question.Points.Text()}, "
                + $"{Verdict(mark).ToLowerInvariant()}";
            var posed = mark.Standing == Standing.Right ? null : variant?.Questions.GetValueOrDefault(question.Id);
            var expected = posed is { HasValue: true } ? posed.Question.Key.Answer.ToString() : null;
            (string Label, string? Text)[] facts =
            [
                ("answer", mark.Answer),
                (posed is { HasOneAnswer: true } ? "right" : "e.g.", expected),
                ("why", mark.Detail ?? mark.Message),
            ];
            foreach (var (label, text) in facts.Where(fact => fact.Text is { Length: > 0 }))
            {
                yield return $"  {label + ":", -8}{text}";
            }
        }
    }

    public static string Verdict(QuestionMark mark) =>
        mark.Standing switch
        {
            _ when mark.IsFollowThrough => "Follow-through given",
            Standing.Wrong when mark.IsUnread => "Cannot be read",
            Standing.Right => "Right",
            Standing.Partial => "Partly right",
            Standing.Wrong => "Not right",
            Standing.Written => "To be marked by a person",
            _ => "Not answered",
        };

    private static IEnumerable<string> RemarksOnTotal(Grade grade)
    {
        if (grade.Pending > 0)
        {
            yield return $"{Wording.Count(grade.Pending, "answer")} still to be marked, and not in this total.";
        }

        if (grade.TotalOverride is not null)
        {
            yield return "The total was set by your instructor.";
        }
        else if (grade.Penalty > 0)
        {
            yield return $"It was {Wording.Count(grade.DaysLate, "day")} late, "
                + $"which cost {grade.Penalty.Text()} of the points below.";
        }
    }

    private static Markup? Notices(Grade grade)
    {
        var list = Page.List(grade.Notices.Where(notice => !notice.IsPrivate).Select(notice => notice.Text));
        return list is null ? null : Markup.Of($"<section class='box'><h3>About your notebook</h3>{list}</section>");
    }

    private static Markup Question(FinalMark final, Variant? released)
    {
        var (question, mark, manual) = final;
        var points = final.IsPending ? "?" : final.Points.Text();
        var verdict = manual?.Points is null ? Verdict(mark) : "Marked by your instructor";
        var message = (released is null ? null : mark.Detail) ?? mark.Message;
        var reason = manual?.Points is not null && mark.Standing == Standing.Written ? "" : message;
        var comment = manual?.Comment.Length > 0 ? Markup.Of($"<p><b>Comment:</b> {manual.Comment}</p>") : null;
        var worked = released is null
            ? null
            : Markup.Of($"<div class='worked'>{Page.Solution(question, released)}</div>");
        return $"""
            <section class='box {Tone(final)}'>
            <h3><span>{question.Title}</span><span>{points} of {question.Points.Text()}</span></h3>
            <p><b>{verdict}.</b> {Page.Words(reason)}</p>
            {Answer(question, mark.Answer)}
            {comment}
            {worked}
            </section>
            """;
    }

    // An answer that cannot be read is not shown in the colour of a wrong one.
    private static string Tone(FinalMark mark) =>
        mark is { Automatic.IsUnread: true, Manual: null or { Points: null } }
            ? "partial"
            : StandingOf(mark).ToString().ToLowerInvariant();

    /// <summary>How the question went. A person's points outrank the automatic verdict.</summary>
    private static Standing StandingOf(FinalMark mark) =>
        mark.Manual?.Points switch
        {
            null => mark.Automatic.Standing,
            var points when points >= mark.Question.Points => Standing.Right,
            > 0 => Standing.Partial,
            _ => Standing.Wrong,
        };

    private static Markup Answer(MasterQuestion question, string answer)
    {
        if (answer.Length == 0)
        {
            return Markup.Empty;
        }

        return question.IsWritten
            ? Markup.Of($"<blockquote>{answer}</blockquote>")
            : Markup.Of($"<p>Your answer: <code>{answer}</code></p>");
    }
}
