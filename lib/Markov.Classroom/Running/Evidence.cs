namespace Markov.Classroom;

/// <summary>A cell that did not run to its end.</summary>
/// <param name="Cell">Its position among all the notebook's cells, from 0.</param>
/// <param name="Cause">Completes "The cell …".</param>
internal sealed record CellFault(int Cell, string Cause)
{
    /// <summary>Where its error was thrown, as the worker says: a cell's position, and a line from 1.</summary>
    public (int Cell, int Line)? Thrown { get; init; }

    /// <summary>Editors do not number cells, so the cell is also named by how it begins.</summary>
    public string Describe(IReadOnlyList<Cell> cells)
    {
        var start = Syntax
            .Uncommented(Syntax.Runnable(cells[Cell].Source) ?? "")
            .Trim()
            .Split('\n')[0]
            .Replace('`', '\'')
            .Clip(50);
        return Invariant($"Cell {Cell + 1} (`{start}`) {Cause}{Place(cells)}");
    }

    private string Place(IReadOnlyList<Cell> cells)
    {
        if (Thrown is not var (cell, number) || cells.ElementAtOrDefault(cell) is not { IsCode: true } code)
        {
            return "";
        }

        var text = code.Source.ReplaceLineEndings("\n").Split('\n').ElementAtOrDefault(number - 1);
        var isRenumbered = code.Source.Contains("#line", StringComparison.Ordinal);
        var owner = cell == Cell ? null : Invariant($"cell {cell + 1}");
        var line = text is null || isRenumbered ? null : new Cells.QuotedLine(number, text) { Owner = owner };
        return line is null ? "" : $" It stopped in the statement at {line.Place}: {line.InBrief()}.";
    }
}

/// <summary>All that comes back from running a notebook.</summary>
/// <param name="Answers">The answer that counts for each question, as the text of a <see cref="ResponseJson"/>.</param>
/// <param name="Faults">The cells that failed, in order.</param>
/// <param name="Stopped">For a function whose trial had to be stopped, why, in the grader's own words.</param>
internal sealed record Evidence(
    IReadOnlyDictionary<string, string> Answers,
    IReadOnlyList<CellFault> Faults,
    IReadOnlyDictionary<string, string> Stopped
)
{
    public static Evidence None { get; } = new(new Dictionary<string, string>(), [], new Dictionary<string, string>());
}

/// <param name="Index">
/// The cell's position in the notebook. Positions past <see cref="CompiledNotebook.Written"/> are the grader's own
/// cells.
/// </param>
/// <param name="Image">The assembly, in base 64.</param>
internal sealed record CompiledCell(int Index, string Image);

/// <param name="Cells">In the order in which they must run.</param>
/// <param name="Faults">The cells that do not compile.</param>
/// <param name="Written">How many cells the notebook has.</param>
internal sealed record CompiledNotebook(
    IReadOnlyList<CompiledCell> Cells,
    IReadOnlyList<CellFault> Faults,
    int Written
);
