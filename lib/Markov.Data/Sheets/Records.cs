namespace Markov.Data;

/// <summary>Finds the header of a table of records, and gives the rows between it and any footnotes.</summary>
internal sealed class Records
{
    private const int MostFootnotes = 4;
    private readonly RowSource source;
    private readonly TextRow? header;
    private readonly int skip;
    private readonly int left;
    private readonly bool isOneColumn;

    public Records(RowSource source, bool? hasHeader)
    {
        this.source = source;
        List<(int Index, TextRow Row)> sample =
        [
            .. source.Rows.Index().Where(entry => !entry.Item.IsBlank).Take(RowSource.SampleSize),
        ];
        var rows = sample.ConvertAll(entry => entry.Row);
        var width = rows.CountBy(row => row.Width)
            .OrderByDescending(same => same.Value)
            .ThenByDescending(same => same.Key)
            .First()
            .Key;
        var start = Math.Max(0, rows.FindIndex(row => !source.IsCaption(row) && (row.Width > 1 || width == 1)));
        var firstData = hasHeader switch
        {
            false => start,
            true => start + 1,
            null => HeaderGuess.FirstDataRow(rows, start, width),
        };
        header = firstData > start ? rows[firstData - 1] : null;
        skip = header is null ? sample[start].Index : sample[firstData - 1].Index + 1;

        var body = rows[firstData..];
        var used = header is { } names ? [names, .. body] : body;
        left = used.Min(row => Array.FindIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell)));
        var cells = header?.Cells[..header.Value.Width] ?? [];

        // R and pandas leave no place in the header for their row numbers.
        if (
            header is not null
            && body.Count > 0
            && body.TrueForAll(row => row.Cells.Length == header.Value.Cells.Length + 1)
            && Labels.IsIndex(body.Select(row => row[0]))
        )
        {
            cells = ["", .. cells];
        }

        Width = header is null ? width : cells.Length;
        Names =
        [
            .. Enumerable.Range(0, Width).Select(j => header is null ? $"{j + 1}" : State.NameOf(cells[j].Trim())),
        ];
        isOneColumn = Width - left == 1;

        var titles = rows.Take(header is null ? start : firstData - 1).Select(row => $"line {row.Line}").ToList();
        Notes = [.. source.Notes];
        Notes.AddRange(titles.Count == 0 ? [] : [$"Passed over as a title or a remark: {Wording.List(titles)}."]);
        if (hasHeader is null && header is { } guessed && isOneColumn && !ColumnNames.IsKnown(Names[left]))
        {
            Notes.Add(
                $"Line {guessed.Line}, {Wording.Quote(Names[left])}, was read as the column's name. "
                    + $"If it is an observation, pass {source.Options.Say("header: false", "--no-header")}."
            );
        }
    }

    /// <summary>
    /// The name of each column by its position, or its number if there is no header. Padding has a blank name.
    /// </summary>
    public string[] Names { get; }

    public int Width { get; }

    public int HeaderLine => header?.Line ?? 1;

    public List<string> Notes { get; }

    /// <summary>The positions of the columns, without the empty ones before the table.</summary>
    public IEnumerable<int> Positions => Enumerable.Range(left, Width - left);

    /// <summary>
    /// The rows of data. In a table of one column, a blank line between two others is a missing value.
    /// </summary>
    public IEnumerable<TextRow> Rows()
    {
        // The last few rows are held back until it is known whether they are footnotes.
        var (held, blanks, started) = (new Queue<TextRow>(), new List<TextRow>(), false);
        foreach (var row in source.Rows.Skip(skip))
        {
            if (row.IsBlank)
            {
                blanks.AddRange(isOneColumn && started ? [row] : Array.Empty<TextRow>());
                continue;
            }

            if (
                row.Cells[0].StartsWith("# ", StringComparison.Ordinal)
                || (row.Cells[0] == "#" && source.Separator == Delimited.Spaces)
            )
            {
                continue;
            }

            foreach (var blank in blanks)
            {
                held.Enqueue(blank);
            }

            blanks.Clear();
            held.Enqueue(row);
            started = true;
            while (held.Count > MostFootnotes)
            {
                yield return Checked(held.Dequeue());
            }
        }

        foreach (var row in held.Reverse().SkipWhile(row => row.IsBlank || IsFootnote(row)).Reverse())
        {
            yield return Checked(row);
        }
    }

    /// <summary>Whether the row says the header again, as it does where two files were joined.</summary>
    public bool IsHeaderAgain(TextRow row) =>
        header is { } names
        && row.Cells.AsSpan().SequenceEqual(names.Cells)
        && (!isOneColumn || ColumnNames.IsKnown(Names[left]));

    /// <summary>The position of a column given by its name, in any case, or by its number from 1.</summary>
    public int PositionOf(string column)
    {
        var found = Positions.Where(j => Names[j] == column).ToList() is [_, ..] exact
            ? exact
            : [.. Positions.Where(j => Labels.Key(Names[j]) == Labels.Key(column))];
        return found switch
        {
            [var only] => only,
            [var first, var second, ..] => throw new TextCell(column, HeaderLine, second + 1).Fault(
                $"the name {Wording.Quote(column)} is a duplicate of column {first + 1}'s. "
                    + $"Rename one, or give the column's number."
            ),
            _ when int.TryParse(column, null, out var number) && number >= 1 && number <= Width => number - 1,
            _ => throw new MarkovException(
                $"There is no column {Wording.Quote(column)}.{Wording.DidYouMean(column, Names)} "
                    + (
                        header is null
                            ? $"The table seems to have no header, so its columns go by number. "
                                + $"If it has one, pass {source.Options.Say("header: true", "--header")}."
                            : $"Line {HeaderLine} names "
                                + $"{Wording.List(Names.Where(name => name.Length > 0).Select(Wording.Quote))}."
                    )
            ),
        };
    }

    private bool IsFootnote(TextRow row) =>
        source.IsCaption(row)
        || (
            !isOneColumn
            && (
                TableMargins.Filled(row).First().ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUM" or "GRAND TOTAL"
                || (row.Width == 1 && row[0].Text.Count(letter => letter == ' ') > 1 && !HeaderGuess.IsTyped(row[0]))
            )
        );

    private TextRow Checked(TextRow row)
    {
        var isSpaced = source.Separator == Delimited.Spaces;
        var isTooLong = row.Cells.Length > Width && row.Width > Width;

        // Where spaces part the cells, a short row does not show which of them is missing.
        var isMisaligned = isSpaced && !isOneColumn && row.Cells.Length != Width;
        if (!isTooLong && !isMisaligned)
        {
            return row;
        }

        var cure = isSpaced
            ? "Write NA for a missing value, and put a name with spaces in double quotes."
            : "Put a value that holds the separator in double quotes.";
        throw new MarkovException(
            $"Line {row.Line} has {Wording.Count(row.Width, "cell")}, "
                + $"but the table has {Wording.Count(Width, "column")}. {cure} "
                + $"If each row is a sequence of its own, pass {source.Options.Say("wide: true", "--wide")}."
        );
    }
}
