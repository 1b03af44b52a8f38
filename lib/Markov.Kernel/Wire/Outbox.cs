using System.Globalization;
using System.Text;

namespace Markov.Kernel;

/// <summary>Addresses what the kernel says, and sends it. May be used from any thread.</summary>
internal sealed class Outbox(Action<Message> send)
{
    public const string ProtocolVersion = "5.3";

    private readonly string session = Guid.NewGuid().ToString();
    private readonly Lock status = new();
    private Message? runningCell;

    /// <summary>The content of an error, as both a reply and an output hold it.</summary>
    public static JsonObject Error(string message) =>
        new()
        {
            ["ename"] = "Error",
            ["evalue"] = message,

            // Editors show only this.
            ["traceback"] = JsonText.Array(MessageLines.Wrap(message.ReplaceLineEndings("\n")).Split('\n')),
        };

    public static JsonObject ErrorReply(string message)
    {
        var reply = Error(message);
        reply["status"] = "error";
        return reply;
    }

    public void Reply(Message request, JsonObject content) =>
        Send(request.Channel, request.Route, request.Type!.Replace("_request", "_reply"), request, content);

    /// <summary>Tells every client.</summary>
    public void Publish(Message? cause, string type, JsonObject content) =>
        Send(Channel.IOPub, [Encoding.UTF8.GetBytes(type)], type, cause, content);

    /// <summary>Asks the client that ran a cell for a line of text, and gives the id of that request.</summary>
    public string? RequestInput(Message cell, JsonObject content) =>
        Send(Channel.Stdin, cell.Route, "input_request", cell, content).Id;

    public void Starting() => PublishStatus(null, "starting");

    public void Busy(Message request)
    {
        lock (status)
        {
            if (request.Type == CellQueue.RequestType)
            {
                runningCell = request;
            }

            PublishStatus(request, "busy");
        }
    }

    public void Idle(Message request)
    {
        lock (status)
        {
            PublishStatus(request, "idle");
            if (ReferenceEquals(request, runningCell))
            {
                runningCell = null;
            }

            // An editor shows the last status that it heard, whichever request that was about.
            if (runningCell is not null)
            {
                PublishStatus(runningCell, "busy");
            }
        }
    }

    private void PublishStatus(Message? cause, string state) =>
        Publish(cause, "status", new JsonObject { ["execution_state"] = state });

    private Message Send(Channel channel, IReadOnlyList<byte[]> route, string type, Message? cause, JsonObject content)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = session,
            ["username"] = "kernel",
            ["date"] = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'", CultureInfo.InvariantCulture),
            ["msg_type"] = type,
            ["version"] = ProtocolVersion,
        };
        var message = new Message(channel, route, header, cause?.Header ?? [], [], content);
        send(message);
        return message;
    }
}
