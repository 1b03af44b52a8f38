using System.Text.RegularExpressions;
using Markov.Cells;

namespace Markov.Hosting.Tests;

/// <summary>setup.csx has to hold lists of its own. These tests keep them equal to those of Markov.Cells.</summary>
public sealed partial class CellEnvironmentTests : IDisposable
{
    private static readonly string[] SetupScript = File.ReadAllLines(Repository.PathTo("notebooks", "setup.csx"));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void SetupScript_Always_ImportsWhatTheEnvironmentLists() =>
        Assert.Equal(
            CellEnvironment.CourseImports.Select(import => import.Directive),
            SetupScript.Where(line => line.StartsWith("using ", StringComparison.Ordinal))
        );

    [Fact]
    public void SetupScript_Always_ReferencesWhatTheEnvironmentLists()
    {
        var list = SetupScript.Single(line => line.Contains("var offered =", StringComparison.Ordinal));
        var families = Quoted().Matches(list).Select(name => name.Groups[1].Value).ToArray();
        var kit = Kit.OfThisBuild(scratch.Folders);
        kit.Install();

        var referenced = Directory
            .GetFiles(kit.Folder, "*.dll")
            .Select(Path.GetFileNameWithoutExtension)
            .Where(name => families.Contains(name.Split('.')[0]));

        Assert.Equivalent(CellEnvironment.Kernel.Libraries, referenced, strict: true);
    }

    [Fact]
    public void Libraries_BuildThatLacksOne_NamesTheFile()
    {
        var error = Assert.Throws<FileNotFoundException>(() => new Libraries(scratch.Root, CellEnvironment.Kernel));
        Assert.Equal(scratch.PathTo("Markov.dll"), error.FileName);
    }

    [GeneratedRegex("\"([^\"]+)\"")]
    private static partial Regex Quoted();
}
