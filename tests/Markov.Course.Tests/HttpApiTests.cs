using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Markov.Hosting;

namespace Markov.Course.Tests;

[Slow]
public sealed class HttpApiTests : IDisposable
{
    private const string Announcement = "Now listening on: ";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task HttpApi_OfTheRegisteredKernel_IsOnLoopbackAndRefusesRequests()
    {
        (await TestHome.KernelAsync()).Register(scratch.Folders);
        var spec = KernelSpec.Registered(scratch.Folders);
        using var kernel = ChildProcess.Start(AsJupyterStartsIt(spec));
        try
        {
            var address = Assert.Single(await AnnouncedAddressesAsync(kernel));
            Assert.Equal("127.0.0.1", address.Host);
            var listeners = IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(listener => listener.Port == address.Port);
            Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);

            foreach (var host in new[] { address.Authority, "localhost", "other.invalid" })
            {
                Assert.Equal(
                    HttpStatusCode.BadRequest,
                    await AskAsync(HttpMethod.Get, new Uri(address, "/kernels"), host)
                );
                Assert.Equal(
                    HttpStatusCode.BadRequest,
                    await AskAsync(HttpMethod.Post, new Uri(address, "/kernelhub/negotiate"), host)
                );
            }

            // The same request is served under the kernelspec's secret name, so the refusals above are the guard's.
            Assert.Equal(
                HttpStatusCode.OK,
                await AskAsync(HttpMethod.Get, new Uri(address, "/kernels"), spec.Variables["AllowedHosts"])
            );
        }
        finally
        {
            await ChildProcess.EndAsync(kernel);
        }
    }

    [Fact]
    public async Task Kernels_StartedTogether_BothLiveOnPortsOfTheirOwn()
    {
        var spec = await TestHome.KernelAsync();
        Process[] kernels = [ChildProcess.Start(AsJupyterStartsIt(spec)), ChildProcess.Start(AsJupyterStartsIt(spec))];
        try
        {
            var ports = (await Task.WhenAll(kernels.Select(AnnouncedAddressesAsync)))
                .Select(addresses => Assert.Single(addresses).Port)
                .ToList();
            Assert.NotEqual(ports[0], ports[1]);

            // The kernel's own range, in which the two would only by luck have missed each other.
            Assert.All(ports, port => Assert.NotInRange(port, 2048, 3000));
        }
        finally
        {
            await Task.WhenAll(kernels.Select(ChildProcess.EndAsync));
            Array.ForEach(kernels, kernel => kernel.Dispose());
        }
    }

    [Fact]
    public async Task HeadlessKernel_Running_HoldsNoTcpSocket()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This test reads Linux's /proc.");
        await using var session = KernelSession.Start((await TestHome.KernelAsync()).OnOneCore(), scratch.Root);
        Assert.Null(
            (
                await session.RunAsync("1", NotebookRunner.DefaultCellLimit, TestContext.Current.CancellationToken)
            ).Failure
        );

        // A socket of this process shows that the method finds them.
        using var ours = new TcpListener(IPAddress.Loopback, 0);
        ours.Start();
        Assert.NotEmpty(TcpSocketsOf(Environment.ProcessId));
        Assert.Empty(TcpSocketsOf(session.ProcessId));
    }

    private static IEnumerable<string> TcpSocketsOf(int process)
    {
        const int InodeColumn = 9;
        var sockets = Directory
            .GetFiles("/proc/net", "tcp*")
            .SelectMany(table => File.ReadLines(table).Skip(1))
            .Select(row => $"socket:[{row.Split(' ', StringSplitOptions.RemoveEmptyEntries)[InodeColumn]}]");
        return Directory
            .GetFileSystemEntries($"/proc/{process}/fd")
            .Select(file => new FileInfo(file).LinkTarget)
            .Intersect(sockets);
    }

    private static async Task<List<Uri>> AnnouncedAddressesAsync(Process kernel)
    {
        var addresses = new List<Uri>();
        var cancellation = TestContext.Current.CancellationToken;
        while (
            await kernel
                .StandardOutput.ReadLineAsync(cancellation)
                .AsTask()
                .WaitAsync(TimeSpan.FromMinutes(2), cancellation)
                is { } line
            && !line.Contains("Application started", StringComparison.Ordinal)
        )
        {
            if (line.Split(Announcement) is [_, var address])
            {
                addresses.Add(new Uri(address));
            }
        }

        return addresses;
    }

    private static async Task<HttpStatusCode> AskAsync(HttpMethod method, Uri address, string host)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
        using var request = new HttpRequestMessage(method, address) { Headers = { Host = host } };
        using var response = await client.SendAsync(request, TestContext.Current.CancellationToken);
        return response.StatusCode;
    }

    private ProcessStartInfo AsJupyterStartsIt(KernelSpec spec)
    {
        var connection = new JsonObject
        {
            ["ip"] = "127.0.0.1",
            ["transport"] = "tcp",
            ["key"] = Guid.NewGuid().ToString(),
            ["signature_scheme"] = "hmac-sha256",
        };
        foreach (var channel in new[] { "shell", "iopub", "stdin", "control", "hb" })
        {
            // Port 0 lets the system choose; no client connects to these.
            connection[$"{channel}_port"] = 0;
        }

        var file = scratch.Write($"connection-{Guid.NewGuid()}.json", connection.ToJsonString());
        var start = new ProcessStartInfo(
            spec.Command[0],
            spec.Command.Skip(1).Select(part => part == "{connection_file}" ? file : part)
        )
        {
            WorkingDirectory = scratch.Root,
        };
        foreach (var (name, value) in spec.OnOneCore().Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }
}
