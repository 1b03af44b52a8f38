using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The registered kernelspec, as Jupyter's own Python client finds and uses it.</summary>
[Slow]
public sealed class JupyterClientTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task Nbformat_EveryNotebook_IsValid() =>
        DriveAsync(["validate", .. CourseNotebooks.All.Select(CourseNotebooks.PathOf)]);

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
        var fresh = await Nbclient.RunAsync(await RegisterAsync(), scratch.Root, NotebookFile.Read(path));

        var runner = new NotebookRunner(KernelSpec.Registered(scratch.Folders), NotebookRunner.DefaultCellLimit);
        var headless = await runner.RunAsync(NotebookFile.Read(path), path, TestContext.Current.CancellationToken);

        SavedOutputs.AssertCurrent("kinds.ipynb", headless.Notebook, fresh);
    }

    [Fact]
    public async Task StopButtonOrSignal_DuringLongWork_EndsTheCellAndKeepsTheVariables()
    {
        const string Step = """Chain.Discrete("[1/2 1/2; 1/4 3/4]").Power(2)""";
        var output = await DriveAsync(
            "interrupt",
            $"""_ = {Step}; Console.Write("started"); while (true) _ = {Step};""",
            $"_ = {Step}; kept"
        );
        Assert.Matches(@"^(interrupted: [^\n]*[Ss]topped[^\n]*kept\.[\s\S]*?result: still here\s*){2}$", output);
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

    [Fact]
    public async Task Engine_WhoseClientVanishesDuringAnEndlessLoop_Ends()
    {
        // The front inherits the driver's output, so this returns only once the front has ended too.
        var printed = await DriveAsync("abandon", "Console.Write(Environment.ProcessId); while (true) { }")
            .WaitAsync(TimeSpan.FromMinutes(3), TestContext.Current.CancellationToken);
        Assert.Matches(@"^\d+\n$", printed);
        Assert.False(Directory.Exists($"/proc/{printed.Trim()}"));
    }

    [Fact]
    public async Task JupyterKernelTest_WithEverySampleThatApplies_Passes()
    {
        var python = await JupyterPrograms.RequirePythonAsync("jupyter_kernel_test");
        var folders = await RegisterAsync();
        var result = await Programs.RunAsync(
            python,
            [Repository.PathTo("tests", "Markov.Course.Tests", "Front", "conformance.py")],
            CourseNotebooks.Folder,
            (UserFolders.JupyterVariable, folders.Jupyter),
            (UserFolders.HomeVariable, folders.Home)
        );

        // A skipped test would add a count after OK.
        Assert.Matches(@"Ran 10 tests in \S+\s+OK\s*$", result.Errors);
    }

    private async Task<string> DriveAsync(params string[] arguments) =>
        await Nbclient.DriveAsync(await RegisterAsync(), CourseNotebooks.Folder, arguments);

    private async Task<UserFolders> RegisterAsync()
    {
        (await TestHome.KernelAsync()).OnOneCore().Register(scratch.Folders);
        return scratch.Folders;
    }
}
