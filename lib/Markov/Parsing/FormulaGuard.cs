using System.Globalization;

namespace Markov;

/// <summary>Keeps a spreadsheet from running a name or an answer as a formula, by an apostrophe before it.</summary>
internal static class FormulaGuard
{
    // Excel in East Asia takes the full-width signs for the plain ones.
    private const string FormulaStarts = "=+-@＝＋－＠";

    /// <summary>Whether a spreadsheet could run the text. A lone sign and a plain number such as -1 are safe.</summary>
    public static bool IsNeeded(string text) =>
        text.TrimStart() is [var first, _, ..]
        && FormulaStarts.Contains(first, StringComparison.Ordinal)
        && !IsPlainNumber(text);

    public static string Add(string text) => IsNeeded(text) ? "'" + text : text;

    /// <summary>Takes off an apostrophe only where <see cref="Add"/> would have put one.</summary>
    public static string Remove(string text) => text.StartsWith('\'') && IsNeeded(text[1..]) ? text[1..] : text;

    private static bool IsPlainNumber(string text) =>
        decimal.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out _
        );
}
