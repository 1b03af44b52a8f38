using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The one run of each chapter and lab that <see cref="JupyterNotebookTests"/> does not take.</summary>
[Collection(nameof(HeadlessNotebookTests))]
[Slow]
public sealed class HeadlessNotebookTests(Release release)
{
    public static TheoryData<string> Names => [.. CourseNotebooks.ForStudents.Except(JupyterNotebookTests.Chosen)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Notebook_InTheStudentsFolder_GivesItsSavedOutputsAndItsSolutionsAreRight(string name)
    {
        await release.Installed;
        var path = Path.Combine(release.Course.Notebooks, name);
        var solved = new SolvedNotebook(name, NotebookFile.Read(path));

        solved.AssertRight(await release.RunAsync(solved.ToRun, path));
    }
}
