using Markov.Hosting;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>The masters in notebooks/homework, and those that <c>draft</c> writes.</summary>
public class ShippedMasterTests(Lab lab)
{
    private static readonly string Folder = Repository.PathTo("notebooks", "homework");

    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Folder, "*.ipynb").Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public static TheoryData<string, string> UnknownChoices =>
        new()
        {
            { $"{Syllabus.Chapters[^1] + 1}", $"no chapter {Syllabus.Chapters[^1] + 1}" },
            { "stationery", "Did you mean \"stationary\"" },
        };

    [Theory, Slow]
    [MemberData(nameof(Names))]
    public async Task Master_IsProvedAndEarnsFullMarksAsASubmission(string name)
    {
        var master = new Master(Path.Combine(Folder, name));
        await using var examiner = await lab.ExamineAsync(master);

        await new Proof(examiner) { Rehearsals = 1 }.RunAsync(20, [], Lab.Stop);
        var result = await new Grader(examiner, null).GradeAsync(
            Submission.Collate(new Intake().Read([master.Location]), master, null).Single(),
            Lab.Stop
        );

        Assert.Equal(master.Automatic.Sum(question => question.Points), result.Total());
        Assert.Equal(
            Ipynb.Write(
                master.Notebook with
                {
                    Cells = [.. master.Notebook.Cells.Select(cell => cell with { Outputs = [] })],
                }
            ),
            File.ReadAllText(master.Location)
        );
    }

    // The draft's solutions and the bank's are written apart, so each checks the other.
    [Fact, Slow]
    public async Task Draft_OfEveryChapter_SolvesEveryTopicOfTheBank()
    {
        var path = Path.Combine(lab.Folder(), "all.ipynb");
        var last = Syllabus.Chapters[^1];
        await Lab.MarkovAsync(0, "draft", $"1-{last - 1},{last}", "--out", path);
        await using var examiner = await lab.ExamineAsync(new Master(path));

        var contents = await new Proof(examiner) { Rehearsals = 1 }.RunAsync(20, [], Lab.Stop);

        Assert.Equal(Topic.All.Select(topic => topic.Name), contents.Questions.Select(question => question.Id));
        Assert.Contains(
            "left as it is",
            (await Lab.MarkovAsync(2, "draft", "1", "--out", path)).Errors,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [MemberData(nameof(UnknownChoices))]
    public void Draft_OfAnUnknownChapter_IsRefused(string choice, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<HostingException>(() => Draft.Write("hw", [choice])).Message,
            StringComparison.Ordinal
        );
}
