using Markov.Benchmarks;
using Markov.Hosting;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>Whole classes: the load test at a small size, resuming, regrading and shards.</summary>
[Slow]
public class BatchTests(Lab lab)
{
    [Fact]
    public async Task AssignThenGrade_GeneratedClassKilledHalfway_ResumesAndGetsEveryMarkRight()
    {
        var (master, folder) = (
            Repository.PathTo("notebooks", "homework", $"{GeneratedClass.MasterName}.ipynb"),
            lab.Folder()
        );
        var handout = (await Lab.MarkovAsync(0, "assign", master, "--out", folder, "--variants", "2")).Output.Trim();
        var (generator, faults) = (new GeneratedClass(NotebookFile.Read(handout)), GeneratedClass.Faults.Count);
        IReadOnlyList<GeneratedStudent> students =
        [
            .. generator.Generate(faults, faultyOneIn: 1),
            .. generator.Generate(faults + 5).Skip(faults),
        ];
        var (zip, results) = (Path.Combine(folder, "class.zip"), Path.Combine(folder, "results"));
        GeneratedClass.WriteZip(zip, students);
        var before = File.ReadAllBytes(zip);
        string[] grade = ["grade", master, zip, "--out", results, "--cell-time", "4"];

        using (var killed = ChildProcess.Start(Lab.Command(grade)))
        {
            while (
                await killed.StandardError.ReadLineAsync(Lab.Stop) is { } line
                && !line.StartsWith("[4/", StringComparison.Ordinal)
            )
            {
                Assert.StartsWith("[", line, StringComparison.Ordinal);
            }

            await ChildProcess.EndAsync(killed);
        }

        Assert.False(File.Exists(Path.Combine(results, "grades.csv")));
        var resumed = await Lab.MarkovAsync(0, grade);

        Assert.Matches("; ([3-9]|[12][0-9]) had not changed", resumed.Errors);
        Assert.Empty(GeneratedClass.Mismatches(students, Path.Combine(results, "grades.csv")));
        Assert.Equal(students.Count, Directory.GetFiles(Path.Combine(results, "feedback")).Length);
        Assert.Equal(before, File.ReadAllBytes(zip));
    }

    [Fact]
    public async Task Regrade_RunsOnlyWhatChanged()
    {
        var runs = lab.Folder();
        async Task<(int Executed, decimal Total)> GradeAsync(Examiner examiner, IReadOnlyList<Cell> second)
        {
            var grader = new Grader(examiner, runs);
            var results = await grader.GradeAsync(
                lab.Collate(("student-001.ipynb", lab.Solved().Bytes()), ("student-002.ipynb", second.Bytes())),
                Shard.Whole,
                Lab.Stop
            );
            return (grader.Executed, results.Students[1].Total());
        }

        var slip = lab.Solved("student-002").Replace("Frac(7, m)", "Frac(14, m)");
        await using var kinder = await lab.ExamineAsync(
            new Master(Write(lab.Scratch, Quiz.Cells.Replace("credit: 0.5", "credit: 0.75")))
        );
        await using var newInputs = await lab.ExamineAsync(
            new Master(Write(lab.Scratch, Quiz.Cells.Replace("73501", "5")))
        );

        Assert.Equal((2, 15), await GradeAsync(lab.Examiner, lab.Solved("student-002")));
        Assert.Equal((1, 14), await GradeAsync(lab.Examiner, slip));
        Assert.Equal((0, 14.5m), await GradeAsync(kinder, slip));
        Assert.Equal((2, 14), await GradeAsync(newInputs, slip));
    }

    [Fact]
    public async Task Merge_OfAllShards_HasEveryStudentAndRefusesFewer()
    {
        var all = lab.Collate(
            ("student-001.ipynb", lab.Solved().Bytes()),
            ("student-002.ipynb", lab.Solved("student-002").Change("list", _ => []).Bytes()),
            ("student-003.pdf", "%PDF"u8.ToArray())
        );
        string[] shards = [lab.Folder(), lab.Folder()];
        foreach (var (i, shard) in shards.Index())
        {
            using var folder = new ResultsFolder(shard, lab.Master, Publishing.Plain);
            folder.Keep(await new Grader(lab.Examiner, null).GradeAsync(all, Shard.Parse($"{i + 1}/2"), Lab.Stop));
        }

        var merged = lab.Folder();
        Assert.Contains(
            "Shard 2/2 is missing",
            (await Lab.MarkovAsync(2, "merge", lab.Master.Location, shards[0], "--out", merged)).Errors,
            StringComparison.Ordinal
        );
        await Lab.MarkovAsync(0, ["merge", lab.Master.Location, .. shards, "--out", merged]);

        Assert.Equal(
            [("student-001", "15"), ("student-002", "7"), ("student-003", "0")],
            Spreadsheet.Read(Path.Combine(merged, "grades.csv")).Rows.Select(row => (row[0], row[3]))
        );
        Assert.Throws<HostingException>(() =>
            Shard.Merge(new Master(Write(lab.Scratch, Quiz.Cells.Replace("73501", "5"))), shards)
        );
        Assert.Throws<HostingException>(() => Shard.Parse("0/2"));
    }

    [Fact]
    public async Task Preview_PrintsWhyAndWritesNothing()
    {
        var folder = lab.Folder(("quiz.ipynb", lab.Solved().Replace("Frac(7, m)", "Frac(14, m)").Bytes()));

        var printed = (
            await Lab.MarkovAsync(0, "grade", lab.Master.Location, Path.Combine(folder, "quiz.ipynb"), "--preview")
        ).Output;

        Assert.All(["student-001: 14 of 31", "share: 1 of 2, partly right", "You counted twice."], text =>
            Assert.Contains(text, printed, StringComparison.Ordinal)
        );
        Assert.Single(Directory.GetFileSystemEntries(folder));
    }
}
