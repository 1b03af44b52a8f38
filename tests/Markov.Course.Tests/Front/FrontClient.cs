using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Markov.Hosting;
using NetMQ;
using NetMQ.Sockets;

namespace Markov.Course.Tests;

/// <summary>A message from the kernel.</summary>
internal sealed record Heard(string Socket, JsonNode Header, JsonNode Parent, JsonNode Content)
{
    public string Type => Header.TextAt("msg_type");

    public string Cause => Parent.TextAt("msg_id");

    /// <summary>What an editor would show of it.</summary>
    public string Text => Content.TextAt("text") ?? Content.TextAt("evalue") ?? Content.TextAt("data", "text/plain");
}

/// <summary>What came of one request.</summary>
internal sealed record Exchange(JsonNode Reply, IReadOnlyList<Heard> Outputs)
{
    public string Status => Reply.TextAt("status");

    public string Text => string.Concat(Outputs.Select(output => output.Text));
}

/// <summary>A Jupyter client that starts the front, and shares none of its code. It checks every signature.</summary>
internal sealed class FrontClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, NetMQSocket> sockets = [];
    private readonly List<Heard> heard = [];

    public FrontClient(KernelSpec kernel, params (string Name, string Value)[] variables)
    {
        var start = kernel
            .OnOneCore()
            .ForClient(scratch.Write("connection.json", Connection.ToJsonString()), CourseNotebooks.Folder);
        start.Environment[UserFolders.HomeVariable] = Home;
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        Front = ChildProcess.Start(start);
        Log = Front.StandardError.ReadToEndAsync();

        var identity = Encoding.ASCII.GetBytes(Guid.NewGuid().ToString());
        foreach (var name in new[] { "shell", "control", "stdin" })
        {
            sockets[name] = new DealerSocket { Options = { Identity = identity } };
        }

        var outputs = new SubscriberSocket();
        outputs.SubscribeToAnyTopic();
        sockets["iopub"] = outputs;
        foreach (var (name, socket) in sockets)
        {
            socket.Connect(AddressOf(name));
        }

        AwaitConnection();
    }

    public JsonObject Connection { get; } = FrontTrial.NewConnection();

    public Process Front { get; }

    /// <summary>The front's standard error, once it has ended.</summary>
    public Task<string> Log { get; }

    /// <summary>Where the kernel keeps progress.</summary>
    public string Home => scratch.Folders.Home;

    public bool HasHung { get; private set; }

    public IReadOnlyList<Heard> Everything => heard;

    public string AddressOf(string socket) => $"tcp://127.0.0.1:{Connection[$"{socket}_port"]}";

    /// <summary>The frames of a signed message.</summary>
    public List<byte[]> Frames(string id, string type, object content, object metadata = null)
    {
        var header = new
        {
            msg_id = id,
            msg_type = type,
            session = "tests",
            version = "5.3",
        };
        return Signed([
            .. new[] { header, new { }, metadata ?? new { }, content }.Select(part =>
                JsonSerializer.SerializeToUtf8Bytes(part)
            ),
        ]);
    }

    public List<byte[]> Signed(params byte[][] parts) =>
        [
            [.. "<IDS|MSG>"u8],
            SignatureOf(parts),
            .. parts,
        ];

    public void SendFrames(IEnumerable<byte[]> frames, string socket = "shell") =>
        sockets[socket].SendMultipartBytes(frames);

    /// <returns>The message's id.</returns>
    public string Send(string type, object content, string socket = "shell", object metadata = null)
    {
        var id = Guid.NewGuid().ToString();
        SendFrames(Frames(id, type, content, metadata), socket);
        return id;
    }

    public string Begin(string code) => Send("execute_request", new { code, allow_stdin = true });

    /// <summary>Begins a cell, and waits until it prints.</summary>
    public string BeginAndHear(string code)
    {
        var id = Begin(code);
        Await(id, "stream");
        return id;
    }

    public Exchange Run(string code) => Finish(Begin(code));

    public Exchange Ask(string type, object content, string socket = "shell") => Finish(Send(type, content, socket));

    public void Stop() => Assert.Equal("ok", Ask("interrupt_request", new { }, "control").Status);

    public int EngineId() =>
        int.Parse(Run("Environment.ProcessId.ToString()").Text, System.Globalization.CultureInfo.InvariantCulture);

    public Exchange Finish(string id)
    {
        var reply = Await(message => message.Cause == id && message.Type.EndsWith("_reply", StringComparison.Ordinal));
        Await(message => message.Cause == id && message.Content.TextAt("execution_state") == "idle");
        var published = heard.Where(message => message.Cause == id && message.Socket == "iopub").ToList();
        Assert.Equal("busy", published[0].Content.TextAt("execution_state"));
        return new(reply.Content, [.. published.Where(message => message.Type is not ("status" or "execute_input"))]);
    }

    public Heard Await(string id, string type) => Await(message => message.Cause == id && message.Type == type);

    public Heard Await(Predicate<Heard> wanted)
    {
        var clock = Stopwatch.StartNew();
        while (!heard.Exists(wanted))
        {
            HasHung = clock.Elapsed > Patience;
            Assert.False(HasHung, $"The kernel fell silent after {heard.LastOrDefault()?.Content.ToJsonString()}");
            Listen();
        }

        return heard.Find(wanted);
    }

    public void Dispose()
    {
        ChildProcess.EndAsync(Front).GetAwaiter().GetResult();
        Front.Dispose();
        sockets.Values.ToList().ForEach(socket => socket.Dispose());
        scratch.Dispose();
    }

    // Whatever is published before a subscription arrives is lost, so a client asks until it hears something.
    private void AwaitConnection()
    {
        while (!heard.Exists(message => message.Socket == "iopub"))
        {
            Assert.False(Front.HasExited, Front.HasExited ? Log.Result : "");
            Send("kernel_info_request", new { });
            Thread.Sleep(100);
            Listen();
        }
    }

    private byte[] SignatureOf(IEnumerable<byte[]> parts)
    {
        var digest = HMACSHA256.HashData(
            Encoding.UTF8.GetBytes(Connection.TextAt("key")),
            parts.SelectMany(part => part).ToArray()
        );
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(digest));
    }

    private void Listen()
    {
        TestContext.Current.CancellationToken.ThrowIfCancellationRequested();
        foreach (var (name, socket) in sockets)
        {
            List<byte[]> frames = null;
            while (socket.TryReceiveMultipartBytes(TimeSpan.FromMilliseconds(2), ref frames))
            {
                var parts = frames[^4..];
                Assert.Equal(SignatureOf(parts), frames[^5]);
                heard.Add(
                    new Heard(name, JsonNode.Parse(parts[0]), JsonNode.Parse(parts[1]), JsonNode.Parse(parts[3]))
                );
            }
        }
    }
}
