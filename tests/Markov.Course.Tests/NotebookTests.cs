using Markov.Hosting;

namespace Markov.Course.Tests;

public class NotebookTests
{
    [Theory]
    [MemberData(nameof(CourseNotebooks.Names), MemberType = typeof(CourseNotebooks))]
    public async Task Notebook_InACleanKernel_GivesItsSavedOutputsAndNoWarning(string name)
    {
        var path = CourseNotebooks.PathOf(name);
        var saved = NotebookFile.Read(path);

        var run = await new NotebookRunner(await TestHome.KernelAsync(), NotebookRunner.DefaultCellLimit).RunAsync(saved, path, TestContext.Current.CancellationToken);

        var trouble = run.Warnings.Append(run.Failure).OfType<CellMessage>().Select(message => $"Cell {message.Number} of {name}: {message.Text}").ToArray();
        Assert.True(trouble.Length == 0, string.Join('\n', trouble));
        SavedOutputs.AssertCurrent(name, saved, run.Notebook);
    }

    [Theory]
    [MemberData(nameof(CourseNotebooks.Names), MemberType = typeof(CourseNotebooks))]
    public void Notebook_AsCommitted_IsSmallAndHasNoTraceOfAMachine(string name)
    {
        var path = CourseNotebooks.PathOf(name);
        var text = File.ReadAllText(path);

        Assert.InRange(new FileInfo(path).Length, 1, 999_999);
        Assert.DoesNotMatch(@"(?<![\w.])/(home|Users|root|tmp|usr|var)/|\b[A-Z]:\\\\|probeAddresses", text);
        Assert.DoesNotContain(Path.Combine(Repository.Root, "notebooks"), text, StringComparison.Ordinal);
        Assert.True(text == Ipynb.Write(Ipynb.Parse(text)), $"{name} was last saved by an editor. Run `markov run --save notebooks/{name}`.");
        Assert.Matches(@"(?m)^#!import (\.\./)?setup\.csx$", Ipynb.Parse(text).Cells.First(cell => cell.IsCode).Source);
    }
}
