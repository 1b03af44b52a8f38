using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Typed text, parted into a number or formula and its unit: <c>$2350 a day</c>.</summary>
internal sealed partial record TypedQuantity(string Amount, AnswerUnit Unit)
{
    private const int LongestUnit = 60;

    /// <summary>Null if the text has no unit.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="stated">The question's unit, which is known however it is spelt.</param>
    public static TypedQuantity? Of(string text, AnswerUnit? stated)
    {
        if (stated is not null && Before(text, stated.Name) is { } amount && !Currency().IsMatch(amount))
        {
            // "3 minutes per hour" ends in "per hour", and is more than a number in that unit.
            return Parted(text) is { } longer && longer.Amount.Length < amount.Length ? longer : new(amount, stated);
        }

        return Parted(text);
    }

    private static TypedQuantity? Parted(string text)
    {
        var currency = Currency().Match(text);
        var rest = currency.Groups["sign"].Value + text[currency.Length..];
        var symbol = currency.Groups["symbol"].Value;
        foreach (
            var start in UnitStart().Matches(rest, Math.Max(0, rest.Length - LongestUnit)).Select(match => match.Index)
        )
        {
            if (AnswerUnit.Parse($"{symbol} {rest[start..]}") is { } unit)
            {
                return new(rest[..start].TrimEnd(), unit);
            }
        }

        return symbol.Length > 0 ? new(rest, AnswerUnit.Parse(symbol)!) : null;
    }

    private static string? Before(string text, string unit)
    {
        if (text.Length <= unit.Length || !text.EndsWith(unit, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var amount = text[..^unit.Length];
        return char.IsLetter(amount[^1]) || amount[^1] == '/' ? null : amount.TrimEnd();
    }

    [GeneratedRegex(@"\A(?<sign>-?)(?<symbol>US\$|[$€£]|USD|EUR|GBP) *")]
    private static partial Regex Currency();

    [GeneratedRegex(@"(?<=[^ ] )[\p{L}$€£/]|(?<=[0-9)\]}∞])[\p{L}$€£/]")]
    private static partial Regex UnitStart();
}
