using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Markov.Hosting;
using Microsoft.Playwright;

namespace Markov.Course.Tests;

/// <summary>
/// Someone with Chromium, no network, and the course's site in a folder. Both are made when a test first needs them.
/// </summary>
public sealed class Reader : IAsyncDisposable
{
    public const int Phone = 360;
    public const int Desk = 1280;

    private const string AxeVersion = "4.14.1";
    private const float Patience = 180_000;

    private readonly Scratch scratch = new();
    private readonly Lazy<Task<IReadOnlyList<string>>> site;
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> browser = new(LaunchAsync);

    public Reader() => site = new(BuildSiteAsync);

    public string SiteFolder => scratch.PathTo("site");

    /// <summary>What building the site warned of.</summary>
    public Task<IReadOnlyList<string>> SiteBuilt => site.Value;

    public static string Script(string name)
    {
        using var reader = new StreamReader(typeof(Reader).Assembly.GetManifestResourceStream(name));
        return reader.ReadToEnd();
    }

    /// <summary>The page's serious and critical faults of accessibility, as axe-core finds them.</summary>
    public static async Task<string[]> AccessibilityFaultsAsync(IPage page)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            var axe = await Npm.RestoreAsync(
                "axe-core",
                AxeVersion,
                TestHome.Folders,
                _ => { },
                CancellationToken.None
            );
            await page.AddScriptTagAsync(
                new() { Content = await File.ReadAllTextAsync(Path.Combine(axe, "axe.min.js")) }
            );
        }

        return await page.EvaluateAsync<string[]>(Script("accessibility.js"));
    }

    /// <summary>
    /// Waits for the page at an address to load. This polls, because WaitForURLAsync misses a navigation that happens
    /// as it starts to listen.
    /// </summary>
    public static async Task ArrivalAsync(IPage page, string address)
    {
        await Assertions
            .Expect(page)
            .ToHaveURLAsync(new Regex($"/{Regex.Escape(address)}$"), new() { Timeout = Patience });
        await page.WaitForLoadStateAsync();
    }

    public async Task<Visit> OpenSiteAsync(string name, int width = Desk, bool dark = false, bool scripts = true)
    {
        await SiteBuilt;
        return await OpenAsync(Path.Combine(SiteFolder, name), SiteFolder, width, dark, scripts);
    }

    /// <summary>Opens a file, which may ask for nothing outside <paramref name="allowed"/>.</summary>
    public async Task<Visit> OpenAsync(
        string path,
        string allowed,
        int width = Desk,
        bool dark = false,
        bool scripts = true
    )
    {
        Chromium.Require();
        var context = await (await browser.Value).Browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
                JavaScriptEnabled = scripts,
            }
        );
        context.SetDefaultTimeout(Patience);
        var visit = new Visit(await context.NewPageAsync());
        visit.Page.PageError += (_, error) => visit.Faults.Enqueue(error);
        visit.Page.Console += (_, message) => Note(message.Type == "error", message.Text);
        visit.Page.Request += (_, request) => Note(!IsAllowed(request.Url), $"It asked for {request.Url}");
        await visit.Page.GotoAsync(new Uri(path).AbsoluteUri);
        return visit;

        bool IsAllowed(string url) =>
            url.Split(':')[0] is "data" or "blob"
            || (new Uri(url) is { IsFile: true } file && Paths.IsWithin(allowed, file.LocalPath));

        void Note(bool isFault, string what)
        {
            if (isFault)
            {
                visit.Faults.Enqueue(what);
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (browser.IsValueCreated)
        {
            var (driver, running) = await browser.Value;
            await running.DisposeAsync();
            driver.Dispose();
        }

        scratch.Dispose();
    }

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = Chromium.Require(),
            Args = ["--host-resolver-rules=MAP * ~NOTFOUND"],
            Timeout = Patience,
        };
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(options));
    }

    private async Task<IReadOnlyList<string>> BuildSiteAsync()
    {
        var warnings = new List<string>();
        var sources = new SiteSources(new CourseFolder(Repository.Root), [], SiteFolder, warnings.Add);
        CourseSite.Write(
            SiteFolder,
            await CourseSite.BuildAsync(
                sources,
                new SiteLessons(_ => TestHome.KernelAsync(), warnings.Add),
                CourseSite.DefaultTitle,
                await Programs.KatexAsync(),
                warnings.Add,
                CancellationToken.None
            )
        );
        return warnings;
    }

    /// <summary>An open page, with its console's errors and its requests for outside files.</summary>
    public sealed record Visit(IPage Page) : IAsyncDisposable
    {
        public ConcurrentQueue<string> Faults { get; } = new();

        public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
    }
}

/// <summary>These tests share one browser, and take turns.</summary>
[CollectionDefinition(nameof(Reader))]
public sealed class ReaderCollection : ICollectionFixture<Reader>;
