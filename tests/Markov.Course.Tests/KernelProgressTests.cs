using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Hosting;

namespace Markov.Course.Tests;

public sealed partial class KernelProgressTests : IDisposable
{
    private const int Each = 60;

    private readonly Scratch scratch = new();

    private ProgressFile Record => ProgressFile.Of(scratch.Folders);

    public void Dispose() => scratch.Dispose();

    [Fact, Slow]
    public async Task Kernels_ThatAPersonUses_ShareOneRecord_ThroughACrash_AndOthersNeverSeeIt()
    {
        await using var first = await StartAsync(isAttended: true);
        await using var second = await StartAsync(isAttended: true);
        await using var headless = await StartAsync(isAttended: false);

        await Task.WhenAll(RunAsync(first, Attempts("path", "tree")), RunAsync(second, Attempts("tree", "path")));
        Assert.Equal(2 * Each, ProgressJson.Read(Record.Read()).Events.Count);

        // The first kernel dies while it has its turn to write.
        var lockFile = Path.Combine(scratch.Folders.Progress, "lock");
        await RunAsync(first, $"""var held = System.IO.File.Open(@"{lockFile}", System.IO.FileMode.Open);""");
        using (var process = System.Diagnostics.Process.GetProcessById(first.ProcessId))
        {
            await ChildProcess.EndAsync(process);
        }

        Assert.DoesNotMatch("Warning", await RunAsync(second, """Check("first-check/rain-then-sun", 0.25)"""));
        Assert.Matches($"(?s)Start here +1 of 2.*path +0 of {Each}", await RunAsync(second, "Progress()"));

        var before = Record.Read();
        Assert.Matches(
            "0 of 2 solved",
            await RunAsync(headless, """Check("first-check/wet-days", 1).ToString(); Progress(0)""")
        );
        Assert.Equal(before, Record.Read());
    }

    // Under Run All, such a cell would be taken down as the student's own answer or peek.
    [Theory]
    [MemberData(nameof(CourseNotebooks.NamesForStudents), MemberType = typeof(CourseNotebooks))]
    public void Notebook_NeitherAnswersAQuestionNorOpensASolution(string name)
    {
        var cells = NotebookFile
            .Read(CourseNotebooks.PathOf(name))
            .Cells.Where(cell => cell.IsCode)
            .Select(cell => cell.Source);

        Assert.DoesNotContain(cells, code => SolutionCall().IsMatch(code));
        Assert.All(cells.Where(code => CheckCall().IsMatch(code)), code =>
            Assert.Contains("ToDo", code, StringComparison.Ordinal)
        );
    }

    // Waits for the other kernel, so that the two write at once.
    private string Attempts(string topic, string otherTopic) =>
        $"""
            System.IO.File.WriteAllText(@"{scratch.PathTo(topic)}", "");
            System.Threading.SpinWait.SpinUntil(() => System.IO.File.Exists(@"{scratch.PathTo(otherTopic)}"));
            Enumerable.Range(0, {Each}).Count(seed => Check("{topic}#" + seed, -1).IsRight)
            """;

    private static async Task<string> RunAsync(KernelSession kernel, string code)
    {
        var result = await kernel.RunAsync(
            code,
            NotebookRunner.DefaultCellLimit,
            TestContext.Current.CancellationToken
        );
        Assert.Null(result.Failure);
        return result.Text;
    }

    private async Task<KernelSession> StartAsync(bool isAttended)
    {
        var start = (await TestHome.KernelAsync()).Headless(CourseNotebooks.Folder);
        start.Environment[UserFolders.HomeVariable] = scratch.Folders.Home;
        var kernel = KernelSession.Start(start);
        if (isAttended)
        {
            await kernel.Engine.AskAsync(KernelCells.AttendedTopic);
        }

        await RunAsync(kernel, "#!import setup.csx");
        return kernel;
    }

    [GeneratedRegex(@"(?<![.\w])Solution\(")]
    private static partial Regex SolutionCall();

    [GeneratedRegex(@"(?<![.\w])Check\(")]
    private static partial Regex CheckCall();
}
