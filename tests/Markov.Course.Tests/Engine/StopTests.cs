using Markov.Hosting;

namespace Markov.Course.Tests;

[Collection(nameof(CourseKernel))]
[Slow]
public sealed class StopTests(CourseKernel kernel)
{
    [Theory]
    [InlineData("var n = 0; while (n < 10) { }")]
    [InlineData("while (true) { try { for (;;) { } } catch { } }")]
    [InlineData("while (true) Console.WriteLine(\"again\");")]
    [InlineData("for (var i = 0; ; i++) display(i);")]
    [InlineData("while (true) await Task.Delay(10);")]
    [InlineData("System.Threading.Thread.Sleep(-1);")]
    [InlineData("Task.Delay(-1).Wait();")]
    [InlineData("Parallel.For(0, 4, _ => { while (true) { } });")]
    [InlineData("while (true) Chain.Discrete(\"[1/2 1/2; 1/4 3/4]\").Power(50);")]
    public async Task Stop_OfACellThatNeverEnds_KeepsItsVariables(string endless)
    {
        var mark = $"{Guid.NewGuid():N}";

        var failure = await RunAndStopAsync($"var kept = \"{mark}\"; Console.WriteLine(\"begun\");\n{endless}");

        Assert.Contains("Stopped", failure, StringComparison.Ordinal);
        Assert.Equal(mark, (await kernel.RunAsync("for (var i = 0; i < 3; i++) { } kept")).Text);
    }

    [Fact]
    public async Task Stop_BeforeTheEngineBeginsTheCell_StopsIt()
    {
        var engine = await kernel.EngineAsync();

        var running = engine.RunAsync("while (true) { }", _ => { });
        engine.Stop();

        Assert.Contains("Stopped", await running, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Stop_AfterTheCellHasEnded_LeavesTheNextAlone()
    {
        (await kernel.EngineAsync()).Stop();

        var next = await kernel.RunAsync("for (var i = 0; i < 4; i++) System.Threading.Thread.Sleep(200); \"slept\"");

        Assert.Equal("slept", next.Text);
    }

    [Fact]
    public async Task Stop_InTheFirstPartOfACell_SkipsTheRest()
    {
        await kernel.RunAsync("var reached = false;");

        await RunAndStopAsync("Console.WriteLine(\"begun\"); while (true) { }\n#!csharp\nreached = true;");

        Assert.Equal("False", (await kernel.RunAsync("reached")).Text);
    }

    [Fact]
    public async Task Stop_OfACellThatAwaitsAnEarlierCellsTask_EndsBoth()
    {
        await kernel.RunAsync("var busy = Task.Run(() => { while (true) System.Threading.Thread.Sleep(1); });");

        Assert.NotNull(await RunAndStopAsync("Console.WriteLine(\"begun\"); await busy;"));

        Assert.Equal("True", (await kernel.RunAsync("busy.IsCompleted")).Text);
    }

    private async Task<string?> RunAndStopAsync(string code)
    {
        var engine = await kernel.EngineAsync();
        var begun = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var running = engine.RunAsync(code, happening =>
            _ = happening.PlainText.StartsWith('b') && begun.TrySetResult()
        );
        Assert.True(await Task.WhenAny(begun.Task, running) != running, running.IsCompleted ? await running : "");
        engine.Stop();
        return await running.WaitAsync(NotebookRunner.DefaultCellLimit, TestContext.Current.CancellationToken);
    }
}
