using Markov.Hosting;

namespace Markov.Cli.Tests;

[Slow]
public sealed class ConvertCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private MarkovCommand Markov => new(scratch);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Convert_ThereAndBack_GivesTheSameFile()
    {
        var original = scratch.WriteNotebook(
            "@é.ipynb",
            "#!import setup.csx",
            "",
            "\nvar x = 1;\r\n#!fsharp\n2\n\n",
            "#!fsharp\nlet y = 2"
        );
        await Markov.ExpectAsync(0, "convert", "@é.ipynb", "text/é.dib");
        await Markov.ExpectAsync(0, "convert", "text/é.dib", "back.ipynb");
        Assert.Equal(File.ReadAllText(original), File.ReadAllText(scratch.PathTo("back.ipynb")));
    }

    [Fact]
    public async Task Convert_OntoAnExistingFile_NeedsForce()
    {
        scratch.Write("a.dib", "1 + 1");
        var target = scratch.Write("a.ipynb", "my work");

        Assert.Contains(
            "--force",
            (await Markov.ExpectAsync(2, "convert", "a.dib", "a.ipynb")).Errors,
            StringComparison.Ordinal
        );
        Assert.Equal("my work", File.ReadAllText(target));

        await Markov.ExpectAsync(0, "convert", "a.dib", "a.ipynb", "--force");
        Assert.Equal("1 + 1", NotebookFile.Read(target).Cells[0].Source);
    }

    [Fact]
    public async Task Convert_TaggedCellToDib_SaysWhatIsLeftBehind()
    {
        scratch.Write(
            "a.ipynb",
            """{"nbformat":4,"cells":[{"cell_type":"code","source":"1","metadata":{"tags":["solution"]}}]}"""
        );
        Assert.Contains(
            "tags, so those of cell 1",
            (await Markov.ExpectAsync(0, "convert", "a.ipynb", "a.dib")).Errors,
            StringComparison.Ordinal
        );
    }
}
