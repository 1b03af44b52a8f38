namespace Markov.Data;

/// <summary>A log with one sequence per row, which may have a header above it and ids beside it.</summary>
internal static class WideLog
{
    /// <summary>A single row of several cells can only be a sequence.</summary>
    public static bool IsOneRow(RowSource source) =>
        source.Sequences.Where(row => !row.IsBlank).Take(2).ToList() is [{ Width: > 2 } only]
        && only.Cells.Distinct().Count() < only.Cells.Length;

    public static Estimate Fit(RowSource source, LogOptions options, bool? hasHeader, Func<TextRow, bool>? filter)
    {
        var caller = source.Options;
        if (options is not { Column: null, Time: null, Step: null })
        {
            throw new MarkovException(
                $"With {caller.Say("wide: true", "--wide")} each row is a sequence and each column a step, "
                    + $"so there is no column of states or times to name."
            );
        }

        var rows = source.Sequences.Where(row => !row.IsBlank && !source.IsCaption(row));
        List<TextRow> sample = [.. rows.Take(RowSource.SampleSize)];
        var titles = sample
            .TakeWhile(row =>
                sample.Count > 1 && row.Width == 1 && !Recurs(row[0], sample.Where(other => other.Line != row.Line))
            )
            .Count();
        if (titles == sample.Count)
        {
            throw new MarkovException(
                "No row holds more than one observation. Separate the observations of a sequence with commas or spaces."
            );
        }

        var notes = source
            .Notes.Concat(sample.Take(titles).Select(row => $"Line {row.Line} was passed over as a title."))
            .ToList();
        sample = sample[titles..];
        TextRow? header = hasHeader ?? IsHeader(sample) ? sample[0] : null;
        if (header is not null)
        {
            if (hasHeader is null)
            {
                notes.Add(
                    $"Line {sample[0].Line} was read as the header. "
                        + $"If it is a sequence, pass {caller.Say("header: false", "--no-header")}."
                );
            }

            sample = sample[1..];
        }

        var left = FirstStep(header, sample, options.Group, caller);
        if (left > 0 && options.Group is null)
        {
            notes.Add(
                $"The first {(left == 1 ? "column was" : $"{left} columns were")} read as naming the "
                    + $"sequences. If all columns are steps, pass {caller.Option("group", LogOptions.None)}."
            );
        }

        var observed = sample.SelectMany(row => row.Cells.Skip(left)).Take(100 * RowSource.SampleSize);
        var states = new LogStates(options, source, [.. observed]);
        var tally = new Tally();
        foreach (var row in rows.Skip(titles + (header is null ? 0 : 1)).Where(row => filter?.Invoke(row) != false))
        {
            var (before, from) = (Tally.Missing, Tally.Missing);
            for (int j = left, width = row.Width; j < width; j++)
            {
                var to = states.NumberOf(row[j]);
                tally.Add(before, from, to);
                (before, from) = (from, to);
            }
        }

        var (found, positions) = states.Finish(notes);
        return StepCounter.WithTransitions(tally.ToEstimate(found, positions, notes), caller);
    }

    private static bool Recurs(TextCell cell, IEnumerable<TextRow> rows) =>
        rows.Any(row =>
            row.Cells.Any(other => other.AsSpan().Trim().Equals(cell.Text, StringComparison.OrdinalIgnoreCase))
        );

    /// <summary>
    /// A header's cells all differ, and are not the states seen below it. If they number the steps, the last is enough
    /// to tell.
    /// </summary>
    private static bool IsHeader(List<TextRow> sample)
    {
        List<TextCell> names =
        [
            .. Enumerable.Range(0, sample[0].Width).Select(j => sample[0][j]).Where(cell => !cell.IsBlank),
        ];
        if (sample.Count < 2 || names.DistinctBy(cell => cell.Text).Count() < names.Count)
        {
            return false;
        }

        var below = sample.Skip(1).SelectMany(row => row.Cells.Skip(1)).Select(Labels.Key).ToHashSet();
        var strangers = names.Count(cell =>
            !below.Contains(Labels.Key(cell.Raw)) && !StateIndex.MeansMissing(cell.Raw)
        );
        return strangers == names.Count
            || (strangers > 2 && 2 * strangers > names.Count)
            || ColumnNames.Group().IsMatch(names[0].Text)
            || (
                Labels.IsIndex(names) && (sample[0][0].IsBlank || (names.Count > 2 && !below.Contains(names[^1].Text)))
            );
    }

    private static int FirstStep(TextRow? header, List<TextRow> sample, string? group, ReadOptions caller)
    {
        if (group is LogOptions.None)
        {
            return 0;
        }

        // R leaves no place in the header for its row names.
        var shift =
            header is { } top && sample.Count > 0 && sample.TrueForAll(row => row.Cells.Length == top.Cells.Length + 1)
                ? 1
                : 0;
        var left = shift;
        if (group is not null)
        {
            left = NumberOfColumn(group, header, shift);
            if (sample.TrueForAll(row => row.Width <= left))
            {
                throw new MarkovException(
                    $"No steps follow the column {Wording.Quote(group)}. "
                        + $"Move the names of the sequences before their steps."
                );
            }
        }

        while (sample.Exists(row => row.Width > left + 1) && IsLabel(header?[left - shift].Text, left))
        {
            left++;
        }

        return left;

        bool IsLabel(string? name, int column)
        {
            var cells = sample.ConvertAll(row => row[column]);
            var later = sample.SelectMany(row => row.Cells.Skip(column + 1)).Select(Labels.Key).ToHashSet();
            var areStrangers = !cells.Exists(cell =>
                later.Contains(Labels.Key(cell.Raw)) || StateIndex.MeansMissing(cell.Raw)
            );
            var areDistinct = cells.Count > 1 && cells.DistinctBy(cell => cell.Text).Count() == cells.Count;
            if (name is not null)
            {
                // Beside steps named t1, t2, …, a column such as "sex" describes the sequence.
                var isBesideNumberedSteps =
                    header!.Value.Cells[^1].Any(char.IsDigit)
                    && name.ToUpperInvariant() is not ("START" or "INITIAL" or "BASELINE");
                var describes = !name.Any(char.IsDigit) && areStrangers && (areDistinct || isBesideNumberedSteps);
                return name is "" or "Unnamed: 0" || ColumnNames.Group().IsMatch(name) || describes;
            }

            if (cells.TrueForAll(cell => cell.IsBlank) || (areDistinct && areStrangers))
            {
                return true;
            }

            if (group is null && cells.Count > 2 && Labels.IsIndex(cells))
            {
                var cures = $"{caller.Option("group", $"{column + 1}")} or {caller.Option("group", LogOptions.None)}";
                throw cells[0]
                    .Fault($"this column could number the sequences or hold their first states. Pass {cures}.");
            }

            return false;
        }
    }

    /// <summary>The number, from 1, of a column given by its name or by that number.</summary>
    private static int NumberOfColumn(string column, TextRow? header, int shift)
    {
        var named = Array.FindIndex(header?.Cells ?? [], name => Labels.Key(name) == Labels.Key(column));
        if (named >= 0)
        {
            return named + shift + 1;
        }

        return int.TryParse(column, null, out var number) && number > 0
            ? number
            : throw new MarkovException(
                $"There is no column {Wording.Quote(column)}. "
                    + "Give the name or the number of the last column before the steps."
            );
    }
}
