using System.Text.RegularExpressions;

namespace Markov;

/// <summary>Checks and drops a table's totals, and pairs its columns with its rows by name.</summary>
/// <param name="top">The names above the columns, if any.</param>
/// <param name="side">The names beside the rows, if any.</param>
/// <param name="rows">The rows of entries.</param>
/// <param name="left">Where the entries start in a row.</param>
/// <param name="width">How many entries a row has.</param>
/// <param name="content">What the entries are.</param>
/// <param name="separator">What separated the cells.</param>
internal sealed partial class LabelledMatrix(
    List<TextCell>? top,
    List<TextCell>? side,
    List<TextRow> rows,
    int left,
    int width,
    TableContent content,
    char separator
)
{
    private readonly List<string> notes = [];
    private int height = rows.Count;

    public MatrixCells Match()
    {
        DropTotals();
        var (above, beside) = (Without("to", top?[..width]), Without("from", side?[..height]));
        if (above is not null && beside is not null && !AreSame(above, beside))
        {
            // Row numbers and default column names say nothing when the other side has real names.
            if (IsDefault(above, beside) || IsSpelledByR(above, beside))
            {
                above = null;
            }
            else if (IsDefault(beside, above))
            {
                beside = null;
            }
        }

        int[] columnOf = [.. Enumerable.Range(0, width)];
        if ((above is null || beside is null) && (width != height || width == 0))
        {
            throw new MarkovException(
                $"The table that starts on line {rows[0].Line} has {Wording.Count(height, "row")} of "
                    + $"{Wording.Count(width, "entry", "entries")}. A matrix needs one row and one column per state"
                    + (height > 2 * (width + 1) ? "; if this is a log of observations, fit it instead." : ".")
            );
        }

        var names = (above, beside) switch
        {
            (not null, not null) => Pair(above, beside, columnOf),
            (not null, null) => Labels.Listed(above),
            (null, not null) => Labels.Listed(beside),
            _ => null,
        };
        var cells = new List<(int, int, TextCell)>();
        for (var i = 0; i < height; i++)
        {
            Work.Checkpoint();
            for (var j = 0; j < width; j++)
            {
                // A zero on the diagonal is kept, because a blank there means something else in a generator.
                if (
                    rows[i][left + j] is { IsBlank: false } cell
                    && !NumberStyle.IsDash(cell.Text)
                    && (cell.Raw != "0" || i == columnOf[j])
                )
                {
                    cells.Add((i, columnOf[j], cell));
                }
            }
        }

        return new(names, names?.Length ?? width, cells)
        {
            Notes = notes,
            IsPaired = above is not null && beside is not null && AreSame(above, beside),
        };
    }

    private static bool AreSame(List<TextCell> first, List<TextCell> second) =>
        first.Select(cell => Labels.Key(cell.Raw)).ToHashSet().SetEquals(second.Select(cell => Labels.Key(cell.Raw)));

    private static bool IsDefault(List<TextCell> cells, List<TextCell> other) =>
        Labels.IsIndex(cells)
        && cells.Count == other.Count
        && (
            !cells.Select(cell => cell.Text).Intersect(other.Select(cell => cell.Text)).Any()
            || !other.TrueForAll(cell => NumberStyle.IsNumber(cell.Text))
        )
        && !(Labels.IsIndex(other) && char.IsAsciiDigit(cells[0].Text[0]) && char.IsAsciiDigit(other[0].Text[0]))
        && !IsSpelledByR(cells, other, inOrder: false);

    // R's data frames turn the column "light rain" into light.rain, and 1 into X1.
    private static bool IsSpelledByR(List<TextCell> above, List<TextCell> beside, bool inOrder = true)
    {
        var spelled = beside.Select(cell =>
            (char.IsLetter(cell.Text.FirstOrDefault()) ? "" : "X") + NotInRName().Replace(cell.Text, ".")
        );
        return inOrder
            ? spelled.SequenceEqual(above.Select(cell => cell.Text))
            : spelled.ToHashSet().SetEquals(above.Select(cell => cell.Text));
    }

    /// <summary>Names such as "to sun" and "from sun" without that word, if all of them have it.</summary>
    private static List<TextCell>? Without(string word, List<TextCell>? cells) =>
        cells is not null
        && cells.TrueForAll(cell =>
            cell.Text.Length > word.Length + 1
            && cell.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && cell.Text[word.Length] is ' ' or '_'
        )
            ? cells.ConvertAll(cell => cell with { Raw = cell.Text[(word.Length + 1)..] })
            : cells;

    /// <summary>
    /// The states, in the order of the rows. In a table of counts, one side may lack states that the other has.
    /// </summary>
    private string[] Pair(List<TextCell> above, List<TextCell> beside, int[] columnOf)
    {
        var columns = Labels.Listed(above);
        var alike = Enumerable.Range(0, width).ToLookup(j => Labels.Key(above[j].Raw));
        var (names, merged, strays) = (new List<string>(), new List<(string, string)>(), new List<TextCell>());
        Array.Fill(columnOf, -1);
        _ = Labels.Listed(beside);
        foreach (var cell in beside)
        {
            var j =
                alike[Labels.Key(cell.Raw)].ToList() is var candidates && candidates is [var only]
                    ? only
                    : candidates
                        .Where(k => above[k].Raw == cell.Raw)
                        .Concat(candidates.Where(k => columns[k] == Labels.Clean(cell.Raw)))
                        .FirstOrDefault(-1);
            if (j < 0)
            {
                strays.Add(cell);
            }
            else if (columnOf[j] >= 0)
            {
                throw cell.Fault(
                    $"the row {Wording.Quote(cell.Raw)} is a duplicate of the one on line "
                        + $"{beside[columnOf[j]].Line}. Give each state one row."
                );
            }
            else
            {
                columnOf[j] = names.Count;
                merged.AddRange(
                    above[j].Raw == cell.Raw ? [] : [(cell.Raw == columns[j] ? above[j].Raw : cell.Raw, columns[j])]
                );
            }

            names.Add(j < 0 ? Labels.Clean(cell.Raw) : columns[j]);
        }

        List<int> rowless = [.. Enumerable.Range(0, width).Where(j => columnOf[j] < 0)];
        if (strays.Count > 0 && (content != TableContent.Counts || rowless.Count > 0))
        {
            throw strays[0]
                .Fault(
                    $"the row {Wording.Quote(strays[0].Text)} has no column of that "
                        + $"name.{Wording.DidYouMean(strays[0].Text, rowless.Select(j => columns[j]))} "
                        + $"Line {above[0].Line} names {Wording.List(columns.Select(Wording.Quote))}. "
                        + $"The names above the table must be those beside it."
                );
        }

        foreach (var j in rowless)
        {
            columnOf[j] =
                content == TableContent.Counts
                    ? names.Count
                    : throw above[j]
                        .Fault(
                            $"the column {Wording.Quote(columns[j])} has no row of that name. Add its row; "
                                + $"a state that is never left has probability 1 of going to itself, or no rates."
                        );
            names.Add(columns[j]);
        }

        notes.AddRange(merged.Count == 0 ? [] : [Labels.SameStateNote(merged)]);
        if (strays.Count + rowless.Count > 0)
        {
            var oneSided = strays.Select(cell => cell.Text).Concat(rowless.Select(j => columns[j]));
            var listed = Wording.List(oneSided.Select(Wording.Quote));
            notes.Add($"Only one side of the table names {listed}; the missing counts are taken as 0.");
        }

        return [.. names];
    }

    private void DropTotals()
    {
        var hasColumn = width > 1 && top is not null && Labels.IsTotal(top[^1].Raw);
        var hasRow = height > 1 && side is not null && Labels.IsTotal(side[^1].Raw);
        if (!hasColumn && !hasRow)
        {
            return;
        }

        // A state may be called "All" or "Sum". It is one if it has both a row and a column, and they are not the
        // totals.
        var couldBeState =
            top is null || side is null
                ? width == height
                : top.Exists(cell => Labels.Key(cell.Raw) == Labels.Key((hasRow ? side : top)[^1].Raw))
                    && side.Exists(cell => Labels.Key(cell.Raw) == Labels.Key((hasColumn ? top : side)[^1].Raw));
        var wrong = content == TableContent.Symbols ? null : WrongTotal(hasRow, hasColumn);
        if (couldBeState && (top is null || side is null || (wrong is not null && content != TableContent.Counts)))
        {
            return;
        }

        if (wrong is { } cell && content == TableContent.Counts)
        {
            throw cell.Fault(
                $"the total {Wording.Quote(cell.Text)} is not the sum of its counts. "
                    + $"Correct it or remove the totals; if this is a state, write its name in single quotes."
            );
        }

        (width, height) = (width - (hasColumn ? 1 : 0), height - (hasRow ? 1 : 0));
        notes.Add(
            (hasRow, hasColumn) switch
            {
                (true, true) => "The row and column of totals were left out.",
                (true, false) => "The row of totals was left out.",
                _ => "The column of totals was left out.",
            }
        );
    }

    private TextCell? WrongTotal(bool hasRow, bool hasColumn)
    {
        var style = new NumberStyle(
            rows.SelectMany(row => row.Cells.Skip(left)),
            separator,
            content == TableContent.Counts
        );
        var across = Enumerable
            .Range(0, hasColumn ? height - (hasRow ? 1 : 0) : 0)
            .Select(i => Enumerable.Range(left, width).Select(j => rows[i][j]).ToList());
        var down = Enumerable
            .Range(left, hasRow && (content == TableContent.Counts || !hasColumn) ? width - (hasColumn ? 1 : 0) : 0)
            .Select(j => rows.ConvertAll(row => row[j]));
        return across
            .Concat(down)
            .Where(line => !line[^1].IsBlank && !AddsUp(line.ConvertAll(Value)))
            .Select(line => (TextCell?)line[^1])
            .FirstOrDefault();

        double Value(TextCell cell) => cell.IsBlank || NumberStyle.IsDash(cell.Text) ? 0 : style.Read<double>(cell);

        bool AddsUp(List<double> values) =>
            Math.Abs(values[..^1].Sum() - values[^1])
            <= (content == TableContent.Counts ? 0 : 0.03 * values.Max(Math.Abs));
    }

    [GeneratedRegex(@"[^\p{L}0-9._]")]
    private static partial Regex NotInRName();
}
