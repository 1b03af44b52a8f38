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
        var flagged = grades.Where(grade => grade.Notices.Any(notice => notice.NeedsLook)).ToArray();
        var noted = grades.Except(flagged).Where(grade => grade.Notices.Count > 0).ToArray();
        var nothing = remarks.Count + flagged.Length == 0 ? Markup.Of($"<p>Nothing.</p>") : null;
        var otherNotes = noted.Length == 0 ? null : Markup.Of($"<h2>Other notes</h2>{Notices(noted)}");
        var written = master
            .Questions.Index()
            .Where(question => question.Item.IsWritten)
            .Select(question => Written(question.Item, question.Index, grades));
        return Page.Write(
            $"{master.Title}: class report",
            $"""
            <h1>{master.Title}</h1>
            <p class='mk-note'>Class report, for instructors only. Handout version {master.Handout.Version}.</p>
            {Summary(totals, master.Points)}
            <h2>Needs a look</h2>
            {Page.List(remarks)}{Notices(flagged)}{nothing}
            <h2>Distribution</h2>
            {Histogram(totals, master.Points)}
            <h2>Questions</h2>
            {Questions(master, grades)}
            {otherNotes}
            {written}
            <h2>Everyone</h2>
            {Everyone(grades)}
            """
        );
    }

    private static Markup Summary(decimal[] sortedTotals, decimal points)
    {
        var count = sortedTotals.Length;
        var median = (sortedTotals[(count - 1) / 2] + sortedTotals[count / 2]) / 2;
        return $"<p>{Wording.Count(count, "submission")}. Out of {points.Text()} points, "
            + $"the mean is {sortedTotals.Average().Text()} and the median {median.Text()}; "
            + $"the range is {sortedTotals[0].Text()} to {sortedTotals[^1].Text()}.</p>";
    }

    private static Markup Table(string kind, Markup headings, IEnumerable<Markup> rows) =>
        $"<table class='list {kind}'><tr>{headings}</tr>\n{rows}</table>";

    private static Markup Number(string text) => $"<td class='number'>{text}</td>";

    private static Markup Link(Grade grade) =>
        $"<a href='feedback/{grade.PageName}'><bdi>{grade.Result.Student}</bdi></a>";

    private static Markup? Notices(Grade[] grades) =>
        grades.Length == 0
            ? null
            : Table("notices", $"<th>Submission</th><th>What was found</th>", grades.Select(NoticesRow));

    private static Markup NoticesRow(Grade grade) =>
        $"<tr><td class='who'>{Link(grade)}<br><span class='mk-note'>{grade.Result.File}</span></td>"
        + $"<td>{Page.List(grade.Notices.Select(notice => notice.Text))}</td></tr>";

    private static Markup Everyone(IReadOnlyList<Grade> grades) =>
        Table(
            "everyone",
            $"<th>Student</th><th>Name</th><th class='number'>Days late</th><th class='number'>Total</th>",
            grades.Select(StudentRow)
        );

    private static Markup StudentRow(Grade grade)
    {
        var late = grade.DaysLate > 0 ? Wording.Whole(grade.DaysLate) : "";
        return $"<tr><td class='who'>{Link(grade)}</td><td><bdi>{grade.Name}</bdi></td>"
            + $"{Number(late)}{Number(grade.Total.Text())}</tr>";
    }

    private static Markup Histogram(decimal[] totals, decimal points)
    {
        int BinOf(decimal total) => Math.Min(Bins - 1, (int)(Bins * total / Math.Max(points, 0.01m)));

        int[] counts = [.. Enumerable.Range(0, Bins).Select(bin => totals.Count(total => BinOf(total) == bin))];
        var description = string.Join(", ", counts.Select((count, bin) => $"{count} with {Percentages(bin)}%"));
        var bars = counts.Select((count, bin) => Bar(count, counts.Max(), bin));
        return $"<div class='histogram' role='img' aria-label='Students by total: {description}'>{bars}</div>"
            + $"<p class='mk-note'>Number of students, by total as a percentage of the maximum.</p>";
    }

    private static string Percentages(int bin)
    {
        var highest = bin == Bins - 1 ? 100 : (100 * (bin + 1) / Bins) - 1;
        return $"{100 * bin / Bins}–{highest}";
    }

    private static Markup Bar(int count, int largest, int bin) =>
        $"<div>{count}<i style='height:{TallestBar * count / largest}px'></i>{Percentages(bin)}</div>";

    private static Markup Questions(Master master, IReadOnlyList<Grade> grades) =>
        Table(
            "questions",
            $"<th>Question</th><th class='number'>Mean</th><th class='number'>Full marks</th>"
                + $"<th class='number'>No answer</th><th>Common mistakes</th>",
            master.Questions.Select((question, i) => QuestionRow(question, [.. grades.Select(grade => grade.Marks[i])]))
        );

    private static Markup QuestionRow(MasterQuestion question, FinalMark[] marks)
    {
        var unanswered = marks.Count(mark => mark.Automatic.Standing == Standing.Unanswered);
        var mistakes = marks
            .Where(mark => !mark.IsPending)
            .Select(mark => mark.Automatic.Mistake)
            .OfType<string>()
            .CountBy(text => text)
            .OrderByDescending(mistake => mistake.Value)
            .Take(MistakesShown)
            .Select(mistake => Invariant($"{mistake.Value} × {mistake.Key}"));
        var followed = marks.Count(mark => mark.Automatic.IsFollowThrough);
        string[] followThrough = followed == 0 ? [] : [Invariant($"{followed} × Follow-through was given.")];
        return $"<tr><td class='what'>{question.Title}<br><span class='mk-note'>{question.Id}</span></td>"
            + $"{Success(question, marks)}<td class='number'>{unanswered}</td><td>{Page.List([.. followThrough, .. mistakes])}</td></tr>";
    }

    /// <summary>The columns "Mean" and "Full marks", which have no figures until every answer is marked.</summary>
    private static Markup Success(MasterQuestion question, FinalMark[] marks)
    {
        var pending = marks.Count(mark => mark.IsPending);
        if (pending > 0)
        {
            return $"<td class='number' colspan='2'>{pending} to mark</td>";
        }

        var mean = $"{marks.Average(mark => mark.Points).Text()} of {question.Points.Text()}";
        var share = (int)Math.Round(100.0 * marks.Count(mark => mark.Points >= question.Points) / marks.Length);
        return $"{Number(mean)}<td class='number'>{share}%<span class='meter' style='--share:{share}%'></span></td>";
    }

    private static Markup Written(MasterQuestion question, int index, IReadOnlyList<Grade> grades)
    {
        var rows = grades
            .Where(grade => grade.Marks[index].Automatic.Standing == Standing.Written)
            .Select(grade => WrittenRow(grade, grade.Marks[index]))
            .ToArray();
        Markup caption = $"<p class='mk-title'>The model answer, for {question.Points.Text()} points</p>";
        var summary = $"{Wording.Count(rows.Length, "answer")}, to be marked in {WrittenSheet.FileName}";
        return $"""
            <h2>Written: {question.Title}</h2>
            <div class='box written'>{caption}{Page.Markdown(question.ModelAnswer)}</div>
            <details><summary>{summary}</summary><table class='list'>{rows}</table></details>
            """;
    }

    private static Markup WrittenRow(Grade grade, FinalMark mark) =>
        $"<tr><td class='who'>{Link(grade)}</td><td><blockquote>{mark.Automatic.Answer.Clip(2000)}</blockquote></td>"
        + $"{Number(mark.IsPending ? "?" : mark.Points.Text())}</tr>";
}
