using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The tool, installed from its package, with the checkout gone.</summary>
[Collection(nameof(Release))]
[Slow]
public sealed class InstalledToolTests(Release release)
{
    [Fact]
    public async Task Init_Always_LaysOutTheCourseWithoutMastersOrSources()
    {
        Assert.Contains("The course is ready.", (await release.Installed).Output, StringComparison.Ordinal);

        var course = release.Course;
        Assert.False(Directory.Exists(release.Clone));
        Assert.Equal(
            CourseNotebooks.ForStudents,
            NotebookFile.Find(course.Notebooks).Select(path => Paths.Relative(course.Notebooks, path))
        );
        Assert.Equal(
            [CourseCopy.RecordName, ".vscode", "LICENSE", "README.md", "data", "docs", "notebooks"],
            Directory.GetFileSystemEntries(course.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task Init_AgainWithMasters_AddsThemAndKeepsUnfinishedWork()
    {
        await release.Installed;
        var instructor = new CourseFolder(release.PathTo("instructor"));
        CourseCopy.Write(release.Course, instructor.Root, withMasters: false);
        var chapter = instructor.Chapter("01");
        NotebookFile.Write(chapter, new Notebook([new Cell(Languages.CSharp, "var unfinished =")]));

        var result = await release.MarkovAsync("init", "instructor", "--masters", "--no-open");

        Assert.Matches($"kept +notebooks/{Path.GetFileName(chapter)}", result.Output);
        Assert.Equal("var unfinished =", NotebookFile.Read(chapter).Cells[0].Source);
        Assert.Equal(
            CourseNotebooks.All,
            NotebookFile.Find(instructor.Notebooks).Select(path => Paths.Relative(instructor.Notebooks, path))
        );
    }

    [Fact]
    public async Task AssignAndGrade_AShippedMaster_GiveAHandoutThatRunsAndTheRightMarks()
    {
        const string Master = "teacher/notebooks/homework/hw1-steps.ipynb";
        await release.Installed;
        var carried = Directory
            .GetDirectories(
                release.Tools,
                "course",
                new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.None }
            )
            .Single();
        CourseCopy.Write(new CourseFolder(carried), release.PathTo("teacher"), withMasters: true);
        string[] sandbox = OperatingSystem.IsLinux() && ChildProcess.Find("bwrap") is not null ? [] : ["--no-sandbox"];

        await release.MarkovAsync("assign", Master, "--out", "handed in", "--variants", "2");
        var handout = Assert.Single(Directory.GetFiles(release.PathTo("handed in")));
        File.WriteAllText(
            handout,
            File.ReadAllText(handout)
                .Replace("Student(\\\"\\\")", "Student(\\\"student-017\\\")", StringComparison.Ordinal)
        );
        await release.RunAsync(NotebookFile.Read(handout), handout);
        await release.MarkovAsync(["grade", Master, Master, handout, "--out", "results", .. sandbox]);

        var grades = Data.Csv.Read(release.PathTo("results", "grades.csv"));
        Assert.True(grades.Numbers("max")[0] > 0);
        Assert.Equal([0], grades.Where("student", "student-017").Numbers("total"));

        // Only the written answers, which a person marks, keep the master below the maximum.
        Assert.InRange(
            Assert.Single(grades.Where("student", "instructor").Numbers("total")),
            grades.Numbers("max")[0] / 2,
            grades.Numbers("max")[0]
        );
    }
}
