using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>A student keeps the notebooks and the setup.csx of a release, and installs today's kit.</summary>
[Slow]
public sealed class ReleasedChapterTests : IDisposable
{
    private const string Chapter = "00-start-here.ipynb";

    private static readonly string Stored = Repository.PathTo("tests", "Markov.Course.Tests", "Stored");

    private static readonly (string Code, string Reply)[] Answers =
    [
        ("""Check("first-check/rain-then-sun", Frac(3, 4))""", "✗"),
        ("""Check("first-check/rain-then-sun", Frac(1, 4))""", "✓ Right"),
        ("""Check("first-check/wet-days", (string[] list) => list.Count(day => day == "rain"))""", "✓ Right"),
        ("Progress(0)", "✓ 2 of 2 solved"),
        (
            """using static Markov.Checks.Author; Lesson("my", Ask("my/q", "One", () => 1)); Check("my/q", 1)""",
            "✓ Right"
        ),
    ];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Releases => [.. Directory.GetDirectories(Stored).Select(Path.GetFileName)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Chapter_WithItsOwnSetupScript_GivesItsResultsAndChecksAnswers(string release)
    {
        scratch.Write("setup.csx", File.ReadAllText(Path.Combine(Stored, release, "setup.csx")));
        var saved = NotebookFile.Read(Path.Combine(Stored, release, Chapter));
        var answered = saved with
        {
            Cells = [.. saved.Cells, .. Answers.Select(answer => new Cell(Languages.CSharp, answer.Code))],
        };

        var run = await Headless.RunAsync(await TestHome.KernelAsync(), answered, scratch.PathTo(Chapter));

        Assert.Equal(saved.Cells.SelectMany(Shown), run.Cells.Take(saved.Cells.Count).SelectMany(Shown));
        Assert.All(Answers.Zip(run.Cells.Skip(saved.Cells.Count)), pair =>
            Assert.StartsWith(pair.First.Reply, Assert.Single(pair.Second.Outputs).Text, StringComparison.Ordinal)
        );
    }

    // A later kit may draw a result differently, but it must draw it, and say the same.
    private static IEnumerable<(string Text, bool IsDrawn)> Shown(Cell cell) =>
        cell.Outputs.Select(output => (output.Text?.ReplaceLineEndings("\n"), output.Html is not null));
}
