using System.Globalization;
using System.Text;

namespace Markov.Classroom;

/// <summary>
/// A CSV file that a person or a platform may also write. It is written back with the separator that it came with.
/// </summary>
/// <param name="Path">Where it is.</param>
/// <param name="Header">The first row.</param>
/// <param name="Rows">The others, each at least as long as the header.</param>
internal sealed record Spreadsheet(string Path, string[] Header, List<string[]> Rows)
{
    private const string FormulaStarts = "=+-@＝＋－＠";

    public char Separator { get; init; } = ',';

    /// <summary>
    /// Whether the file starts with a byte-order mark, without which Excel garbles accents and with which scripts trip.
    /// </summary>
    public bool IsMarkedUtf8 { get; init; }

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
        var isUtf8 = System.Text.Unicode.Utf8.IsValid(bytes);
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!
        );
        var lines = reader.ReadToEnd().Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        var separator = ",;\t".MaxBy(candidate => lines[0].AsSpan().Count(candidate));
        try
        {
            var rows = Delimited
                .Split(lines, separator)
                .Where(row => !row.IsBlank)
                .Select(row => Array.ConvertAll(row.Cells, Unguarded))
                .ToList();
            var header = rows.Count > 0 ? rows[0] : [];
            return new(
                path,
                header,
                [
                    .. rows.Skip(1)
                        .Select(row =>
                            (string[])[.. row, .. Enumerable.Repeat("", Math.Max(0, header.Length - row.Length))]
                        ),
                ]
            )
            {
                Separator = separator,
                IsMarkedUtf8 = !isUtf8 || bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble),
            };
        }
        catch (MarkovException error)
        {
            throw new HostingException($"Cannot read {path}. {error.Message}", error);
        }
    }

    /// <summary>The sheet at a path, which must have certain columns; or a new one with just those.</summary>
    public static Spreadsheet ReadOrNew(string path, params string[] headings)
    {
        var sheet = File.Exists(path) ? Read(path) : new(path, headings, []) { IsMarkedUtf8 = true };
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

    /// <summary>A cell as a number, with a decimal point or comma; null if it is empty.</summary>
    public decimal? Number(string[] row, string heading, decimal most) =>
        this[row, heading] is not { Length: > 0 } text ? null
        : decimal.TryParse(
            text.Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var value
        )
        && value <= most
            ? value
        : throw Fault(row, $"\"{heading}\" must be a number from 0 to {most.Text()}, not {Wording.Quote(text)}.");

    /// <summary>A number as the program that wrote this sheet would write it.</summary>
    public string Local(decimal number) => Separator == ';' ? number.Text().Replace('.', ',') : number.Text();

    public HostingException Fault(string[] row, string message) =>
        new(Invariant($"{Path}, row {Rows.IndexOf(row) + 2}: {message} Mend it and run the command again."));

    public void Write() =>
        AtomicFile.Write(
            Path,
            (IsMarkedUtf8 ? "\uFEFF" : "")
                + string.Concat(Rows.Prepend(Header).Select(row => string.Join(Separator, row.Select(Quoted)) + "\n"))
        );

    // An apostrophe keeps a spreadsheet from running a name or an answer as a formula.
    private static bool NeedsGuard(string cell) =>
        cell.TrimStart() is [var first, _, ..]
        && FormulaStarts.Contains(first, StringComparison.Ordinal)
        && !decimal.TryParse(
            cell,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out _
        );

    private static string Unguarded(string cell) => cell.StartsWith('\'') && NeedsGuard(cell[1..]) ? cell[1..] : cell;

    private static string Quoted(string cell) =>
        (NeedsGuard(cell) ? $"'{cell}" : cell) is var text
        && text.Any(letter => letter is ',' or ';' or '\t' or '"' or '\r' or '\n')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
}
