namespace Markov;

/// <summary>One row of a typed table or a file, as it was written.</summary>
/// <param name="Line">The line on which the row starts, counting from 1.</param>
/// <param name="Cells">The cells, untrimmed.</param>
internal readonly record struct TextRow(int Line, string[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);

    /// <summary>The number of cells up to the last one that holds anything.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    /// <summary>Where each cell stood, if the columns were rearranged.</summary>
    private int[]? Origins { get; init; }

    public TextCell this[int index] =>
        new(index < Cells.Length ? Cells[index] : "", Line, (index < Origins?.Length ? Origins[index] : index) + 1);

    /// <summary>The given columns, which still report the places where they were written.</summary>
    public TextRow Select(int[] columns) =>
        new(Line, [.. columns.Select<int, string?>(Cells.ElementAtOrDefault).Select(cell => cell ?? "")])
        {
            Origins = columns,
        };
}

/// <summary>
/// A cell that knows where it stands, so that a message can point at it. Columns count cells, from 1.
/// </summary>
internal readonly record struct TextCell(string Raw, int Line, int Column)
{
    public string Text => Raw.Trim();

    public bool IsBlank => string.IsNullOrWhiteSpace(Raw);

    public string Place => $"line {Line}, column {Column}";

    public MarkovException Fault(string message) => new($"Line {Line}, column {Column}: {message}");
}
