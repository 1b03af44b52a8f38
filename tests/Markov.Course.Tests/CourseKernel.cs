using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>
/// A real kernel in the notebooks folder, with setup.csx loaded. Take it as <c>IClassFixture&lt;CourseKernel&gt;</c>:
/// starting one costs seconds, so a class's tests share it, and its variables.
/// </summary>
public sealed class CourseKernel : IAsyncLifetime
{
    private KernelSession session;

    public async ValueTask InitializeAsync()
    {
        session = KernelSession.Start(await TestHome.KernelAsync(), CourseNotebooks.Folder);
        await RunAsync("#!import setup.csx");
    }

    public ValueTask DisposeAsync() => session?.DisposeAsync() ?? ValueTask.CompletedTask;

    /// <summary>Runs a cell, and asserts that it gave no error and no warning.</summary>
    internal async Task<CellResult> RunAsync(string code)
    {
        var result = await TryAsync(code);
        Assert.True(
            result.Failure is null && !result.Outputs.Any(output => output.IsWarning),
            $"{code}\n\n{result.Failure ?? result.Text}"
        );
        return result;
    }

    /// <summary>Runs a cell that may fail.</summary>
    internal Task<CellResult> TryAsync(string code) =>
        session.RunAsync(code, NotebookRunner.DefaultCellLimit, TestContext.Current.CancellationToken);
}
