using System.Text.RegularExpressions;

namespace Markov;

/// <summary>Reads a table with one arrow per row: from, to and a value.</summary>
internal static partial class ArrowList
{
    /// <summary>The arrows as a matrix, or null if the table is not such a list.</summary>
    public static MatrixCells? Find(TextRow? header, List<TextRow> rows, int left, int right, TableMargins margins)
    {
        List<int> columns =
        [
            .. Enumerable
                .Range(left, right - left)
                .Where(j => !rows.TrueForAll(row => row[j].Text is "->" or "→" or "=>")),
        ];
        var headings = header is { } names
            ? columns.Select((j, place) => names[names.Width == columns.Count ? place : j].Text).ToList()
            : null;
        if (
            columns.Count == 4
            && rows.TrueForAll(row => row[columns[0]].Text.All(char.IsAsciiDigit))
            && headings?[0] is "" or "X" or "index" or "Unnamed: 0"
            && headings.Exists(From().IsMatch)
        )
        {
            (columns, headings) = (columns[1..], headings[1..]);
        }

        if (columns.Count != 3 || (headings is not null && NumberStyle.IsNumber(headings[2])))
        {
            return null;
        }

        var (from, to) = (headings?.FindIndex(From().IsMatch) ?? -1, headings?.FindIndex(To().IsMatch) ?? -1);
        var isHeaded =
            from >= 0
            && to >= 0
            && from != to
            && !rows.Exists(row => Labels.Key(row[columns[0]].Raw) == Labels.Key(headings![to]));
        (from, to) = isHeaded ? (from, to) : (0, 1);
        var value = 3 - from - to;
        if (!isHeaded && right - left == 3 && !LooksLikeArrows(headings, rows, columns, margins))
        {
            return null;
        }

        var (positions, states, merged) = (
            new Dictionary<string, int>(),
            new List<string>(),
            new HashSet<(string, string)>()
        );
        var cells = new List<(int, int, TextCell)>();
        foreach (var row in rows)
        {
            var (start, end, cell) = (Position(row[columns[from]]), Position(row[columns[to]]), row[columns[value]]);
            if (!NumberStyle.IsDash(cell.Text))
            {
                cells.Add(
                    (
                        start,
                        end,
                        cell.IsBlank
                            ? throw cell.Fault("this arrow has no value. Give it one, or remove its row.")
                            : cell
                    )
                );
            }
        }

        return new MatrixCells([.. states], states.Count, cells)
        {
            IsPaired = isHeaded && Labels.Key(headings![value]) is "COUNT" or "COUNTS" or "N" or "FREQ",
            IsContinuous = headings is null ? null : NamesRates(headings[value]),
            Notes =
            [
                .. isHeaded ? [] : (string[])["The three columns were read as arrows: from, to and value."],
                .. merged.Count == 0 ? [] : (string[])[Labels.SameStateNote(merged)],
            ],
        }.WithoutRepeats();

        int Position(TextCell cell)
        {
            var key = cell.IsBlank
                ? throw cell.Fault("this arrow lacks a state. Name both of its ends.")
                : Labels.Key(cell.Raw);
            if (positions.TryAdd(key, states.Count))
            {
                states.Add(Labels.Clean(cell.Raw));
            }

            if (states[positions[key]] != Labels.Clean(cell.Raw))
            {
                merged.Add((cell.Raw, states[positions[key]]));
            }

            return positions[key];
        }
    }

    /// <summary>True for a heading of rates, false for one of probabilities, and null if it does not say.</summary>
    private static bool? NamesRates(string heading)
    {
        if (Rate().IsMatch(heading))
        {
            return true;
        }

        return Probability().IsMatch(heading) ? false : null;
    }

    /// <summary>
    /// Without telling headings, the first two columns must name some of the same states, and the table must not be a
    /// matrix.
    /// </summary>
    private static bool LooksLikeArrows(
        List<string>? headings,
        List<TextRow> rows,
        List<int> columns,
        TableMargins margins
    )
    {
        var (starts, ends) = (rows.ConvertAll(row => row[columns[0]]), rows.ConvertAll(row => row[columns[1]]));
        var keys = starts.Select(cell => Labels.Key(cell.Raw)).ToHashSet();
        if (
            !rows.TrueForAll(row => row[columns[2]].IsBlank || margins.IsValue(row[columns[2]].Raw))
            || headings?.Skip(1).Any(name => keys.Contains(Labels.Key(name))) == true
            || headings?[0] is ""
            || (rows.Count > 1 && !ends.Exists(cell => keys.Contains(Labels.Key(cell.Raw))))
        )
        {
            return false;
        }

        List<TextCell> both = [.. starts, .. ends];
        if (both.Exists(cell => cell.IsBlank || NumberStyle.IsDash(cell.Text)))
        {
            return false;
        }

        if (ends.Exists(cell => margins.IsWord(cell.Raw)))
        {
            return starts.Exists(cell => margins.IsWord(cell.Raw));
        }

        // With numbers for states, three rows could be a 3 × 3 matrix, and four could be one under its states' numbers.
        var wholeNumbersOnTop = columns.Select(j => rows[0][j].Text).Where(text => text.All(char.IsAsciiDigit));
        var couldBeMatrix = rows.Count <= 3 || (rows.Count == 4 && wholeNumbersOnTop.Distinct().Count() == 3);
        return !couldBeMatrix && both.TrueForAll(cell => cell.Text.All(char.IsLetterOrDigit));
    }

    [GeneratedRegex(
        @"^(from|source|src|origin|start|current|von|de|desde|i)([ _.]?(state|node))?$|^state[ _.]?from$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex From();

    [GeneratedRegex(
        @"^(to|target|dst|dest|destination|end|next|nach|vers|hacia|j)([ _.]?(state|node))?$|^state[ _.]?to$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex To();

    [GeneratedRegex(@"^(rates?|intensity|q)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Rate();

    [GeneratedRegex(@"^(prob|p$|counts?$|freq)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Probability();
}
