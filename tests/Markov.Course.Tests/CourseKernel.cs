using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>
/// A real kernel in the notebooks folder, with setup.csx loaded. Starting one costs seconds, so the classes marked
/// <c>[Collection(nameof(CourseKernel))]</c> share one, and its variables. A class that must not see the others'
/// variables takes its own, as <c>IClassFixture&lt;CourseKernel&gt;</c>.
/// </summary>
public sealed class CourseKernel : IAsyncDisposable
{
    private KernelSession session;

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

    /// <summary>For a test that does something while a cell runs.</summary>
    internal async Task<Engine> EngineAsync()
    {
        await TryAsync("");
        return session.Engine;
    }

    /// <summary>Runs a cell that may fail.</summary>
    internal async Task<CellResult> TryAsync(string code)
    {
        var kernel = await TestHome.KernelAsync();
        if (session is null)
        {
            session = KernelSession.Start(kernel, CourseNotebooks.Folder);
            await RunAsync("#!import setup.csx");
        }

        return await session.RunAsync(code, NotebookRunner.DefaultCellLimit, TestContext.Current.CancellationToken);
    }
}

/// <summary>These tests share one kernel, and take turns.</summary>
[CollectionDefinition(nameof(CourseKernel))]
public sealed class CourseKernelCollection : ICollectionFixture<CourseKernel>;
