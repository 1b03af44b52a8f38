using System.Diagnostics;
using System.Globalization;
using Markov.Hosting;

namespace Markov.Cli.Tests;

[Slow]
public sealed class RunCommandTests : IAsyncLifetime
{
    private readonly Scratch scratch = new();
    private readonly MarkovCommand markov;

    public RunCommandTests() => markov = new MarkovCommand(scratch) { Folders = TestHome.Folders };

    public async ValueTask InitializeAsync() => await TestHome.KernelAsync();

    public ValueTask DisposeAsync()
    {
        scratch.Dispose();
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task Run_SaveOnAGermanMachine_WritesTheSameOutputsAsAnywhere()
    {
        scratch.AddCourse();
        scratch.Write("data/rain.txt", "wet é");
        var path = scratch.WriteNotebook(
            "notebooks/labs/a.ipynb",
            "#!import ../setup.csx",
            "",
            """Console.WriteLine(1234.5); Console.Write("a\r\nb"); System.IO.File.ReadAllText("../../data/rain.txt")""",
            "#warning Look here"
        );
        markov.Variables["LC_ALL"] = "de_DE.UTF-8";

        var result = await markov.ExpectAsync(0, "run", "notebooks", "--save");

        var cells = NotebookFile.Read(path).Cells;
        Assert.Equal([1, null, 2, 3], cells.Select(cell => cell.ExecutionCount));
        Assert.Empty(cells[0].Outputs);
        Assert.Equal(
            [("stream", "1234.5\na\nb"), ("execute_result", "wet é")],
            cells[2].Outputs.Select(output => (output.Kind, output.Text))
        );
        Assert.Matches("(?s)a.ipynb: cell 4 gave a warning.*CS1030", result.Errors);
    }

    [Fact]
    public async Task Run_FailingCells_NamesEachSavesNeitherAndGoesOn()
    {
        string[] failing =
        [
            scratch.Write(
                "a.ipynb",
                Ipynb.Write(
                    Dib.Parse(
                        "#!markdown\nProse\n#!csharp\nvar x = 1;\n#!csharp\nx + "
                            + "nope\n#!csharp\nSystem.IO.File.Create(\"ran\");"
                    )
                )
            ),
            scratch.WriteNotebook("b.ipynb", """throw new InvalidOperationException("No rain");"""),
            scratch.WriteNotebook("c.ipynb", "int Forever(int n) => 1 + Forever(n + 1);\nForever(0)"),
        ];
        var passing = scratch.WriteNotebook("d.ipynb", "\"fine\"");
        var before = failing.Select(File.ReadAllText).ToArray();

        var result = await markov.ExpectAsync(1, "run", "--save", "a.ipynb", "b.ipynb", "c.ipynb", "d.ipynb");

        Assert.Matches(
            @"(?s)a\.ipynb: cell 3 failed.*x \+ nope.*CS0103.*b\.ipynb: cell 1 failed.*No rain.*c\.ipynb: cell 1 failed.*kernel stopped.*Stack overflow",
            result.Errors
        );
        Assert.Equal(before, failing.Select(File.ReadAllText));
        Assert.False(File.Exists(scratch.PathTo("ran")));
        Assert.Equal("fine", NotebookFile.Read(passing).Cells[0].Outputs[0].Text);
    }

    [Fact]
    public async Task Run_SaveWithAMarkedCell_RunsItAndKeepsItsWarningsButNotItsOutput()
    {
        var path = scratch.WriteNotebook(
            "a.ipynb",
            "#warning Look here\n// Output not saved: it varies.\nvar x = 2;\nx",
            "x + 1 // Output not saved"
        );

        var result = await markov.ExpectAsync(0, "run", "--save", "a.ipynb");

        var cells = NotebookFile.Read(path).Cells;
        Assert.Empty(cells[0].Outputs);
        Assert.Contains(
            "3",
            Assert.Single(cells[1].Outputs).Text ?? cells[1].Outputs[0].Html,
            StringComparison.Ordinal
        );
        Assert.Contains("CS1030", result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Run_WithoutSave_LeavesTheFileAlone()
    {
        var path = scratch.WriteNotebook("a.ipynb", "1 + 1");
        var before = File.ReadAllText(path);
        Assert.Equal("ok    a.ipynb", (await markov.ExpectAsync(0, "run", "a.ipynb")).Output.TrimEnd());
        Assert.Equal(before, File.ReadAllText(path));
    }

    [Fact]
    public async Task Run_FileEditedMeanwhile_KeepsTheEdit()
    {
        var path = scratch.WriteNotebook("a.ipynb", """System.IO.File.WriteAllText("a.ipynb", "edited");""");
        Assert.Contains(
            "changed while it ran",
            (await markov.ExpectAsync(1, "run", "--save", "a.ipynb")).Errors,
            StringComparison.Ordinal
        );
        Assert.Equal("edited", File.ReadAllText(path));
    }

    [Fact]
    public async Task Run_EndlessCell_StopsAtTheLimit()
    {
        scratch.WriteNotebook("a.ipynb", "while (true) { }");
        var result = await markov.ExpectAsync(1, "run", "a.ipynb", "--timeout", "0.5");
        Assert.Matches(@"(?s)a\.ipynb: cell 1 failed.*still running after 0\.5 s", result.Errors);
    }

    [Fact]
    public async Task Session_PastTheLimit_EndsTheKernelAndWhatItStarted()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var sleeper = OperatingSystem.IsWindows() ? "\"waitfor\", \"/t 600 nothing\"" : "\"sleep\", \"600\"";
        await using var session = KernelSession.Start(await TestHome.KernelAsync(), scratch.Root);
        var started = await session.RunAsync(
            $"System.Diagnostics.Process.Start({sleeper}).Id.ToString()",
            NotebookRunner.DefaultCellLimit,
            cancellation
        );
        using var child = Process.GetProcessById(int.Parse(started.Text, CultureInfo.InvariantCulture));
        using var kernel = Process.GetProcessById(session.ProcessId);

        var result = await session.RunAsync("while (true) { }", TimeSpan.FromSeconds(0.5), cancellation);

        Assert.Contains("still running", result.Failure, StringComparison.Ordinal);
        Assert.True(kernel.HasExited);
        AssertEnds(child);
    }

    [Fact]
    public void Run_KilledOutright_LeavesNoKernelRunning()
    {
        scratch.WriteNotebook(
            "a.ipynb",
            """
            System.IO.File.WriteAllText("draft", Environment.ProcessId.ToString());
            System.IO.File.Move("draft", "id");
            System.Threading.Thread.Sleep(-1);
            """
        );
        using var command = ChildProcess.Start(markov.StartInfo("run", "a.ipynb"));
        Assert.True(SpinWait.SpinUntil(() => File.Exists(scratch.PathTo("id")), TimeSpan.FromMinutes(2)));
        using var kernel = Process.GetProcessById(
            int.Parse(File.ReadAllText(scratch.PathTo("id")), CultureInfo.InvariantCulture)
        );

        command.Kill(entireProcessTree: false);

        AssertEnds(kernel);
    }

    private static void AssertEnds(Process process)
    {
        var ended = SpinWait.SpinUntil(() => process.HasExited || IsUnreaped(process.Id), TimeSpan.FromSeconds(30));
        process.Kill();
        Assert.True(ended);
    }

    // In a container there may be nothing that collects an orphan's exit code.
    private static bool IsUnreaped(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
