namespace Markov.Cli.Tests;

[Slow]
public sealed class SiteCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public SiteCommandTests()
    {
        scratch.AddCourse();
        scratch.WriteNotebook("notebooks/01-first.ipynb");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Site_WithOwnNotebooks_PrintsItsFrontPage()
    {
        await Programs.KatexAsync();
        scratch.Write("week 1.dib", "#!markdown\n# Week one");

        var result = await new MarkovCommand(scratch) { Folders = TestHome.Folders }.ExpectAsync(
            0,
            "site",
            "--out",
            "public",
            "--include",
            "week 1.dib",
            "--title",
            "STAT 210"
        );

        Assert.Matches("(?s)<title>STAT 210</title>.*01-first.*Week one", File.ReadAllText(result.Output.Trim()));
        Assert.True(File.Exists(scratch.PathTo("public", "more", "week 1.ipynb")));
    }

    [Fact]
    public async Task Site_WithoutNode_SaysWhatToInstallAndWritesNothing()
    {
        var markov = new MarkovCommand(scratch) { Variables = { ["PATH"] = scratch.Root } };
        Assert.Contains(
            "Install Node.js",
            (await markov.ExpectAsync(2, "site", "--out", "public")).Errors,
            StringComparison.Ordinal
        );
        Assert.False(Directory.Exists(scratch.PathTo("public")));
    }
}
