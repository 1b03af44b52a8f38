using System.Net;
using System.Net.Sockets;
using System.Text;
using Markov.Hosting;
using NetMQ;
using NetMQ.Sockets;

namespace Markov.Course.Tests;

/// <summary>What the front listens on, and what it takes from there.</summary>
[Slow, Collection(nameof(SharedFront))]
public sealed class FrontWireTests(SharedFront front) : IAsyncLifetime
{
    private static readonly string[] SocketNames = ["shell", "iopub", "stdin", "control", "hb"];

    private FrontClient client;

    public async ValueTask InitializeAsync() => client = await front.ClientAsync();

    public ValueTask DisposeAsync() => default;

    [Fact]
    public void Sockets_AfterACell_AreTheFiveOfTheProtocolOnLoopback()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This test reads Linux's /proc.");
        const string Loopback = "0100007F:";
        const string Listening = "0A";
        var engine = client.EngineId();

        var sockets = TcpSocketsOf(client.Front.Id);

        var expected = SocketNames.Select(name => $"{Loopback}{(int)client.Connection[$"{name}_port"]:X4}");
        Assert.Equal(expected.Order(), sockets.Where(row => row.State == Listening).Select(row => row.Local).Order());
        Assert.All(sockets, row => Assert.StartsWith(Loopback, row.Local, StringComparison.Ordinal));
        Assert.Empty(TcpSocketsOf(engine));
    }

    [Fact]
    public void Heartbeat_Always_Echoes()
    {
        using var heartbeat = new RequestSocket(">" + client.AddressOf("hb"));
        heartbeat.SendFrame("ping");
        Assert.True(heartbeat.TryReceiveFrameString(TimeSpan.FromMinutes(1), out var echo));
        Assert.Equal("ping", echo);
    }

    [Fact]
    public void Cell_UnsignedAlteredOrRepeated_IsNotRun()
    {
        const int Signature = 1;
        List<byte[]> Adding(int amount) =>
            client.Frames($"add {amount}", "execute_request", new { code = $"total += {amount};" });
        client.Run("var total = 0;");
        var (unsigned, altered, genuine) = (Adding(10), Adding(100), Adding(1));
        unsigned[Signature] = [];
        altered[^1] = Adding(1000)[^1];

        new[] { unsigned, altered, genuine, genuine }.ToList().ForEach(frames => client.SendFrames(frames));

        Assert.Equal("1", client.Run("$\"{total}\"").Text);
    }

    [Fact]
    public void Shutdown_Unsigned_IsIgnored()
    {
        var frames = client.Frames("unsigned", "shutdown_request", new { restart = false });
        frames[1] = [];
        client.SendFrames(frames, "control");
        Assert.Equal("ok", client.Ask("kernel_info_request", new { }, "control").Status);
        Assert.Equal("alive", client.Run("\"alive\"").Text);
    }

    [Theory]
    [InlineData("not JSON", "{}")]
    [InlineData("[]", "{}")]
    [InlineData("{}", "{}")]
    [InlineData("""{"msg_type": "unheard_of_request"}""", "{}")]
    [InlineData("""{"msg_type": "execute_request"}""", "7")]
    [InlineData("""{"msg_type": "execute_request"}""", """{"code": 7, "silent": "no", "user_expressions": []}""")]
    [InlineData("""{"msg_type": "execute_request"}""", """{"code": "1", "code": "2"}""")]
    [InlineData("""{"msg_type": "history_request"}""", """{"hist_access_type": "tail", "n": -1e99}""")]
    [InlineData("""{"msg_type": "complete_request"}""", """{"code": "a", "cursor_pos": 99}""")]
    public void Message_SignedButMalformed_LeavesTheKernelWorking(string header, string content)
    {
        client.SendFrames(client.Signed([.. new[] { header, "{}", "{}", content }.Select(Encoding.UTF8.GetBytes)]));
        Assert.Equal("alive", client.Run("\"alive\"").Text);
    }

    // An editor sends this for a cell in which half of an emoji was deleted, and waits for the reply.
    [Fact]
    public void Cell_WithHalfASurrogatePair_IsAnswered()
    {
        string[] parts =
        [
            """{"msg_id": "half", "msg_type": "execute_request"}""",
            "{}",
            "{}",
            """{"code": "\"a\" // \ud83d"}""",
        ];
        client.SendFrames(client.Signed([.. parts.Select(Encoding.UTF8.GetBytes)]));
        Assert.Equal("a", client.Finish("half").Text);
    }

    [Fact]
    public void Frames_TooFew_LeaveTheKernelWorking()
    {
        client.SendFrames([
            [1, 2, 3],
        ]);
        client.SendFrames(client.Signed([.. "{}"u8]));
        Assert.Equal("alive", client.Run("\"alive\"").Text);
    }

    [Fact]
    public void Bytes_ThatAreNotZeroMQ_LeaveTheKernelWorking()
    {
        var noise = new byte[4096];
        new Random(1).NextBytes(noise);
        byte[][] samples =
        [
            [],
            [.. "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"u8],
            [.. Enumerable.Repeat((byte)0xFF, 64)],
            new byte[64],
            noise,
        ];
        foreach (var (name, sample) in SocketNames.SelectMany(name => samples.Select(sample => (name, sample))))
        {
            using var stranger = new TcpClient(AddressFamily.InterNetwork);
            stranger.Connect(IPAddress.Loopback, (int)client.Connection[$"{name}_port"]);
            stranger.Client.Send(sample);
            _ = stranger.GetStream().ReadByte();
        }

        Assert.Equal("alive", client.Run("\"alive\"").Text);
    }

    [Fact]
    public void Comm_OpenedByAWidget_IsClosed()
    {
        var id = client.Send("comm_open", new { comm_id = "widget", target_name = "jupyter.widget" });
        Assert.Equal("widget", client.Await(id, "comm_close").Content.TextAt("comm_id"));
    }

    private static List<(string Local, string State)> TcpSocketsOf(int process)
    {
        const int Local = 1,
            State = 3,
            Inode = 9;
        var held = Directory
            .GetFileSystemEntries($"/proc/{process}/fd")
            .Select(file => new FileInfo(file).LinkTarget)
            .ToHashSet();
        var rows = Directory
            .GetFiles("/proc/net", "tcp*")
            .SelectMany(table => File.ReadLines(table).Skip(1))
            .Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return [.. rows.Where(row => held.Contains($"socket:[{row[Inode]}]")).Select(row => (row[Local], row[State]))];
    }
}
