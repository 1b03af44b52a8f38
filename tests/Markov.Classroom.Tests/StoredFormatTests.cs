using Markov.Checks;
using Markov.Hosting;

namespace Markov.Classroom.Tests;

/// <summary>Files of each version, as an instructor may have kept them. They must never be regenerated.</summary>
public class StoredFormatTests(Lab lab)
{
    private static readonly string Samples = Repository.PathTo("tests", "Markov.Classroom.Tests", "Samples");

    private readonly Master master = new(Path.Combine(Samples, "master-1.ipynb"));

    // Its three answers are typed as numbers, so they stay right only while the id gives the same problems.
    [Fact, Slow]
    public async Task Handout_OfVersion1_OpensAndKeepsItsNumbers()
    {
        var path = Path.Combine(Samples, "handout-1.ipynb");
        await using var examiner = await lab.ExamineAsync(master);

        var result = await new Grader(examiner, null).GradeAsync(
            Submission.Single(new Intake().Read([path]), master, []),
            Lab.Stop
        );

        Assert.Equal(6, result.Total());
        Assert.Empty(result.Notices);
        Assert.Equal(
            master.Automatic.Select(question => question.Id),
            ContentsOf(path).Questions.Select(question => question.Id)
        );
    }

    // A formula, a model and a time with its unit are right. The last answer is the known mistake, worth a quarter.
    [Fact, Slow]
    public async Task Handout_OfVersion2_IsGraded()
    {
        var second = new Master(Path.Combine(Samples, "master-2.ipynb"));
        var uploads = new Intake().Read([Path.Combine(Samples, "handout-2.ipynb")]);
        await using var examiner = await lab.ExamineAsync(second);

        var result = await new Grader(examiner, null).GradeAsync(Submission.Single(uploads, second, []), Lab.Stop);

        Assert.Equal([2m, 4, 8, 4], result.Marks.Select(mark => mark.Points));
        Assert.Empty(result.Notices);
    }

    [Theory]
    [InlineData("gap", "(1 - alpha - beta)^n", "has the right form")]
    [InlineData("gap", "(1 - x)^n", "uses x, which the question does not have")]
    [InlineData("model", "a -> b: 1; b -> a: 1", "has the right form")]
    [InlineData("warranty", "3 years", "has the right form")]
    [InlineData("warranty", "3 km", "Cannot be marked")]
    [InlineData("wait", "4.5", "✓ Right")]
    [InlineData("wait", "3.5", "Count the last day too.")]
    public void Handout_OfVersion2_ChecksAnswers(string id, string answer, string told)
    {
        var desk = FormCheckTests.Open(ContentsOf(Path.Combine(Samples, "handout-2.ipynb")));

        Assert.Contains(told, desk.Take(id, answer).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Results_OfVersion1_AreReadWithTheirManualMarks()
    {
        var folder = lab.Folder([
            .. Directory
                .GetFiles(Path.Combine(Samples, "results-1"))
                .Select(file => (Path.GetFileName(file), File.ReadAllBytes(file))),
        ]);
        using var results = new ResultsFolder(folder, master, Publishing.Plain);

        Assert.Equal(
            [11 + 1.5m, 4 / 2, 9, 7, 12, 0],
            results.Publish(Shard.Merge(master, [folder]), null).Select(grade => grade.Total)
        );
    }

    [Fact]
    public void Results_OfALaterVersion_AreRefused()
    {
        var folder = lab.Folder(("marks.json", """{ "version": 2, "content": [] }"""u8.ToArray()));

        Assert.Contains(
            "has version 2",
            Assert.Throws<HostingException>(() => Shard.Merge(master, [folder])).Message,
            StringComparison.Ordinal
        );
    }

    private static HandoutContents ContentsOf(string handout)
    {
        var opening = Syntax.Calls(NotebookFile.Read(handout).Cells, Syntax.Assignment()).Single();
        return HandoutContents.Decode(opening.Value.Split('"')[^2]);
    }
}
