namespace Markov;

/// <summary>Deals with columns of words that are not first in a matrix: the states' names, or remarks.</summary>
internal static class SideColumns
{
    /// <summary>The table with the names first and without remarks, or null if it has neither kind of column.</summary>
    public static Grid? Tidied(Grid grid, TableMargins margins, List<string> notes)
    {
        if (
            grid.Separator == Delimited.Spaces
            || margins.Above is not [.., var header]
            || margins.Body.Count < 2
            || header.Width > AlignedText.MostLines
        )
        {
            return null;
        }

        List<int> all = [.. Enumerable.Range(0, header.Cells.Length)];
        var wordy = all.FindAll(j =>
            margins.Body.Exists(row => margins.IsWord(row[j].Raw))
            && !margins.Body.Exists(row => margins.IsValue(row[j].Raw))
        );
        var headings = all.Except(wordy)
            .Where(j => !header[j].IsBlank)
            .Select(j => Labels.Key(header[j].Raw))
            .ToHashSet();
        var names = wordy
            .Where(j => headings.SetEquals(margins.Body.Select(row => Labels.Key(row[j].Raw))))
            .FirstOrDefault(-1);
        if (
            names < 0
            || (wordy.Count == 1 && all.Take(names).All(j => header[j].IsBlank))
            || margins.Body.Exists(row => row.Cells.Length != header.Cells.Length)
        )
        {
            return null;
        }

        notes.AddRange(
            wordy
                .Where(j => j != names)
                .Select(j => $"Column {j + 1}, {Wording.Quote(header[j].Text)}, holds no numbers and was left out.")
        );
        int[] order =
        [
            names,
            .. all.Except(wordy).Where(j => !header[j].IsBlank || margins.Body.Exists(row => !row[j].IsBlank)),
        ];
        return grid with
        {
            Rows = grid.Rows.ConvertAll(row =>
                row.Line >= header.Line && row.Line <= margins.Body[^1].Line ? row.Select(order) : row
            ),
        };
    }
}
