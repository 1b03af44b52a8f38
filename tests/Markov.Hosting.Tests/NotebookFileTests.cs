using System.Text;

namespace Markov.Hosting.Tests;

public sealed class NotebookFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("a.ipynb", "{\n\n<<<<<<< HEAD", "JSON is broken at line 3")]
    [InlineData("a.ipynb", "", "JSON is broken at line 1")]
    [InlineData("a.ipynb", "[1]", "not a Jupyter notebook")]
    [InlineData("a.ipynb", """{"nbformat":3,"worksheets":[]}""", "format 4")]
    [InlineData("a.ipynb", """{"nbformat":4,"cells":[null]}""", "Cell 1 has no text")]
    [InlineData(
        "a.ipynb",
        """{"nbformat":4,"cells":[{"cell_type":"heading","source":""}]}""",
        "Cell 1 has the type \"heading\""
    )]
    [InlineData("a.ipynb", """{"nbformat":4,"cells":[{"cell_type":"code","source":"\ud800"}]}""", "not valid UTF-8")]
    [InlineData(
        "a.ipynb",
        """{"nbformat":4,"cells":[],"metadata":{"kernelspec":{"language":"python"}}}""",
        "a python notebook"
    )]
    [InlineData("a.dib", "#!meta\n\n{ oops", "JSON is broken at line 3")]
    [InlineData("a.dib", "#!meta\n[]", "not a JSON object")]
    [InlineData("a.txt", "", "ends in .ipynb or .dib")]
    public void Read_BadFile_NamesTheFileAndTheCause(string name, string text, string cause)
    {
        var path = scratch.Write(name, text);
        var message = Assert.Throws<HostingException>(() => NotebookFile.Read(path)).Message;
        Assert.Contains(path, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Read_ByteOrderMark_IsNotPartOfTheText(string encoding)
    {
        File.WriteAllText(scratch.PathTo("a.DIB"), "#!markdown\r\n\r\né\r\n", Encoding.GetEncoding(encoding));
        var cell = Assert.Single(NotebookFile.Read(scratch.PathTo("a.DIB")).Cells);
        Assert.Equal(("markdown", "é"), (cell.Language, cell.Source));
    }

    [Fact]
    public void Read_Latin1_IsRefusedAndNotGarbled()
    {
        File.WriteAllText(scratch.PathTo("a.dib"), "café au lait", Encoding.Latin1);
        Assert.Contains(
            "UTF-8",
            Assert.Throws<HostingException>(() => NotebookFile.Read(scratch.PathTo("a.dib"))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Write_Refused_LeavesTheOldFileAndNoDraft()
    {
        var path = scratch.Write("a.dib", "old");
        Assert.Throws<HostingException>(() => NotebookFile.Write(path, new Notebook([new Cell("raw", "")])));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    [Fact]
    public void Write_ThroughALink_KeepsTheLinkAndThePermissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Making a link on Windows needs extra rights.");
            return;
        }

        var target = scratch.Write("a.dib", "old");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        var link = File.CreateSymbolicLink(scratch.PathTo("link.dib"), "a.dib");

        NotebookFile.Write(link.FullName, new Notebook([new Cell("csharp", "1")]));

        Assert.Equal("1", NotebookFile.Read(target).Cells[0].Source);
        Assert.Equal("a.dib", new FileInfo(link.FullName).LinkTarget);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
    }

    [Fact]
    public void Find_Folder_ListsNotebooksInOrderWithoutCheckpoints()
    {
        string[] expected =
        [
            scratch.Write("01-a.ipynb", ""),
            scratch.Write("02-b.ipynb", ""),
            scratch.Write("labs/c.ipynb", ""),
        ];
        scratch.Write(".ipynb_checkpoints/01-a-checkpoint.ipynb", "");
        scratch.Write("01-a.dib", "");
        Assert.Equal(expected, NotebookFile.Find(scratch.Root));
    }

    [Fact]
    public void Chapter_BesideAStudentsCopy_IsTheOriginal()
    {
        var course = scratch.AddCourse();
        scratch.Write("notebooks/01-property copy.ipynb", "");
        Assert.Equal(scratch.Write("notebooks/01-property.ipynb", ""), course.Chapter("01"));
    }
}
