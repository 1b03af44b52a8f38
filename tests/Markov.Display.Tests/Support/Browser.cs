using System.Collections.Concurrent;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Markov.Display.Tests.Browser))]

namespace Markov.Display.Tests;

/// <summary>
/// One Chromium for all tests, started on first use. A test class takes it as a constructor parameter.
/// </summary>
public sealed class Browser : IAsyncDisposable
{
    // Nothing listens here: every request is answered, or refused, inside the test.
    private const string Site = "http://course.invalid/";

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> running = new(async () =>
    {
        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(
                new() { ExecutablePath = Chromium.Require(), Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] }
            )
        );
    });

    /// <summary>
    /// Shows values as the outputs of a notebook, with no network. Skips the test where there is no Chromium.
    /// </summary>
    /// <param name="values">One value per output.</param>
    /// <param name="scripts">Whether scripts run.</param>
    /// <param name="dark">Whether the theme is dark.</param>
    /// <param name="folder">The notebook's folder.</param>
    /// <param name="assets">Whether the set-up has written notebooks/assets.</param>
    public async Task<Tab> Show(
        object[] values,
        bool scripts = true,
        bool dark = false,
        string folder = "notebooks",
        bool assets = true
    )
    {
        Chromium.Require();
        var context = await (await running.Value).Browser.NewContextAsync(
            new()
            {
                JavaScriptEnabled = scripts,
                ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
                ViewportSize = new() { Width = 1000, Height = 800 },
            }
        );
        var tab = new Tab(await context.NewPageAsync());
        var address = $"{Site}{folder}/notebook.html";
        var html =
            $"<!doctype html><meta charset='utf-8'><html style='color-scheme:light dark'><body>{string.Concat(values.Select(Renderer.Html))}";
        tab.Page.PageError += (_, error) => tab.Errors.Enqueue(error);
        await context.RouteAsync("**/*", Answer);
        await tab.Page.GotoAsync(address);
        return tab;

        Task Answer(IRoute route)
        {
            var url = route.Request.Url;
            var isOurs = url.StartsWith(Site, StringComparison.Ordinal);
            tab.Requests.Enqueue(isOurs ? url[Site.Length..] : url);
            if (url == address)
            {
                return route.FulfillAsync(new() { ContentType = "text/html", Body = html });
            }

            if (assets && url == $"{Site}notebooks/assets/plotly.min.js")
            {
                return route.FulfillAsync(new() { BodyBytes = Renderer.Assets["plotly.min.js"] });
            }

            return isOurs ? route.FulfillAsync(new() { Status = 404 }) : route.AbortAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (running.IsValueCreated)
        {
            var (driver, browser) = await running.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    /// <summary>An open page, with the addresses it asked for and the errors its scripts threw.</summary>
    public sealed record Tab(IPage Page) : IAsyncDisposable
    {
        public ConcurrentQueue<string> Requests { get; } = new();

        public ConcurrentQueue<string> Errors { get; } = new();

        public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
    }
}
