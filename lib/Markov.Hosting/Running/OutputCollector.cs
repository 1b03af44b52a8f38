using System.Text;

namespace Markov.Hosting;

/// <summary>
/// Turns the engine's events for one cell into the outputs that a notebook saves.
/// </summary>
internal sealed class OutputCollector(int executionCount)
{
    private readonly List<(string? DisplayId, CellOutput Output)> outputs = [];
    private readonly StringBuilder printed = new();
    private string stream = "stdout";

    public void Add(EngineEvent happening)
    {
        var displayId = happening.Body.TextAt("valueId");
        switch (happening.Type)
        {
            case "StandardOutputValueProduced":
                Print("stdout", happening.PlainText);
                break;
            case "StandardErrorValueProduced" or "ErrorProduced":
                Print("stderr", happening.PlainText);
                break;
            case "DiagnosticsProduced" when happening.DiagnosticsText is { } diagnostics:
                Print("stderr", diagnostics);
                break;
            case "DisplayedValueProduced":
                Show(displayId, CellOutput.Display(happening.Forms));
                break;
            case "ReturnValueProduced" when happening.Forms.Any():
                Show(displayId, CellOutput.Display(happening.Forms, executionCount));
                break;
            case "DisplayedValueUpdated"
                when displayId is not null
                    && outputs.FindIndex(shown => shown.DisplayId == displayId) is >= 0 and var index:
                outputs[index] = (displayId, CellOutput.Display(happening.Forms));
                break;
        }
    }

    public IReadOnlyList<CellOutput> Finish()
    {
        EndStream();
        return [.. outputs.Select(shown => shown.Output)];
    }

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
