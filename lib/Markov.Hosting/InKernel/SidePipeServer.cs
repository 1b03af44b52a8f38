using System.Diagnostics;
using System.IO.Pipes;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>Runs inside the engine, at the far end of the <see cref="SidePipe"/>.</summary>
internal static class SidePipeServer
{
    /// <summary>The question is the token of the cell to stop.</summary>
    public const string StopTopic = "stop";

    private static Stream? answers;

    /// <summary>Whether one of our programs started the engine. Polyglot Notebooks starts its own.</summary>
    public static bool IsOpen => answers is not null;

    /// <summary>Answers a topic and a question.</summary>
    public static Func<string, JsonNode?, JsonNode?> Respond { get; set; } = (_, _) => null;

    /// <summary>Does nothing when called again.</summary>
    public static void Open()
    {
        if (Environment.GetEnvironmentVariable(SidePipe.Variable)?.Split(' ') is [var reading, var writing])
        {
            Environment.SetEnvironmentVariable(SidePipe.Variable, null);
            answers = new AnonymousPipeClientStream(PipeDirection.Out, writing);
            JsonLines.ReadInBackground(new AnonymousPipeClientStream(PipeDirection.In, reading), Take, EndEngine);
        }
    }

    // The pipe closes when the client ends, however it ends. Left alone, the engine would spin on its empty input.
    private static void EndEngine()
    {
        using var engine = Process.GetCurrentProcess();
        engine.Kill();
    }

    private static void Take(JsonNode message)
    {
        if (message.TextAt("topic") == StopTopic)
        {
            RunningCell.Stop(message.TextAt("body") ?? "");
            Reply(message, null);
        }
        else
        {
            new Thread(() => Answer(message)) { IsBackground = true }.Start();
        }
    }

    private static void Answer(JsonNode message) =>
        Reply(message, Reflect.Try(() => Respond(message.TextAt("topic") ?? "", message["body"])));

    private static void Reply(JsonNode message, JsonNode? body) =>
        JsonLines.TryWrite(answers!, new JsonObject { ["id"] = (int)message["id"]!, ["body"] = body });
}
