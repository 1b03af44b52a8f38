using System.Text;
using System.Text.Json;

namespace Markov.Kernel;

/// <summary>
/// Turns the engine's events for one cell into Jupyter's outputs. Prints and updates are gathered for a moment, because
/// Jupyter's server drops the output of a kernel that sends over a thousand messages a second.
/// </summary>
/// <param name="publish">Takes a message's type and content.</param>
internal sealed class CellOutputs(Action<string, JsonObject> publish)
{
    // Beyond this many changes between standard output and standard error in one moment, each stream is sent whole.
    private const int MostRuns = 20;

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(50);

    private readonly Lock gate = new();
    private readonly List<(string Stream, StringBuilder Text)> printed = [];
    private readonly Dictionary<string, JsonObject> updates = [];
    private readonly List<EngineEvent> compilerErrors = [];
    private string? passingNotice;
    private int executionCount;
    private bool isFlushDue;

    /// <summary>A value in several forms, by MIME type.</summary>
    public static JsonObject Bundle(IEnumerable<(string MimeType, string Content)> forms)
    {
        var data = new JsonObject();
        foreach (var (mimeType, content) in forms)
        {
            data[mimeType] = mimeType == "application/json" ? AsJson(content) : WithLineFeeds(content);
        }

        return data;
    }

    public void Begin(string code, int count)
    {
        executionCount = count;
        publish("execute_input", new JsonObject { ["code"] = code, ["execution_count"] = count });
    }

    public void Add(EngineEvent happening)
    {
        var id = happening.Body.TextAt("valueId");
        lock (gate)
        {
            switch (happening.Type)
            {
                case "StandardOutputValueProduced":
                    Print("stdout", happening.PlainText);
                    break;
                case "StandardErrorValueProduced" or "ErrorProduced":
                    Print("stderr", happening.PlainText);
                    break;
                case "DiagnosticsProduced" when happening.DiagnosticsText is not null:
                    Diagnose(happening);
                    break;
                case "DisplayedValueProduced":
                    Show("display_data", Display(id, happening.Forms));
                    break;
                case "ReturnValueProduced" when happening.Forms.Any():
                    var result = Display(id, happening.Forms);
                    result["execution_count"] = executionCount;
                    Show("execute_result", result);
                    break;
                case "DisplayedValueUpdated" when id is not null:
                    updates[id] = Display(id, happening.Forms);
                    FlushSoon();
                    break;
            }
        }
    }

    /// <summary>Shows a line of ours, which is blanked when the cell ends.</summary>
    public void ShowUntilEnd(string text)
    {
        lock (gate)
        {
            passingNotice = Guid.NewGuid().ToString();
            Show("display_data", Display(passingNotice, [("text/plain", text)]));
        }
    }

    /// <param name="failure">Why the cell failed, or null if it did not.</param>
    public void End(string? failure)
    {
        lock (gate)
        {
            if (passingNotice is not null)
            {
                updates[passingNotice] = Display(passingNotice, [("text/plain", "")]);
            }

            foreach (var diagnostics in compilerErrors.Where(found => !IsToldBy(failure, found)))
            {
                PrintDiagnostics(diagnostics);
            }

            Flush();
            if (failure is not null)
            {
                publish("error", Outbox.Error(failure));
            }
        }
    }

    public void Flush()
    {
        lock (gate)
        {
            foreach (var (stream, text) in Runs())
            {
                publish("stream", new JsonObject { ["name"] = stream, ["text"] = WithLineFeeds(text) });
            }

            foreach (var update in updates.Values)
            {
                publish("update_display_data", update);
            }

            printed.Clear();
            updates.Clear();
            isFlushDue = false;
        }
    }

    // A notebook is the same whichever system ran it.
    private static string WithLineFeeds(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal);

    private static JsonNode? AsJson(string content)
    {
        try
        {
            return JsonText.Parse(content);
        }
        catch (JsonException)
        {
            return content;
        }
    }

    private static JsonObject Display(string? id, IEnumerable<(string MimeType, string Content)> forms) =>
        new()
        {
            ["data"] = Bundle(forms),
            ["metadata"] = new JsonObject(),
            ["transient"] = id is null ? [] : new JsonObject { ["display_id"] = id },
        };

    private static IEnumerable<string> ErrorsIn(EngineEvent diagnostics) =>
        diagnostics
            .Body.ItemsAt("diagnostics")
            .Where(found => found.TextAt("severity") == "error")
            .Select(found => found.TextAt("message") ?? "");

    // F# lays a message out anew for each use, so only its first line can be compared.
    private static bool IsToldBy(string? failure, EngineEvent diagnostics) =>
        failure is not null
        && ErrorsIn(diagnostics).All(error => failure.Contains(error.Split('\r', '\n')[0], StringComparison.Ordinal));

    // Errors wait for the end of the cell, whose failure usually repeats them.
    private void Diagnose(EngineEvent diagnostics)
    {
        if (ErrorsIn(diagnostics).Any())
        {
            compilerErrors.Add(diagnostics);
        }
        else
        {
            PrintDiagnostics(diagnostics);
        }
    }

    private void PrintDiagnostics(EngineEvent diagnostics) => Print("stderr", diagnostics.DiagnosticsText!);

    private IEnumerable<(string Stream, string Text)> Runs()
    {
        if (printed.Count <= MostRuns)
        {
            return printed.Select(run => (run.Stream, run.Text.ToString()));
        }

        return printed.GroupBy(run => run.Stream, run => run.Text).Select(runs => (runs.Key, string.Concat(runs)));
    }

    private void Print(string stream, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        if (printed.Count == 0 || printed[^1].Stream != stream)
        {
            printed.Add((stream, new StringBuilder()));
        }

        printed[^1].Text.Append(text);
        FlushSoon();
    }

    private void Show(string type, JsonObject content)
    {
        Flush();
        publish(type, content);
    }

    private void FlushSoon()
    {
        if (!isFlushDue)
        {
            isFlushDue = true;
            _ = Task.Delay(Moment).ContinueWith(_ => Flush(), TaskScheduler.Default);
        }
    }
}
