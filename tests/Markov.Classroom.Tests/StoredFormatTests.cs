using Markov.Checks;
using Markov.Hosting;

namespace Markov.Classroom.Tests;

/// <summary>Files of version 1, as an instructor may have kept them. They must never be regenerated.</summary>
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
        var packed = Syntax.Calls(NotebookFile.Read(path).Cells, Syntax.Assignment()).Single().Value.Split('"')[^2];
        Assert.Equal(
            master.Automatic.Select(question => question.Id),
            HandoutContents.Decode(packed).Questions.Select(question => question.Id)
        );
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
}
