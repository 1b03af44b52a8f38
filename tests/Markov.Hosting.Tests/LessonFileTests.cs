namespace Markov.Hosting.Tests;

/// <summary>The starter lesson, and what is read from a lesson's cells without running them.</summary>
public sealed class LessonFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("umbrellas.ipynb", "umbrellas", "# Umbrellas")]
    [InlineData("Week 3 – café's {name} #1.ipynb", "week-3-café-s-name-1", "# Week 3 café s name 1")]
    [InlineData("$(x) `y` [z].dib", "x-y-z", "# X y z")]
    [InlineData("!!.ipynb", "lesson", "# Lesson")]
    public void Starter_UnderAnyName_AsksWhatItsQuestionsFileWrites(string file, string name, string heading)
    {
        var questions = StarterLesson.Write(scratch.PathTo("new folder", file));

        var cells = NotebookFile.Read(scratch.PathTo("new folder", file)).Cells;
        var script = Assert.Single(
            cells.SelectMany(cell => ImportedScript.LoadedBy(cell, scratch.PathTo("new folder")))
        );
        var ids = cells.SelectMany(AnswerCell.ChecksIn).Select(call => call.Id).ToList();
        Assert.Equal([scratch.PathTo("new folder", $"{name}.questions.csx"), questions], [script.Path, script.Path]);
        Assert.StartsWith(heading + "\n", cells[0].Source, StringComparison.Ordinal);
        Assert.Equal([$"{name}/wednesday", $"{name}/share"], ids);
        Assert.All(ids, id => Assert.Contains($"(\"{id}\",", script.Source, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("mine.ipynb")]
    [InlineData("mine.questions.csx")]
    public void Starter_WhereAFileExists_WritesNothing(string existing)
    {
        var path = scratch.Write(Path.Combine("work", existing), "my work");

        var error = Assert.Throws<HostingException>(() => StarterLesson.Write(scratch.PathTo("work", "mine.ipynb")));

        Assert.Contains($"{existing} exists", error.Message, StringComparison.Ordinal);
        Assert.Equal([path], Directory.GetFiles(scratch.PathTo("work")));
        Assert.Equal("my work", File.ReadAllText(path));
    }

    [Fact]
    public void Starter_WithoutANotebooksExtension_WritesNothing()
    {
        Assert.Throws<HostingException>(() => StarterLesson.Write(scratch.PathTo("work", "mine.txt")));
        Assert.False(Directory.Exists(scratch.PathTo("work")));
    }

    [Theory]
    [InlineData("var a = ToDo;\nCheck(\"x\", a)", "x")]
    [InlineData("int F() { throw ToDo; }\r\n  Course.Check( \"x\" , F ).Display();", "x")]
    [InlineData("var a = ToDo; var b = ToDo;\ndisplay(Check(\"x\", a));\nCheck(\"y\", b)", "x y")]
    [InlineData("#!import setup.csx\nvar a = ToDo;\nCheck(\"x\", a)", "x")]
    [InlineData("var a = 0.5; // was ToDo\nCheck(\"x\", a)", "")]
    [InlineData("var a = ToDo;\n// Check(\"x\", a)", "")]
    public void ChecksIn_ReadsTheCodeAndNotItsComments(string source, string ids) =>
        Assert.Equal(
            ids,
            string.Join(' ', AnswerCell.ChecksIn(new Cell(Languages.CSharp, source)).Select(call => call.Id))
        );

    [Fact]
    public void LoadedBy_FollowsFilesThatLoadEachOther()
    {
        scratch.Write("setup.csx", "");
        var first = scratch.Write(Path.Combine("parts", "a b.csx"), "#load \"c.csx\"\r\n");
        var second = scratch.Write(Path.Combine("parts", "c.csx"), "#load \"a b.csx\"");
        var cell = new Cell(Languages.CSharp, "#!import setup.csx\n#!import missing.csx\n#load \"parts/a b.csx\"");

        Assert.Equal([first, second], ImportedScript.LoadedBy(cell, scratch.Root).Select(script => script.Path));
    }
}
