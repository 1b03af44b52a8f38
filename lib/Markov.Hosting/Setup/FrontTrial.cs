using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>Starts the registered front as an editor would, and sees that it answers on this machine's loopback.</summary>
internal static class FrontTrial
{
    // The first byte that a ZeroMQ socket sends to whoever connects.
    private const byte Greeting = 0xFF;

    private static readonly string[] Sockets = ["shell", "iopub", "stdin", "control", "hb"];
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <summary>The content of a connection file, with free ports and a fresh key.</summary>
    public static JsonObject NewConnection()
    {
        var connection = new JsonObject
        {
            ["ip"] = "127.0.0.1",
            ["transport"] = "tcp",
            ["key"] = RandomNumberGenerator.GetHexString(32),
            ["signature_scheme"] = "hmac-sha256",
        };

        // All are held at once, so that they differ.
        var holders = new List<TcpListener>();
        foreach (var socket in Sockets)
        {
            holders.Add(new TcpListener(IPAddress.Loopback, 0));
            holders[^1].Start();
            connection[$"{socket}_port"] = ((IPEndPoint)holders[^1].LocalEndpoint).Port;
        }

        holders.ForEach(holder => holder.Dispose());
        return connection;
    }

    /// <returns>What went wrong, or null.</returns>
    public static async Task<string?> RunAsync(KernelSpec kernel, string workingFolder, CancellationToken cancellation)
    {
        // A new temporary folder is closed to other users, as the key must be.
        var folder = Directory.CreateTempSubdirectory("markov-");
        try
        {
            var (connection, file) = (NewConnection(), Path.Combine(folder.FullName, "connection.json"));
            await File.WriteAllTextAsync(file, connection.ToJsonString(), cancellation);
            using var front = ChildProcess.Start(kernel.ForClient(file, workingFolder));
            return await FaultOfAsync(front, (int)connection["hb_port"]!, cancellation);
        }
        catch (SocketException error)
        {
            return $"No port could be opened on this machine's loopback, through which editors reach the kernel. {error.Message}";
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<string?> FaultOfAsync(Process front, int port, CancellationToken cancellation)
    {
        var errors = front.StandardError.ReadToEndAsync(cancellation);
        try
        {
            return await GreetsAsync(front, port, cancellation).WaitAsync(Limit, cancellation)
                ? null
                : $"The Jupyter front did not start (exit code {front.ExitCode}).\n{await errors}".TrimEnd();
        }
        catch (TimeoutException)
        {
            return "The Jupyter front did not answer within a minute.";
        }
        finally
        {
            await ChildProcess.EndAsync(front);
        }
    }

    private static async Task<bool> GreetsAsync(Process front, int port, CancellationToken cancellation)
    {
        while (!front.HasExited)
        {
            try
            {
                using var client = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
                await client.ConnectAsync(IPAddress.Loopback, port, cancellation);
                var first = new byte[1];
                if (await client.ReceiveAsync(first, cancellation) == 1 && first[0] == Greeting)
                {
                    return true;
                }
            }
            catch (SocketException)
            {
                // It is not listening yet.
            }

            await Task.Delay(Pause, cancellation);
        }

        return false;
    }
}
