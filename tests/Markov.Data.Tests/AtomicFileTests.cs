namespace Markov.Data.Tests;

/// <summary>The one writer of files, on its own and behind <c>Save</c>.</summary>
public sealed class AtomicFileTests : IDisposable
{
    private const string SwapCsv = "from,a,b\na,0,1\nb,1,0\n";
    private static readonly DiscreteChain<Fraction> Swap = Chain.Discrete("[0 1; 1 0]", ["a", "b"]);
    private readonly Folder folder = new();

    private string Target => folder.PathTo("chain.csv");

    [Fact]
    public void Save_ThroughALink_KeepsTheLinkAndMayBeRepeated()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        var real = folder.Write("old");
        File.CreateSymbolicLink(Target, real);

        Swap.Save(Target, overwrite: true);
        Swap.Save(Target);

        Assert.Equal((real, SwapCsv), (new FileInfo(Target).LinkTarget, File.ReadAllText(real)));
    }

    [Fact]
    public void Save_OverAPrivateFile_KeepsItPrivate()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no file modes.");
            return;
        }

        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(Target, "old");
        File.SetUnixFileMode(Target, OwnerOnly);

        Swap.Save(Target, overwrite: true);

        Assert.Equal((OwnerOnly, SwapCsv), (File.GetUnixFileMode(Target), File.ReadAllText(Target)));
    }

    [Fact]
    public void Save_OverAReadOnlyFile_IsRefused()
    {
        File.WriteAllText(Target, "old");
        var file = new FileInfo(Target) { IsReadOnly = true };

        var error = Assert.Throws<MarkovException>(() => Swap.Save(Target, overwrite: true));

        file.IsReadOnly = false;
        Assert.Contains("is read-only", error.Message);
        Assert.Equal("old", File.ReadAllText(Target));
    }

    [Fact]
    public void Save_TheSameContent_LeavesTheFileAlone()
    {
        var longAgo = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.WriteAllText(Target, SwapCsv);
        File.SetLastWriteTimeUtc(Target, longAgo);

        Swap.Save(Target, overwrite: true);

        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(Target));
    }

    [Fact]
    public void Save_ANameNearTheLongestAllowed_IsWritten()
    {
        var path = folder.PathTo(new string('a', 240) + ".csv");

        Swap.Save(path);

        Assert.Equal(SwapCsv, File.ReadAllText(path));
    }

    [Fact]
    public void MissingFolder_IsMadeForTheKitsFilesAndNotForSave()
    {
        var path = folder.PathTo(Path.Combine("new", "chain.csv"));

        Assert.Throws<MarkovException>(() => Swap.Save(path));
        Assert.False(Directory.Exists(folder.PathTo("new")));

        AtomicFile.Write(path, "text");
        Assert.Equal("text", File.ReadAllText(path));
    }

    [Fact]
    public void Write_WithoutOverwrite_KeepsAFileThatIsThereAndLeavesNoDraft()
    {
        File.WriteAllText(Target, "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(Target, "new"u8, overwrite: false));

        Assert.Equal("old", File.ReadAllText(Target));
        Assert.Equal([Target], Directory.GetFiles(folder.PathTo("")));
    }

    public void Dispose() => folder.Dispose();
}
