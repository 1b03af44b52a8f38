using Markov.Display;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The real chapters and labs as file-based apps.</summary>
[Collection(nameof(Reader))]
[Slow]
public sealed class AppTests(Reader reader) : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> ChaptersToRun => Sweep.IsFull ? ["03", "11"] : ["11"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(CourseNotebooks.NamesForStudents), MemberType = typeof(CourseNotebooks))]
    public void App_OfANotebook_CompilesAndLeavesOutOnlyFSharp(string name)
    {
        var app = Convert(name);
        Assert.Empty(app.Errors);
        Assert.All(app.Cells.Where(cell => cell.LeftOut is not null), cell =>
            Assert.Equal("fsharp", cell.Cell.Language)
        );
    }

    [Theory]
    [MemberData(nameof(ChaptersToRun))]
    public async Task DotnetRun_Chapter_WritesOnePageWithTheNotebooksResults(string chapter)
    {
        var name = CourseNotebooks.Chapter(chapter);
        var app = Convert(name);
        app.Write(await Programs.KatexAsync());

        await Programs.RunAsync(
            DotNet.Program,
            ["run", "chapter.cs", "--artifacts-path", scratch.PathTo("build")],
            scratch.Root,
            ("LC_ALL", "de_DE.UTF-8")
        );

        var page = scratch.PathTo("chapter.html");
        var html = Fallback.Restore(File.ReadAllText(page));
        var saved = app
            .Cells.Where(cell => cell.LeftOut is null)
            .SelectMany(cell => cell.Cell.Outputs)
            .Select(output => output.Html?.Split("</style>")[^1])
            .OfType<string>()
            .Select(Fallback.Restore)
            .ToArray();
        Assert.NotEmpty(saved);
        Assert.All(
            saved.Where(output =>
                SavedOutputs.ComparesDrawings || !output.Contains("mk-picture'", StringComparison.Ordinal)
            ),
            output =>
                Assert.True(
                    html.Contains(output, StringComparison.Ordinal),
                    "The page lacks this output of the notebook."
                )
        );

        await using var visit = await reader.OpenAsync(page, allowed: page);
        await visit.Page.EvaluateAsync(Reader.Script("read-through.js"));
        Assert.NotEqual(0, await visit.Page.Locator(".mk-on").CountAsync());
        Assert.NotEqual(0, await visit.Page.Locator(".katex").CountAsync());
        Assert.Equal(0, await visit.Page.Locator(".formula, .katex-error").CountAsync());
        Assert.Empty(visit.Faults);
    }

    private NotebookApp Convert(string name) =>
        new(
            NotebookFile.Read(CourseNotebooks.PathOf(name)),
            CourseNotebooks.PathOf(name),
            scratch.PathTo("chapter.cs")
        );
}
