using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>Messages on a pipe, each a JSON object on a line of its own.</summary>
internal static class JsonLines
{
    /// <summary>Does nothing if the pipe has closed: whoever reads from that process learns of its end.</summary>
    public static void TryWrite(Stream pipe, JsonObject message)
    {
        var line = Encoding.UTF8.GetBytes(message.ToJsonString() + "\n");
        try
        {
            lock (pipe)
            {
                pipe.Write(line);
                pipe.Flush();
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // See the summary.
        }
    }

    /// <summary>
    /// Passes on each message until the pipe closes, and then disposes of it. The thread is its own, because a cell
    /// may keep every thread of the pool busy.
    /// </summary>
    public static Task ReadInBackground(Stream pipe, Action<JsonNode> take, Action? whenClosed = null) =>
        Task.Factory.StartNew(
            () =>
            {
                ReadAll(pipe, take);
                whenClosed?.Invoke();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private static void ReadAll(Stream pipe, Action<JsonNode> take)
    {
        using var reader = new StreamReader(pipe, Encoding.UTF8, bufferSize: 1 << 16);
        while (NextLine(reader) is { } line)
        {
            if (Parse(line) is { } message)
            {
                take(message);
            }
        }
    }

    private static string? NextLine(StreamReader reader)
    {
        try
        {
            return reader.ReadLine();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return null;
        }
    }

    // A program started by a cell writes to the engine's standard output too, and may leave a line unfinished.
    private static JsonNode? Parse(string line)
    {
        var start = Math.Max(0, line.IndexOf("{\"event\":", StringComparison.Ordinal));
        try
        {
            return JsonNode.Parse(line[start..]);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
