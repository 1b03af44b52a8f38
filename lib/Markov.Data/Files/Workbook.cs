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

            return found is [var only]
                ? only.Rows
                : throw new MarkovException(
                    found.Count > 1
                        ? $"The workbook has several sheets: "
                            + $"{Wording.List(found.Select(sheet => Wording.Quote(sheet.Name)))}. "
                            + $"Choose one with {file.Options.Option("worksheet", found[0].Name)}."
                        : $"The workbook has no filled "
                            + $"sheet{(file.Options.Worksheet is { } name ? $" named {Wording.Quote(name)}" : "")}. "
                            + $"Its sheets are {Wording.List(names.Select(Wording.Quote))}."
                );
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

            rows.Add(
                new(
                    rows.Count + 1,
                    [
                        .. Enumerable
                            .Range(0, Math.Max(1, reader.FieldCount))
                            .Select(j => j < reader.FieldCount ? Text(reader, j) : ""),
                    ]
                )
            );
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
