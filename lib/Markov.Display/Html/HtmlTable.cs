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
        var head = table.Header.Count == 0 ? null : Head(table.Header, columns);
        var rows = table.Rows.Select(row => Row(row, columns));
        var note = table.Abridged is null ? null : Markup.Of($"<p class='mk-note'>{table.Abridged}</p>");
        return $"{Markup.Needs("table.css")}<table class='mk-table'>{head}<tbody>{rows}</tbody></table>{note}";
    }

    /// <summary>One entry, without a decimal beside it.</summary>
    public static Markup Content(object? entry) =>
        entry switch
        {
            State state => HtmlWriter.Write(state),
            Prose prose => HtmlWriter.Write(prose),
            Formula formula => MathMl.Write(formula),
            _ when TableEntry.AsNumber(entry) is var (main, _) => AsDigits(main) is { } digits
                ? Markup.Of($"{digits}")
                : MathMl.Write(main),
            _ => $"{TableEntry.AsText(entry)}",
        };

    private static Markup Head(IReadOnlyList<object?> header, Column[] columns)
    {
        var corner = header[0] is State state ? state.Name : header[0];
        var headings = columns.Select(
            (column, j) =>
                j == 0
                    ? Markup.Of($"<th scope='col'>{Content(corner)}</th>")
                    : column.Heading(header.ElementAtOrDefault(j))
        );
        return $"<thead><tr>{headings}</tr></thead>";
    }

    private static Markup Row(IReadOnlyList<object?> row, Column[] columns)
    {
        var entries = columns.Select(
            (column, j) =>
                j == 0
                    ? Markup.Of($"<th scope='row'>{Content(row.ElementAtOrDefault(0))}</th>")
                    : column.Entry(row.ElementAtOrDefault(j))
        );
        return $"<tr>{entries}</tr>";
    }

    /// <summary>The text of a number that needs no typesetting, such as −0.25.</summary>
    private static string? AsDigits(Formula formula) =>
        formula switch
        {
            Formula.Number number => number.Digits,
            Formula.Row { Parts: [Formula.Operator { IsPrefix: true } sign, var rest] }
                when AsDigits(rest) is { } digits => sign.Symbol + (sign.Symbol == "≈" ? " " : "") + digits,
            _ => null,
        };

    private sealed class Column
    {
        private readonly bool hasDecimals;
        private readonly bool hasHeading;
        private readonly string? alignment;
        private readonly double places;

        public Column(object?[] entries, bool hasHeading)
        {
            var numbers = entries
                .Select(TableEntry.AsNumber)
                .Where(number => number is not null)
                .Select(number => number!.Value)
                .ToList();
            this.hasHeading = hasHeading;
            hasDecimals = hasHeading && numbers.Any(number => number.Decimal is not null);
            places = numbers.Select(number => Places(number.Main)).DefaultIfEmpty().Max();
            alignment = hasHeading ? Alignment(entries, [.. numbers.Select(number => number.Main)]) : null;
        }

        // Without the style sheet, JupyterLab would set this to the right, beside the next column's values.
        private static Markup Spanning => $" colspan='2' class='c' style='text-align:center'";

        public Markup Heading(object? entry) =>
            hasDecimals
                ? Markup.Of($"<th scope='col'{Spanning}>{Content(entry)}</th>")
                : $"<th scope='col'{Class(places > 0 ? "c" : alignment)}>{Content(entry)}</th>";

        public Markup Entry(object? entry)
        {
            if (TableEntry.AsNumber(entry) is not var (main, rounded))
            {
                return hasDecimals
                    ? Markup.Of($"<td{Spanning}>{Content(entry)}</td>")
                    : $"<td{Class(alignment)}>{Content(entry)}</td>";
            }

            if (!hasHeading)
            {
                var beside = rounded is null ? null : InSameCell(rounded);
                return $"<td>{Content(entry)}{beside}</td>";
            }

            var zero = main is Formula.Number { Digits: "0" } ? " z" : "";
            if (hasDecimals)
            {
                return rounded is null && AsDigits(main) is not { Length: <= 3 }
                    ? Markup.Of($"<td{Spanning}>{Content(entry)}</td>")
                    : $"<td class='c x{zero}'>{Content(entry)}</td><td class='d'>{InOwnCell(rounded)}</td>";
            }

            // Padding takes the place of trailing zeros, so that the decimal points line up.
            var missing = alignment == "r" ? places - Places(main) : 0;
            var padding = missing > 0 ? Markup.Of($" style='padding-right:calc(.8em + {missing}ch)'") : null;
            return $"<td class='{alignment}{zero}'{padding}>{Content(entry)}</td>";
        }

        /// <summary>The CSS class: plain numbers go right, other short things in the centre, words left.</summary>
        private static string? Alignment(object?[] entries, Formula[] numbers)
        {
            if (numbers.Length > 0)
            {
                return numbers.All(number => AsDigits(number) is not null) ? "r" : "c";
            }

            return entries.All(entry => entry is null or bool or Formula or string { Length: 1 }) ? "c" : null;
        }

        private static Markup Rounded(Formula rounded) =>
            AsDigits(rounded) is { } digits ? Markup.Of($"{digits}") : MathMl.Write(rounded);

        // Without its smaller, paler type, a decimal needs brackets to keep it apart from the exact value.
        private static Markup? InOwnCell(Formula? rounded) =>
            rounded is null ? null : Fallback.Of(Rounded(rounded), $"({rounded.ToString()})");

        private static Markup InSameCell(Formula rounded) =>
            Fallback.Of($" <span class='d'>{Rounded(rounded)}</span>", $" ({rounded.ToString()})");

        private static Markup? Class(string? name) => name is null ? null : Markup.Of($" class='{name}'");

        // The width, in digits, of the decimal point and what follows it.
        private static double Places(Formula number) =>
            AsDigits(number)?.Split('.') is [_, var after] ? after.Length + 0.5 : 0;
    }
}
