using System.Diagnostics;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The registered kernelspec, as Jupyter's own Python client finds and uses it.</summary>
[Slow]
public sealed class JupyterClientTests : IDisposable
{
    private const string Python = "/usr/bin/python3";

    private static readonly Lazy<Task<bool>> HasNbclient = new(async () =>
        File.Exists(Python)
        && !OperatingSystem.IsMacOS()
        && (
            await ChildProcess.RunAsync(new ProcessStartInfo(Python, ["-c", "import nbclient"]), CancellationToken.None)
        ).ExitCode == 0
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task Nbformat_EveryNotebook_IsValid() =>
        DriveAsync(["validate", .. CourseNotebooks.All.Select(CourseNotebooks.PathOf)]);

    // The opening chapters, and the one with F# and Plotly cells. Every notebook runs in the same kernel in
    // InstalledToolTests.
    [Theory]
    [InlineData("00")]
    [InlineData("01")]
    [InlineData("02")]
    [InlineData("03")]
    [InlineData("10")]
    public async Task Nbclient_Chapter_GetsTheSavedOutputs(string number)
    {
        var name = CourseNotebooks.Chapter(number);
        await DriveAsync("run", CourseNotebooks.PathOf(name), scratch.PathTo("fresh.ipynb"));
        SavedOutputs.AssertCurrent(
            name,
            NotebookFile.Read(CourseNotebooks.PathOf(name)),
            NotebookFile.Read(scratch.PathTo("fresh.ipynb"))
        );
    }

    [Fact]
    public async Task Nbclient_EveryKindOfOutput_GetsWhatAHeadlessRunSaves()
    {
        var path = scratch.WriteNotebook(
            "kinds.ipynb",
            """Console.Write("a"); Console.WriteLine("é"); Console.Error.Write("b"); Console.Write("c"); 1 + 1""",
            "",
            """display("shown")""",
            """var shown = "before".Display(); shown.Update("after");""",
            "#warning Look here",
            "new { Rain = new[] { 0.5, 2 } }",
            "(string)null",
            "#!html\n<b>bold</b>"
        );
        await DriveAsync("run", path, scratch.PathTo("fresh.ipynb"));

        var runner = new NotebookRunner(await TestHome.KernelAsync(), NotebookRunner.DefaultCellLimit);
        var headless = await runner.RunAsync(NotebookFile.Read(path), path, TestContext.Current.CancellationToken);

        SavedOutputs.AssertCurrent("kinds.ipynb", headless.Notebook, NotebookFile.Read(scratch.PathTo("fresh.ipynb")));
    }

    [Fact]
    public async Task StopButton_DuringLongWork_EndsTheCellAndKeepsTheVariables()
    {
        const string Step = """Chain.Discrete("[1/2 1/2; 1/4 3/4]").Power(2)""";
        var output = await DriveAsync(
            "interrupt",
            $"""_ = {Step}; Console.Write("started"); while (true) _ = {Step};""",
            $"_ = {Step}; kept"
        );
        Assert.Matches(@"(?s)interrupted: The computation was stopped[^\n]*kept\.\s*result: still here", output);
    }

    [Fact]
    public async Task Progress_OfLongWork_IsOneLineThatChangesAndIsBlanked()
    {
        const string SlowRule = """
            Chain.ExploreDiscrete(0, n =>
            {
                System.Threading.Thread.Sleep(n % 5000 == 0 ? 600 : 0);
                return [(Math.Min(n + 1, 20_000), 1.0)];
            });
            """;
        var shown = (await DriveAsync("watch", SlowRule)).Split('\n').Where(line => line.StartsWith('[')).ToList();
        Assert.All(shown[..^1], line => Assert.Matches(@"^\[Exploring[^|]*states so far\]$", line));
        Assert.InRange(shown.Distinct().Count(), 3, 100);
        Assert.Equal("[]", shown[^1]);
    }

    private async Task<string> DriveAsync(params string[] arguments)
    {
        Assert.SkipUnless(
            await HasNbclient.Value,
            $"This test needs Linux with nbclient for {Python}. On Debian: apt-get install python3-nbclient."
        );
        (await TestHome.KernelAsync()).Register(scratch.Folders);
        var driver = Repository.PathTo("tests", "Markov.Course.Tests", "jupyter_driver.py");
        var python = new ProcessStartInfo(Python, [driver, .. arguments]) { WorkingDirectory = CourseNotebooks.Folder };
        python.Environment[UserFolders.JupyterVariable] = scratch.Folders.Jupyter;
        python.Environment["IPYTHONDIR"] = scratch.PathTo("ipython");
        var result = await ChildProcess.RunAsync(python, TestContext.Current.CancellationToken);
        Assert.True(result.ExitCode == 0, result.Errors);
        return result.Output;
    }
}
