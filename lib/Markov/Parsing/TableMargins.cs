using System.Text.RegularExpressions;

namespace Markov;

/// <summary>Finds where a table begins and ends among titles, comments and footnotes.</summary>
internal sealed partial class TableMargins
{
    private const int MostTitles = 40;
    private readonly TableContent content;
    private readonly bool isSpaced;
    private readonly int usualLength;

    public TableMargins(Grid grid, TableContent content)
    {
        (this.content, isSpaced) = (content, grid.Separator == Delimited.Spaces);
        List<TextRow> rows = [.. grid.Rows.Where(row => !row.IsBlank)];
        usualLength = rows.Take(200)
            .Where(row => row.Cells.Any(IsValue) && !IsCaption(row))
            .CountBy(row => row.Cells.Length)
            .OrderByDescending(same => same.Value)
            .Select(same => same.Key)
            .FirstOrDefault();
        var start = grid.IsBare ? 0 : FirstBodyRow(rows);
        var end = rows.Count;
        while (!grid.IsBare && end > start + 1 && rows.Count - end < MostTitles && IsFootnote(rows, end - 1))
        {
            end--;
        }

        var hasIndexName = start > 1 && Filled(rows[start - 1]).Count() == 1 && NamesRow(rows[start - 2], rows[start]);
        Above = rows[..(hasIndexName ? start - 1 : start)];
        Body = [.. rows[start..end].Where(row => !IsComment(row))];
        Below = rows[end..];
        foreach (var row in Above.Concat(Body.Take(1)).Where(row => Scale().IsMatch(string.Join(' ', Filled(row)))))
        {
            throw row[0]
                .Fault(
                    "this line is a factor for the whole matrix. "
                        + "Write the entries out in full; in MATLAB, `format long g` does that."
                );
        }
    }

    /// <summary>The rows before the first that holds entries. The last of them may be the header.</summary>
    public List<TextRow> Above { get; }

    public List<TextRow> Body { get; }

    public List<TextRow> Below { get; }

    public static IEnumerable<string> Filled(TextRow row) =>
        row.Cells.Select(cell => cell.Trim()).Where(cell => cell.Length > 0);

    public static bool IsCaption(TextRow row) => Caption().IsMatch(string.Join(' ', Filled(row).Take(20)));

    /// <summary>Whether the cell was meant as an entry. A date was, before a spreadsheet changed it.</summary>
    public bool IsValue(string cell) =>
        cell.Trim() is var text
        && (
            NumberStyle.IsNumber(text)
            || NumberStyle.IsDash(text)
            || NumberStyle.IsDate(text)
            || (content == TableContent.Symbols && Expression().IsMatch(text))
        );

    public bool IsWord(string cell) => !string.IsNullOrWhiteSpace(cell) && !IsValue(cell);

    private static bool IsComment(TextRow row) =>
        row.Cells[0].Trim() is "#" or "%" or "//"
        || (row.Width == 1 && row.Cells[0].StartsWith("# ", StringComparison.Ordinal));

    private int FirstBodyRow(List<TextRow> rows)
    {
        // A row whose name stands in the line above is under its header, whatever its entries look like.
        for (var i = 1; i < Math.Min(rows.Count, MostTitles); i++)
        {
            if (NamesRow(rows[i - 1], rows[i]))
            {
                return i;
            }
        }

        return Math.Max(0, rows.FindIndex(row => row.Cells.Any(IsValue) && !IsProse(row)));
    }

    private bool NamesRow(TextRow header, TextRow row) =>
        Filled(row).First() is var name
        && IsWord(name)
        && (row.Cells.Any(IsValue) || Filled(row).Count() == 1)
        && !IsCaption(header)
        && (!header.Cells.Any(IsValue) || header.Cells.Count(IsWord) > row.Cells.Count(IsWord))
        && header.Cells.Any(cell => Labels.Key(cell) == Labels.Key(name))
        && (Filled(header).Count() > 1 || row.Cells.Length == 2);

    private bool IsProse(TextRow row) =>
        IsCaption(row)
        || (
            row.Cells.Length != usualLength
            && row.Cells.Count(IsWord) is var words
            && words > 0
            && words >= row.Cells.Count(IsValue)
            && (words > 1 || row.Cells.Length == 1)
        );

    private bool IsFootnote(List<TextRow> rows, int index)
    {
        var (row, name) = (rows[index], Labels.Key(Filled(rows[index]).First()));
        return Filled(row).Any(cell => cell.Any(char.IsLetter))
            && (IsCaption(row) || (Filled(row).Count() == 1 && !row.Cells.Any(IsValue)) || (isSpaced && IsProse(row)))
            && !rows.Take(Math.Min(index, MostTitles))
                .Any(earlier => !IsCaption(earlier) && earlier.Cells.Any(cell => Labels.Key(cell) == name));
    }

    [GeneratedRegex(
        @"^(#|%|//)\s"
            + @"|^(table|tabelle|tableau|tabla|figure) [0-9]+([.:]( \D.*)?| \p{L}.*)?$"
            + @"|^(source|notes?|quelle|exported|generated):"
            + @"|^\w+ ?=$"
            + @"|^(transition|rate|generator|stochastic) (matrix|probabilities|table):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Caption();

    [GeneratedRegex(@"^[-+0-9.,eE/]+ ?[*×]$")]
    private static partial Regex Scale();

    [GeneratedRegex(
        @"^(?![Ff]rom)(\p{L}[_0-9₀-₉]*|.*[-+−*/^(\p{IsGreek}µ].*|[0-9.].*"
            + @"|(lambda|mu|alpha|beta|gamma|delta|rho|nu|theta)[_0-9]*)$"
    )]
    private static partial Regex Expression();
}
