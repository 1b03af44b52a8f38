using System.Text;
using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Splits lines into cells at a separator, with quotes as in RFC 4180. Pasted text and files both come through here.
/// </summary>
internal static partial class Delimited
{
    /// <summary>Stands for any run of white space.</summary>
    public const char Spaces = ' ';

    private const int LongestQuotedCell = 100_000;
    private const string Separators = "\t;|,";

    /// <summary>
    /// The separator that a <c>sep=</c> line declares, or else the one that most lines share; failing that,
    /// <see cref="Spaces"/>.
    /// </summary>
    public static char Detect(IEnumerable<string> lines)
    {
        List<string> sample = [.. lines.Where(line => !string.IsNullOrWhiteSpace(line)).Take(200)];
        if (sample.Count > 0 && Declaration().Match(sample[0]) is { Success: true } declared)
        {
            return declared.Groups[1].Value[0];
        }

        var bare = sample.ConvertAll(line => Enclosed().Replace(line, "x"));
        var (best, bestScore) = (Spaces, 0);
        foreach (var separator in Separators)
        {
            List<int> counts =
            [
                .. bare.Select(line =>
                        separator == ',' && HasOnlyDecimalCommas(line) ? 0 : line.AsSpan().Count(separator)
                    )
                    .Where(count => count > 0),
            ];

            // Titles and footnotes lack the separator, and may outnumber the rows of a small table.
            var regular = counts.CountBy(count => count).Select(same => same.Value).DefaultIfEmpty().Max();
            var isCommon =
                2 * counts.Count > bare.Count
                || (regular >= 2 && bare.Count - counts.Count <= 6 && 3 * regular >= bare.Count);
            if (isCommon && counts.Count + regular > bestScore)
            {
                (best, bestScore) = (separator, counts.Count + regular);
            }
        }

        return best;
    }

    /// <summary>The rows, blank ones included. A quoted cell may run over several lines.</summary>
    public static IEnumerable<TextRow> Split(IEnumerable<string> lines, char separator)
    {
        using var source = lines.GetEnumerator();
        var (number, cells) = (0, new List<string>());
        while (source.MoveNext())
        {
            var (line, start) = (source.Current, ++number);
            if (start == 1 && Declaration().IsMatch(line))
            {
                continue;
            }

            if (separator != Spaces && !line.Contains('"', StringComparison.Ordinal))
            {
                yield return new(start, line.Split(separator));
                continue;
            }

            cells.Clear();
            for (var at = 0; at <= line.Length; at++)
            {
                var first = SkipSpaces(line, at, separator);
                if (separator == Spaces && first == line.Length)
                {
                    break;
                }

                var quoted = "";
                if (first < line.Length && line[first] == '"')
                {
                    at = first + 1;
                    quoted = ReadQuoted(
                        source,
                        ref line,
                        ref at,
                        ref number,
                        new TextCell("", number, cells.Count + 1)
                    );
                    at = separator == Spaces ? at : SkipSpaces(line, at, separator);
                }
                else if (separator == Spaces)
                {
                    at = first;
                }

                var end = EndOfCell(line, at, separator);
                cells.Add(quoted + line[at..end]);
                at = end;
            }

            yield return new(start, [.. cells]);
        }
    }

    public static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n');

    private static string ReadQuoted(
        IEnumerator<string> source,
        ref string line,
        ref int at,
        ref int number,
        TextCell place
    )
    {
        var text = new StringBuilder();
        while (true)
        {
            var quote = line.IndexOf('"', at);
            text.Append(line, at, (quote < 0 ? line.Length : quote) - at);
            if (quote < 0)
            {
                if (text.Length > LongestQuotedCell || !source.MoveNext())
                {
                    throw Unclosed(place);
                }

                text.Append('\n');
                (line, at, number) = (source.Current, 0, number + 1);
            }
            else if (quote + 1 < line.Length && line[quote + 1] == '"')
            {
                text.Append('"');
                at = quote + 2;
            }
            else
            {
                // A quote that was left open ends at the start of a later cell, and would swallow the rows between.
                at = quote + 1;
                return number > place.Line && at < line.Length && char.IsLetterOrDigit(line[at])
                    ? throw Unclosed(place)
                    : text.ToString();
            }
        }
    }

    private static MarkovException Unclosed(TextCell place) =>
        place.Fault("the quotation mark that opens this cell is never closed. Close it or remove it.");

    private static int SkipSpaces(string line, int at, char separator)
    {
        while (at < line.Length && char.IsWhiteSpace(line[at]) && (separator == Spaces || line[at] != separator))
        {
            at++;
        }

        return at;
    }

    private static int EndOfCell(string line, int at, char separator)
    {
        if (separator != Spaces)
        {
            return line.IndexOf(separator, at) is >= 0 and var next ? next : line.Length;
        }

        return at + SpacedCell().Match(line, at).Length;
    }

    public static bool HasOnlyDecimalCommas(string line) =>
        line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
        && Array.TrueForAll(words, word =>
            !word.Contains(',', StringComparison.Ordinal) || DecimalComma().IsMatch(word)
        );

    [GeneratedRegex("""^"?sep=(.)"?[\s,;]*$""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex(
        """
            "[^"]*"|\([^()]{0,80}\)
            """
    )]
    private static partial Regex Enclosed();

    [GeneratedRegex(@"^[-−–+]?[0-9]+(,[0-9]+([eE][-+]?[0-9]+)?|(,[0-9]{3})+(\.[0-9]+)?)%?$")]
    private static partial Regex DecimalComma();

    // Spaces do not end a cell inside parentheses, before a per cent sign, or where a narrow one groups digits.
    [GeneratedRegex(@"\G(?:\([^()]{0,80}\)|\S|(?<=[0-9])\s(?=%)|(?<=[0-9])\u202F(?=[0-9]{3}))*")]
    private static partial Regex SpacedCell();
}
