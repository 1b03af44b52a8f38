namespace Markov;

public static partial class Chain
{
    /// <summary>
    /// A star/zero pattern from its rows, such as <c>"**0 *0* 0**"</c>. With one row per line, or semicolons between
    /// rows, a row may contain spaces.
    /// </summary>
    /// <param name="rows">A <c>*</c> for each positive entry and a <c>0</c> for each zero.</param>
    /// <param name="states">The states, in the order of the rows. They default to 0, 1, 2, ….</param>
    /// <exception cref="MarkovException">The text is not the pattern of a transition matrix.</exception>
    public static StarPattern Pattern(string rows, IEnumerable<object>? states = null)
    {
        var text = rows.Trim().Trim('[', ']').Trim();
        char[] breaks = text.AsSpan().ContainsAny(";\r\n") ? [';', '\r', '\n'] : [' ', '\t', ','];
        string[] lines =
        [
            .. text.Split(breaks)
                .Select(line => string.Concat(line.Where(sign => !char.IsWhiteSpace(sign) && sign != ',')))
                .Where(line => line.Length > 0),
        ];
        var names = states is null ? StateSet.Numbered(lines.Length) : StateSet.Declare(states);
        if (names.Count != lines.Length)
        {
            throw new MarkovException(
                $"The pattern has {Wording.Count(lines.Length, "row")}, "
                    + $"but {Wording.Count(names.Count, "state is", "states are")} named. Give one name per row."
            );
        }

        foreach (var (state, line) in names.Zip(lines))
        {
            if (PatternFault(line, lines.Length) is { } fault)
            {
                throw new MarkovException(
                    $"Row {Wording.Quote(state.Name)} of the pattern is {Wording.Quote(line)}. {fault}"
                );
            }
        }

        return new(
            names,
            new Graph([.. lines.Select(line => Enumerable.Range(0, line.Length).Where(j => line[j] == '*').ToArray())])
        );
    }

    private static string? PatternFault(string row, int size)
    {
        if (row.Any(sign => sign is not ('*' or '0')))
        {
            return "Write * for a positive entry and 0 for a zero, and nothing else.";
        }

        if (row.Length != size)
        {
            return $"It needs {Wording.Count(size, "entry", "entries")}, one for each row.";
        }

        return row.Contains('*', StringComparison.Ordinal) ? null : "A row of P sums to 1, so it needs at least one *.";
    }
}
