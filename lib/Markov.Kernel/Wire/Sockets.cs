using NetMQ;
using NetMQ.Sockets;

namespace Markov.Kernel;

/// <summary>The kernel's five sockets. Only the thread in <see cref="Serve"/> touches them, as ZeroMQ requires.</summary>
internal sealed class Sockets : IDisposable
{
    private const int LargestFrame = 256 << 20;
    private const int BindAttempts = 20;
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan BindPause = TimeSpan.FromMilliseconds(100);

    private readonly Frames frames;
    private readonly NetMQQueue<Action> errands = new();
    private readonly NetMQPoller poller = [];
    private readonly RouterSocket heartbeat;
    private readonly Dictionary<Channel, NetMQSocket> byChannel = [];
    private readonly Lock gate = new();
    private bool isClosed;

    public Sockets(ConnectionFile connection)
    {
        frames = new Frames(new Signatures(connection.Key, connection.SignatureScheme));
        byChannel[Channel.IOPub] = Bind(new PublisherSocket(), connection.AddressOf("iopub"));
        byChannel[Channel.Stdin] = BindRouter(connection.AddressOf("stdin"));
        byChannel[Channel.Control] = BindRouter(connection.AddressOf("control"));
        byChannel[Channel.Shell] = BindRouter(connection.AddressOf("shell"));
        heartbeat = BindRouter(connection.AddressOf("hb"));
    }

    /// <summary>Hands on each genuine message, until <see cref="Close"/>. The receiver must not block.</summary>
    public void Serve(Action<Message> receiver)
    {
        foreach (var channel in new[] { Channel.Control, Channel.Shell, Channel.Stdin })
        {
            byChannel[channel].ReceiveReady += (_, _) => Receive(channel, receiver);
            poller.Add(byChannel[channel]);
        }

        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartBytes(heartbeat.ReceiveMultipartBytes());
        errands.ReceiveReady += (_, _) => RunErrands();
        poller.Add(heartbeat);
        poller.Add(errands);
        poller.Run();
    }

    /// <summary>May be called from any thread. Messages leave in the order of the calls.</summary>
    public void Send(Message message)
    {
        var bytes = frames.Write(message);
        Enqueue(() => byChannel[message.Channel].SendMultipartBytes(bytes), isLast: false);
    }

    /// <summary>Ends <see cref="Serve"/>, after the messages sent so far. May be called from any thread.</summary>
    public void Close() => Enqueue(poller.StopAsync, isLast: true);

    public void Dispose()
    {
        poller.Dispose();
        errands.Dispose();
        foreach (var socket in byChannel.Values.Append(heartbeat))
        {
            socket.Dispose();
        }

        // This waits for the last replies to leave. Nothing in it may keep the process alive.
        Task.Run(() => NetMQConfig.Cleanup(block: true)).Wait(2 * Linger);
    }

    private static RouterSocket BindRouter(string address)
    {
        // A client that reconnects keeps its identity.
        var socket = new RouterSocket();
        socket.Options.RouterHandover = true;
        return Bind(socket, address);
    }

    private static T Bind<T>(T socket, string address)
        where T : NetMQSocket
    {
        // With a limit on its queue, a socket would drop a slow client's outputs in silence.
        socket.Options.SendHighWatermark = 0;
        socket.Options.MaxMsgSize = LargestFrame;
        socket.Options.Linger = Linger;
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                socket.Bind(address);
                return socket;
            }
            catch (AddressAlreadyInUseException) when (attempt < BindAttempts)
            {
                // The client found the port free. A kernel that starts beside this one may hold it for a moment.
                Thread.Sleep(BindPause);
            }
            catch (Exception error) when (error is NetMQException or System.Net.Sockets.SocketException)
            {
                throw new HostingException(
                    $"Could not listen on {address}. Restart the kernel. {error.Message}",
                    error
                );
            }
        }
    }

    // A cell may still be talking when the kernel shuts down.
    private void Enqueue(Action errand, bool isLast)
    {
        lock (gate)
        {
            if (!isClosed)
            {
                isClosed = isLast;
                errands.Enqueue(errand);
            }
        }
    }

    private void Receive(Channel channel, Action<Message> receiver)
    {
        try
        {
            receiver(frames.Read(channel, byChannel[channel].ReceiveMultipartBytes()));
        }
        catch (InvalidDataException error)
        {
            Log.Write($"A message on the {channel} socket was ignored. {error.Message}");
        }
    }

    private void RunErrands()
    {
        while (errands.TryDequeue(out var errand, TimeSpan.Zero))
        {
            errand!();
        }
    }
}
