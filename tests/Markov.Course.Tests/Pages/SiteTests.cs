using System.Net;
using System.Text.RegularExpressions;
using Markov.Hosting;
using Microsoft.Playwright;

namespace Markov.Course.Tests;

/// <summary>The site of the real course, opened from a folder.</summary>
[Collection(nameof(Reader))]
[Slow]
public sealed partial class SiteTests(Reader reader)
{
    public static TheoryData<string> Pages =>
        ["index.html", "manual/setup.html", .. CourseNotebooks.ForStudents.Select(PageOf)];

    private static string ChapterOne => PageOf(CourseNotebooks.Chapter("01"));

    private static string FirstLab =>
        PageOf(CourseNotebooks.ForStudents.First(name => name.StartsWith("labs/", StringComparison.Ordinal)));

    // The audit of accessibility takes seconds a chapter, so an ordinary run takes one page of each kind.
    private static string[] AuditedPages =>
        ["index.html", "manual/setup.html", ChapterOne, PageOf(CourseNotebooks.Chapter("11")), FirstLab];

    [Fact]
    public async Task Site_OfTheCourse_HasEachNotebookButNoMasterAndNoWarning()
    {
        var warnings = await reader.SiteBuilt;
        Assert.True(warnings.Count == 0, string.Join('\n', warnings));
        Assert.Equal(
            CourseNotebooks.ForStudents,
            NotebookFile.Find(reader.SiteFolder).Select(path => Paths.Relative(reader.SiteFolder, path))
        );
    }

