using Markov.Hosting;
using Microsoft.Playwright;

namespace Markov.Course.Tests;

/// <summary>
/// Real JupyterLab in Chromium, serving a throwaway course whose kernel is registered as <c>markov start</c> does it.
/// Mark a class <c>[Slow, Collection(nameof(JupyterLab))]</c> and take one in its constructor. Nothing starts until a
/// test needs it.
/// </summary>
public sealed class JupyterLab : IAsyncDisposable
{
    /// <summary>How long any one condition may take to come true. Only a failing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Scratch scratch = new();
    private readonly Lazy<Task> registered;
    private readonly Lazy<Task<LabServer>> server;
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> browser = new(LaunchAsync);
    private int written;

    public JupyterLab()
    {
        registered = new(RegisterAsync);
        server = new(() => StartServerAsync(scratch.Root));
    }

    /// <summary>The course. The shared server is started one folder above it.</summary>
    internal CourseFolder Course => new(scratch.PathTo(CourseName));

    /// <summary>The user's folders, as the server and its kernels see them.</summary>
    internal UserFolders Folders => scratch.Folders;

    private static string CourseName => "Zoë's course #1";

    /// <summary>Opens a fresh notebook of these code cells in the course's folder notebooks.</summary>
    internal Task<LabTab> OpenNewAsync(params string[] cells) => OpenAsync(Write($"notebook {++written}.ipynb", cells));

    /// <summary>Writes a notebook of code cells, by its path under notebooks/, and gives its full path.</summary>
    internal string Write(string name, params string[] cells) => scratch.WriteNotebook(InCourse(name), cells);

    /// <summary>Copies a chapter or lab with its saved outputs, and gives its full path. It is not trusted.</summary>
    internal string Copy(string name) => scratch.Write(InCourse(name), File.ReadAllText(CourseNotebooks.PathOf(name)));

    /// <summary>Opens a notebook in a browser of its own, by default on the shared server.</summary>
    internal async Task<LabTab> OpenAsync(string path, LabServer on = null, bool dark = false, string page = "lab")
    {
        Chromium.Require();
        JupyterPrograms.RequireLab();
        var launching = browser.Value;
        var host = on ?? await server.Value;
        var tab = await LabTab.CreateAsync((await launching).Browser, host);
        try
        {
            await tab.VisitAsync(page, path, dark);
            return tab;
        }
        catch
        {
            await tab.CloseAsync();
            throw;
        }
    }

    /// <summary>Starts a further server on the same course. The caller disposes of it.</summary>
    internal async Task<LabServer> StartServerAsync(string root, string baseUrl = "/")
    {
        await registered.Value;
        return await LabServer.StartAsync(Folders, root, baseUrl);
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, running) = await browser.Value;
            await running.DisposeAsync();
            driver.Dispose();
        }

        if (server is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            await (await server.Value).DisposeAsync();
        }

        scratch.Dispose();
    }

    private static string InCourse(string name) => $"{CourseName}/notebooks/{name}";

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = Chromium.Require(),
            Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"],
            Timeout = (float)Patience.TotalMilliseconds,
        };
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(options));
    }

    // The kernel and the libraries are the tests' shared ones. Only the registration is this fixture's own.
    private async Task RegisterAsync()
    {
        var kernel = await TestHome.KernelAsync();
        Copy("setup.csx");
        new Installation(TestHome.Folders with { Jupyter = Folders.Jupyter }).Register(kernel, Course);
    }
}

/// <summary>These tests share one JupyterLab and one browser, and take turns.</summary>
[CollectionDefinition(nameof(JupyterLab))]
public sealed class JupyterLabCollection : ICollectionFixture<JupyterLab>;
