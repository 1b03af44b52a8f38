using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Markov.Course.Tests;

/// <summary>
/// A student at one tab of JupyterLab. Steps act on the notebook in front, count its cells from 0, and return when what
/// they asked for has happened. A request for anything but the server is never sent, and fails the test at disposal.
/// </summary>
internal sealed class LabTab : IAsyncDisposable
{
    private const string Panel = "jupyterapp.shell.currentWidget";

    private static readonly float Patience = (float)JupyterLab.Patience.TotalMilliseconds;

    private LabTab(IPage page, LabServer server) => (Page, Server) = (page, server);

    public IPage Page { get; }

    public LabServer Server { get; }

    /// <summary>Every address that the page has asked for, web sockets included.</summary>
    public ConcurrentQueue<string> Requests { get; } = new();

    public IEnumerable<string> OutsideRequests => Requests.Where(url => Outside(Server).IsMatch(url));

    /// <summary>The notebook in front.</summary>
    public ILocator Notebook => Page.Locator(".jp-NotebookPanel.jp-test-current");

    public static async Task<LabTab> CreateAsync(IBrowser browser, LabServer server)
    {
        var context = await browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 900 },
                ServiceWorkers = ServiceWorkerPolicy.Block,
            }
        );
        context.SetDefaultTimeout(Patience);
        await context.RouteAsync(Outside(server), route => route.AbortAsync());
        var tab = new LabTab(await context.NewPageAsync(), server);
        context.Request += (_, request) => tab.Requests.Enqueue(request.Url);
        tab.Page.WebSocket += (_, socket) => tab.Requests.Enqueue(socket.Url);

        // The question whether to leave the page.
        tab.Page.Dialog += (_, dialog) => _ = dialog.AcceptAsync();
        return tab;
    }

    public ILocator Cell(int cell) => Notebook.Locator($".jp-Cell[data-windowed-list-index='{cell}']");

    public ILocator Output(int cell) => Cell(cell).Locator(".jp-OutputArea");

    /// <summary>Goes to a notebook's address under a page such as "lab", "doc" or "lab/workspaces/mine".</summary>
    public async Task VisitAsync(string page, string path, bool dark = false)
    {
        var name = string.Join('/', Server.NameOf(path).Split('/').Select(Uri.EscapeDataString));
        await Page.GotoAsync($"{Server.Address.AbsoluteUri}{page}/tree/{name}?token={Server.Token}");
        await ShownAsync(Server.NameOf(path));
        await UseThemeAsync(dark ? "JupyterLab Dark" : "JupyterLab Light");
    }

    /// <summary>Opens a further notebook to the right of the one in front, and puts it in front.</summary>
    public async Task OpenBesideAsync(string path)
    {
        var name = Server.NameOf(path);
        await CommandAsync("docmanager:open", new { path = name, options = new { mode = "split-right" } });
        await ShownAsync(name);
    }

    /// <summary>Saves the notebook and reloads the page.</summary>
    public async Task ReloadAsync()
    {
        var name = await Page.EvaluateAsync<string>($"{Panel}.context.path");
        await Page.EvaluateAsync($"{Panel}.context.save()").WaitAsync(JupyterLab.Patience);
        await Page.ReloadAsync();
        await ShownAsync(name);
    }

    /// <summary>Runs "Trust Notebook", and agrees.</summary>
    public async Task TrustAsync()
    {
        var trusting = CommandAsync("notebook:trust");
        await Page.Locator(".jp-Dialog .jp-mod-accept").ClickAsync();

        // The command ends by saving, which a later step's save must not overtake.
        await trusting.WaitAsync(JupyterLab.Patience);
        await UntilAsync($"{Panel}.content.widgets.every(cell => cell.model.trusted)");
    }

    /// <summary>Waits until the kernel has answered and has nothing to do.</summary>
    public async Task KernelReadyAsync()
    {
        const string Kernel = $"{Panel}.sessionContext.session?.kernel";
        await UntilAsync($"{Kernel}?.connectionStatus === 'connected'");
        await Page.EvaluateAsync($"{Kernel}.info.then(() => null)").WaitAsync(JupyterLab.Patience);
        await UntilAsync($"{Kernel}.status === 'idle'");
    }

    /// <summary>Replaces a cell's code, and leaves the cursor at its end. Keys go to <c>Page.Keyboard</c> from there.</summary>
    public async Task TypeAsync(int cell, string code)
    {
        await FocusAsync(cell);
        await Page.Keyboard.PressAsync("ControlOrMeta+A");
        await Page.Keyboard.InsertTextAsync(code);
        await UntilAsync($"code => {Model(cell)}.sharedModel.getSource() === code", code);
    }

    public Task<string> SourceAsync(int cell) => Page.EvaluateAsync<string>($"{Model(cell)}.sharedModel.getSource()");

    /// <summary>Runs a cell to its end, and gives the text of its output.</summary>
    public async Task<string> RunAsync(int cell)
    {
        await StartAsync(cell);
        return await FinishedAsync(cell);
    }

    /// <summary>Presses Ctrl+Enter in a cell, and returns once the kernel has begun on it.</summary>
    public async Task StartAsync(int cell)
    {
        await KernelReadyAsync();
        await FocusAsync(cell);
        await Page.EvaluateAsync(Reader.Script("lab-watch-run.js"));
        await Page.Keyboard.PressAsync("ControlOrMeta+Enter");
        await UntilAsync("window.labRun.hasBegun");
    }

    /// <summary>Waits for the cell that was started to end, and gives the text of its output.</summary>
    public async Task<string> FinishedAsync(int cell)
    {
        await UntilAsync($"window.labRun.hasEnded && {Model(cell)}.executionState === 'idle'");
        return await ReadAsync(cell);
    }

    /// <summary>The text of a cell's output, as it is shown.</summary>
    public async Task<string> ReadAsync(int cell)
    {
        await ScrollToAsync(cell);
        await Page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        var outputs = await Output(cell).Locator(".jp-OutputArea-output").AllInnerTextsAsync();
        return string.Join('\n', outputs.Select(text => text.Trim()));
    }

    /// <summary>Waits until a cell's output holds a text, as when a running cell says that it has started.</summary>
    public Task OutputShowsAsync(int cell, string text) =>
        Assertions.Expect(Output(cell)).ToContainTextAsync(text, new() { Timeout = Patience });

    /// <summary>Presses the toolbar's Stop button.</summary>
    public Task StopAsync() => Notebook.Locator(".jp-Toolbar [data-command='notebook:interrupt-kernel']").ClickAsync();

    public async Task ScrollToAsync(int cell)
    {
        await Page.EvaluateAsync($"{Panel}.content.scrollToItem({cell}, 'center')");
        await Cell(cell).ScrollIntoViewIfNeededAsync();
    }

    /// <summary>Runs one of JupyterLab's commands, as a menu does.</summary>
    public Task CommandAsync(string id, object arguments = null) =>
        Page.EvaluateAsync(
            "([id, args]) => jupyterapp.commands.execute(id, args ?? {}).then(() => null)",
            new[] { id, arguments }
        );

    /// <summary>Waits until an expression or function of JavaScript is true. The application is <c>jupyterapp</c>.</summary>
    public async Task UntilAsync(string condition, object argument = null)
    {
        try
        {
            await Page.WaitForFunctionAsync(condition, argument, new() { PollingInterval = 50 });
        }
        catch (TimeoutException error)
        {
            throw new TimeoutException($"This never came true: {condition}\nThe server said:\n{Server.Log}", error);
        }
    }

    /// <summary>Closes the tab and shuts its kernels down, without judging its requests.</summary>
    public async Task CloseAsync()
    {
        await Page.Context.DisposeAsync();
        await Server.ResetAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await CloseAsync();
        Assert.False(OutsideRequests.Any(), $"The page asked for {string.Join(", ", OutsideRequests)}");
    }

    private static Regex Outside(LabServer server) =>
        new($"^(?!data:|blob:|(http|ws)://{Regex.Escape(server.Address.Authority)}/)");

    private static string Model(int cell) => $"{Panel}.content.widgets[{cell}].model";

    private async Task FocusAsync(int cell)
    {
        await ScrollToAsync(cell);
        await Cell(cell).Locator(".cm-content").ClickAsync();
        await UntilAsync($"{Panel}.content.activeCellIndex === {cell} && {Panel}.content.mode === 'edit'");
    }

    private async Task ShownAsync(string name)
    {
        await UntilAsync(Reader.Script("lab-shown.js"), name);
        await Page.Locator("#jupyterlab-splash").WaitForAsync(new() { State = WaitForSelectorState.Detached });
    }

    private async Task UseThemeAsync(string theme)
    {
        if (await Page.EvaluateAsync<string>("document.body.dataset.jpThemeName") != theme)
        {
            await CommandAsync("apputils:change-theme", new { theme });
            await UntilAsync("theme => document.body.dataset.jpThemeName === theme", theme);
            await Page.Locator("#jupyterlab-splash").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        }
    }
}
