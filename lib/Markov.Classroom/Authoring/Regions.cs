using System.Text.RegularExpressions;

namespace Markov.Classroom;

internal enum RegionKind
{
    Open,
    Solution,
    Hidden,
}

/// <summary>A run of lines in a master's cell, without the markers around it.</summary>
internal sealed record Region(RegionKind Kind, IReadOnlyList<string> Lines, string Indent = "")
{
    public string Text => string.Join('\n', Lines);

    /// <summary>The text, moved left by as much as its opening marker was indented.</summary>
    public string Unindented() => string.Join('\n', Lines.Select(WithoutIndent));

    private string WithoutIndent(string line) =>
        line.StartsWith(Indent, StringComparison.Ordinal) ? line[Indent.Length..] : line;
}

/// <summary>
/// Splits a cell at its BEGIN and END markers. Anything doubtful is refused, since a missed marker would publish a
/// solution.
/// </summary>
internal static partial class Regions
{
    /// <exception cref="FormatException">A marker is misspelt, unpaired or nested.</exception>
    public static IReadOnlyList<Region> Of(Cell cell)
    {
        var (regions, lines, kind, indent) = (new List<Region>(), new List<string>(), RegionKind.Open, "");
        foreach (var (index, line) in cell.Source.Split('\n').Index())
        {
            var marker = (cell.IsCode ? CodeMarker() : ProseMarker()).Match(line);
            if (!marker.Success)
            {
                lines.Add(NearMarker().IsMatch(line) ? throw Misspelt(cell, index) : line);
                continue;
            }

            var begins = marker.Groups["begin"].Success;
            var named = Enum.Parse<RegionKind>(marker.Groups["kind"].Value, ignoreCase: true);
            if (kind != (begins ? RegionKind.Open : named))
            {
                var why = kind == RegionKind.Open ? "nothing was begun" : $"{End(cell, kind)} must come first";
                throw new FormatException(
                    $"line {index + 1} has {line.Trim()}, but {why}. Pair the markers within the cell."
                );
            }

            regions.Add(new(kind, lines, indent));
            (lines, kind, indent) = ([], begins ? named : RegionKind.Open, line[..^line.TrimStart().Length]);
        }

        return kind == RegionKind.Open
            ? [.. regions, new(kind, lines)]
            : throw new FormatException($"{End(cell, kind)} is missing. Pair the markers within the cell.");
    }

    private static FormatException Misspelt(Cell cell, int index) =>
        new(
            $"line {index + 1} looks like a marker, but is none. Write it on a line of its own, "
                + $"as {Spelt(cell, "BEGIN SOLUTION")}, {Spelt(cell, "END SOLUTION")}, or the same with HIDDEN."
        );

    private static string End(Cell cell, RegionKind kind) => Spelt(cell, $"END {kind.ToString().ToUpperInvariant()}");

    private static string Spelt(Cell cell, string words) => cell.IsCode ? $"// {words}" : $"<!-- {words} -->";

    [GeneratedRegex(
        @"^\s*//\s*((?<begin>BEGIN)|END) +(?<kind>SOLUTION|HIDDEN)( TESTS?)?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex CodeMarker();

    [GeneratedRegex(
        @"^\s*<!--\s*((?<begin>BEGIN)|END) +(?<kind>SOLUTION|HIDDEN)\s*-->\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ProseMarker();

    [GeneratedRegex(
        @"\b(BEGIN|END)[ _-]*(SOL|HID)"
            + @"|^\s*(//+|/\*|<!--|#+)\s*(BEGIN|END|START)\b"
            + @"|^\s*(//+|/\*|<!--)\s*(?i:(begin|end|start)[ _-]*(solution|hidden))"
    )]
    private static partial Regex NearMarker();
}
