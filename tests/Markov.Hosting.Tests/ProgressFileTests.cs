using Markov.Checks;

namespace Markov.Hosting.Tests;

public sealed class ProgressFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Folder => scratch.Folders.Progress;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Read_WithNoFile_MakesNothing()
    {
        Assert.True(Journal().Read().IsEmpty);
        Assert.False(Directory.Exists(scratch.Folders.Home));
    }

    [Fact]
    public void Note_AfterACrashInMidWrite_KeepsTheRecordAndClearsTheDraft()
    {
        Solve(Journal(), "a");
        scratch.Write("home/progress/.draft-12345678", "{ \"format\": 1, \"res");

        Solve(Journal(), "b");

        Assert.Equal(["a", "b"], Journal().Read().Events.Select(one => one.Question.Id));
        Assert.Equal(["lock", "progress.json"], Directory.GetFiles(Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void DamagedFilesAndBackups_NeverReplaceEarlierOnes()
    {
        byte[][] damaged =
        [
            [0, 0, 0],
            [0xFF, 0x7B],
        ];
        Directory.CreateDirectory(Folder);
        foreach (var (index, content) in damaged.Index())
        {
            File.WriteAllBytes(Path.Combine(Folder, "progress.json"), content);
            Solve(Journal(), $"q{index}");
            Journal().Reset([PartNames.Everything]);
        }

        Assert.Equal(2, new ProgressFile(Folder).CountSetAside());
        Assert.Equal(damaged[0], File.ReadAllBytes(Path.Combine(Folder, "damaged-1.json")));
        Assert.Equal(damaged[1], File.ReadAllBytes(Path.Combine(Folder, "damaged-2.json")));
        Assert.Contains("q0", File.ReadAllText(Path.Combine(Folder, "before-reset-1.json")), StringComparison.Ordinal);
        Assert.Contains("q1", File.ReadAllText(Path.Combine(Folder, "before-reset-2.json")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("home")]
    [InlineData("home/progress")]
    [InlineData("home/progress/lock/in-the-way")]
    [InlineData("home/progress/progress.json/in-the-way")]
    public void Note_WhereNothingCanBeWritten_WarnsOnceAndRemembers(string obstacle)
    {
        scratch.Write(obstacle, "");
        var journal = Journal();

        Solve(journal, "a");
        Assert.Contains(Folder, Assert.Single(journal.TakeWarnings()), StringComparison.Ordinal);
        Solve(journal, "b");

        Assert.Empty(journal.TakeWarnings());
        Assert.Equal(2, journal.Read().Events.Count);
    }

    [Fact]
    public void Read_AFileSavedAgainByNotepad_IsWhole()
    {
        Solve(Journal(), "a");
        var path = Path.Combine(Folder, "progress.json");
        File.WriteAllText(path, File.ReadAllText(path).ReplaceLineEndings("\r\n"), System.Text.Encoding.UTF8);

        Assert.Single(Journal().Read().Events);
    }

    [Fact]
    public void HomeAround_IsKnownOnlyForInstalledLibraries()
    {
        Assert.Equal(scratch.Folders.Home, UserFolders.HomeAround(Kit.OfThisBuild(scratch.Folders).Folder));
        Assert.All([null, "", scratch.PathTo("bin", "Debug")], kit => Assert.Null(UserFolders.HomeAround(kit)));
    }

    private static void Solve(ProgressJournal journal, string id) =>
        journal.Note(new("chapter:1", id, ""), Deed.Solved);

    private ProgressJournal Journal()
    {
        var journal = new ProgressJournal(TimeProvider.System);
        journal.KeepIn(ProgressFile.Of(scratch.Folders));
        return journal;
    }
}
