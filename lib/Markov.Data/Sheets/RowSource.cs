using System.Text.RegularExpressions;

namespace Markov.Data;

/// <summary>The rows of a file of records, whatever its format. They can be gone through as often as needed.</summary>
internal sealed partial class RowSource
{
    public const int SampleSize = 1_000;
    private const char WholeLine = '\n';

    public RowSource(TextFile file)
    {
        (Options, Notes, Separator) = (file.Options, [], Workbook.Separator);
        if (file.IsWorkbook)
        {
            Rows = Sequences = Workbook.Rows(file);
        }
        else if (
            file.Lines().Where(line => !string.IsNullOrWhiteSpace(line)).Take(200).ToList() is var sample
            && IsJson(string.Join('\n', sample))
        )
        {
            Rows = Sequences =
                file.Length <= TypedTable.MostCharacters
                    ? JsonTable.Rows(JsonItem.Parse(string.Join('\n', file.Lines())))
                    : throw new MarkovException(
                        $"This is past the limit of {TypedTable.MostCharacters / 1_000_000} MB for JSON, "
                            + $"which is read whole. Save the log as CSV."
                    );
        }
        else
        {
            (Notes, Separator) = (
                [.. file.Notes],
                IsOneColumnOfDecimals(sample) ? WholeLine : Delimited.Detect(sample)
            );
            var lines = Separator is '|' or Delimited.Spaces
                ? TableText.WithoutRules(file.Lines())
                : file.Lines().Select(line => line.StartsWith("```", StringComparison.Ordinal) ? "" : line);
            Rows = Sequences =
                Separator == '|'
                    ? Delimited.Split(lines, '|').Select(TableText.WithoutMarkup)
                    : Delimited.Split(lines, Separator);
            if (Separator == Delimited.Spaces && sample.Count > 1)
            {
                (Rows, Separator) = Aligned(lines, [.. TableText.WithoutRules(sample).Where(line => line.Length > 0)]);
            }
        }

        if (Rows.All(row => row.IsBlank))
        {
            throw new MarkovException(
                "There is no table here. Write one observation per line, under a line that names the columns."
            );
        }
    }

    public ReadOptions Options { get; }

    public IReadOnlyList<string> Notes { get; }

    public char Separator { get; }

    /// <summary>The rows as records, blank ones included.</summary>
    public IEnumerable<TextRow> Rows { get; }

    /// <summary>The rows as sequences, in which every space ends a cell if nothing else does.</summary>
    public IEnumerable<TextRow> Sequences { get; }

    /// <summary>
    /// Whether the row is a comment, a caption or a credit. A column may be headed "#", and an id may be "Table 1".
    /// </summary>
    public bool IsCaption(TextRow row) =>
        Separator == Delimited.Spaces
            ? TableMargins.IsCaption(row)
            : TableMargins.IsCaption(row with { Cells = row.Cells[..1] })
                && (row.Width == 1 || row.Cells[0].AsSpan().ContainsAny('#', ':'));

    private static bool IsJson(string start) => JsonItem.HasObjects(start) || JsonList().IsMatch(start);

    private static bool IsOneColumnOfDecimals(List<string> sample) =>
        sample.Count > 1
        && sample[0].Trim().All(letter => char.IsLetter(letter) || letter == '_')
        && sample.Skip(1).All(line => NumberStyle.IsNumber(line.Trim()) || StateIndex.MeansMissing(line));

    /// <summary>
    /// Spaces part columns only if they part the lines evenly. Otherwise they lie within names, as in "light rain".
    /// </summary>
    private static (IEnumerable<TextRow>, char) Aligned(IEnumerable<string> lines, List<string> sample)
    {
        if (IsEven(sample.Select(line => WideGap().Split(line.Trim()).Length)))
        {
            return (lines.Select((line, i) => new TextRow(i + 1, WideGap().Split(line.Trim()))), Delimited.Spaces);
        }

        var words = Delimited.Split(sample, Delimited.Spaces).ToList();
        var isHeadedByOneWord =
            words is [{ Cells.Length: 1 }, ..] && !Labels.IsIndex(words.Skip(1).Select(row => row[0]));
        var separator =
            IsEven(words.Select(row => row.Cells.Length)) && !isHeadedByOneWord ? Delimited.Spaces : WholeLine;
        return (Delimited.Split(lines, separator), separator);

        static bool IsEven(IEnumerable<int> counts) =>
            counts.ToList() is [_, ..] all
            && all.CountBy(count => count).MaxBy(same => same.Value) is var usual
            && usual.Key > 1
            && usual.Value >= Math.Max(2, Math.Min(all.Count - 2, 0.9 * all.Count))
            && all.TakeLast(all.Count / 2).Count(count => count == 1) < 2;
    }

    [GeneratedRegex(@"\A\s*\[\s*(\[\s*)?(""[^""]*""|[-0-9.]+|null)\s*,(?![^\n]*\)\s*$)", RegexOptions.Multiline)]
    private static partial Regex JsonList();

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGap();
}
