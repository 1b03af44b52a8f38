namespace Markov.Data;

/// <summary>Judges where a table's titles and header end and its data begin, when the user has not said.</summary>
internal static class HeaderGuess
{
    private const int MostTitles = 30;
    private const int MostColumnsTried = 100;

    public static bool IsTyped(TextCell cell) => NumberStyle.IsNumber(cell.Text) || TimeStyle.IsDate(cell.Text);

    /// <param name="rows">The first rows that are not blank.</param>
    /// <param name="start">The first of them that is not a caption.</param>
    /// <param name="width">The usual number of cells in a row.</param>
    public static int FirstDataRow(List<TextRow> rows, int start, int width)
    {
        var typed = TypedColumns(rows.Skip(start + 1).TakeLast(20).ToList(), width);
        var first = start;
        while (first < Math.Min(rows.Count, start + MostTitles) && !IsData(rows, first, typed, width))
        {
            first++;
        }

        // Among states of one capital letter, another is a state too, unless it is the usual name of the process.
        if (width == 1 && rows.TrueForAll(row => row[0].Text is [>= 'A' and <= 'Z']) && rows[start][0].Text != "X")
        {
            return start;
        }

        var knownHeader = rows.FindLastIndex(Math.Max(0, first - 1), Math.Max(0, first - start), HasKnownName);
        if (knownHeader >= 0)
        {
            return knownHeader + 1;
        }

        if (first <= start + 1 || (typed.Count > 0 && first < start + MostTitles))
        {
            return first;
        }

        // Without numbers or dates to go by, a row that is not seen again may be a title, the header or a rare state.
        var (top, next) = (rows[start], rows[start + 1]);
        var startsWithTitle = next.Line > top.Line + 1 || top.Width < next.Width;
        return startsWithTitle ? start + 2 : start + 1;
    }

    /// <summary>The columns in which most values are numbers or dates.</summary>
    private static List<int> TypedColumns(List<TextRow> rows, int width)
    {
        bool IsMostlyTyped(int j) =>
            2 * rows.Count(row => IsTyped(row[j])) > rows.Count(row => !StateIndex.MeansMissing(row[j].Text));

        return [.. Enumerable.Range(0, Math.Min(width, MostColumnsTried)).Where(IsMostlyTyped)];
    }

    private static bool HasKnownName(TextRow row) => row.Cells.Any(ColumnNames.IsKnown);

    private static bool IsWord(TextCell cell) =>
        cell.Text.Any(char.IsLetter) && !IsTyped(cell) && !StateIndex.MeansMissing(cell.Text);

    private static bool IsData(List<TextRow> rows, int i, List<int> typed, int width)
    {
        var row = rows[i];
        var headsRowNumbers =
            row[0].IsBlank && rows.Count > i + 1 && typed.Contains(0) && rows[i + 1][0].Text is "0" or "1";
        var hasTypedValue = typed.Exists(j => IsTyped(row[j]));
        if (headsRowNumbers || (HasKnownName(row) && !hasTypedValue))
        {
            return false;
        }

        var fitsTheTypes = row.Width >= width && hasTypedValue && !typed.Exists(j => IsWord(row[j]));
        return fitsTheTypes
            || Enumerable.Range(0, Math.Min(row.Width, MostColumnsTried)).Any(j => IsObservation(rows, i, j));
    }

    // A column's name is neither a missing value nor seen again below it.
    private static bool IsObservation(List<TextRow> rows, int i, int j)
    {
        var cell = rows[i][j];
        bool IsSame(TextRow other) => other[j].Text.Equals(cell.Text, StringComparison.OrdinalIgnoreCase);

        return !cell.IsBlank && (StateIndex.MeansMissing(cell.Text) || rows.Skip(i + 1).Any(IsSame));
    }
}
