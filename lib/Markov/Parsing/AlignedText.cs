using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Ways to split text in which a space does not always end a cell, or an empty cell leaves only a gap.
/// </summary>
internal static partial class AlignedText
{
    /// <summary>Longer texts were written by a program, and are not worth these guesses.</summary>
    public const int MostLines = 500;

    public static IEnumerable<List<TextRow>> Readings(string[] lines, TableContent content)
    {
        if (lines.Length > MostLines)
        {
            yield break;
        }

        yield return
        [
            .. lines.Select((line, i) => new TextRow(i + 1, [.. Phrase().Matches(line).Select(match => match.Value)])),
        ];
        if (content == TableContent.Symbols)
        {
            yield return [.. Delimited.Split(lines.Select(JoinOperators), Delimited.Spaces)];
        }

        if (WithLongNames(lines) is { } named)
        {
            yield return named;
        }

        foreach (
            var header in Enumerable.Range(0, lines.Length).Where(i => !string.IsNullOrWhiteSpace(lines[i])).Take(4)
        )
        {
            if (UnderHeadings(lines, header) is { } placed)
            {
                yield return placed;
            }
        }
    }

    /// <summary>As in MATLAB, an operator with a space on each side belongs to one entry: <c>1 - p</c>.</summary>
    public static string JoinOperators(string line) => SpacedOperator().Replace(line, "$1");

    /// <summary>
    /// Text from a PDF has single spaces only. The last n words of each of n rows are entries, and the others its name.
    /// </summary>
    private static List<TextRow>? WithLongNames(string[] lines)
    {
        List<TextRow> rows = [.. Delimited.Split(lines, Delimited.Spaces).Where(row => !row.IsBlank)];
        for (var size = rows.Count; size > Math.Max(1, rows.Count - 4); size--)
        {
            var body = rows[^size..];
            if (
                !body.TrueForAll(row =>
                    row.Cells.Length > size
                    && row.Cells[^size..].All(cell => NumberStyle.IsNumber(cell) || NumberStyle.IsDash(cell))
                ) || body.Exists(row => NumberStyle.IsNumber(row.Cells[0]))
            )
            {
                continue;
            }

            body = body.ConvertAll(row =>
                row with
                {
                    Cells = [string.Join(' ', row.Cells[..^size]), .. row.Cells[^size..]],
                }
            );
            if (size == rows.Count)
            {
                // With no heading to confirm it, a number at the end of a name may be an entry too many.
                return body.Exists(row => row.Cells[0].Split(' ').Any(NumberStyle.IsNumber)) ? null : body;
            }

            var header = rows[^(size + 1)];
            var names = string.Join(
                '|',
                body.Select(row => row.Cells[0]).OrderByDescending(name => name.Length).Select(Regex.Escape)
            );
            string[] found =
            [
                .. Regex
                    .Matches(
                        string.Join(' ', header.Cells),
                        $@"(?<!\S)({names})(?!\S)",
                        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
                    )
                    .Select(match => match.Value),
            ];
            return found.Length == size
                ? [.. rows[..^(size + 1)], header with { Cells = ["", .. found] }, .. body]
                : null;
        }

        return null;
    }

    /// <summary>Puts each cell under the one heading that it overlaps, which shows where the empty cells are.</summary>
    private static List<TextRow>? UnderHeadings(string[] lines, int header)
    {
        var headings = Phrase().Matches(lines[header]).ToList();
        List<TextRow> rows =
        [
            .. lines.Take(header).Select((line, i) => new TextRow(i + 1, [line])),
            new(header + 1, ["", .. headings.Select(heading => heading.Value)]),
        ];
        for (var i = header + 1; i < lines.Length; i++)
        {
            var cells = Enumerable.Repeat("", headings.Count + 1).ToArray();
            foreach (Match cell in Phrase().Matches(lines[i]))
            {
                var under = headings.FindAll(heading =>
                    heading.Index < cell.Index + cell.Length && cell.Index < heading.Index + heading.Length
                );
                var column = under is [var only] ? headings.IndexOf(only) + 1 : 0;
                if (
                    lines[i].Contains('\t', StringComparison.Ordinal)
                    || cells[column].Length > 0
                    || (column == 0 && cell.Index + cell.Length > headings[0].Index)
                )
                {
                    return null;
                }

                cells[column] = cell.Value;
            }

            rows.Add(new(i + 1, cells));
        }

        return rows;
    }

    [GeneratedRegex(@"\S+([ \u00A0]\S+)*")]
    private static partial Regex Phrase();

    [GeneratedRegex(@"(?<=\S) ([-+−*/·]) (?=\S)")]
    private static partial Regex SpacedOperator();
}
