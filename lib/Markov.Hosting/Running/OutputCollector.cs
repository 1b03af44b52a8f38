using System.Text;
using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// Turns the kernel's events for one cell into the outputs that its Jupyter side would send for them.
/// </summary>
internal sealed class OutputCollector(int executionCount)
{
    private readonly List<(string? DisplayId, CellOutput Output)> outputs = [];
    private readonly StringBuilder printed = new();
    private string stream = "stdout";

    public void Add(string? eventType, JsonNode? body)
    {
        var displayId = body.TextAt("valueId");
        switch (eventType)
        {
            case "StandardOutputValueProduced":
                Print("stdout", PlainText(body));
                break;
            case "StandardErrorValueProduced" or "ErrorProduced":
                Print("stderr", PlainText(body));
                break;
            case "DiagnosticsProduced" when body.ItemsAt("formattedDiagnostics").Any():
                var diagnostics = body.ItemsAt("formattedDiagnostics").Select(item => item.TextAt("value"));
                Print("stderr", $"\n{string.Join("\n\n", diagnostics)}\n\n");
                break;
            case "DisplayedValueProduced":
                Show(displayId, CellOutput.Display(Forms(body)));
                break;
            case "ReturnValueProduced" when Forms(body).Any():
                Show(displayId, CellOutput.Display(Forms(body), executionCount));
                break;
            case "DisplayedValueUpdated"
                when displayId is not null
                    && outputs.FindIndex(shown => shown.DisplayId == displayId) is >= 0 and var index:
                outputs[index] = (displayId, CellOutput.Display(Forms(body)));
                break;
        }
    }

    public IReadOnlyList<CellOutput> Finish()
    {
        EndStream();
        return [.. outputs.Select(shown => shown.Output)];
    }

    private static IEnumerable<(string MimeType, string Content)> Forms(JsonNode? body) =>
        body.ItemsAt("formattedValues")
            .Select(form => (form.TextAt("mimeType") ?? "text/plain", form.TextAt("value") ?? ""));

    private static string PlainText(JsonNode? body) =>
        Forms(body).FirstOrDefault(form => form.MimeType == "text/plain").Content ?? body.TextAt("message") ?? "";

    // Consecutive prints make one output, however the kernel happened to split them.
    private void Print(string name, string text)
    {
        if (name != stream)
        {
            EndStream();
            stream = name;
        }

        printed.Append(text);
    }

    private void Show(string? displayId, CellOutput output)
    {
        EndStream();
        outputs.Add((displayId, output));
    }

    private void EndStream()
    {
        if (printed.Length > 0)
        {
            outputs.Add((null, CellOutput.Stream(stream, printed.ToString())));
            printed.Clear();
        }
    }
}
