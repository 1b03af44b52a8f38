namespace Markov.Classroom;

/// <summary>What an instructor chooses about the results.</summary>
/// <param name="Roster">The class list.</param>
/// <param name="Column">The gradebook's column to fill.</param>
/// <param name="Late">What was given of the late policy this time.</param>
/// <param name="Releases">Whether feedback shows right answers and worked solutions.</param>
internal sealed record Publishing(Roster? Roster, string? Column, LatePolicy Late, bool Releases)
{
    public static Publishing Plain { get; } = new(null, null, new(null, null), false);
}

/// <summary>
/// The folder that a grading writes to. It is locked while in use, and each file in it is replaced in one step.
/// </summary>
internal sealed class ResultsFolder : IDisposable
{
    public const string GradesName = "grades.csv";
    public const string ReportName = "report.html";

    private readonly string folder;
    private readonly Master master;
    private readonly Publishing choices;
    private readonly Gradebook? gradebook;
    private readonly FileStream inUse;

    /// <summary>Checks all that can be wrong with the folder, before anything slow starts.</summary>
    public ResultsFolder(string folder, Master master, Publishing choices)
    {
        (this.folder, this.master, this.choices) = (folder, master, choices);
        gradebook = choices.Roster?.Platform is null ? null : new Gradebook(master, choices.Roster, choices.Column);
        if (
            Stored.Read<ClassResults>(PathTo(ClassResults.FileName)) is { } earlier
            && earlier.Assignment != master.Name
        )
        {
            throw new HostingException(
                $"{folder} holds the results of {Wording.Quote(earlier.Assignment)}. "
                    + $"Give each assignment a folder of its own."
            );
        }

        if (
            !Directory.Exists(RunsFolder)
            && new[] { GradesName, ReportName }.FirstOrDefault(name => File.Exists(PathTo(name))) is { } foreign
            && !File.Exists(PathTo(ClassResults.FileName))
        )
        {
            throw new HostingException(
                $"{PathTo(foreign)} was not written by markov, and would be replaced. Give another folder with --out."
            );
        }

        _ = (new WrittenSheet(folder, master), new Adjustments(folder, master), choices.Late.Over(folder));
        Directory.CreateDirectory(RunsFolder);
        try
        {
            inUse = new FileStream(
                Path.Combine(RunsFolder, "lock"),
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None
            );
        }
        catch (IOException error)
        {
            throw new HostingException(
                $"Another markov is writing to {folder}. Wait for it, or give each shard a folder of its own.",
                error
            );
        }
    }

    public string RunsFolder => PathTo("runs");

    /// <summary>What the instructor should know about the class as a whole, once it is published.</summary>
    public List<string> Remarks { get; } = [];

    public void Keep(ClassResults results) => Stored.Write(PathTo(ClassResults.FileName), results);

    /// <param name="results">Of the whole class.</param>
    /// <param name="keys">Needed only to release solutions.</param>
    public IReadOnlyList<Grade> Publish(ClassResults results, KeyMaker? keys)
    {
        // Read now, since the instructor may have been marking while the notebooks ran.
        var (written, adjustments, policy) = (
            new WrittenSheet(folder, master),
            new Adjustments(folder, master),
            choices.Late.Over(folder)
        );
        Grade[] grades =
        [
            .. results.Students.Select(result =>
                Grade.Of(master, result, written, adjustments, policy, choices.Roster)
            ),
        ];
        if (policy != new LatePolicy(null, null))
        {
            Stored.Write(PathTo(LatePolicy.FileName), policy);
        }

        written.Update(results.Students);
        adjustments.CreateIfMissing();
        var earlier = Stored.Read<ClassResults>(PathTo(ClassResults.FileName));
        RemoveStalePages(earlier, grades);
        WriteFeedback(grades, choices.Releases ? keys : null);
        Keep(results);
        WriteGrades(grades);
        Remarks.AddRange(Regrading.Remarks(earlier, grades));
        Remarks.AddRange(gradebook?.Write(folder, grades) ?? []);
        Remarks.AddRange(
            Observe(results, grades, [.. written.Strays(results.Students).Union(adjustments.Strays(results.Students))])
        );
        AtomicFile.Write(PathTo(ReportName), ClassReport.Write(master, grades, Remarks));
        return grades;
    }

    public void Dispose() => inUse.Dispose();

    private string PathTo(string name) => Path.Combine(folder, name);

    private string FeedbackFolder() => Directory.CreateDirectory(PathTo("feedback")).FullName;

    private IEnumerable<string> Observe(ClassResults results, Grade[] grades, string[] strays)
    {
        if (grades.Sum(grade => grade.Pending) is > 0 and var pending)
        {
            yield return $"{Wording.Count(pending, "answer")} still to mark in {WrittenSheet.FileName}. "
                + $"They count as 0 until then.";
        }

        if (strays.Length > 0)
        {
            yield return $"There are manual marks or adjustments for "
                + $"{Wording.List(strays.Select(Wording.Quote), most: 30)}, but no such row in {GradesName}. "
                + $"They are kept and not used.";
        }

        if (
            choices.Roster?.People.Except(grades.Select(grade => grade.Person).OfType<Person>()).ToArray()
            is [_, ..] absent
        )
        {
            yield return $"Nothing was handed in by {Wording.List(absent.Select(person => person.Id), most: 100)}.";
        }

        if (
            choices.Roster is null
            && results.Students.Any(result => result.Sender?.Platform is Platform.Canvas or Platform.Moodle)
        )
        {
            yield return "The ids in the notebooks were not checked, since this platform's file names "
                + "do not hold them. Give its gradebook export with --roster.";
        }

        if (!results.WasSandboxed)
        {
            yield return "The notebooks ran without the sandbox, so they could have read the master.";
        }
    }

    // A page from an earlier run that no row has now could be sent out by mistake.
    private void RemoveStalePages(ClassResults? earlier, Grade[] grades)
    {
        var pages = FeedbackFolder();
        var written = earlier?.Students.Select(result => Grade.Plain(master, result).PageName) ?? [];
        foreach (var name in written.Except(grades.Select(grade => grade.PageName)))
        {
            File.Delete(Path.Combine(pages, name));
        }
    }

    private void WriteFeedback(Grade[] grades, KeyMaker? keys)
    {
        var pages = FeedbackFolder();
        foreach (var grade in grades)
        {
            AtomicFile.Write(
                Path.Combine(pages, grade.PageName),
                FeedbackPage.Write(master, grade, grade.Result.Id is { } id ? keys?.For(id) : null)
            );
        }
    }

    private void WriteGrades(Grade[] grades)
    {
        string[] header =
        [
            "student",
            "name",
            "file",
            "total",
            "max",
            .. master.Questions.Select(question => $"q:{question.Id}"),
            "days late",
            "penalty",
            "to mark",
            "flags",
            "feedback",
        ];
        new Spreadsheet(PathTo(GradesName), header, [.. grades.Select(GradesRow)]).Write();
    }

    private string[] GradesRow(Grade grade) =>
        [
            grade.Result.Student,
            grade.Name,
            grade.Result.File,
            grade.Total.Text(),
            master.Points.Text(),
            .. grade.Marks.Select(mark => mark.IsPending ? "" : mark.Points.Text()),
            Invariant($"{grade.DaysLate}"),
            grade.Penalty.Text(),
            Invariant($"{grade.Pending}"),
            string.Join(' ', grade.Notices.Where(notice => notice.NeedsLook).Select(notice => notice.Text)),
            $"feedback/{grade.PageName}",
        ];
}
