using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>Mistakes in a real kernel, which lives on with its variables.</summary>
[Collection(nameof(CourseKernel))]
[Slow]
public sealed class KernelGuardTests(CourseKernel kernel)
{
    [Theory]
    [InlineData("int Forever(int n) => 1 + Forever(n + 1); Forever(0)")]
    [InlineData("async Task<int> Later() => await Later(); await Task.Yield(); await Later()")]
    [InlineData("class Mirror { public override string ToString() => $\"{this}\"; } display($\"{new Mirror()}\");")]
    [InlineData("class Coin { public double Bias => Bias; } new Coin()")]
    public async Task Cell_ThatRecursesWithoutEnd_FailsAndKeepsItsVariables(string endless)
    {
        var mark = $"{Guid.NewGuid():N}";

        var failure = (await kernel.TryAsync($"var kept = \"{mark}\";\n{endless}")).Failure;

        Assert.Contains("itself", failure, StringComparison.Ordinal);
        Assert.Equal(mark, (await kernel.RunAsync("kept")).Text);
    }

    [Theory]
    [InlineData("throw new(\"out of luck\")", "out of luck")]
    [InlineData("Toil()", "kept calling itself")]
    public async Task Thread_ThatFails_IsReportedWithItsLine_AndEndsAlone(string body, string cause)
    {
        var cell = await kernel.TryAsync(
            $"var worker = new System.Threading.Thread(Toil);\nvoid Toil() => {body};\nworker.Start(); worker.Join();"
        );

        Assert.Null(cell.Failure);
        Assert.Matches($"(?s)thread.*{cause}.*At line 2", cell.Text);
        Assert.Equal("False", (await kernel.RunAsync("worker.IsAlive.ToString()")).Text);
    }

    [Fact]
    public async Task Cell_ThatFillsTheMemoryWithSmallObjects_LeavesRoomForLaterCells()
    {
        const string Filling = "var path = new LinkedList<double[]>(); while (true) path.AddLast(new double[50]);";
        var start = (await TestHome.KernelAsync()).Headless(CourseNotebooks.Folder);
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{300 << 20:X}";
        await using var small = KernelSession.Start(start);
        Task<CellResult> RunAsync(string code) =>
            small.RunAsync(code, NotebookRunner.DefaultCellLimit, TestContext.Current.CancellationToken);

        await RunAsync("var kept = \"still here\";");

        Assert.Contains("not enough memory", (await RunAsync(Filling)).Failure, StringComparison.Ordinal);
        Assert.Contains("not enough memory", (await RunAsync(Filling)).Failure, StringComparison.Ordinal);
        Assert.Equal("still here", (await RunAsync("kept")).Text);
    }

    [Fact]
    public async Task Cell_ThatRecursesDeeplyAndEnds_GivesItsValue() =>
        Assert.Equal(
            "150000",
            (await kernel.RunAsync("int Deep(int n) => n == 0 ? 0 : 1 + Deep(n - 1); Deep(150_000)")).Text
        );

    [Fact]
    public async Task Check_OfEndlessRecursion_SaysSoAndNamesTheInput()
    {
        var verdict = await kernel.RunAsync(
            "int Wet(string[] days) => Wet(days); Check(\"first-check/wet-days\", Wet).ToString()"
        );

        Assert.Matches("(?s)days = .*kept calling itself", verdict.Text);
    }
}
