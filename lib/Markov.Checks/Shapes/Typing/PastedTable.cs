using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Tables with names in their margins, as the library, R, pandas, Markdown or a spreadsheet give them.</summary>
internal static partial class PastedTable
{
    /// <summary>States beside their values or above them. Null for any other text.</summary>
    public static NamedValue[]? AsVector(string text, Naming naming)
    {
        var lines = Lines(text, naming.IsLabel);
        if (lines is [var names, var values] && names.Length == values.Length && IsHeading(names, naming.IsLabel))
        {
            return [.. names.Zip(values, (name, value) => new NamedValue(name, new Response.Text(value)))];
        }

        var body = lines.SkipWhile(line => IsTitle(line, naming.IsLabel)).ToList();
        var isTable = body.Count > 0 && body.Count < lines.Length && body.All(line => line.Length == 2);
        return isTable ? [.. body.Select(line => new NamedValue(line[0], new Response.Text(line[1])))] : null;
    }

    /// <summary>Values under a heading, in rows that are numbered from 0. Null for any other text.</summary>
    public static NamedValue[]? AsNumberedList(string text)
    {
        string[][] lines = [.. text.Split('\n').Select(line => Gap().Split(line.Trim()))];
        var hasHeading = lines is [[_, _] top, _, _, ..] && top.All(cell => char.IsLetter(cell.FirstOrDefault()));
        var isNumbered = lines
            .Skip(1)
            .Index()
            .All(row => row.Item is [var number, _] && number == State.NameOf(row.Index));
        return hasHeading && isNumbered
            ? [.. lines.Skip(1).Select(line => new NamedValue(null, new Response.Text(line[1])))]
            : null;
    }

    /// <summary>A matrix under a line of names. Null for any other text.</summary>
    public static Response.Labelled? AsMatrix(string text, VectorShape rows, VectorShape columns)
    {
        var names = new NameShape([.. rows.Labels ?? [], .. columns.Labels ?? []], IsComplete: true);
        bool IsLabel(string word) => names.Recognise(word) is not null;

        var lines = text.Contains('\n', StringComparison.Ordinal)
            ? Lines(text, IsLabel)
            : [.. ListText.Split(text).Select(ListText.Split)];

        // Such as "20 terms of the series for P(0.5)".
        bool IsCaption(string[] line) => line.Count(word => word.All(char.IsLetter) && !IsLabel(word)) > 3;
        bool IsAbove(string[] line) => IsTitle(line, IsLabel) || IsCaption(line);
        if (lines.Length <= rows.Count || !lines[..^(rows.Count + 1)].All(IsAbove))
        {
            return null;
        }

        var (top, body) = (lines[^(rows.Count + 1)], lines[^rows.Count..]);
        var heading = top.TakeLast(columns.Count).ToArray();
        var hasPlainCorner = top.SkipLast(columns.Count).All(word => TypedNumber.Literal(word) is null);
        if (heading.Length < columns.Count || !hasPlainCorner)
        {
            return null;
        }

        Response.Labelled Row(string[] line) =>
            new(heading, [.. line[^columns.Count..].Select(entry => new Response.Text(entry))]);
        if (body.All(line => line.Length == columns.Count + 1))
        {
            return new([.. body.Select(line => line[0])], [.. body.Select(Row)]);
        }

        // Rows without names follow the columns.
        var isSquare = rows.Count == columns.Count && body.All(line => line.Length == columns.Count);
        return isSquare && IsHeading(heading, IsLabel) ? new(heading, [.. body.Select(Row)]) : null;
    }

    /// <summary>
    /// The cells that hold the members in a table of classes, paths or eigenvalues, which has other columns and a line
    /// of headings besides. Null for any other text.
    /// </summary>
    public static string[]? Column(string text, Shape member)
    {
        string[][] lines = [.. text.Split('\n').Select(line => Gap().Split(line.Trim()))];
        if (Nesting.IsWrapped(text.Trim()) || lines.Count(line => line.Length > 1) < 2)
        {
            return null;
        }

        if (member is NumberShape)
        {
            var isNumbered = lines[1..]
                .Select((line, i) => line.Length == 2 && line[0] == State.NameOf(i + 1))
                .All(same => same);
            return isNumbered && IsTitle(lines[0], _ => false) ? [.. lines[1..].Select(line => line[1])] : null;
        }

        bool IsMember(string cell) =>
            member is PathShape
                ? cell.Contains('→', StringComparison.Ordinal)
                : cell.StartsWith('{') && Nesting.IsWrapped(cell);
        var rows = lines.Where(line => line.Any(IsMember)).ToList();
        var hasHeadings = lines.Any(line => line.Length > 1 && !line.Any(IsMember));
        var isTable = hasHeadings && rows.Count > 0 && rows.All(line => line.Length > 1 && line.Count(IsMember) == 1);
        return isTable ? [.. rows.Select(line => line.First(IsMember))] : null;
    }

    private static bool IsHeading(string[] line, Func<string, bool> isLabel) =>
        line.Length > 1 && line.All(isLabel) && line.Any(word => word.Any(char.IsLetter));

    // A line of words above the table. One that begins with a state or ends in a value is part of the table.
    private static bool IsTitle(string[] line, Func<string, bool> isLabel)
    {
        var isEntry = isLabel(line[0].TrimEnd(':')) || (line.Length <= 2 && Value().IsMatch(line[^1]));
        return !isEntry
            && char.IsLetter(line[0][0])
            && !line.Any(cell =>
                cell.Contains(':', StringComparison.Ordinal) && Value().IsMatch(cell.Split(':')[^1].Trim())
            );
    }

    private static string[][] Lines(string text, Func<string, bool> isLabel)
    {
        var lines = Nesting
            .Unwrap(text)
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => !Rule().IsMatch(line));
        return [.. lines.Select(line => Cells(line, isLabel)).Where(cells => cells.Length > 0)];
    }

    private static string[] Cells(string line, Func<string, bool> isLabel)
    {
        if (Nesting.Has(line, Divider()))
        {
            return Nesting.Cut(line, Divider());
        }

        // Printed columns are two spaces apart, except where R leaves only one.
        IEnumerable<string> Parted(string cell) =>
            isLabel(cell) || Formula().IsMatch(cell) ? [cell] : ListText.WithNames(Terms(cell), isLabel);
        string[] cells = Nesting.Cut(line, Gap());
        return cells.Length > 1 ? [.. cells.SelectMany(Parted)] : ListText.WithNames(Terms(line), isLabel);
    }

    // A state may be called "D" or "day", which is then no unit.
    private static string[] Terms(string text) => Formula().IsMatch(text) ? ListText.Terms(text) : ListText.Words(text);

    [GeneratedRegex(@"\t| {2,}")]
    private static partial Regex Gap();

    [GeneratedRegex(@"[|\t;]|,(?![0-9]+(?: |\z))")]
    private static partial Regex Divider();

    [GeneratedRegex(@"\A[-|: +]*\z")]
    private static partial Regex Rule();

    [GeneratedRegex(@"\A[-−]?\.?[0-9]")]
    private static partial Regex Value();

    [GeneratedRegex(@" [-−+*/] |[0-9] \(")]
    private static partial Regex Formula();
}
