using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Tells the notations for a table apart, and offers the ways of splitting a text into cells, the likeliest first.
/// </summary>
internal static partial class TableText
{
    public static IEnumerable<Grid> Readings(string text, TableContent content)
    {
        text = Debris()
            .Replace(RIndex().Replace(text.ReplaceLineEndings("\n"), match => $" {match.Groups[1].Value}  "), " ")
            .Replace('│', '|');
        if (LatexTable.Matches(text))
        {
            return [LatexTable.Split(text)];
        }

        return MatrixLiteral.Matches(text)
            ? MatrixLiteral.Readings(text, content)
            : LineReadings(WithoutRules(text.Split('\n')).ToArray(), content);
    }

    /// <summary>The lines, with those that only draw a rule or fence a block of code left blank.</summary>
    public static IEnumerable<string> WithoutRules(IEnumerable<string> lines) =>
        lines.Select(line => Rule().IsMatch(line) ? "" : line);

    /// <summary>A row of a Markdown table without its emphasis.</summary>
    public static TextRow WithoutMarkup(TextRow row) =>
        row with
        {
            Cells = Array.ConvertAll(row.Cells, WithoutEmphasis),
        };

    private static string WithoutEmphasis(string cell)
    {
        var match = Emphasis().Match(cell.Trim());
        if (!match.Success)
        {
            return cell.Trim();
        }

        var (delimiter, inner) = (match.Groups[1].Value, match.Groups[2].Value);
        return delimiter == "$" ? LatexTable.WithoutMarkup(inner) : inner;
    }

    private static IEnumerable<Grid> LineReadings(string[] lines, TableContent content)
    {
        var separator = Delimited.Detect(lines);
        if (separator != Delimited.Spaces)
        {
            var rows = Delimited.Split(lines, separator);
            yield return new([.. separator == '|' ? rows.Select(WithoutMarkup) : rows], separator);
            if (separator == ';' || lines.Length > AlignedText.MostLines)
            {
                yield break;
            }
        }

        // Tabs may only be there to line the columns up, and a bar to set the names apart.
        lines = Array.ConvertAll(lines, line => line.Replace('|', ' '));
        yield return new([.. Delimited.Split(lines, Delimited.Spaces)], Delimited.Spaces);
        foreach (var rows in AlignedText.Readings(lines, content))
        {
            yield return new(rows, Delimited.Spaces);
        }
    }

    // R prints [,2] above a column and [2,] beside a row.
    [GeneratedRegex(@"\[,([0-9]+)\]|(?<=^ *)\[(?<1>[0-9]+),\]", RegexOptions.Multiline)]
    private static partial Regex RIndex();

    // The pieces of tall brackets that come along from a PDF, and marks without width.
    [GeneratedRegex(@"[\u239B-\u23A6\uF8EB-\uF8FB\uFEFF\u200B]")]
    private static partial Regex Debris();

    [GeneratedRegex(@"^(?=.*(----|===|___|─|\|.*---|---.*\||:-|-:|\|-+\|))[-=_+|:\s─-╋]+$|^\s*```\w*\s*$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^(\*\*|__|\*|`|\$)(.+)\1$")]
    private static partial Regex Emphasis();
}
