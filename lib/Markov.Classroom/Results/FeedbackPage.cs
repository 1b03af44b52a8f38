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
        string?[] remarks =
        [
            grade.Pending > 0
                ? $"{Wording.Count(grade.Pending, "written answer")} still to be marked, and not in this total."
                : null,
            grade.TotalOverride is not null ? "The total was set by your instructor." : null,
            grade is { Penalty: > 0, TotalOverride: null }
                ? $"It was {Wording.Count(grade.DaysLate, "day")} late, "
                    + $"which cost {grade.Penalty.Text()} of the points below."
                : null,
        ];
        var notices = Page.List(grade.Notices.Where(notice => !notice.IsPrivate).Select(notice => notice.Text));
        return Page.Write(
            $"{master.Title}: {grade.Result.Student}",
            $"""
            <h1>{master.Title}</h1>
            <p class='mk-note'>Feedback for <bdi>{grade.Result.Student}</bdi>, on <bdi>{grade.Result.File.Split('/')[
                ^1
            ]}</bdi></p>
            <p class='total'>{grade.Total.Text()} of {master.Points.Text()} points</p>
            {remarks.OfType<string>().Select(remark => Markup.Of($"<p>{remark}</p>"))}
            {(
                notices is null
                    ? null
                    : Markup.Of($"<section class='box'><h3>About your notebook</h3>{notices}</section>")
            )}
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
                + $"{Verdict(mark.Standing).ToLowerInvariant()}";
            var posed = mark.Standing == Standing.Right ? null : variant?.Questions.GetValueOrDefault(question.Id);
            (string Label, string? Text)[] facts =
            [
                ("answer", mark.Answer),
                ("right", posed is { Rubric.Trials: null } ? posed.Question.Key.Answer.ToString() : null),
                ("why", mark.Detail ?? mark.Message),
            ];
            foreach (var (label, text) in facts.Where(fact => fact.Text is { Length: > 0 }))
            {
                yield return $"  {label + ":", -8}{text}";
            }
        }
    }

    public static string Verdict(Standing standing) =>
        standing switch
        {
            Standing.Right => "Right",
            Standing.Partial => "Partly right",
            Standing.Wrong => "Not right",
            Standing.Written => "To be marked by a person",
            _ => "Not answered",
        };

    private static Markup Question(FinalMark final, Variant? released)
    {
        var (question, mark, manual) = final;
        var standing =
            manual?.Points is not { } points ? mark.Standing
            : points >= question.Points ? Standing.Right
            : points > 0 ? Standing.Partial
            : Standing.Wrong;
        var answer =
            mark.Answer.Length == 0 ? null
            : question.IsWritten ? Markup.Of($"<blockquote>{mark.Answer}</blockquote>")
            : Markup.Of($"<p>Your answer: <code>{mark.Answer}</code></p>");
        var message = (released is null ? null : mark.Detail) ?? mark.Message;
        return $"""
            <section class='box {standing.ToString().ToLowerInvariant()}'>
            <h3><span>{question.Title}</span><span>{(
                final.IsPending ? "?" : final.Points.Text()
            )} of {question.Points.Text()}</span></h3>
            <p><b>{(manual?.Points is null ? Verdict(standing) : "Marked by your instructor")}.</b> {Page.Words(
                message
            )}</p>
            {answer}
            {(manual?.Comment.Length > 0 ? Markup.Of($"<p><b>Comment:</b> {manual.Comment}</p>") : null)}
            {(released is null ? null : Markup.Of($"<div class='worked'>{Page.Solution(question, released)}</div>"))}
            </section>
            """;
    }
}
