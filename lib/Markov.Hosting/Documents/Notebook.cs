using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>A notebook, whichever format it came from. Metadata that the kit does not know is carried along.</summary>
internal sealed record Notebook(IReadOnlyList<Cell> Cells)
{
    public JsonObject Metadata { get; init; } = [];

    /// <summary>For saving. A card of progress would tell every reader that they have solved nothing.</summary>
    public Notebook WithoutProgressCards() =>
        this with
        {
            Cells = [.. Cells.Select(cell => cell.IsProgressCall ? cell with { Outputs = [] } : cell)],
        };
}
