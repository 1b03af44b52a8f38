namespace Markov;

/// <summary>
/// A table whose first column holds the row headings. A cell is a number of any type, a <see cref="State"/>, a
/// <see cref="Formula"/>, <see cref="Prose"/>, a string, a bool, or null for an empty cell.
/// </summary>
/// <param name="Header">The column headings, corner included; empty for a table without a header row.</param>
/// <param name="Rows">The rows that are shown.</param>
/// <param name="Abridged">When rows or columns are left out, a sentence that says so.</param>
internal sealed record Table(
    IReadOnlyList<object?> Header,
    IReadOnlyList<IReadOnlyList<object?>> Rows,
    string? Abridged = null
) : Block
{
    private const int MostRows = 20;
    private const int MostColumns = 12;
    private const int Gap = -1;

    /// <summary>
    /// A table of any size. Only the cells that are shown are asked for, so a huge result displays at once.
    /// </summary>
    public static Table Of(int rows, int columns, Func<int, object?> header, Func<int, int, object?> cell)
    {
        var (shownRows, shownColumns) = (Shown(rows, MostRows), Shown(columns, MostColumns + 1));
        string?[] omitted =
        [
            rows > shownRows.Length ? $"{shownRows.Length - 1} of {Wording.Count(rows, "row")}" : null,
            columns > shownColumns.Length
                ? $"{shownColumns.Length - 2} of {Wording.Count(columns - 1, "column")}"
                : null,
        ];
        var abridged = omitted.Any(part => part is not null)
            ? $"Showing {Wording.List(omitted.OfType<string>())}."
            : null;
        return new Table(
            [.. shownColumns.Select(j => j == Gap ? "⋯" : header(j))],
            [.. shownRows.Select(Row)],
            abridged
        );

        object?[] Row(int i) => Array.ConvertAll(shownColumns, j => Entry(i, j));

        object? Entry(int i, int j) =>
            (i, j) switch
            {
                (Gap, Gap) => "⋱",
                (Gap, _) => "⋮",
                (_, Gap) => "⋯",
                _ => cell(i, j),
            };
    }

    /// <summary>Named values, one per row.</summary>
    public static Table Facts(params (object Name, object? Value)[] facts) =>
        new([], [.. facts.Select(fact => new[] { fact.Name, fact.Value })]);

    private static int[] Shown(int count, int most) =>
        count <= most
            ? [.. Enumerable.Range(0, count)]
            : [.. Enumerable.Range(0, most - 6), Gap, .. Enumerable.Range(count - 3, 3)];
}
