using System.Text;
using System.Text.Json.Nodes;

namespace Markov.Worker;

/// <summary>
/// The worker's end of its talk with the grader: one line of JSON for each message, over the standard streams.
/// </summary>
internal sealed class Channel
{
    private readonly Queue<string> requests = new();
    private readonly Stream output = Console.OpenStandardOutput();

    public void ListenUntilClosed()
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, false, 1 << 16);
        while (input.ReadLine() is { } line)
        {
            lock (requests)
            {
                requests.Enqueue(line);
                Monitor.Pulse(requests);
            }
        }
    }

    public JsonNode Receive()
    {
        lock (requests)
        {
            while (requests.Count == 0)
            {
                Monitor.Wait(requests);
            }

            return JsonNode.Parse(requests.Dequeue())!;
        }
    }

    // The first line end parts the message from anything that a cell wrote to the same stream.
    public void Send(JsonObject message)
    {
        lock (output)
        {
            output.Write(Encoding.UTF8.GetBytes($"\n{message.ToJsonString()}\n"));
        }
    }

    /// <summary>Ends the reply to a request.</summary>
    public void Done(string? error = null) => Send(new() { ["done"] = true, ["error"] = error });
}
