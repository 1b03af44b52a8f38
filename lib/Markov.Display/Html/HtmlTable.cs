namespace Markov.Display;

/// <summary>Tables as HTML. Exact values and their decimals each line up in a column of their own.</summary>
internal static class HtmlTable
{
    public static Markup Write(Table table)
    {
        var width = table.Rows.Prepend(table.Header).Max(row => row.Count);
        Column[] columns =
        [
            .. Enumerable
                .Range(0, width)
                .Select(j => new Column(
                    [.. table.Rows.Select(row => row.ElementAtOrDefault(j))],
                    table.Header.Count > 0
                )),
        ];
        var head =
            table.Header.Count == 0
                ? null
                : Markup.Of(
                    $"<thead><tr>{columns.Select((column, j) => j == 0
            ? $"<th scope='col'>{Content(table.Header[0] is State corner ? corner.Name : table.Header[0])}</th>"
            : column.Heading(table.Header.ElementAtOrDefault(j)))}</tr></thead>"
                );
        var rows = table.Rows.Select(row =>
            Markup.Of(
                $"<tr>{columns.Select((column, j) => j == 0
            ? $"<th scope='row'>{Content(row.ElementAtOrDefault(0))}</th>"
            : column.Entry(row.ElementAtOrDefault(j)))}</tr>"
            )
        );
        var note = table.Abridged is null ? null : Markup.Of($"<p class='mk-note'>{table.Abridged}</p>");
        return $"{Markup.Needs("table.css")}<table class='mk-table'>{head}<tbody>{rows}</tbody></table>{note}";
    }

    /// <summary>What a cell holds, without a decimal beside it.</summary>
    public static Markup Content(object? cell) =>
        cell switch
        {
            State state => HtmlWriter.Write(state),
            Prose prose => HtmlWriter.Write(prose),
            Formula formula => MathMl.Write(formula),
            _ when TableEntry.AsNumber(cell) is var (main, _) => Plain(main) is { } digits
                ? Markup.Of($"{digits}")
                : MathMl.Write(main),
            _ => $"{TableEntry.AsText(cell)}",
        };

    /// <summary>The text of a number that needs no typesetting, such as −0.25.</summary>
    private static string? Plain(Formula formula) =>
        formula switch
        {
            Formula.Number number => number.Digits,
            Formula.Row { Parts: [Formula.Operator { IsPrefix: true } sign, var rest] }
                when Plain(rest) is { } digits => sign.Symbol + (sign.Symbol == "≈" ? " " : "") + digits,
            _ => null,
        };

    private sealed class Column
    {
        private readonly bool hasDecimals;
        private readonly bool hasHeading;
        private readonly string? alignment;
        private readonly double places;

        public Column(object?[] cells, bool hasHeading)
        {
            var numbers = cells
                .Select(TableEntry.AsNumber)
                .Where(number => number is not null)
                .Select(number => number!.Value)
                .ToList();
            this.hasHeading = hasHeading;
            hasDecimals = hasHeading && numbers.Any(number => number.Decimal is not null);
            places = numbers.Select(number => Places(number.Main)).DefaultIfEmpty().Max();
            alignment =
                !hasHeading ? null
                : numbers.Count > 0 && numbers.All(number => Plain(number.Main) is not null) ? "r"
                : numbers.Count > 0 || cells.All(cell => cell is null or bool or Formula or string { Length: 1 }) ? "c"
                : null;
        }

        public Markup Heading(object? cell) =>
            hasDecimals
                ? Markup.Of($"<th scope='col' colspan='2' class='c'>{Content(cell)}</th>")
                : $"<th scope='col'{Class(places > 0 ? "c" : alignment)}>{Content(cell)}</th>";

        public Markup Entry(object? cell)
        {
            if (TableEntry.AsNumber(cell) is not var (main, rounded))
            {
                return hasDecimals
                    ? Markup.Of($"<td colspan='2' class='c'>{Content(cell)}</td>")
                    : $"<td{Class(alignment)}>{Content(cell)}</td>";
            }

            if (!hasHeading)
            {
                return $"<td>{Content(cell)}{(rounded is null ? null : Markup.Of($" <span class='d'>{Beside(rounded)}</span>"))}</td>";
            }

            var zero = main is Formula.Number { Digits: "0" } ? " z" : "";
            if (hasDecimals)
            {
                return rounded is null && Plain(main) is not { Length: <= 3 }
                    ? Markup.Of($"<td colspan='2' class='c'>{Content(cell)}</td>")
                    : $"<td class='c x{zero}'>{Content(cell)}</td><td class='d'>{Beside(rounded)}</td>";
            }

            // Padding takes the place of trailing zeros, so that the decimal points line up.
            var missing = alignment == "r" ? places - Places(main) : 0;
            return $"<td class='{alignment}{zero}'{(missing > 0 ? Markup.Of($" style='padding-right:calc(.8em + {missing}ch)'") : null)}>{Content(cell)}</td>";
        }

        private static Markup? Beside(Formula? rounded) =>
            rounded is null ? null
            : Plain(rounded) is { } digits ? Markup.Of($"{digits}")
            : MathMl.Write(rounded);

        private static Markup? Class(string? name) => name is null ? null : Markup.Of($" class='{name}'");

        // The width, in digits, of the decimal point and what follows it.
        private static double Places(Formula number) =>
            Plain(number)?.Split('.') is [_, var after] ? after.Length + 0.5 : 0;
    }
}