    [Fact]
    public async Task Site_EveryLink_LeadsToAFileAndAPlaceInIt()
    {
        await reader.SiteBuilt;
        var pages = Directory
            .GetFiles(reader.SiteFolder, "*.html", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllText);
        var links = pages
            .SelectMany(page =>
                LinkAttribute()
                    .Matches(page.Value)
                    .Select(link => (From: page.Key, Address: WebUtility.HtmlDecode(link.Groups["address"].Value)))
            )
            .Where(link =>
                !link.Address.StartsWith("https:", StringComparison.Ordinal)
                && !link.Address.StartsWith("data:", StringComparison.Ordinal)
            )
            .ToArray();

        Assert.True(links.Length > pages.Count * pages.Count, "Every page should link to every other.");
        Assert.All(links, AssertLeadsSomewhere);

        void AssertLeadsSomewhere((string From, string Address) link)
        {
            var parts = link.Address.Split('#').Select(Uri.UnescapeDataString).ToArray();
            var target =
                parts[0].Length == 0 ? link.From : Path.GetFullPath(parts[0], Path.GetDirectoryName(link.From));
            Assert.True(
                File.Exists(target) && Paths.IsWithin(reader.SiteFolder, target),
                "There is no such file in the site."
            );
            Assert.True(
                parts.Length == 1 || Regex.IsMatch(pages[target], $"id=['\"]{Regex.Escape(parts[1])}['\"]"),
                "There is no such section."
            );
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Page_ReadThroughOnAPhone_FitsAndHasNoFault(string name)
    {
        await using var visit = await reader.OpenSiteAsync(name, Reader.Phone);
        await visit.Page.EvaluateAsync(Reader.Script("read-through.js"));

        Assert.Equal(Reader.Phone, await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Equal(0, await visit.Page.Locator(".formula").CountAsync());
        if (Sweep.IsFull || AuditedPages.Contains(name))
        {
            AssertNone(await Reader.AccessibilityFaultsAsync(visit.Page));
        }

        AssertNone([.. visit.Faults]);
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("00-start-here.html")]
    public async Task Page_DarkOnADesk_HasNoFault(string name)
    {
        await using var visit = await reader.OpenSiteAsync(name, dark: true);
        await visit.Page.EvaluateAsync(Reader.Script("read-through.js"));
        Assert.InRange(await BrightnessAsync(visit.Page), 0, 50);
        AssertNone([.. await Reader.AccessibilityFaultsAsync(visit.Page), .. visit.Faults]);
    }

    [Fact]
    public async Task Checks_PageWithFaults_FindThem()
    {
        using var scratch = new Scratch();
        scratch.Write("outside.js", "throw new Error('thrown')");
        var page = scratch.Write("site/bad.html", "<img src='missing.png'><script src='../outside.js'></script>");
        Programs.Require("node");
        await using var visit = await reader.OpenAsync(page, scratch.PathTo("site"));

        Assert.Contains(await Reader.AccessibilityFaultsAsync(visit.Page), fault =>
            fault.StartsWith("image-alt", StringComparison.Ordinal)
        );
        Assert.All(["ERR_FILE_NOT_FOUND", "It asked for", "thrown"], words =>
            Assert.Contains(visit.Faults, fault => fault.Contains(words, StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task Theme_Chosen_OutlastsThePageButNotOnPaper()
    {
        await using var visit = await reader.OpenSiteAsync("index.html");
        var page = visit.Page;
        Assert.InRange(await BrightnessAsync(page), 240, 255);

        await page.GetByLabel("Dark theme").ClickAsync();
        await page.GetByText("Start reading").ClickAsync();
        await Reader.ArrivalAsync(page, PageOf(CourseNotebooks.Chapter("00")));
        Assert.InRange(await BrightnessAsync(page), 0, 50);

        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.Equal(255, await BrightnessAsync(page));
        Assert.Equal(0, await page.Locator(".bar:visible, nav:visible, .exercise summary:visible").CountAsync());
    }

    [Fact]
    public async Task Chapter_OnAPhoneWithoutScripts_HasItsFormulasFoldsAndContents()
    {
        await using var visit = await reader.OpenSiteAsync(ChapterOne, Reader.Phone, scripts: false);
        var page = visit.Page;
        var solution = page.Locator(".exercise", new() { HasText = "rainy-tree/total" }).Locator("details").Last;
        Assert.True(await page.Locator(".prose .katex").First.IsVisibleAsync());
        Assert.False(await solution.Locator(".mk").IsVisibleAsync());

        await solution.GetByText("Solution").First.ClickAsync();
        Assert.Matches(@"171\s*256", await solution.InnerTextAsync());

        await page.Locator(".menu").ClickAsync();
        await page.Locator(".contents").GetByText("Set-up").ClickAsync();
        await Reader.ArrivalAsync(page, "manual/setup.html");
    }

    [Fact]
    public async Task Download_Clicked_GivesTheNotebook()
    {
        await using var visit = await reader.OpenSiteAsync(ChapterOne);
        var download = await visit.Page.RunAndWaitForDownloadAsync(() =>
            visit.Page.GetByText("Download the notebook").ClickAsync()
        );
        Assert.Equal(CourseNotebooks.Chapter("01"), download.SuggestedFilename);
        Assert.Equal(
            File.ReadAllText(CourseNotebooks.PathOf(CourseNotebooks.Chapter("01"))),
            File.ReadAllText(await download.PathAsync())
        );
    }

    [Fact]
    public async Task FrontPage_StepThenSearch_Responds()
    {
        await using var visit = await reader.OpenSiteAsync("index.html");
        var page = visit.Page;
        await page.GetByRole(AriaRole.Button, new() { Name = "Step", Exact = true }).ClickAsync();
        await page.GetByText("Step 1:").WaitForAsync();

        await page.Locator(".find").ClickAsync();
        await page.GetByLabel("Words to look for").FillAsync("PICNIC");
        await page.Locator(".search a").First.WaitForAsync();
        AssertNone([.. await Reader.AccessibilityFaultsAsync(page), .. visit.Faults]);
        await page.Keyboard.PressAsync("Enter");
        await Reader.ArrivalAsync(page, $"{ChapterOne}#the-picnic");
    }

    private static string PageOf(string notebook) => Path.ChangeExtension(notebook, ".html");

    private static void AssertNone(string[] faults) => Assert.True(faults.Length == 0, string.Join('\n', faults));

    private static Task<int> BrightnessAsync(IPage page) =>
        page.EvaluateAsync<int>(@"+getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0]");

    [GeneratedRegex("""<(a|img|link|script)\b[^<>]*?\s(href|src)=(?<quote>["'])(?<address>.*?)\k<quote>""")]
    private static partial Regex LinkAttribute();
}
