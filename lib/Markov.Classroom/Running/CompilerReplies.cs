using System.Text.Json.Nodes;

namespace Markov.Classroom;

/// <summary>What a compiler has said of one notebook. Its last word on a cell replaces the earlier ones.</summary>
internal sealed class CompilerReplies
{
    private const int LongestFault = 300;
    private const int LongestExplanation = 1000;

    private readonly List<CompiledCell> cells = [];
    private readonly SortedDictionary<int, string> faults = [];

    /// <summary>The cell that the compiler is working on.</summary>
    public int Current { get; private set; }

    /// <summary>Whether every cell has been compiled, so that only explanations can follow.</summary>
    public bool HasEveryCell { get; private set; }

    public void Take(JsonNode reply)
    {
        if (reply["compiled"] is not null)
        {
            HasEveryCell = true;
            return;
        }

        if (reply["begin"] is { } begun)
        {
            Current = (int)begun;
            return;
        }

        var cell = (int)reply["cell"]!;
        faults.Remove(cell);
        cells.RemoveAll(earlier => earlier.Index == cell);
        if (reply.TextAt("fault") is { } fault)
        {
            var words = fault.Clip(LongestFault).Replace('`', '\'');
            faults[cell] = $"does not compile, at line {reply["line"]}: `{words}`";
            if (reply.TextAt("explanation") is { } explanation)
            {
                var stop = words.EndsWith('.') ? "" : ".";
                faults[cell] += $"{stop} {explanation.Clip(LongestExplanation)}";
            }
        }
        else if (reply.TextAt("image") is { Length: > 0 } image)
        {
            cells.Add(new(cell, image));
        }
    }

    /// <param name="fatal">The cells that took a compiler down.</param>
    /// <param name="written">
    /// How many cells are the notebook's own. The faults of the grader's cells are left out.
    /// </param>
    public CompiledNotebook ToNotebook(IEnumerable<int> fatal, int written)
    {
        foreach (var cell in fatal)
        {
            faults[cell] = "is too large or too deeply nested to compile.";
        }

        var own = faults.Where(fault => fault.Key < written).Select(fault => new CellFault(fault.Key, fault.Value));
        return new(cells, [.. own], written);
    }
}
