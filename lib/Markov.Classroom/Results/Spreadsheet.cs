using System.Text;
using System.Text.Unicode;

namespace Markov.Classroom;

/// <summary>
/// A CSV file that a person or a platform may also write. It is written back with the separator that it came with.
/// </summary>
/// <param name="Path">Where it is.</param>
/// <param name="Header">The first row.</param>
/// <param name="Rows">The others, each at least as long as the header.</param>
internal sealed record Spreadsheet(string Path, string[] Header, List<string[]> Rows)
{
    public char Separator { get; init; } = ',';

    /// <summary>
    /// Whether the file starts with a byte-order mark, without which Excel garbles accents and with which scripts trip.
    /// </summary>
    public bool HasByteOrderMark { get; init; }

    public static Spreadsheet Read(string path)
    {
        var bytes = File.Exists(path)
            ? File.ReadAllBytes(path)
            : throw new HostingException($"There is no file {path}. Check the name.");
        if (Recognition.IsZip(bytes))
        {
            throw new HostingException($"{path} is a workbook or a zip. Save it as CSV.");
        }

        // Excel's plain CSV is in the Windows code page.
        var isUtf8 = Utf8.IsValid(bytes);
        var encoding = isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var reader = new StreamReader(new MemoryStream(bytes), encoding);
        var lines = reader.ReadToEnd().Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        var separator = ",;\t".MaxBy(candidate => lines[0].AsSpan().Count(candidate));
        var rows = Split(lines, separator, path);
        var header = rows.FirstOrDefault([]);
        return new(path, header, [.. rows.Skip(1).Select(row => Padded(row, header.Length))])
        {
            Separator = separator,
            HasByteOrderMark = !isUtf8 || bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble),
        };
    }

    /// <summary>The sheet at a path, which must have certain columns; or a new one with just those.</summary>
    public static Spreadsheet ReadOrNew(string path, params string[] headings)
    {
        var sheet = File.Exists(path) ? Read(path) : new(path, headings, []) { HasByteOrderMark = true };
        return headings.FirstOrDefault(heading => sheet.Column(heading) < 0) is { } missing
            ? throw new HostingException(
                $"{path} has no column \"{missing}\". Its first row must name these: {string.Join(", ", headings)}."
            )
            : sheet;
    }

    public string this[string[] row, string heading]
    {
        get => row[Column(heading)].Trim();
        set => row[Column(heading)] = value;
    }

    /// <summary>-1 if there is none.</summary>
    public int Column(string heading) =>
        Array.FindIndex(Header, known => known.Trim().Equals(heading, StringComparison.OrdinalIgnoreCase));

    /// <summary>A field as a number, with a decimal point or comma; null if it is empty.</summary>
    public decimal? Number(string[] row, string heading, decimal most)
    {
        var text = this[row, heading];
        if (text.Length == 0)
        {
            return null;
        }

        return DecimalComma.ReadAmount(text) is { } value && value <= most
            ? value
            : throw Fault(row, $"\"{heading}\" must be a number from 0 to {most.Text()}, not {Wording.Quote(text)}.");
    }

    /// <summary>A number as the program that wrote this sheet would write it.</summary>
    public string Local(decimal number) => Separator == ';' ? number.Text().Replace('.', ',') : number.Text();

    public HostingException Fault(string[] row, string message) =>
        new(Invariant($"{Path}, row {Rows.IndexOf(row) + 2}: {message} Mend it and run the command again."));

    public void Write()
    {
        var fields = Rows.Prepend(Header).Select(row => row.Select(Data.CsvWriter.Text));
        AtomicFile.Write(Path, Data.CsvWriter.Join(fields, Separator, HasByteOrderMark));
    }

    private static List<string[]> Split(string[] lines, char separator, string path)
    {
        try
        {
            var filled = Delimited.Split(lines, separator).Where(row => !row.IsBlank);
            return [.. filled.Select(row => Array.ConvertAll(row.Cells, FormulaGuard.Remove))];
        }
        catch (MarkovException error)
        {
            throw new HostingException($"Cannot read {path}. {error.Message}", error);
        }
    }

    private static string[] Padded(string[] row, int length) =>
        [.. row, .. Enumerable.Repeat("", Math.Max(0, length - row.Length))];
}
