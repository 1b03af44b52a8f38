using System.Globalization;

namespace Markov;

/// <summary>
/// Reads numbers that may have a decimal comma, and no groups of thousands. A caller for whom 1,250 could be over a
/// thousand asks <see cref="NumberStyle"/>, which settles that first.
/// </summary>
internal static class DecimalComma
{
    /// <summary>The same number with a decimal point: 2,5 gives 2.5.</summary>
    public static string ToPoint(string text) => text.Replace(',', '.');

    /// <summary>Any number that a fraction can be read from; null for other text.</summary>
    public static Fraction? ReadFraction(string text) => Fraction.TryParse(ToPoint(text), out var value) ? value : null;

    /// <summary>
    /// An amount such as points or days; null if the text is anything but digits with a decimal point or comma. So 3/5
    /// and 50%, which would mean a share of something, are not amounts.
    /// </summary>
    public static decimal? ReadAmount(string text)
    {
        var digits = ToPoint(text.Trim());
        return decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
            ? amount
            : null;
    }
}
