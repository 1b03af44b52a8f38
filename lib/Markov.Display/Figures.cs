using System.Collections;

namespace Markov.Display;

/// <summary>
/// Ways to show several things at once. Notebooks have these in scope; a program adds
/// <c>using static Markov.Display.Figures;</c>.
/// </summary>
public static class Figures
{
    /// <summary>
    /// Figures and results next to each other, wrapping in a narrow window. Give an item a heading as
    /// <c>("From sun", item)</c>.
    /// Charts with the same label on the y axis get the same range.
    /// </summary>
    /// <exception cref="MarkovException">There are no items, or too many.</exception>
    public static Figure SideBySide(params object[] items) =>
        new Panels(items is [IEnumerable list and not (Result or string)] ? list : items);

    /// <summary>
    /// A table of your own, with a row for each item and a column for each of its properties:
    /// <c>Tabulate(steps.Select(n => new { n, exact = …, simulated = … }))</c>. For tuples, or for other words, give
    /// the headings.
    /// </summary>
    /// <exception cref="MarkovException">There are no rows, or the headings do not match the columns.</exception>
    public static Report Tabulate<TRow>(IEnumerable<TRow> rows, params string[] headings) =>
        new([UserTable.Of(rows, headings)]);
}
