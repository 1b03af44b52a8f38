using System.Text;

namespace Markov.Hosting.Tests;

[Slow]
public sealed class CourseSiteTests : IDisposable
{
    private const string Master = "// BEGIN SOLUTION\nvar secret = 42;\n// END SOLUTION";

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public CourseSiteTests()
    {
        scratch.AddCourse();
        WriteProse("notebooks/01-first.ipynb", "# 1. First");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Build_MastersWhereverTheyLie_PublishesNothingOfThem()
    {
        scratch.WriteNotebook("notebooks/homework/one.ipynb", "var secret = 1;");
        scratch.Write("notebooks/homework/key.csv", "secret");
        scratch.WriteNotebook("notebooks/strayed.ipynb", "Marking(\"secret\").Digits(4);");
        scratch.WriteNotebook("mine/exam.ipynb", Master);
        scratch.Write("mine/.private/marks.csv", "secret");
        scratch.Write("marks.csv", "secret");
        WriteProse(
            "mine/notes.ipynb",
            "[a](exam.ipynb) [b](../notebooks/homework/key.csv) [c](../marks.csv) [d](.private/marks.csv). "
                + "Write `// BEGIN SOLUTION`."
        );

        var site = await BuildAsync("mine");

        Assert.Equal(
            ["01-first.html", "index.html", "more/notes.html"],
            site.Keys.Where(name => name.EndsWith(".html", StringComparison.Ordinal)).Order(StringComparer.Ordinal)
        );
        Assert.DoesNotContain(site, file =>
            !file.Key.EndsWith("plotly.min.js", StringComparison.Ordinal)
            && file.Value.Contains("secret", StringComparison.Ordinal)
        );
        Assert.Equal(2, warnings.Count(warning => warning.Contains("homework master", StringComparison.Ordinal)));
        Assert.Equal(4, warnings.Count(warning => warning.Contains("is dropped", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Build_OwnNotebook_KeepsItsLinksPicturesAndOddName()
    {
        scratch.Write("mine/a picture.svg", "<svg/>");
        scratch.Write("docs/charts.md", "# Charts\n[source](../lib/Plot.cs)");
        WriteProse(
            "mine/Q&A #1 é.ipynb",
            "![A curve](a%20picture.svg) [back](../notebooks/01-first.ipynb#1-first) [more](../docs/charts.md)"
        );

        var site = await BuildAsync("mine/Q&A #1 é.ipynb");

        var page = site["more/Q&A #1 é.html"];
        var picture = Assert
            .Single(site, file => file.Value == "<svg/>")
            .Key.Replace(" ", "%20", StringComparison.Ordinal);
        Assert.All(
            [
                ">Q&amp;A #1 é</h1>",
                $"src='../{picture}'",
                "href='../01-first.html#1-first'",
                "href='../manual/charts.html'",
            ],
            part => Assert.Contains(part, page, StringComparison.Ordinal)
        );
        Assert.Contains("href='more/Q%26A%20%231%20%C3%A9.html'", site["index.html"], StringComparison.Ordinal);
        Assert.Contains("<title>A &lt;b&gt; {{main}}</title>", site["index.html"], StringComparison.Ordinal);
        Assert.Empty(warnings);
    }

    [Fact]
    public async Task Build_NotebookSavedByJupyter_ShowsItsOutputsWithoutTheKernelsScript()
    {
        CellOutput[] outputs =
        [
            CellOutput.Display([("text/html", "<script>probeAddresses(['http://10.0.0.7'])</script>")]),
            CellOutput.Stream("stdout", "1 < 2"),
            CellOutput.Display([("image/png", "AAAA"), ("text/plain", "a dot")]),
        ];
        NotebookFile.Write(
            scratch.PathTo("notebooks/mine.ipynb"),
            new Notebook([new Cell(Languages.CSharp, "Go()") { Outputs = outputs }])
        );

        var site = await BuildAsync();

        Assert.DoesNotContain("probeAddresses", site["mine.html"] + site["mine.ipynb"], StringComparison.Ordinal);
        Assert.All(["1 &lt; 2", "<img src='data:image/png;base64,AAAA' alt='a dot'>"], part =>
            Assert.Contains(part, site["mine.html"], StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Build_WhatAReaderWouldMiss_IsReported()
    {
        WriteProse("notebooks/mine.ipynb", @"$\nosuch x$ and $y^2$ ![far](https://pictures.invalid/a.png)");
        scratch.WriteNotebook("notebooks/unrun.ipynb", "1 + 1");

        var site = await BuildAsync();

        Assert.Collection(
            warnings,
            warning => Assert.Contains("unrun.ipynb has no saved outputs", warning, StringComparison.Ordinal),
            warning => Assert.Contains("will need the network", warning, StringComparison.Ordinal),
            warning => Assert.Matches(@"mine.ipynb: the formula \\nosuch x .*Undefined control sequence", warning)
        );
        Assert.Contains("<msup><mi>y</mi><mn>2</mn></msup>", site["mine.html"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("exam.ipynb", "site", "holds homework solutions")]
    [InlineData("notebooks/homework", "site", "holds homework solutions")]
    [InlineData("a b/a.ipynb,c/A.ipynb", "site", "would both be more/A.html")]
    [InlineData("missing.ipynb", "site", "There is no file")]
    [InlineData("c", "notebooks/site", "folder of its own")]
    [InlineData("c", ".", "folder of its own")]
    public void Sources_BadInput_IsRefused(string included, string folder, string message)
    {
        Array.ForEach(["a b/a.ipynb", "c/A.ipynb", "notebooks/homework/one.ipynb"], name => WriteProse(name, "text"));
        scratch.WriteNotebook("exam.ipynb", Master);
        var error = Assert.Throws<HostingException>(() =>
            new SiteSources(
                new CourseFolder(scratch.Root),
                included.Split(',').Select(name => scratch.PathTo(name)),
                scratch.PathTo(folder),
                warnings.Add
            )
        );
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Write_Again_ReplacesItsOwnFilesAndNoOthers()
    {
        var site = scratch.PathTo("site");
        scratch.Write("site/CNAME", "mine");
        CourseSite.Write(
            site,
            new Dictionary<string, byte[]>
            {
                ["a.html"] = [1],
                ["old.html"] = [1],
                ["b.ipynb"] = [1],
            }
        );
        CourseSite.Write(site, new Dictionary<string, byte[]> { ["a.html"] = [2], ["b.ipynb"] = [1] });
        Assert.Equal(
            [CourseSite.RecordName, "CNAME", "a.html", "b.ipynb"],
            Directory.GetFiles(site).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );

        var worked = scratch.Write("site/b.ipynb", "my work");
        var error = Assert.Throws<HostingException>(() =>
            CourseSite.Write(site, new Dictionary<string, byte[]> { ["a.html"] = [3], ["b.ipynb"] = [3] })
        );

        Assert.Contains(worked, error.Message, StringComparison.Ordinal);
        Assert.Equal("my work", File.ReadAllText(worked));
        Assert.Equal([2], File.ReadAllBytes(Path.Combine(site, "a.html")));
    }

    [Fact]
    public async Task Build_PublishesTheScriptsOfALessonAlone_AndSaysWhenItsHelpIsMissing()
    {
        var (questions, secret) = ("Lesson(\"mine\");", "var answers = 42;");
        scratch.Write("own/questions.csx", questions);
        scratch.Write("own/private.csx", secret);
        scratch.WriteNotebook("own/lesson.ipynb", "#!import questions.csx");
        scratch.WriteNotebook("own/notes.ipynb", "#load \"private.csx\"");
        scratch.WriteNotebook("notebooks/01-first.ipynb");

        var site = System.Net.WebUtility.HtmlDecode(string.Concat((await BuildAsync("own")).Values));

        Assert.Contains(Convert.ToBase64String(Encoding.UTF8.GetBytes(questions)), site, StringComparison.Ordinal);
        Assert.DoesNotContain(Convert.ToBase64String(Encoding.UTF8.GetBytes(secret)), site, StringComparison.Ordinal);
        Assert.Contains(warnings, warning => warning.Contains("questions.csx is published", StringComparison.Ordinal));
        Assert.Contains(warnings, warning =>
            warning.EndsWith("no hints or solutions. There is no kernel here.", StringComparison.Ordinal)
        );
    }

    private void WriteProse(string name, string markdown) =>
        NotebookFile.Write(scratch.PathTo(name), new Notebook([new Cell(Languages.Markdown, markdown)]));

    private async Task<Dictionary<string, string>> BuildAsync(params string[] included)
    {
        var sources = new SiteSources(
            new CourseFolder(scratch.Root),
            included.Select(name => scratch.PathTo(name)),
            scratch.PathTo("site"),
            warnings.Add
        );
        var files = await CourseSite.BuildAsync(
            sources,
            new SiteLessons(_ => throw new HostingException("There is no kernel here."), warnings.Add),
            "A <b> {{main}}",
            await Programs.KatexAsync(),
            warnings.Add,
            TestContext.Current.CancellationToken
        );
        return files.ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(file.Value));
    }
}
