using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Cells;

/// <summary>Recognises the matrices and ranges of MATLAB and R, and the comprehensions of Python.</summary>
internal static partial class ForeignLists
{
    public const string Range =
        "A run of whole numbers is `Enumerable.Range(first, count)`. Its second argument says how many there are.";

    private const string Commas =
        "In C# the entries of a list are separated by commas, and a matrix is a list of rows: `[[1, 2], [3, 4]]`.";
    private const string AsText =
        "The course reads a matrix that is written this way if it stands between double quotes.";
    private const string Comprehension =
        "C# has no `for` inside a list. `Select` works out a value for each item, and `Where` picks items.";

    private const string Number = @"-?[0-9.]+(?:/[0-9]+)?";
    private const string Row = $@"{Number}(?:(?: +|, *){Number})*";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.FindAround(@"(?<=\bChain\.\w+\(\s*)\[[^\[\]""\r\n]*;[^\[\]""\r\n]*\]") is [var table, ..])
        {
            yield return new(AsText, Fault.SpanOf(table), Habits.Replace(fault.Draft, table, "\"$0\""));
        }

        if (
            fault
                .FindAround($@"\[\s*(?<row>{Row})(?:(?:\s*;|[ \r]*\n)\s*(?<row>{Row}))*\s*\]")
                .FirstOrDefault(LacksCommas) is
            { } matrix
        )
        {
            string[] rows = [.. matrix.Groups["row"].Captures.Select(row => $"[{Gap().Replace(row.Value, ", ")}]")];
            var text = rows.Length == 1 ? rows[0] : $"[{string.Join(", ", rows)}]";
            yield return Mend.Replace(Commas, Fault.SpanOf(matrix), text) with
            {
                IsForeign = true,
            };
        }
        else if (fault.IsOfSyntax && fault.Find(@"\[[^\[\]()]*;[^\[\]()]*\]") is [var other, ..])
        {
            yield return new(Commas, Fault.SpanOf(other));
        }

        if (
            fault.Find(
                @"\[((?:[^\[\]]|\[[^\[\]]*\])+?)\s+for\s+(\w+)\s+in\s+([^\[\]]+?)(?:\s+if\s+((?:[^\[\]]|\[[^\[\]]*\])+?))?\s*\]"
            )
            is [var list, ..]
        )
        {
            var picked = list.Groups[4].Success ? "$3.Where($2 => $4)" : "$3";
            yield return new(
                Comprehension,
                Fault.SpanOf(list),
                Habits.Replace(fault.Draft, list, $"{picked}.Select($2 => $1).ToArray()")
            )
            {
                IsForeign = true,
            };
        }

        if (
            fault.IsOfSyntax
            && fault.Find(@"(?<=^\s*|[=(]\s*)([0-9]{1,9}) *: *([0-9]{1,9}|\w+)(?=\s*($|[;)]))") is [var run, ..]
        )
        {
            yield return Run(run);
        }
    }

    /// <summary>The whole numbers from one up to, but without, another.</summary>
    public static string Between(string first, string end)
    {
        if (first == "0")
        {
            return $"Enumerable.Range(0, {end})";
        }

        return (Whole(first), Whole(end)) is ({ } from, { } to) && to >= from
            ? string.Create(CultureInfo.InvariantCulture, $"Enumerable.Range({from}, {to - from})")
            : $"Enumerable.Range({first}, {end} - {(first.All(char.IsLetterOrDigit) ? first : $"({first})")})";
    }

    private static int? Whole(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static Mend Run(Match run)
    {
        var (first, last) = (run.Groups[1].Value, run.Groups[2].Value);
        var end = Whole(last) is { } number ? (number + 1).ToString(CultureInfo.InvariantCulture) : $"{last} + 1";
        return Mend.Replace(
            Range,
            Fault.SpanOf(run),
            first == "1" ? $"Enumerable.Range(1, {last})" : Between(first, end)
        );
    }

    // In [0,5 0,5] the commas are decimal marks.
    private static bool LacksCommas(Match matrix)
    {
        var hasGaps = BareGap().IsMatch(matrix.Value);
        return hasGaps
            ? !TightComma().IsMatch(matrix.Value)
            : matrix.Value.Contains(';', StringComparison.Ordinal)
                && !matrix.Value.Contains("[0,", StringComparison.Ordinal);
    }

    [GeneratedRegex(", *| +")]
    private static partial Regex Gap();

    [GeneratedRegex("[0-9] +[-0-9.]")]
    private static partial Regex BareGap();

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex TightComma();
}
