using System.Net;
using System.Net.Sockets;

namespace Markov.Course.Tests;

/// <summary>The steps on which the tests in JupyterLab rest.</summary>
[Slow, Collection(nameof(JupyterLab))]
public sealed class LabTabTests(JupyterLab lab)
{
    [Fact]
    public async Task Request_ForAnotherServer_IsNeverSentAndFailsTheTest()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var address = $"http://{other.LocalEndpoint}/script.js";
        var tab = await lab.OpenNewAsync("");

        await tab.Page.RunAndWaitForRequestAsync(
            () => tab.Page.EvaluateAsync("url => fetch(url).catch(() => null)", address),
            address
        );

        var failure = await Record.ExceptionAsync(async () => await tab.DisposeAsync());
        Assert.Contains(address, failure?.Message, StringComparison.Ordinal);
        Assert.False(other.Pending());
    }
}
