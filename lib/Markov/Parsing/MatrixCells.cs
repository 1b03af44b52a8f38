namespace Markov;

/// <summary>A matrix whose entries have been found, but not yet read as numbers.</summary>
/// <param name="Names">The states' names, or null if the table has none.</param>
/// <param name="Size">The number of states.</param>
/// <param name="Cells">The entries, without blanks and dashes.</param>
internal sealed record MatrixCells(string[]? Names, int Size, List<(int Row, int Column, TextCell Cell)> Cells)
{
    public const int MostStates = 1_000_000;

    public IReadOnlyList<string> Notes { get; init; } = [];

    public char Separator { get; init; } = ',';

    /// <summary>How many lines were passed over as titles or footnotes.</summary>
    public int Skipped { get; init; }

    /// <summary>Whether the table names its columns.</summary>
    public bool HasHeader { get; init; }

    /// <summary>
    /// Whether its names show that this is no log: the same ones stand above and beside it, or it is headed from, to,
    /// count.
    /// </summary>
    public bool IsPaired { get; init; }

    /// <summary>The kind of chain, if the table says.</summary>
    public bool? IsContinuous { get; init; }

    /// <summary>Whether this comes from a file, where a fault in a row is easier to find by its line.</summary>
    public bool IsFile { get; init; }

    /// <summary>
    /// In place of the cells, for a file too long to keep as text: its entries, and which rows give their diagonal.
    /// </summary>
    public (SparseMatrix<double> Entries, bool[] HasDiagonal)? Numbers { get; init; }

    /// <summary>Refuses a list of entries that gives one place twice.</summary>
    public MatrixCells WithoutRepeats()
    {
        var seen = new Dictionary<(int, int), TextCell>();
        foreach (var (row, column, cell) in Cells.Where(entry => !seen.TryAdd((entry.Row, entry.Column), entry.Cell)))
        {
            var arrow = Names is null
                ? "this entry"
                : $"the arrow from {Wording.Quote(Names[row])} to {Wording.Quote(Names[column])}";
            throw cell.Fault(
                $"{arrow} is a duplicate of the one on line {seen[(row, column)].Line}. "
                    + $"If both are meant, add them into one."
            );
        }

        return this;
    }
}
