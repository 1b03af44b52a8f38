using System.Globalization;

namespace Markov.Cells;

/// <summary>A line of the student's code, or the few lines of one statement.</summary>
/// <param name="Number">Its number in its cell or file, from 1.</param>
/// <param name="Text">As it was typed.</param>
internal sealed record QuotedLine(int Number, string Text)
{
    public const string EarlierCell = "an earlier cell";

    private const int Width = 110;
    private const int MostLines = 6;
    private const string Margin = "    ";

    /// <summary>Where it is, if not in the cell that ran: "an earlier cell", or a file's name.</summary>
    public string? Owner { get; init; }

    /// <summary>Whether it called the function in which the fault is.</summary>
    public bool IsCaller { get; init; }

    /// <summary>The characters to put a marker under.</summary>
    public (int Start, int Length)? Mark { get; init; }

    /// <summary>"line 3", or "line 3 of an earlier cell".</summary>
    public string Place => Owner is null ? Numbers : $"{Numbers} of {Owner}";

    private string Numbers =>
        Text.Count('\n') is > 0 and var more
            ? string.Create(CultureInfo.InvariantCulture, $"lines {Number} to {Number + more}")
            : string.Create(CultureInfo.InvariantCulture, $"line {Number}");

    public static string Indent(string lines) => string.Join('\n', lines.Split('\n').Select(line => Margin + line));

    /// <summary>The first line, short enough for a sentence.</summary>
    public string InBrief() => Explanation.Code(Window(Text.Split('\n')[0].Trim(), 0).Text);

    public override string ToString() => $"{(IsCaller ? "Called from" : "At")} {Place}:\n{Indent(Body())}";

    // The part of a long line that is around a column, and where that column then is.
    private static (string Text, int Column) Window(string line, int column)
    {
        var start = line.Length <= Width ? 0 : Whole(line, Math.Clamp(column - (Width / 2), 0, line.Length - Width));
        var end = Whole(line, Math.Min(line.Length, start + Width));
        var (before, after) = (start > 0 ? "…" : "", end < line.Length ? "…" : "");
        return ($"{before}{line[start..end]}{after}", before.Length + Math.Min(column, end) - start);
    }

    private static int Whole(string line, int cut) =>
        cut < line.Length && char.IsLowSurrogate(line[cut]) ? cut + 1 : cut;

    private string Body()
    {
        // A tab has no fixed width, and other control characters would act on a terminal.
        var text = string.Concat(Text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));
        var indent = text.Length - text.TrimStart(' ').Length;
        if (Mark is not var (start, length))
        {
            var lines = text.Split('\n');
            var shown = lines.Take(MostLines).Select(line => Window(Dedent(line, indent), 0).Text);
            return string.Join('\n', lines.Length > MostLines ? shown.Append("…") : shown);
        }

        var (line, column) = Window(text.Trim(' '), Math.Max(0, start - indent));
        var gap = new StringInfo(line[..column]).LengthInTextElements;
        var marked = Math.Max(1, Math.Min(length, line.Length - column));
        return $"{line}\n{new string(' ', gap)}{new string('^', marked)}";
    }

    private static string Dedent(string line, int indent) =>
        line[Math.Min(indent, line.Length - line.TrimStart(' ').Length)..].TrimEnd();
}
