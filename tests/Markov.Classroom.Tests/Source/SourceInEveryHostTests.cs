using Markov.Hosting;
using Markov.Problems;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>The real kernel, the real grader and a real app each tell a check what the source says.</summary>
[Slow]
public sealed class SourceInEveryHostTests(Lab lab) : IDisposable
{
    private const string Lesson = """
        using static Markov.Checks.Author;
        var weather = Chain.Discrete([[Frac(1, 2), Frac(1, 2)], [Frac(1, 6), Frac(5, 6)]], states: ["rain", "sun"]);
        Lesson("mine", Ask("mine/months", "Months", () => Frac(9, 2)), Ask("mine/days", "Days", () => weather.Stationary()));
        """;

    private const string Helper =
        "int Mean(int total, int count) => total / count;\nvar days = (sun: 0.75, rain: 0.25);";
    private const string Divided = "var months = Mean(9, 2);\nCheck(\"mine/months\", months);";
    private const string Named = "Check(\"mine/days\", days);\nCheck(\"mine/days\", (sun: 0.25, rain: 0.75)).IsRight";
    private const string Blame = "was 9 / 2, and gave 4";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("notebooks/setup.csx", true)]
    [InlineData("notebooks/setup.csx", false)]
    [InlineData("tests/Markov.Course.Tests/Stored/0.1.0/setup.csx", true)]
    public async Task Kernel_WithEitherSetupScript_ShowsVerdictsThatKnowTheSource(string setup, bool hasHook)
    {
        scratch.Write("setup.csx", File.ReadAllText(Repository.PathTo(setup)));
        var start = (await TestHome.KernelAsync()).Headless(scratch.Root);
        if (!hasHook)
        {
            start.Environment.Remove(WarmUp.Variable);
        }

        await using var kernel = KernelSession.Start(start);
        Task<CellResult> TryAsync(string cell) => kernel.RunAsync(cell, TimeSpan.FromMinutes(5), Lab.Stop);
        async Task<string?[]> RunAsync(string cell)
        {
            var result = await TryAsync(cell);
            Assert.True(result.Failure is null, $"{cell}\n{result.Failure}");
            return [.. result.Outputs.Select(output => output.Text)];
        }

        Assert.Empty(await RunAsync("#!import setup.csx\n#!import setup.csx"));
        await RunAsync(Lesson);
        await RunAsync(Helper);
        Assert.Contains(Blame, Assert.Single(await RunAsync(Divided)), StringComparison.Ordinal);

        // A cell that does not compile has its own errors, and sets nothing.
        var failed = await TryAsync("months = 4; var h = months / 3 + nope;");
        Assert.Contains(
            $"+ nope;\n    {new string(' ', 33)}^^^^\n(error CS0103",
            failed.Failure,
            StringComparison.Ordinal
        );
        Assert.Contains(
            Blame,
            Assert.Single(await RunAsync("Check(\"mine/months\", months)")),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(
            Blame,
            Assert.Single(await RunAsync("months = 4; display(Check(\"mine/months\", months));")),
            StringComparison.Ordinal
        );

        var outputs = await RunAsync(Named);
        Assert.Equal([(await RunAsync("Check(\"mine/days\", (0.25, 0.75))"))[0], "False"], outputs);
    }

    [Fact]
    public async Task Grader_OnASubmission_TakesDownNamesAndDivisionsWithoutTheHiddenInputs()
    {
        Cell[] cells =
        [
            Code(Helper),
            Code("var share = Mean(9, 2);"),
            Code("Answer(\"double\", Mean(8, 2));\nAnswer(\"list\", days);"),
            Code("int Next(int k) => Mean(k, 2);\nAnswer(\"next\", Next)"),
        ];
        var compiled = await lab.Examiner.CompileAsync(cells, Lab.Stop);
        var evidence = await lab.Examiner.RunAsync(compiled, lab.Examiner.Keys.For("student-001"), Lab.Stop);
        Response Answer(string id) => ResponseJson.Read(evidence.Answers[id]);
        string Told(string id) => WholeDivision.Explain(Assert.IsType<Response.Divided>(Answer(id)).Divisions);

        Assert.Empty(evidence.Faults);
        Assert.IsType<Response.Number>(Answer("double"));
        Assert.Equal(["sun", "rain"], Assert.IsType<Response.Items>(Answer("list")).Names);
        Assert.Contains(Blame, Told("share"), StringComparison.Ordinal);
        Assert.Contains("`total / count` lost a fraction", Told("next"), StringComparison.Ordinal);
        Assert.DoesNotMatch("7350|3675", Told("next"));
    }

    [Fact]
    public async Task App_FromANotebook_ShowsVerdictsThatKnowTheSource()
    {
        var notebook = scratch.WriteNotebook("a.ipynb", [Lesson, Helper, Divided, Divided.Replace("9", "8"), Named]);
        var app = new NotebookApp(NotebookFile.Read(notebook), notebook, scratch.PathTo("app.cs"));
        Assert.Empty(app.Errors);
        app.Write(katex: null);

        // A student goes on to edit the app.
        Assert.Contains("(sun: 0.75, rain: 0.25)", app.Source, StringComparison.Ordinal);
        scratch.Write("app.cs", app.Source.Replace("(sun: 0.75, rain: 0.25)", "(rain: 0.25, sun: 0.75)"));

        string[] build = ["build", "app.cs", "--artifacts-path", scratch.PathTo("build"), "--output", "built"];
        await Programs.RunAsync(DotNet.Program, build, scratch.Root);
        await Lab.ExpectAsync(0, new(DotNet.Program, [scratch.PathTo("built", "app.dll")]));
        var outputs = File.ReadAllText(scratch.PathTo("app.html")).Split("<div class='output'>")[^4..];

        Assert.Equal(
            [true, false, false, false],
            outputs.Select(output => output.Contains(Blame, StringComparison.Ordinal))
        );
        Assert.Contains("Right", outputs[2], StringComparison.Ordinal);
        Assert.Contains("false", outputs[3], StringComparison.OrdinalIgnoreCase);
    }
}
