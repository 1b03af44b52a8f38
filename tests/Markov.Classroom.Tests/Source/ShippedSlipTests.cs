using Markov.Cells;
using Markov.Hosting;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Classroom.Tests;

/// <summary>No notebook of the course holds what a student's would get a note for.</summary>
[Slow]
public class ShippedSlipTests
{
    private static readonly CellCompiler Compiler = new(
        CellEnvironment.Grader.Imports,
        AssemblyFiles.References([
            .. AssemblyFiles.CommonFramework,
            .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.App.Libraries),
        ])
    );

    [Fact]
    public void Notebooks_OfTheCourse_HaveNoSlipThatGetsANote()
    {
        var paths = Directory.GetFiles(Repository.PathTo("notebooks"), "*.ipynb", SearchOption.AllDirectories);

        string[] slips = [.. paths.Order(StringComparer.Ordinal).SelectMany(SlipsIn)];

        // Nothing is run here. In a kernel this one has no note, as each value of service divides 60.
        Assert.True(slips is ["hw4-systems.ipynb: 60 / service"], string.Join('\n', slips));
    }

    private static IEnumerable<string> SlipsIn(string path)
    {
        CSharpCompilation? previous = null;
        var cells = NotebookFile.Read(path).Cells.Where(cell => cell.IsCode && cell.Language == Languages.CSharp);
        foreach (var (number, code) in cells.Select(cell => Syntax.Runnable(cell.Source)).OfType<string>().Index())
        {
            var draft = new Cells.Draft(previous = Compiler.Read(number, code, previous));
            foreach (var slip in Slips.In(draft, Doubt.Likely))
            {
                yield return $"{Path.GetFileName(path)}: {draft.Text.ToString(slip[0].Place)}";
            }
        }
    }
}
