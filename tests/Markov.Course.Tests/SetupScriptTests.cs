using Markov.Hosting;

namespace Markov.Course.Tests;

[Collection(nameof(CourseKernel))]
[Slow]
public sealed class SetupScriptTests(CourseKernel kernel)
{
    private const string Weather = "Chain.Discrete(\"[1/2 1/2; 1/4 3/4]\")";

    [Theory]
    [InlineData($"{Weather}.Power(2)")]
    [InlineData($"#!fsharp\nopen Markov\n{Weather}.Power(2)")]
    public async Task Import_Always_MakesResultsShowThemselves(string code)
    {
        var output = Assert.Single((await kernel.RunAsync(code)).Outputs);
        Assert.Contains("11/16", output.Text, StringComparison.Ordinal);
        Assert.Contains("<table", output.Html, StringComparison.Ordinal);
        Assert.DoesNotContain("dni-", output.Html, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Import_Always_ShowsANumberAsText() =>
        Assert.Equal("0.5", (await kernel.RunAsync("1 / 2.0")).Text);

    [Fact]
    public async Task Import_Always_BringsTheCoursesNamesIntoScope() =>
        Assert.Equal(
            "Check SideBySide Symbol",
            (await kernel.RunAsync("$\"{nameof(Check)} {nameof(SideBySide)} {nameof(Symbol)}\"")).Text
        );

    [Fact]
    public async Task WarmUp_InOurKernel_EndsWellAndIsNotInherited()
    {
        var result = await kernel.RunAsync(
            """
            var rehearsal = (Task)typeof(Markov.Hosting.KernelInterrupt).Assembly.GetType("Markov.Hosting.WarmUp").GetProperty("Rehearsal").GetValue(null);
            rehearsal?.Wait();
            $"{rehearsal is not null} [{Environment.GetEnvironmentVariable("DOTNET_STARTUP_HOOKS")}]"
            """
        );
        Assert.Equal($"{Environment.ProcessorCount > 1} []", result.Text);
    }

    [Fact]
    public async Task Import_OfANameWithoutItsEnding_SaysThatThereIsNoSuchFile() =>
        Assert.StartsWith(
            "There is no file",
            (await kernel.TryAsync("#!import setup")).Failure,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("throw new MarkovException(\"On purpose.\");", "mine.csx failed. On purpose.")]
    [InlineData("var first = 1;\nvar second = 2", "mine.csx failed. A statement ends with a semicolon.")]
    [InlineData(null, "There is no file")]
    public async Task Import_OfAScriptThatFails_FailsTheCellAndNamesTheFile(string? script, string message)
    {
        using var scratch = new Scratch();
        var path = script is null ? scratch.PathTo("mine.csx") : scratch.Write("mine.csx", script);

        var result = await kernel.TryAsync($"#!import \"{path}\"\n\"went on\"");

        Assert.Contains(message, result.Failure, StringComparison.Ordinal);
        Assert.DoesNotContain("went on", result.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Import_ThatFailsInsideAnImportedNotebook_LeavesTheKernelRunning()
    {
        using var scratch = new Scratch();
        var path = scratch.WriteNotebook("outer.ipynb", "#!import missing.csx", "var after = 1;");

        Assert.Contains(
            "There is no file",
            (await kernel.TryAsync($"#!import \"{path}\"")).Failure,
            StringComparison.Ordinal
        );
        Assert.Equal("2", (await kernel.RunAsync("1 + 1")).Text);
    }

    [Fact]
    public async Task Import_Again_IsSilent() => Assert.Empty((await kernel.RunAsync("#!import setup.csx")).Outputs);

    [Theory]
    [InlineData(
        "Plotly.NET.GenericChart.toFigureJson(Plotly.NET.CSharp.Chart.Line<int, int, string>(new[] { 1, "
            + "2 }, new[] { 3, 4 }))"
    )]
    [InlineData("XPlot.Plotly.Chart.Line(new[] { 3, 4 }).GetInlineJS()")]
    public async Task Import_Always_LetsUsersMakeTheirOwnCharts(string code) =>
        Assert.Contains("\"y\":[3,4]", (await kernel.RunAsync(code)).Text, StringComparison.Ordinal);

    [Fact]
    public async Task Import_InAKernelThatIsNotOurs_SaysWhatToDoUntilStartHasRun()
    {
        using var scratch = new Scratch();
        var course = scratch.AddCourse();
        var start = (await TestHome.KernelAsync()).Headless(course.Notebooks);
        start.Environment.Remove(Kit.Variable);
        start.Environment.Remove(WarmUp.Variable);
        await using var session = KernelSession.Start(start);
        Task<CellResult> ImportAsync() =>
            session.RunAsync(
                "#!import setup.csx",
                NotebookRunner.DefaultCellLimit,
                TestContext.Current.CancellationToken
            );

        var unprepared = await ImportAsync();
        Assert.Matches("^This notebook needs the kernel \"Markov \\(C#\\)\".*-- start`", unprepared.Failure);
        Assert.Empty(unprepared.Outputs);

        scratch.Write("notebooks/assets/kit.txt", scratch.PathTo("deleted"));
        Assert.StartsWith(
            "The course's libraries are missing",
            (await ImportAsync()).Failure,
            StringComparison.Ordinal
        );

        course.WriteAssets(Kit.OfThisBuild(TestHome.Folders));
        Assert.Null((await ImportAsync()).Failure);
    }
}
