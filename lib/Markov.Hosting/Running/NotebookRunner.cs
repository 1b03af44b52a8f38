namespace Markov.Hosting;

/// <summary>A message about one cell, which is numbered from 1 among all the cells, prose included.</summary>
internal sealed record CellMessage(int Number, Cell Cell, string Text);

/// <summary>What came of running a notebook.</summary>
/// <param name="Notebook">
/// The notebook with fresh outputs, except where a cell is marked to have none saved; after a failure, the notebook as
/// it was.
/// </param>
/// <param name="Warnings">What cells wrote to standard error, the compiler's warnings included.</param>
/// <param name="Failure">The cell at which the run stopped; null if it reached the end.</param>
internal sealed record NotebookRun(Notebook Notebook, IReadOnlyList<CellMessage> Warnings, CellMessage? Failure);

/// <summary>Runs notebooks from top to bottom, each in a fresh kernel.</summary>
internal sealed class NotebookRunner(KernelSpec kernel, TimeSpan cellLimit)
{
    public static readonly TimeSpan DefaultCellLimit = TimeSpan.FromSeconds(120);

    // Where Jupyter clients record when a cell ran.
    private static readonly string[] TimingKeys = ["execution", "ExecuteTime"];

    /// <summary>Is told, before each code cell, its number among the code cells and how many there are.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <param name="notebook">The notebook to run.</param>
    /// <param name="path">Where it is: relative paths in its cells start from that folder.</param>
    /// <param name="cancellation">Ends the kernel.</param>
    public async Task<NotebookRun> RunAsync(Notebook notebook, string path, CancellationToken cancellation)
    {
        await using var session = KernelSession.Start(kernel, Path.GetDirectoryName(Path.GetFullPath(path))!);
        var (cells, warnings) = (new List<Cell>(), new List<CellMessage>());
        var (count, total) = (0, notebook.Cells.Count(cell => cell.HasCode));
        foreach (var cell in notebook.Cells)
        {
            if (!cell.HasCode)
            {
                cells.Add(WithOutputs(cell, null, []));
                continue;
            }

            count++;
            Progress?.Invoke(count, total);
            var result = await session.RunAsync(cell.Source, cellLimit, cancellation);
            if (result.Failure is { } failure)
            {
                return new NotebookRun(notebook, warnings, new CellMessage(cells.Count + 1, cell, failure));
            }

            cells.Add(WithOutputs(cell, count, cell.HasUnsavedOutput ? [] : result.Outputs));
            warnings.AddRange(
                result
                    .Outputs.Where(output => output.IsWarning)
                    .Select(output => new CellMessage(cells.Count, cell, output.Text!.Trim()))
            );
        }

        return new NotebookRun(notebook with { Cells = cells }, warnings, null);
    }

    private static Cell WithOutputs(Cell cell, int? executionCount, IReadOnlyList<CellOutput> outputs)
    {
        var metadata = cell.Metadata.Copy();
        Array.ForEach(TimingKeys, key => metadata.Remove(key));
        return cell with { ExecutionCount = executionCount, Outputs = outputs, Metadata = metadata };
    }
}
