using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Markov.Display;

/// <summary>Makes a table of a student's own rows: anonymous objects, records, tuples or lists.</summary>
internal static class UserTable
{
    private const int MostRows = 1_000_000;

    public static Table Of<TRow>(IEnumerable<TRow> given, string[] headings)
    {
        List<TRow> rows = [.. given.Take(MostRows + 1)];
        if (rows.Count is 0 or > MostRows)
        {
            throw new MarkovException(
                $"Tabulate takes from 1 to {Wording.Whole(MostRows)} rows, "
                    + $"and this list {(rows.Count == 0 ? "is empty" : "has more")}."
            );
        }

        var first = Columns(rows[0]);
        if (headings.Length > 0 && headings.Length != first.Length)
        {
            throw new MarkovException(
                $"The rows have {Wording.Count(first.Length, "column")}, but "
                    + $"{Wording.Count(headings.Length, "heading")} came with them. Give one heading for each column."
            );
        }

        return Table.Of(
            rows.Count,
            first.Length,
            j => headings.Length > 0 ? headings[j] : first[j].Name,
            (i, j) => AsEntry(Columns(rows[i]).ElementAtOrDefault(j).Value)
        );
    }

    private static (string Name, object? Value)[] Columns(object? row) =>
        row switch
        {
            ITuple tuple => [.. Enumerable.Range(0, tuple.Length).Select(i => ("", tuple[i]))],
            null or string or State or IFormattable or IQuantity or bool => [("", row)],
            IEnumerable list => [.. list.Cast<object?>().Take(MostRows).Select(value => ("", value))],
            _ =>
            [
                .. row.GetType()
                    .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                    .Where(property => property.CanRead && property.GetIndexParameters().Length == 0)
                    .OrderBy(property => property.MetadataToken)
                    .Select(property => (property.Name.Replace('_', ' '), property.GetValue(row)))
                    .DefaultIfEmpty(("", row)),
            ],
        };

    private static object? AsEntry(object? value) =>
        value switch
        {
            float or decimal => Decimals.Approximate(value),
            IEnumerable and not (string or StateSet) => ValueView.Text(
                value is IStateValues vector ? vector.Cast<object>().ToList() : value
            ),
            _ => value,
        };
}
