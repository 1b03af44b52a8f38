namespace Markov.Classroom.Tests;

/// <summary>Which cells the grader compiles, and in what order it has them run.</summary>
[Slow]
public class CompilingTests(Lab lab)
{
    [Fact]
    public async Task Compile_RarePartOfDotNetAndATypo_GivesEachCellOnceAndKeepsTheFault()
    {
        var compiled = await CompileAsync("later + 1", "new System.Xml.XmlDocument()", "nope", "var later = 1;");

        Assert.Equal([1, 3, 0], compiled.Cells.Select(cell => cell.Index));
        Assert.Equal(2, Assert.Single(compiled.Faults).Cell);
    }

    [Fact]
    public async Task Compile_CellAboveAVariableNamedAsOneOfTheCourse_RunsAfterIt()
    {
        var compiled = await CompileAsync("Solution + 1", "var Solution = 2;");

        Assert.Equal([1, 0], compiled.Cells.Select(cell => cell.Index));
        Assert.Empty(compiled.Faults);
    }

    [Fact]
    public async Task Compile_TheLessonAuthorsWordsWithoutTheirUsing_AreUnknown()
    {
        var compiled = await CompileAsync("Lesson(\"mine\");");

        Assert.Contains("'Lesson' does not exist", Assert.Single(compiled.Faults).Cause, StringComparison.Ordinal);
    }

    private Task<CompiledNotebook> CompileAsync(params string[] cells) =>
        lab.Examiner.Compilers.CompileAsync(cells, cells.Length, Lab.Stop);
}
