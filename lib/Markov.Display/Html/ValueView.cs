using System.Collections;
using System.Runtime.CompilerServices;

namespace Markov.Display;

/// <summary>
/// Decides how the value of a cell is shown: a result, a figure, a number, or a list or tuple of them.
/// </summary>
internal static class ValueView
{
    private const int MostValues = 50;
    private const int MostPanels = 20;
    private const int Deepest = 4;

    public static Markup Html(object? value, int depth = 0) =>
        value switch
        {
            IHasHtml custom => custom.ToHtml(),
            Figure figure => figure.ToHtml(),
            Result result and not IQuantity => DefaultFigure.Of(result)?.ToHtml()
                ?? HtmlWriter.Write(result.Describe()),
            _ when ForeignChart.Of(value) is { } chart => chart.ToHtml(),
            _ when Items(value, depth) is { } items && items.Any(IsPanel) => Panels(items, depth),
            _ => $"<p>{Inline(value, depth)}</p>",
        };

    public static string Text(object? value, int depth = 0) =>
        value switch
        {
            null => "null",
            Figure or Result => value.ToString()!,
            _ when ForeignChart.Of(value) is { } chart => chart.ToString(),
            _ when Items(value, depth) is { } items => items.Any(IsPanel)
                ? string.Join(
                    "\n\n",
                    items
                        .Take(MostPanels)
                        .Select(item => Text(item, depth + 1))
                        .Concat(items.Count > MostPanels ? [MorePanels] : [])
                )
                : Brackets(value)[0]
                    + string.Join(", ", items.Take(MostValues).Select(item => Text(item, depth + 1)))
                    + Ending(value, items),
            bool flag => flag.ToString(),
            _ => TableEntry.AsText(value),
        };

    private static string MorePanels => $"Showing the first {MostPanels}.";

    private static Markup Panels(List<object?> items, int depth)
    {
        var panels = items.Take(MostPanels).Select(item => Markup.Of($"<div>{Html(item, depth + 1)}</div>"));
        var note = items.Count > MostPanels ? Markup.Of($"<p class='mk-note'>{MorePanels}</p>") : null;
        return $"{Markup.Needs("figure.css")}<div class='mk-row'>{panels}</div>{note}";
    }

    private static Markup Inline(object? value, int depth)
    {
        if (value is not Result && Items(value, depth) is { } items)
        {
            var shown = items
                .Take(MostValues)
                .Select((item, i) => Markup.Of($"{(i > 0 ? ",\u2002" : "")}{Inline(item, depth + 1)}"));
            return $"{Brackets(value)[..1]}{shown}{Ending(value, items)}";
        }

        if (value is not IQuantity || TableEntry.AsNumber(value) is not var (main, rounded))
        {
            return value is State state ? HtmlWriter.Write(state) : $"{Text(value, depth)}";
        }

        if (rounded is null)
        {
            return MathMl.Write(main);
        }

        var isExact =
            value is Fraction exact
            && Fraction.TryParse(rounded.ToString().Replace('−', '-'), out var read)
            && read == exact;
        return $"{MathMl.Write(main)}<span class='mk-note'> {(isExact ? "=" : "≈")} {MathMl.Write(rounded)}</span>";
    }

    // One more than can be shown tells that there are more, even in an endless sequence.
    private static List<object?>? Items(object? value, int depth) =>
        depth >= Deepest
            ? null
            : value switch
            {
                ITuple tuple => [.. Enumerable.Range(0, tuple.Length).Select(i => tuple[i])],
                IEnumerable list and not string => [.. list.Cast<object?>().Take(MostValues + 1)],
                _ => null,
            };

    private static bool IsPanel(object? item) =>
        item is Figure or (Result and not (StateSet or IQuantity)) || ForeignChart.Of(item) is not null;

    private static string Brackets(object? value) => value is ITuple ? "()" : "[]";

    private static string Ending(object? value, List<object?> items)
    {
        var bracket = Brackets(value)[1..];
        if (items.Count <= MostValues)
        {
            return bracket;
        }

        return value is ICollection all ? $", … {Wording.Whole(all.Count)} in all{bracket}" : $", …{bracket}";
    }
}
