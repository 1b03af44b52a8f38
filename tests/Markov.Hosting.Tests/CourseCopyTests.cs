namespace Markov.Hosting.Tests;

public sealed class CourseCopyTests : IDisposable
{
    private const string Chapter = "notebooks/01-a.ipynb";

    private readonly Scratch source = new();
    private readonly Scratch student = new();

    public CourseCopyTests()
    {
        source.AddCourse();
        source.Write(Chapter, "first edition");
    }

    public void Dispose()
    {
        source.Dispose();
        student.Dispose();
    }

    [Theory]
    [InlineData("notebooks/labs/a.ipynb", true)]
    [InlineData("data/rain.csv", true)]
    [InlineData("notebooks/homework/one.ipynb", false)]
    [InlineData("notebooks/assets/kit.txt", false)]
    [InlineData("notebooks/.ipynb_checkpoints/a.ipynb", false)]
    [InlineData("notebooks/draft.dib", false)]
    [InlineData("lib/Markov/Chain.cs", false)]
    public void Write_ForAStudent_TakesOnlyTheCourse(string name, bool isTaken)
    {
        source.Write(name, "text");
        Init();
        Assert.Equal(isTaken, File.Exists(student.PathTo(name)));
    }

    [Fact]
    public void Write_WithMasters_AddsThem()
    {
        source.Write("notebooks/homework/one.ipynb", "solved");
        Init();
        Assert.Equal(
            "notebooks/homework/one.ipynb",
            Assert.Single(Init(withMasters: true), file => file.Change != FileChange.Current).Name
        );
    }

    [Fact]
    public void Write_UpgradeOfAnUntouchedFile_ReplacesIt()
    {
        Init();
        source.Write(Chapter, "second edition");
        Assert.Contains(new CopiedFile(Chapter, FileChange.Updated), Init());
        Assert.Equal("second edition", Read(Chapter));
    }

    [Fact]
    public void Write_AgainWithNoUpgrade_KeepsWorkAndAddsNothing()
    {
        Init();
        student.Write(Chapter, "my work");
        Assert.Contains(new CopiedFile(Chapter, FileChange.Kept), Init());
        Assert.Equal("my work", Read(Chapter));
        Assert.Single(Directory.GetFiles(student.PathTo("notebooks"), "*.ipynb"));
    }

    [Fact]
    public void Write_UpgradesOfAWorkedChapter_KeepEveryPieceOfWork()
    {
        Init();
        student.Write(Chapter, "my work");
        source.Write(Chapter, "second edition");
        Assert.Contains(new CopiedFile(Chapter, FileChange.Kept, "notebooks/01-a.new.ipynb"), Init());
        source.Write(Chapter, "third edition");
        Init();
        Assert.Equal("third edition", Read("notebooks/01-a.new.ipynb"));

        student.Write("notebooks/01-a.new.ipynb", "more work");
        source.Write(Chapter, "fourth edition");
        Init();

        Assert.Equal(
            ["my work", "more work", "fourth edition"],
            new[] { Chapter, "notebooks/01-a.new.ipynb", "notebooks/01-a.new2.ipynb" }.Select(Read)
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("[1]")]
    [InlineData("""{"version": "x", "files": {"notebooks/01-a.ipynb": 7}}""")]
    public void Write_DamagedRecord_TreatsEveryDifferenceAsWork(string record)
    {
        student.Write(Chapter, "my work");
        student.Write(CourseCopy.RecordName, record);
        Init();
        Assert.Equal(("my work", "first edition"), (Read(Chapter), Read("notebooks/01-a.new.ipynb")));
    }

    [Fact]
    public void Write_RecordOfVersionOne_IsUnderstood()
    {
        // The hash is that of "abc", from the standard's own example.
        student.Write(Chapter, "abc");
        student.Write(
            CourseCopy.RecordName,
            """{"version": 1, "files": {"notebooks/01-a.ipynb": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}}"""
        );
        Assert.Contains(new CopiedFile(Chapter, FileChange.Updated), Init());
    }

    [Fact]
    public void Write_RecordOfALaterRelease_ChangesNothing()
    {
        student.Write(CourseCopy.RecordName, """{"version": 2}""");
        Assert.Contains(
            "later release",
            Assert.Throws<HostingException>(() => Init()).Message,
            StringComparison.Ordinal
        );
        Assert.Single(Directory.GetFileSystemEntries(student.Root));
    }

    [Fact]
    public void Write_FileGoneFromEitherSide_IsRestoredOrLeft()
    {
        source.Write("notebooks/02-b.ipynb", "dropped later");
        Init();
        File.Delete(student.PathTo(Chapter));
        File.Delete(source.PathTo("notebooks/02-b.ipynb"));
        Init();
        Assert.Equal(("first edition", "dropped later"), (Read(Chapter), Read("notebooks/02-b.ipynb")));
    }

    [Theory]
    [InlineData(".", "part of the course")]
    [InlineData("notebooks/mine", "part of the course")]
    [InlineData("a file", "is a file")]
    public void Write_IntoAnUnfitPlace_IsRefused(string folder, string message)
    {
        source.Write("a file", "");
        var error = Assert.Throws<HostingException>(() =>
            CourseCopy.Write(new CourseFolder(source.Root), source.PathTo(folder), withMasters: false)
        );
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    private IReadOnlyList<CopiedFile> Init(bool withMasters = false) =>
        CourseCopy.Write(new CourseFolder(source.Root), student.Root, withMasters);

    private string Read(string name) => File.ReadAllText(student.PathTo(name));
}
