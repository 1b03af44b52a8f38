namespace Markov;

/// <summary>Tells which cells of a table are names, row numbers and entries.</summary>
internal sealed class MatrixLayout
{
    private readonly Grid grid;
    private readonly TableContent content;
    private readonly TableMargins margins;
    private readonly List<string> notes = [];
    private readonly int right;
    private List<TextRow> body;
    private TextRow? header;
    private int left;

    private MatrixLayout(Grid grid, TableContent content, TableMargins margins, TextRow? header)
    {
        (this.grid, this.content, this.margins, this.header, body) = (grid, content, margins, header, margins.Body);
        List<TextRow> all = header is { } first ? [first, .. body] : body;

        // An empty column at the edge is padding, unless the table is square with it.
        var isSquare =
            header is null && body.TrueForAll(row => row.Cells.Length == body.Count && !row.Cells.Any(margins.IsWord));
        left =
            isSquare || grid.IsBare
                ? 0
                : all.Min(row => Array.FindIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell)));
        right = isSquare ? body.Count : all.Max(row => row.Width);
    }

    public static MarkovException Empty() =>
        new("There is no table here. Write one row of the matrix per line, or a literal such as [1/2 1/2; 1/4 3/4].");

    public static MatrixCells Find(Grid grid, TableContent content)
    {
        var (margins, notes) = (new TableMargins(grid, content), new List<string>());
        if (margins.Body.Count == 0)
        {
            throw Empty();
        }

        var found =
            content != TableContent.Symbols && SideColumns.Tidied(grid, margins, notes) is { } tidy
                ? Find(tidy, content, new(tidy, content))
                : Find(grid, content, margins);
        return found with { Notes = [.. notes, .. found.Notes] };
    }

    private static MatrixCells Find(Grid grid, TableContent content, TableMargins margins)
    {
        if (margins.Above is not [.., var above] || (TableMargins.Filled(above).Count() < 2 && margins.Body.Count > 1))
        {
            return new MatrixLayout(grid, content, margins, null).Arrange();
        }

        // The line above the entries is their header or a title. If it looks like a header, it is never passed over.
        var names = TableMargins.Filled(above).Select(Labels.Key).ToHashSet();
        var namesRows =
            margins.Body.Exists(row => margins.IsWord(row.Cells[0]) && names.Contains(Labels.Key(row.Cells[0])))
            || (margins.Body.Count > 1 && margins.Body.TrueForAll(row => names.Contains(Labels.Key(row.Cells[0]))));
        if (!namesRows && TableMargins.IsCaption(WithoutHash(above)))
        {
            return new MatrixLayout(grid, content, margins, null).Arrange();
        }

        var excess = above.Width - margins.Body.Max(row => row.Width);
        var isHeaderLike =
            namesRows
            || (
                !TableMargins.IsCaption(above)
                && (excess is 0 or -1 || (excess > 0 && grid.Separator != Delimited.Spaces))
            );
        try
        {
            return new MatrixLayout(grid, content, margins, WithoutHash(above)).Arrange();
        }
        catch (MarkovException)
        {
            try
            {
                if (
                    new MatrixLayout(grid, content, margins, null).Arrange() is var titled
                    && (titled.HasHeader || !isHeaderLike)
                )
                {
                    return titled;
                }
            }
            catch (MarkovException) when (isHeaderLike)
            {
                // The fault to report is the first.
            }

            throw;
        }
    }

    // NumPy writes its header as a comment.
    private static TextRow WithoutHash(TextRow row) =>
        row.Cells[0] switch
        {
            "#" => row with { Cells = row.Cells[1..] },
            ['#', ' ', .. var name] => row with { Cells = [name, .. row.Cells[1..]] },
            _ => row,
        };

    private static IEnumerable<TextCell> Cells(TextRow row, int from, int to) =>
        Enumerable.Range(from, Math.Max(0, to - from)).Select(j => row[j]);

    private static List<string> Keys(IEnumerable<TextCell> cells) =>
        [.. cells.Where(cell => !Labels.IsTotal(cell.Raw)).Select(cell => Labels.Key(cell.Raw))];

    private List<TextCell> Column(int index) => body.ConvertAll(row => row[index]);

    private bool AreWords(IEnumerable<TextCell> cells)
    {
        var byKind = cells.ToLookup(cell => margins.IsWord(cell.Raw));
        return byKind[true].Count() > byKind[false].Count(cell => !cell.IsBlank);
    }

    private MatrixCells Arrange()
    {
        List<TextRow> skipped = [.. margins.Above.SkipLast(header is null ? 0 : 1), .. margins.Below];
        if (skipped.Count > 0)
        {
            static string Quoted(TextRow row) => Wording.Quote(string.Join(' ', TableMargins.Filled(row)));
            var lines = skipped.Select(row => $"line {row.Line}, {Quoted(row)}");
            notes.Add($"Passed over as a title or a remark: {Wording.List(lines, most: 3)}.");
        }

        var found = grid.IsBare ? null : ArrowList.Find(header, body, left, right, margins);
        if (found is null)
        {
            if (header is null && !grid.IsBare && FirstRowIsHeader())
            {
                (header, body) = (body[0], body[1..]);
            }

            found = AsMatrix();
        }

        var style = new NumberStyle([], grid.Separator);
        foreach (
            var (_, _, cell) in found.Cells.Where(entry =>
                content != TableContent.Symbols && !NumberStyle.IsNumber(entry.Cell.Text)
            )
        )
        {
            _ = style.Read<Fraction>(cell);
        }

        return found with
        {
            Notes = [.. notes, .. found.Notes],
            Separator = grid.Separator,
            Skipped = skipped.Count,
            HasHeader = header is not null,
        };
    }

    /// <summary>
    /// Whether a first row that looks like entries holds names, as it does when the states are numbers.
    /// </summary>
    private bool FirstRowIsHeader()
    {
        if (body.Count < 2)
        {
            return false;
        }

        var (first, corner) = (body[0], body[0][left]);
        List<TextCell> below = Column(left)[1..],
            top = [.. Cells(first, left, first.Width)];
        List<string> side = Keys(below),
            beside = Keys(top.Skip(1));
        if (
            first.Width < right
            && !corner.IsBlank
            && side.ToHashSet().SetEquals(Keys(top))
            && side.Count == Keys(top).Count
            && first.Cells.Length < body[1].Cells.Length
        )
        {
            return true;
        }

        var matches =
            beside.Count > 0
            && beside.Distinct().Count() == beside.Count
            && side.Count == beside.Count
            && side.ToHashSet().SetEquals(beside);
        if (
            corner.IsBlank
            && body.Count == right - left
            && body.Index().All(row => row.Item[left + row.Index].IsBlank)
            && !AreWords(below)
        )
        {
            return matches && body.Count > 2
                ? throw corner.Fault(
                    "the first row and column could be the states' names, or entries beside a blank "
                        + "diagonal. For names, write a word such as from in this corner; for entries, write a dash."
                )
                : false;
        }

        if (corner.IsBlank || margins.IsWord(corner.Raw))
        {
            return matches
                || (
                    corner.IsBlank
                        ? AreWords(below)
                            || AreWords(Column(left + 1).Skip(1))
                            || (
                                top.Count == right - left
                                && top.Count > 2
                                && top.Skip(1).All(IsWhole)
                                && below.TrueForAll(IsWhole)
                                && !body.Skip(1).Any(row => Cells(row, left, right).Any(cell => cell.IsBlank))
                            )
                        : !below.Exists(cell => margins.IsWord(cell.Raw) && !Labels.IsTotal(cell.Raw))
                            && (top.Skip(1).All(IsWhole) || body.Count == top.Count + 1)
                );
        }

        return body.Count == right - left + 1 && top.Count == right - left && AreNumberedStates(top, "row");
    }

    private static bool IsWhole(TextCell cell) =>
        Labels.Clean(cell.Raw) is { Length: > 0 } name && (name.All(char.IsAsciiDigit) || Labels.IsTotal(name));

    /// <summary>Whether a row or column that makes the table one too long holds names, and not entries.</summary>
    private bool AreNumberedStates(List<TextCell> cells, string side)
    {
        var areNames =
            cells.Count > 1
            && cells.DistinctBy(cell => cell.Text).Count() == cells.Count
            && (
                Labels.IsIndex(cells)
                || (
                    content == TableContent.Numbers
                    && cells.TrueForAll(IsWhole)
                    && cells.Exists(cell => cell.Text is not ("0" or "1"))
                )
                || (content == TableContent.Symbols && cells.TrueForAll(cell => cell.Text.All(char.IsLetterOrDigit)))
            );
        if (areNames)
        {
            notes.Add(
                $"The table has one {side} too many to be square, so its first {side} was read as the states' names."
            );
        }

        return areNames;
    }

    private MatrixCells AsMatrix()
    {
        List<TextCell>? top = header is { } row ? [.. Cells(row, left, row.Width)] : null;

        // Row numbers, or a word such as "from" beside all the rows, come before the names.
        while (
            !grid.IsBare
            && right - left > 2
            && (Labels.IsIndex(Column(left)) || Column(left).Count(cell => !cell.IsBlank) == 1)
            && body.Count > 1
            && (
                (content != TableContent.Symbols && AreWords(Column(left + 1)))
                || (
                    top is not null
                    && top.Count == body.Count + 2
                    && Keys(Column(left + 1)).ToHashSet().SetEquals(Keys(top.Skip(2)))
                )
            )
        )
        {
            top = top?.Count == right - left ? top[1..] : top;
            left++;
        }

        var first = Column(left);
        var bodyWidth = body.Max(line => line.Width) - left;
        var hasSide =
            !grid.IsBare
            && (
                AreWords(first)
                || (
                    top is null
                        ? right - left == body.Count + 1 && AreNumberedStates(first, "column")
                        : top[0].IsBlank
                            || top.Count < bodyWidth
                            || Keys(top).Count == Keys(first).Count + 1
                            || (margins.IsWord(top[0].Raw) && top.Count > 1 && top.Skip(1).All(IsWhole))
                            || (grid.Separator == Delimited.Spaces && Keys(top).ToHashSet().SetEquals(Keys(first)))
                )
            );
        if (hasSide && top is not null)
        {
            var corner = Labels.Key(top[0].Raw);
            var lacksCorner =
                !top[0].IsBlank
                && (top.Count < bodyWidth || (Keys(first).Contains(corner) && !Keys(top.Skip(1)).Contains(corner)));
            top = lacksCorner ? top : top[1..];
        }

        left += hasSide ? 1 : 0;
        RequireEvenRows(top?.Count ?? right - left);
        return new LabelledMatrix(
            top,
            hasSide ? first : null,
            body,
            left,
            top?.Count ?? right - left,
            content,
            grid.Separator
        ).Match();
    }

    private void RequireEvenRows(int expected)
    {
        // Editors drop the tabs at the end of a line, but a missing comma or number could be anywhere in its row.
        var isUneven = (TextRow row) =>
            row.Width - left > expected || (row.Cells.Length - left < expected && grid.Separator != '\t');
        foreach (var row in body.Where(isUneven))
        {
            var count = (row.Width - left > expected ? row.Width : row.Cells.Length) - left;
            var commas =
                grid.Separator == ',' && count > expected
                    ? " If commas also mark decimals, separate the entries with semicolons."
                    : "";
            var standard = header is { } names
                ? $"line {names.Line} names {Wording.Count(expected, "column")}"
                : $"another row has {expected}";
            throw new MarkovException(
                $"Line {row.Line} has {Wording.Count(count, "entry", "entries")}, but {standard}. "
                    + $"Give every row one entry per state, with 0 or a dash for no move.{commas}"
            );
        }
    }
}
