using System.Collections.Concurrent;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>A running JupyterLab on loopback, with a token, that reads and writes none of the user's folders.</summary>
internal sealed partial class LabServer : IAsyncDisposable
{
    private static readonly string[] Options =
    [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--port=0",
        "--expose-app-in-browser",
        "--ServerApp.terminals_enabled=False",
        "--ServerApp.jpserver_extensions=jupyter_lsp=False",
        // Each of these would ask an outside host.
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ];

    private readonly Scratch own = new();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly ConcurrentQueue<string> log = new();
    private readonly TaskCompletionSource<int> port = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Process process;

    private LabServer(string program, UserFolders folders, string root, string baseUrl)
    {
        Root = root;
        own.Write(
            "config/lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings",
            """{ "fetchNews": "false", "checkForUpdates": false }"""
        );
        var start = new ProcessStartInfo(program, [.. Options, $"--ServerApp.base_url={baseUrl}"])
        {
            WorkingDirectory = root,
        };
        start.Environment[UserFolders.HomeVariable] = folders.Home;
        start.Environment[UserFolders.JupyterVariable] = folders.Jupyter;
        start.Environment["JUPYTER_CONFIG_DIR"] = own.PathTo("config");
        start.Environment["JUPYTER_RUNTIME_DIR"] = own.PathTo("runtime");
        start.Environment["JUPYTERLAB_WORKSPACES_DIR"] = Workspaces;
        start.Environment["IPYTHONDIR"] = own.PathTo("ipython");
        start.Environment["JUPYTER_TOKEN"] = Token;
        client.DefaultRequestHeaders.Authorization = new("token", Token);
        process = ChildProcess.Start(start);
        process.OutputDataReceived += (_, line) => log.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => Heard(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>The folder that it serves.</summary>
    public string Root { get; }

    /// <summary>Its address, with the base URL and a closing slash.</summary>
    public Uri Address => client.BaseAddress;

    public string Token { get; } = RandomNumberGenerator.GetHexString(32);

    /// <summary>What the server and its kernels have printed.</summary>
    public string Log => string.Join('\n', log);

    private string Workspaces => own.PathTo("workspaces");

    /// <param name="folders">The folders in which the kernel is registered.</param>
    /// <param name="root">The folder to serve.</param>
    /// <param name="baseUrl">What its addresses begin with, as under JupyterHub.</param>
    public static async Task<LabServer> StartAsync(UserFolders folders, string root, string baseUrl = "/")
    {
        var server = new LabServer(JupyterPrograms.RequireLab(), folders, root, baseUrl);
        try
        {
            var port = await server.port.Task.WaitAsync(JupyterLab.Patience);
            server.client.BaseAddress = new Uri($"http://127.0.0.1:{port}{baseUrl}");
            return server;
        }
        catch (Exception error) when (error is TimeoutException or EndOfStreamException)
        {
            await server.DisposeAsync();
            throw new InvalidOperationException($"JupyterLab did not start:\n{server.Log}", error);
        }
    }

    /// <summary>A file's path as the server names it.</summary>
    public string NameOf(string path) => Paths.Relative(Root, path);

    /// <summary>Shuts the kernels down and forgets which notebooks were open, so that the next test starts afresh.</summary>
    public async Task ResetAsync()
    {
        foreach (var session in JsonNode.Parse(await client.GetStringAsync("api/sessions")).AsArray())
        {
            using var response = await client.DeleteAsync($"api/sessions/{session["id"]}");
        }

        if (Directory.Exists(Workspaces))
        {
            Array.ForEach(Directory.GetFiles(Workspaces), File.Delete);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await ChildProcess.EndAsync(process);
        process.Dispose();
        client.Dispose();
        own.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:([1-9]\d*)/")]
    private static partial Regex Announcement();

    private void Heard(string line)
    {
        if (line is null)
        {
            port.TrySetException(new EndOfStreamException());
            return;
        }

        log.Enqueue(line);
        if (Announcement().Match(line) is { Success: true } address)
        {
            port.TrySetResult(int.Parse(address.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture));
        }
    }
}
