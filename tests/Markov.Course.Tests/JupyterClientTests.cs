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

    private async Task<string> DriveAsync(params string[] arguments) =>
        await Nbclient.DriveAsync(await RegisterAsync(), CourseNotebooks.Folder, arguments);

    private async Task<UserFolders> RegisterAsync()
    {
        (await TestHome.KernelAsync()).OnOneCore().Register(scratch.Folders);
        return scratch.Folders;
    }
}
