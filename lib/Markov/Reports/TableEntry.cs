using System.Globalization;
using System.Numerics;

namespace Markov;

/// <summary>Decides how a number in a table is shown, the same way for text, LaTeX and HTML.</summary>
internal static class TableEntry
{
    private const int LongestFraction = 17;

    /// <summary>
    /// For a number: its exact form, with a decimal to set beside it unless that adds nothing. A fraction too long to
    /// take in is shown as "≈ decimal". Null for anything that is not a number.
    /// </summary>
    public static (Formula Main, Formula? Decimal)? AsNumber(object? entry)
    {
        if (entry is not (IQuantity or double or int or long or BigInteger))
        {
            return null;
        }

        var exact = Formula.Of(entry);
        if (entry is not IQuantity || Decimals.Approximate(entry) is not { } value)
        {
            return (exact, null);
        }

        var (rounded, text) = (Formula.Of(value), exact.ToString());
        if (text == rounded.ToString())
        {
            return (exact, null);
        }

        var isLongFraction = text.Length > LongestFraction && Fraction.TryParse(text, out _);
        if (isLongFraction && value != 0 && double.IsFinite(value))
        {
            return (Formula.Of(new Formula.Operator("≈", IsPrefix: true), rounded), null);
        }

        return (exact, rounded);
    }

    /// <summary>The words in an entry that holds no mathematics.</summary>
    public static string AsText(object? entry) =>
        entry switch
        {
            bool flag => flag ? "yes" : "no",
            _ => Convert.ToString(entry, CultureInfo.InvariantCulture) ?? "",
        };
}
