namespace Markov.Classroom;

/// <summary>The deadline and its price, kept in the results folder so that a regrade need not repeat them.</summary>
/// <param name="Due">In the time zone of the platform's file names.</param>
/// <param name="PercentPerDay">Taken off the points earned, for each day begun.</param>
internal sealed record LatePolicy(DateTime? Due, decimal? PercentPerDay)
{
    public const string FileName = "late-policy.json";

    /// <summary>This policy, with its gaps filled from the one kept in a folder.</summary>
    public LatePolicy Over(string folder) =>
        Stored.Read<LatePolicy>(Path.Combine(folder, FileName)) is { } kept
            ? new(Due ?? kept.Due, PercentPerDay ?? kept.PercentPerDay)
            : this;
}

/// <summary>
/// adjustments.csv: overrides, days late and extensions. The grader creates it and after that only reads it.
/// </summary>
internal sealed class Adjustments
{
    public const string FileName = "adjustments.csv";
    private const decimal MostDays = 1000;

    private readonly Spreadsheet sheet;
    private readonly ILookup<string, string[]> byStudent;

    public Adjustments(string folder, Master master)
    {
        sheet = Spreadsheet.ReadOrNew(
            Path.Combine(folder, FileName),
            "student",
            "question",
            "points",
            "days late",
            "extension days",
            "comment"
        );
        byStudent = sheet.Rows.ToLookup(row => Key(sheet[row, "student"]));
        foreach (var row in sheet.Rows)
        {
            var id = sheet[row, "question"];
            var most = id is "" or "total" ? master.Points : QuestionOf(row, master).Points;
            _ = (sheet.Number(row, "days late", MostDays), sheet.Number(row, "extension days", MostDays));
            if (sheet.Number(row, "points", most) is not null && id.Length == 0)
            {
                throw sheet.Fault(row, "points need a question's id, or the word total.");
            }
        }
    }

    /// <summary>A student's name as it survives a spreadsheet, which drops leading zeros.</summary>
    public static string Key(string student) =>
        Desk.Normalize(student) is var name && name.All(char.IsAsciiDigit) ? name.TrimStart('0') : name;

    /// <summary>The last row for a question, or for "total", or with "" for a general comment.</summary>
    public ManualMark? Find(string student, string question) =>
        byStudent[Key(student)].LastOrDefault(row => sheet[row, "question"] == question) is { } row
            ? new(sheet.Number(row, "points", decimal.MaxValue), sheet[row, "comment"])
            : null;

    public decimal? DaysLate(string student) => Last(student, "days late");

    public decimal Extension(string student) => Last(student, "extension days") ?? 0;

    public IEnumerable<string> Strays(IEnumerable<StudentResult> results) =>
        sheet.Rows.Select(row => sheet[row, "student"]).ExceptBy(results.Select(result => Key(result.Student)), Key);

    public void CreateIfMissing()
    {
        if (!File.Exists(sheet.Path))
        {
            sheet.Write();
        }
    }

    private MasterQuestion QuestionOf(string[] row, Master master)
    {
        var id = sheet[row, "question"];
        var ids = master.Questions.Select(question => question.Id);
        return master.Questions.FirstOrDefault(question => question.Id == id)
            ?? throw sheet.Fault(row, $"there is no question {Wording.Quote(id)}.{Wording.DidYouMean(id, ids)}");
    }

    private decimal? Last(string student, string heading) =>
        byStudent[Key(student)]
            .Select(row => sheet.Number(row, heading, MostDays))
            .LastOrDefault(days => days is not null);
}
