using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The notebooks as files. <see cref="HeadlessNotebookTests"/> runs them.</summary>
public class NotebookTests
{
    [Theory]
    [MemberData(nameof(CourseNotebooks.NamesForStudents), MemberType = typeof(CourseNotebooks))]
    public void Notebook_AsCommitted_IsSmallAndHasNoTraceOfAMachine(string name)
    {
        var path = CourseNotebooks.PathOf(name);
        var text = File.ReadAllText(path);

        Assert.InRange(new FileInfo(path).Length, 1, 999_999);
        Assert.DoesNotMatch(@"(?<![\w.])/(home|Users|root|tmp|usr|var)/|\b[A-Z]:\\\\|probeAddresses", text);
        Assert.DoesNotContain(Path.Combine(Repository.Root, "notebooks"), text, StringComparison.Ordinal);
        Assert.True(
            text == Ipynb.Write(Ipynb.Parse(text)),
            $"{name} was last saved by an editor. Run `markov run --save notebooks/{name}`."
        );
        Assert.Matches(@"(?m)^#!import (\.\./)?setup\.csx$", Ipynb.Parse(text).Cells.First(cell => cell.IsCode).Source);
    }
}
