using System.Globalization;
using ExcelDataReader;

namespace Markov.Data;

/// <summary>The cells of one sheet of an Excel workbook, as text. A row's line is its number in Excel.</summary>
internal static class Workbook
{
    public const char Separator = '\t';
    private const long MostCells = 20_000_000;

    public static List<TextRow> Rows(TextFile file)
    {
        try
        {
            using var stream = file.Open();
            using var reader = ExcelReaderFactory.CreateReader(stream);
            var (names, found) = (new List<string>(), new List<(string Name, List<TextRow> Rows)>());
            do
            {
                names.Add(reader.Name);
                var isWanted = file.Options.Worksheet is { } wanted
                    ? string.Equals(wanted, reader.Name, StringComparison.OrdinalIgnoreCase)
                    : reader.VisibleState is null or "visible";
                if (isWanted && Read(reader) is var rows && rows.Exists(row => !row.IsBlank))
                {
                    found.Add((reader.Name, rows));
                }
            } while (reader.NextResult());

            return found switch
            {
                [var only] => only.Rows,
                [] => throw NoSheet(names, file.Options),
                _ => throw SeveralSheets(found.ConvertAll(sheet => sheet.Name), file.Options),
            };
        }
        catch (Exception error)
            when (error is not (MarkovException or OperationCanceledException or OutOfMemoryException))
        {
            // A damaged workbook can fail anywhere in the zip, XML and Excel layers, each with exceptions of its own.
            throw new MarkovException(
                $"The file cannot be read as an Excel workbook ({error.Message.TrimEnd('.')}). "
                    + $"Save it again as .xlsx or CSV, without a password.",
                error
            );
        }
    }

    private static MarkovException NoSheet(List<string> names, ReadOptions options)
    {
        var named = options.Worksheet is { } name ? $" named {Wording.Quote(name)}" : "";
        return new(
            $"The workbook has no filled sheet{named}. Its sheets are {Wording.List(names.Select(Wording.Quote))}."
        );
    }

    private static MarkovException SeveralSheets(List<string> names, ReadOptions options) =>
        new(
            $"The workbook has several sheets: {Wording.List(names.Select(Wording.Quote))}. "
                + $"Choose one with {options.Option("worksheet", names[0])}."
        );

    private static List<TextRow> Read(IExcelDataReader reader)
    {
        var rows = new List<TextRow>();
        while (reader.Read())
        {
            Work.Checkpoint();
            if ((rows.Count + 1L) * Math.Max(1, reader.FieldCount) > MostCells)
            {
                throw new MarkovException(
                    $"The sheet {Wording.Quote(reader.Name)} is past the limit of "
                        + $"{Wording.Count(MostCells, "cell")} for a workbook. Save it as CSV."
                );
            }

            var cells = Enumerable.Range(0, reader.FieldCount).Select(j => Text(reader, j)).DefaultIfEmpty("");
            rows.Add(new(rows.Count + 1, [.. cells]));
        }

        return rows;
    }

    // The reader gives null for a cell such as #DIV/0!, which must not pass for a blank.
    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetCellError(column) switch
        {
            CellError.NA => "#N/A",
            { } error => $"#{error}!",
            null => reader.GetValue(column) switch
            {
                DateTime { Year: < 1900 } time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
                DateTime date => date.ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF",
                    CultureInfo.InvariantCulture
                ),
                TimeSpan span => FormattableString.Invariant(
                    $"{(long)span.TotalHours}:{span.Minutes:00}:{span.Seconds:00}"
                ),
                var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
            },
        };
}
