using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// The names of states as files spell them: when two spellings are one name, and how a name is kept safe in a CSV file.
/// </summary>
internal static partial class Labels
{
    /// <summary>
    /// The name in a cell, without outer spaces, the quotes of <see cref="Guard"/>, or the ".0" that pandas adds to a
    /// whole number.
    /// </summary>
    public static string Clean(string raw) =>
        State.NameOf(raw.Trim()) switch
        {
            ['\'', .. var inner, '\''] when !string.IsNullOrWhiteSpace(inner) => inner,
            ['\'', '=' or '+' or '-' or '@', ..] guarded => guarded[1..],
            var text when WholeWithZeros().Match(text) is { Success: true } whole => whole.Groups[1].Value,
            var text => text.Replace('\u00A0', ' ').Replace('\u202F', ' ') is var spaced && NumberStyle.IsNumber(spaced)
                ? spaced.Replace('−', '-')
                : spaced,
        };

    /// <summary>The same for all spellings of one name.</summary>
    public static string Key(string raw) => Clean(raw).Trim().ToUpperInvariant();

    /// <summary>
    /// A spelling that <see cref="Clean"/> turns back into the name, and that no spreadsheet runs as a formula.
    /// </summary>
    public static string Guard(string name)
    {
        // A lone sign is no formula, but in a table it would pass for a dash or a rule.
        var guarded = name is "=" or "+" or "-" or "@" ? "'" + name : FormulaGuard.Add(name);
        return Clean(guarded) == name && !IsTotal(name) && name[0] is not ('#' or '%') ? guarded : $"'{name}'";
    }

    public static bool IsTotal(string raw) => Total().IsMatch(raw.Trim());

    /// <summary>
    /// Whether these are the row numbers of R (1, 2, …) or pandas (0, 1, …), or R's default column names (V1, V2, …).
    /// </summary>
    public static bool IsIndex(IEnumerable<TextCell> cells)
    {
        List<int> numbers =
        [
            .. cells.Select(cell =>
                Position().Match(cell.Text) is { Success: true } match ? int.Parse(match.Groups[1].Value, null) : -1
            ),
        ];
        return numbers is [0 or 1, ..] && numbers.SequenceEqual(Enumerable.Range(numbers[0], numbers.Count));
    }

    /// <summary>The names that one side of a table lists. Two that differ at all are two states.</summary>
    public static string[] Listed(IReadOnlyList<TextCell> cells)
    {
        var repeated = cells
            .CountBy(cell => Clean(cell.Raw))
            .Where(name => name.Value > 1)
            .Select(name => name.Key)
            .ToHashSet();
        var seen = new Dictionary<string, TextCell>();
        foreach (var cell in cells)
        {
            var name = Clean(cell.Raw) is var clean && repeated.Contains(clean) ? State.NameOf(cell.Raw) : clean;
            if (cell.IsBlank || !seen.TryAdd(name, cell))
            {
                throw cell.Fault(
                    cell.IsBlank
                        ? "a state's name is missing here. Name every row and column, or none."
                        : $"the name {Wording.Quote(cell.Text)} is a duplicate of the one at "
                            + $"{seen[name].Place}. Give each state a name of its own."
                );
            }
        }

        return [.. seen.Keys];
    }

    public static string SameStateNote(IEnumerable<(string Spelling, string Name)> merged)
    {
        var pairs = merged.Select(pair => $"{Wording.Quote(pair.Spelling)} is {Wording.Quote(pair.Name)}");
        return $"Names that differ only in case or outer spaces are one state: {Wording.List(pairs, most: 5)}.";
    }

    [GeneratedRegex(@"^(-?[0-9]+)[.,]0\z")]
    private static partial Regex WholeWithZeros();

    [GeneratedRegex(@"^(?:V|X|Var|Column ?|x)?([0-9]{1,7})\z")]
    private static partial Regex Position();

    [GeneratedRegex(
        @"^((row|col|column|grand)[ _.]?)?(totals?|sums?|all|Σ|∑|summe|gesamt|gesamtergebnis|insgesamt|somme"
            + @"|total général|suma|soma|totale|totaal|summa|razem|celkem|итого|всего|合计|合計):?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();
}
