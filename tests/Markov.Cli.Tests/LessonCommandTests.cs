using Markov.Hosting;

namespace Markov.Cli.Tests;

/// <summary>A lecturer's own lesson, outside any course, through <c>new</c>, <c>run --prove</c> and <c>site</c>.</summary>
[Slow]
public sealed class LessonCommandTests : IAsyncLifetime
{
    private readonly Scratch scratch = new();
    private readonly MarkovCommand markov;

    public LessonCommandTests() => markov = new MarkovCommand(scratch) { Folders = TestHome.Folders };

    public async ValueTask InitializeAsync() => await TestHome.KernelAsync();

    public ValueTask DisposeAsync()
    {
        scratch.Dispose();
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task Starter_IsProvedSavedAndPutOnTheSite()
    {
        await Programs.KatexAsync();
        scratch.AddCourse();
        scratch.WriteNotebook("notebooks/01-first.ipynb");
        var path = (await markov.ExpectAsync(0, "new", Path.Combine("my lessons", "Café 1.ipynb"))).Output.Trim();

        var questionsFile = scratch.PathTo("my lessons", "café-1.questions.csx");
        File.AppendAllText(questionsFile, "Lesson(\"next-week\", Ask(\"later\", \"Later\", () => 1));");

        var proof = await markov.ExpectAsync(0, "run", "--prove", "--save", path);
        await markov.ExpectAsync(0, "site", "--out", "public", "--include", "my lessons");

        Assert.EndsWith(
            "(2 solutions passed, 3 mistakes caught; not asked here, so not proved: \"next-week\")",
            proof.Output.Trim(),
            StringComparison.Ordinal
        );
        var saved = NotebookFile.Read(scratch.PathTo(path)).Cells;
        var shown = saved.SelectMany(cell => cell.Outputs).Select(output => output.Text ?? "");
        Assert.Equal(2, shown.Count(text => text.Contains("Not tried yet", StringComparison.Ordinal)));
        Assert.True(saved[^1] is { IsProgressCall: true, Outputs: [] });

        // From broken, two steps: 3/5 · 9/10 + 2/5 · 3/5.
        var page = File.ReadAllText(scratch.PathTo("public", "more", "Café 1.html"));
        Assert.Matches(
            "(?s)<summary>Hint 2</summary>.*Multiply along each path.*<summary>Solution</summary>.*0\\.78",
            page
        );
        var questions = Convert.ToBase64String(File.ReadAllBytes(questionsFile));
        Assert.Contains(questions, System.Net.WebUtility.HtmlDecode(page), StringComparison.Ordinal);
        Assert.DoesNotContain("0 of 2 solved", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Prove_OfAFaultyLesson_NamesEveryFaultAndSavesNothing()
    {
        const string Questions = """
            using Markov.Checks;
            using static Markov.Checks.Author;
            Question Half(string id) => Ask(id, id, () => Frac(1, 2));
            Lesson("mine",
                Half("sound").Mistake(() => 1, "Too sure.").Code("var answer = 0.5;"),
                Half("wrong").Code("var answer = 0.4;"),
                Half("broken").Code("var answer = nowhere;"),
                Half("misnamed").Code("var reply = 0.5;"),
                Half("bare"),
                Half("blind").Mistake(() => 0.5, "The same.").Code("var answer = 0.5;"),
                Half("given").Code("var answer = 0.5;"),
                Half("inline").Code("var answer = 0.5;"),
                Half("left").Code("var answer = 0.5;"),
                Half("unasked").Code("var answer = 0.5;"));
            Lesson("another", Half("elsewhere"));
            Lesson("another", Ask("elsewhere", "Copied", () => 2));
            Half("stray");
            """;
        string[] ids = ["sound", "wrong", "broken", "misnamed", "bare", "blind", "misspelt"];
        scratch.AddCourse();
        var path = scratch.WriteNotebook(
            "notebooks/mine.ipynb",
            [
                "#!import setup.csx",
                Questions,
                .. ids.Select(id => $"var answer = ToDo;\nCheck(\"{id}\", answer)"),
                "var answer = ToDo;\nCheck(\"given\", 0.5)",
                "Check(\"inline\", ToDo)",
                "var answer = 0.5;\nCheck(\"left\", answer)",
                "Progress(\"mien\")",
            ]
        );
        var before = File.ReadAllText(path);

        var result = await markov.ExpectAsync(1, "run", "--prove", "--save", path);

        string[] faults =
        [
            "\"wrong\": The code of its solution does not pass the check.",
            "\"broken\": The code of its solution does not run.",
            "\"misnamed\": The code of its solution leaves ToDo in place.",
            "\"bare\": It has no solution to try.",
            "\"blind\": Mistake 1 (\"The same.\") is not refused",
            "\"misspelt\": No question has this id.",
            "\"given\": Untouched, the cell must say",
            "\"inline\": ToDo stands inside the call",
            "ends without asking \"unasked\"",
            "ends without asking \"elsewhere\"",
            "A second question has the id \"elsewhere\"",
            "\"left\" is checked here, but the cell has no ToDo.",
            "No lab or lesson is called \"mien\".",
            "The question \"stray\" is in no lesson.",
        ];
        Assert.All(faults, fault => Assert.Contains(fault, result.Errors, StringComparison.Ordinal));
        Assert.Equal(faults.Length, result.Errors.Split("failed the proof").Length - 1);
        Assert.EndsWith("(cell 2; not saved)", result.Output.Trim(), StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllText(path));
    }
}
