namespace Markov.Hosting.Tests;

public sealed class KitTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Kit kit;

    public KitTests()
    {
        kit = Kit.OfThisBuild(scratch.Folders);
        kit.Install();
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Install_Always_TakesDependenciesAndNothingElse()
    {
        var names = Directory.GetFiles(kit.Folder).Select(Path.GetFileName).ToHashSet();
        Assert.Subset(
            names,
            new HashSet<string>
            {
                "Markov.dll",
                "Markov.xml",
                "Markov.Exercises.dll",
                "Plotly.NET.dll",
                "DynamicObj.dll",
                "XPlot.Plotly.dll",
            }
        );
        Assert.DoesNotContain("FSharp.Core.dll", names);
        Assert.DoesNotContain(names, name => name.StartsWith("xunit", StringComparison.Ordinal));
    }

    [Fact]
    public void Install_Always_KeepsTheFrontOutOfWhatNotebooksLoad()
    {
        Assert.All(["Markov.Kernel.dll", "NetMQ.dll", "AsyncIO.dll", "THIRD-PARTY-NOTICES.txt"], name =>
        {
            Assert.True(File.Exists(Path.Combine(kit.Folder, "front", name)), name);
            Assert.False(File.Exists(Path.Combine(kit.Folder, name)), name);
        });
    }

    [Fact]
    public void Install_AnotherBuild_LeavesTheOpenFilesAlone()
    {
        var old = Path.Combine(kit.Folder, "Markov.dll");
        var before = File.ReadAllBytes(old);
        using var held = File.Open(old, FileMode.Open, FileAccess.Read, FileShare.Read);

        var next = AnotherBuild();
        next.Install();

        Assert.NotEqual(kit.Folder, next.Folder);
        Assert.True(next.IsInstalled);
        Assert.Equal(before, File.ReadAllBytes(old));
    }

    [Fact]
    public void Install_DamagedFile_MendsOnlyThatFile()
    {
        var (sound, longAgo) = (
            Path.Combine(kit.Folder, "Plotly.NET.dll"),
            new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc)
        );
        File.SetLastWriteTimeUtc(sound, longAgo);
        File.WriteAllText(Path.Combine(kit.Folder, "Markov.dll"), "");
        Assert.False(kit.IsInstalled);

        kit.Install();

        Assert.True(kit.IsInstalled);
        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(sound));
    }

    [Fact]
    public void RemoveOldKits_Always_SparesTheRecentTheRegisteredAndOtherFolders()
    {
        string Folder(string name, int daysOld)
        {
            var folder = Directory.CreateDirectory(scratch.PathTo("home", "kits", name));
            folder.LastWriteTimeUtc = DateTime.UtcNow.AddDays(-daysOld);
            return folder.FullName;
        }

        string[] kept =
        [
            Folder("000000000000000a", 90),
            Folder("000000000000000b", 2),
            Folder("my notes", 90),
            kit.Folder,
        ];
        Folder("000000000000000c", 90);

        kit.RemoveOldKits(inUse: kept[0]);

        Assert.Equivalent(kept, Directory.GetDirectories(scratch.PathTo("home", "kits")), strict: true);
    }

    private Kit AnotherBuild()
    {
        var build = Directory.CreateDirectory(scratch.PathTo("build")).FullName;
        foreach (var file in Directory.GetFiles(kit.Folder, "*", SearchOption.AllDirectories))
        {
            File.Copy(file, Path.Combine(build, Path.GetFileName(file)));
        }

        Assert.Equal(kit.Folder, new Kit(build, scratch.Folders).Folder);
        File.AppendAllBytes(Path.Combine(build, "Markov.dll"), [0]);
        return new Kit(build, scratch.Folders);
    }
}
