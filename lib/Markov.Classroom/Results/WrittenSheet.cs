namespace Markov.Classroom;

/// <summary>A person's mark for one question.</summary>
/// <param name="Points">Null if they only left a comment.</param>
/// <param name="Comment">For the student.</param>
/// <param name="IsStale">Whether the answer has changed since it was marked.</param>
internal sealed record ManualMark(decimal? Points, string Comment, bool IsStale = false);

/// <summary>
/// written.csv: the answers that a person marks, question by question. The grader adds rows and renews answers, and
/// never removes a mark.
/// </summary>
internal sealed class WrittenSheet
{
    public const string FileName = "written.csv";

    private readonly Master master;
    private readonly Spreadsheet sheet;
    private readonly Dictionary<(string Student, string Question), string[]> rows = [];

    public WrittenSheet(string folder, Master master)
    {
        this.master = master;
        sheet = Spreadsheet.ReadOrNew(
            Path.Combine(folder, FileName),
            "question",
            "student",
            "answer",
            "points",
            "max",
            "comment",
            "seen"
        );
        foreach (var row in sheet.Rows)
        {
            _ = Points(row);
            if (!rows.TryAdd((Adjustments.Key(sheet[row, "student"]), sheet[row, "question"]), row))
            {
                throw sheet.Fault(row, "an earlier row has the same student and question.");
            }
        }
    }

    public ManualMark? Find(string student, QuestionMark mark) =>
        rows.GetValueOrDefault((Adjustments.Key(student), mark.Id)) is { } row
            ? new(
                Points(row),
                sheet[row, "comment"],
                Points(row) is not null && sheet[row, "seen"] is { Length: > 0 } seen && seen != Seen(mark)
            )
            : null;

    /// <summary>The students who have marks here and no row in the results.</summary>
    public IEnumerable<string> Strays(IEnumerable<StudentResult> results) =>
        sheet
            .Rows.Where(row => Points(row) is not null)
            .Select(row => sheet[row, "student"])
            .ExceptBy(results.Select(result => Adjustments.Key(result.Student)), Adjustments.Key);

    public void Update(IReadOnlyList<StudentResult> results)
    {
        var ordered = new List<string[]>();
        foreach (var question in master.Questions)
        {
            foreach (var result in results)
            {
                var mark = result.Marks.Single(mark => mark.Id == question.Id);
                if (!question.IsWritten && mark.Standing != Standing.Written)
                {
                    continue;
                }

                var row = rows.GetValueOrDefault((Adjustments.Key(result.Student), question.Id))
                    ?? Array.ConvertAll(sheet.Header, _ => "");
                sheet[row, "seen"] = Find(result.Student, mark)?.IsStale == true ? sheet[row, "seen"] : Seen(mark);
                (sheet[row, "question"], sheet[row, "student"], sheet[row, "max"]) = (
                    question.Id,
                    result.Student,
                    sheet.Local(question.Points)
                );
                sheet[row, "answer"] = mark.Standing == Standing.Written ? mark.Answer : "(no answer)";
                ordered.Add(row);
            }
        }

        var kept = sheet
            .Rows.Except(ordered)
            .Where(row => sheet[row, "points"].Length + sheet[row, "comment"].Length > 0);
        if (ordered.Count > 0)
        {
            (sheet with { Rows = [.. ordered, .. kept] }).Write();
        }
    }

    // It starts with a letter, so that no spreadsheet takes it for a number.
    private static string Seen(QuestionMark mark) => $"v{Stored.Fingerprint(mark.Answer)[..8]}";

    private decimal? Points(string[] row) =>
        sheet.Number(
            row,
            "points",
            master.Questions.FirstOrDefault(question => question.Id == sheet[row, "question"])?.Points
                ?? decimal.MaxValue
        );
}
