using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The notebooks whose one run goes through Jupyter's own client.</summary>
[Collection(nameof(JupyterNotebookTests))]
[Slow]
public sealed class JupyterNotebookTests(Release release)
{
    // Chapter 10 has F# and Plotly cells.
    private static readonly string[] Numbers = Sweep.IsFull ? ["00", "01", "02", "03", "10"] : ["01", "10"];

    public static IEnumerable<string> Chosen => Numbers.Select(CourseNotebooks.Chapter);

    public static TheoryData<string> Names => [.. Chosen];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Notebook_InTheStudentsFolder_GivesItsSavedOutputsAndItsSolutionsAreRight(string name)
    {
        await release.Installed;
        var path = Path.Combine(release.Course.Notebooks, name);
        var solved = new SolvedNotebook(name, NotebookFile.Read(path));

        // Without nbclient the notebook must still run somewhere. JupyterClientTests reports the lack.
        var run = await Nbclient.IsInstalled
            ? await Nbclient.RunAsync(release.Folders, Path.GetDirectoryName(path), solved.ToRun)
            : await release.RunAsync(solved.ToRun, path);

        solved.AssertRight(run);
    }
}
