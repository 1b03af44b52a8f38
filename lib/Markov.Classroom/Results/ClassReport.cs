using Markov.Display;

namespace Markov.Classroom;

/// <summary>report.html: what needs a person, how the class did, and where it went wrong.</summary>
internal static class ClassReport
{
    private const int Bins = 10;
    private const int TallestBar = 110;
    private const int MistakesShown = 3;

    public static string Write(Master master, IReadOnlyList<Grade> grades, IReadOnlyList<string> remarks)
    {
        var totals = grades.Select(grade => grade.Total).Order().ToArray();
        var median = (totals[(totals.Length - 1) / 2] + totals[totals.Length / 2]) / 2;
        var flagged = grades.Where(grade => grade.Notices.Any(notice => notice.NeedsLook)).ToArray();
        var noted = grades.Except(flagged).Where(grade => grade.Notices.Count > 0).ToArray();
        return Page.Write(
            $"{master.Title}: class report",
            $"""
            <h1>{master.Title}</h1>
            <p class='mk-note'>Class report, for instructors only. Handout version {master.Handout.Version}.</p>
            <p>{Wording.Count(
                grades.Count,
                "submission"
            )}. Out of {master.Points.Text()} points, the mean is {totals.Average().Text()} and the median {median.Text()}; the range is {totals[
                0
            ].Text()} to {totals[^1].Text()}.</p>
            <h2>Needs a look</h2>
            {Page.List(remarks)}{Notices(flagged)}{(
                remarks.Count + flagged.Length == 0 ? Markup.Of($"<p>Nothing.</p>") : null
            )}
            <h2>Distribution</h2>
            {Histogram(totals, master.Points)}
            <h2>Questions</h2>
            <table class='list'><tr><th>Question</th><th class='number'>Mean</th><th class='number'>Full marks</th><th class='number'>No answer</th><th>Common mistakes</th></tr>
            {master.Questions.Select(
                (question, i) => QuestionRow(question, [.. grades.Select(grade => grade.Marks[i])])
            )}</table>
            {(noted.Length == 0 ? null : Markup.Of($"<h2>Other notes</h2>{Notices(noted)}"))}
            {master.Questions.Index().Where(question => question.Item.IsWritten).Select(question =>
                Written(question.Item, question.Index, grades)
            )}
            <h2>Everyone</h2>
            <table class='list'><tr><th>Student</th><th>Name</th><th class='number'>Days late</th><th class='number'>Total</th></tr>
            {grades.Select(grade =>
                Markup.Of(
                    $"<tr><td class='who'>{Link(grade)}</td><td><bdi>{grade.Name}</bdi></td><td class='number'>{(grade.DaysLate > 0 ? Wording.Whole(grade.DaysLate) : "")}</td><td class='number'>{grade.Total.Text()}</td></tr>"
                )
            )}</table>
            """
        );
    }

    private static Markup Link(Grade grade) =>
        $"<a href='feedback/{grade.PageName}'><bdi>{grade.Result.Student}</bdi></a>";

    private static Markup? Notices(Grade[] grades) =>
        grades.Length == 0
            ? null
            : Markup.Of(
                $"""
                <table class='list'><tr><th>Submission</th><th>What was found</th></tr>
                {grades.Select(grade =>
                    Markup.Of(
                        $"<tr><td class='who'>{Link(grade)}<br><span class='mk-note'>{grade.Result.File}</span></td><td>{Page.List(grade.Notices.Select(notice => notice.Text))}</td></tr>"
                    )
                )}</table>
                """
            );

    private static Markup Histogram(decimal[] totals, decimal points)
    {
        int[] counts =
        [
            .. Enumerable
                .Range(0, Bins)
                .Select(bin =>
                    totals.Count(total => Math.Min(Bins - 1, (int)(Bins * total / Math.Max(points, 0.01m))) == bin)
                ),
        ];
        string Range(int bin) =>
            Invariant($"{100 * bin / Bins}–{(bin == Bins - 1 ? 100 : (100 * (bin + 1) / Bins) - 1)}");
        var description = string.Join(", ", counts.Select((count, bin) => Invariant($"{count} with {Range(bin)}%")));
        var bars = counts.Select(
            (count, bin) =>
                Markup.Of($"<div>{count}<i style='height:{TallestBar * count / counts.Max()}px'></i>{Range(bin)}</div>")
        );
        return $"<div class='histogram' role='img' aria-label='Students by total: {description}'>{bars}</div><p class='mk-note'>Number of students, by total as a percentage of the maximum.</p>";
    }

    private static Markup QuestionRow(MasterQuestion question, FinalMark[] all)
    {
        var marks = all.Where(mark => !mark.IsPending).ToArray();
        var share = (int)
            Math.Round(100.0 * marks.Count(mark => mark.Points >= question.Points) / Math.Max(1, marks.Length));
        var mistakes = marks
            .Select(mark => mark.Automatic.Mistake)
            .OfType<string>()
            .CountBy(text => text)
            .OrderByDescending(mistake => mistake.Value)
            .Take(MistakesShown)
            .Select(mistake => Invariant($"{mistake.Value} × {mistake.Key}"));
        Markup figures =
            marks.Length < all.Length
                ? (Markup)$"<td class='number' colspan='2'>{all.Length - marks.Length} to mark</td>"
                : $"<td class='number'>{marks.Average(mark => mark.Points).Text()} of {question.Points.Text()}</td><td class='number'>{share}%<span class='meter' style='--share:{share}%'></span></td>";
        return $"<tr><td class='what'>{question.Title}<br><span class='mk-note'>{question.Id}</span></td>{figures}<td class='number'>{all.Count(mark => mark.Automatic.Standing == Standing.Unanswered)}</td><td>{Page.List(mistakes)}</td></tr>";
    }

    private static Markup Written(MasterQuestion question, int index, IReadOnlyList<Grade> grades)
    {
        var rows = grades
            .Where(grade => grade.Marks[index].Automatic.Standing == Standing.Written)
            .Select(grade =>
                Markup.Of(
                    $"<tr><td class='who'>{Link(grade)}</td><td><blockquote>{grade.Marks[index].Automatic.Answer.Clip(2000)}</blockquote></td><td class='number'>{(grade.Marks[index].IsPending ? "?" : grade.Marks[index].Points.Text())}</td></tr>"
                )
            )
            .ToArray();
        return $"""
            <h2>Written: {question.Title}</h2>
            <div class='box written'><p class='mk-title'>The model answer, for {question.Points.Text()} points</p>{Page.Markdown(
                question.ModelAnswer
            )}</div>
            <details><summary>{Wording.Count(
                rows.Length,
                "answer"
            )}, to be marked in {WrittenSheet.FileName}</summary><table class='list'>{rows}</table></details>
            """;
    }
}
