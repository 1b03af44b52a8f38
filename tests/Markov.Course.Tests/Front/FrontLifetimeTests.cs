using System.Diagnostics;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>What happens when the engine, the front or the client ends.</summary>
[Slow]
public sealed class FrontLifetimeTests : IDisposable
{
    private const string Endless = """Console.Write("started"); while (true) { }""";

    // No guard is put into the framework's code, and a busy thread cannot be woken.
    private const string Unstoppable = """Console.Write("started"); Enumerable.InfiniteSequence(0L, 0L).Contains(1L)""";

    private const string Lost = "variables are lost";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Engine_EndedInEachWay_IsExplainedAndReplaced()
    {
        using var client = new FrontClient(await TestHome.KernelAsync());
        (string Code, string Cause)[] deaths =
        [
            ("Environment.Exit(3);", "exit code was 3"),
            ("#!fsharp\nlet rec down n = 1 + down (n + 1)\ndown 0", "called itself without end"),
            (
                """
                var error = System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(new("on a thread"));
                var t = new System.Threading.Thread(error.Throw); t.Start(); t.Join();
                """,
                "on a thread"
            ),
        ];
        foreach (var (code, cause) in deaths)
        {
            var cell = client.Run(code);
            Assert.Equal("error", cell.Status);
            Assert.Contains(cause, cell.Text, StringComparison.Ordinal);
            Assert.Contains(Lost, cell.Text, StringComparison.Ordinal);
            Assert.DoesNotContain("   at ", cell.Text, StringComparison.Ordinal);
        }

        Assert.Equal("alive", client.Run("\"alive\"").Text);
    }

    [Fact]
    public async Task Engine_KilledBetweenCells_IsReportedByTheNextCellThatShowsOutput()
    {
        using var client = new FrontClient(await TestHome.KernelAsync());
        using var engine = Process.GetProcessById(client.EngineId());
        engine.Kill();

        // A silent cell fails once the front knows.
        Assert.Equal("error", client.Ask("execute_request", new { code = "1", silent = true }).Status);
        var cell = client.Run("\"ran\"");

        Assert.Equal("ok", cell.Status);
        Assert.Contains(Lost, cell.Outputs[0].Text, StringComparison.Ordinal);
        Assert.Equal("ran", cell.Outputs[1].Text);
        Assert.Equal("once", client.Run("\"once\"").Text);
    }

    [Theory]
    [InlineData(null, "engine.dll is missing")]
    [InlineData("damaged", "exit code")]
    public async Task Engine_ThatCannotStart_HasEachCellSayWhatToDo(string? content, string reason)
    {
        var kernel = await TestHome.KernelAsync();
        var engine = content is null ? scratch.PathTo("engine.dll") : scratch.Write("engine.dll", content);
        using var client = new FrontClient(
            kernel with
            {
                Command = [.. kernel.Command.Take(2), engine, kernel.Command[3]],
            }
        );

        Assert.All([client.Run("1"), client.Run("2")], cell =>
        {
            Assert.Contains("markov start", cell.Text, StringComparison.Ordinal);
            Assert.Contains(reason, cell.Text, StringComparison.Ordinal);
        });
    }

    [Fact]
    public async Task Stop_OfCodeThatCannotBeStopped_WarnsAndThenRestarts()
    {
        using var client = new FrontClient(await TestHome.KernelAsync());
        var engine = client.EngineId();
        var cell = client.BeginAndHear(Unstoppable);

        client.Stop();
        Assert.Contains("press Stop again", client.Await(cell, "display_data").Text, StringComparison.Ordinal);
        Assert.True(IsRunning(engine));
        client.Stop();

        Assert.Contains(Lost, client.Finish(cell).Reply.TextAt("evalue"), StringComparison.Ordinal);
        Assert.False(IsRunning(engine));
        Assert.NotEqual(engine, client.EngineId());
    }

    [Theory]
    [InlineData("shutdown")]
    [InlineData("front")]
    [InlineData("client")]
    public async Task Processes_InAnEndlessLoop_EndWith(string what)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows() && what == "client", "On Windows a client hands down a handle.");
        var kernel = await TestHome.KernelAsync();

        // It stands for the client, and waits for input.
        using var launcher = ChildProcess.Start(new ProcessStartInfo("sort"));
        using var client = new FrontClient(kernel, ("JPY_PARENT_PID", what == "client" ? $"{launcher.Id}" : ""));
        var engine = client.EngineId();
        client.BeginAndHear(Endless);

        if (what == "shutdown")
        {
            Assert.True((bool)client.Ask("shutdown_request", new { restart = true }, "control").Reply["restart"]);
        }
        else
        {
            (what == "front" ? client.Front : launcher).Kill();
        }

        Assert.True(SpinWait.SpinUntil(() => client.Front.HasExited && !IsRunning(engine), TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task Progress_InEachEngine_IsRecordedOnlyOnceAPersonRunsACell()
    {
        using var client = new FrontClient(await TestHome.KernelAsync());
        const string Setup = "#!import setup.csx\n";
        const string Attempt = """Check("dry-country/stationary", "sun 0.75, rain 0.25")""";

        client.Ask(
            "execute_request",
            new
            {
                code = "1",
                allow_stdin = true,
                silent = true,
            }
        );
        Assert.Equal("ok", client.Ask("execute_request", new { code = Setup + Attempt, allow_stdin = false }).Status);
        Assert.False(Directory.Exists(client.Home));

        client.Run("Environment.Exit(0);");
        Assert.Equal("ok", client.Run(Setup + Attempt).Status);
        var stored = Directory.GetFiles(client.Home, "*", SearchOption.AllDirectories).Select(File.ReadAllText);
        Assert.Contains(stored, text => text.Contains("dry-country/stationary", StringComparison.Ordinal));
    }

    private static bool IsRunning(int id)
    {
        try
        {
            // An orphan that nobody has reaped is still listed, without any memory.
            using var process = Process.GetProcessById(id);
            return !process.HasExited && process.WorkingSet64 > 0;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
