using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>Runs whole notebooks as <c>markov run</c> does.</summary>
internal static class Headless
{
    /// <summary>The notebook with fresh outputs. Asserts that no cell fails or warns.</summary>
    public static async Task<Notebook> RunAsync(KernelSpec kernel, Notebook notebook, string path)
    {
        var runner = new NotebookRunner(kernel.OnOneCore(), NotebookRunner.DefaultCellLimit);
        var run = await runner.RunAsync(notebook, path, TestContext.Current.CancellationToken);
        var trouble = run
            .Warnings.Append(run.Failure)
            .OfType<CellMessage>()
            .Select(message => $"In {Path.GetFileName(path)}:\n{message.Cell.Source}\n\n{message.Text}")
            .ToArray();
        Assert.True(trouble.Length == 0, string.Join('\n', trouble));
        return run.Notebook;
    }
}
