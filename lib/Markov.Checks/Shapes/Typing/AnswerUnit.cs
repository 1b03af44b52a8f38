using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>How a number in one unit is brought to another.</summary>
/// <param name="Factor">What it is multiplied by.</param>
/// <param name="IsCertain">False if the two may well be the same, as steps and days may, but nothing says so.</param>
internal sealed record UnitChange(Fraction Factor, bool IsCertain = true);

/// <summary>A unit such as "years", "per hour" or "million dollars a day".</summary>
/// <param name="Name">As it was written.</param>
/// <param name="Top">What is measured, if that is said.</param>
/// <param name="Bottom">What stands after "per".</param>
/// <param name="Scale">The value of a word such as "million", or 1.</param>
internal sealed partial record AnswerUnit(string Name, UnitWord? Top, UnitWord? Bottom, Fraction Scale)
{
    private static readonly UnitChange Same = new(1);
    private static readonly UnitChange Plausible = new(1, IsCertain: false);

    /// <summary>Whether this is a time, a length or a sum of money, which no probability is.</summary>
    public bool IsAmount => Top is { IsCounted: false } && Bottom is null;

    /// <summary>Whether a comma before three digits surely separates thousands.</summary>
    public bool GroupsThousands => Top?.Kind is UnitKind.Dollars or UnitKind.Pounds;

    /// <summary>Null if the text is no unit.</summary>
    public static AnswerUnit? Parse(string text)
    {
        var spelt = Inverse().Replace(ShortScale().Replace(text.ToUpperInvariant(), SpeltScale), "PER $1");
        var sides = Per().Split(Square().Replace(spelt, " SQUARED"));
        string[] above = WordsOf(sides[0]);
        var scale = above.Select(UnitWords.Scale).FirstOrDefault(factor => factor is not null);
        string[] measure = [.. above.Where(word => UnitWords.Scale(word) is null)];
        var top = Measure(measure);
        var bottom = sides is [_, var below] ? Measure(WordsOf(below)) : null;

        var isTopRead = above.Length - measure.Length < 2 && (measure.Length == 0 || top is not null);
        var isBottomRead = sides.Length == 1 ? above.Length > 0 : bottom is not null;
        return isTopRead && isBottomRead ? new(text.Trim(), top, bottom, scale ?? 1) : null;
    }

    /// <summary>An author's unit. One that is not known is taken for something counted.</summary>
    public static AnswerUnit Stated(string text) =>
        Parse(text) ?? new(text, UnitWords.Counted(text.ToUpperInvariant()), null, 1);

    /// <summary>Whether a word in a list is the unit of the number before it.</summary>
    public static bool IsWord(string word) => UnitWords.Listed(word.ToUpperInvariant()) is not null;

    /// <summary>Null if the two measure different things.</summary>
    public UnitChange? To(AnswerUnit wanted)
    {
        if (TopTo(wanted) is not { } above || BottomTo(wanted) is not { } below)
        {
            return null;
        }

        var saysSize = Top is not null || Scale != 1;
        var scale = saysSize ? Scale / wanted.Scale : 1;
        return new(scale * above.Factor / below.Factor, above.IsCertain && below.IsCertain);
    }

    /// <summary>"17.2m" is in millions where those are asked for, and in metres elsewhere.</summary>
    public AnswerUnit Beside(AnswerUnit wanted) =>
        Name is "m" or "M" && wanted.Scale == 1_000_000 && wanted.Top?.Kind != UnitKind.Length
            ? this with
            {
                Top = null,
                Scale = wanted.Scale,
            }
            : this;

    private static string SpeltScale(Match letters) =>
        letters.Value switch
        {
            "K" => "THOUSAND",
            "BN" => "BILLION",
            _ => "MILLION",
        };

    private UnitChange? TopTo(AnswerUnit wanted)
    {
        if (Top is null)
        {
            return Bottom is not null && wanted.Bottom is null ? null : Same;
        }

        return wanted.Top is null ? Unless(Top.IsTime, Top.IsCounted ? Same : Plausible) : Between(Top, wanted.Top);
    }

    private UnitChange? BottomTo(AnswerUnit wanted)
    {
        if (Bottom is null)
        {
            return Same;
        }

        return wanted.Bottom is null ? Unless(IsRateFor(wanted), Plausible) : Between(Bottom, wanted.Bottom);
    }

    // "Steps per hour" is no time, though "steps" may be one.
    private bool IsRateFor(AnswerUnit wanted) => Top?.IsCounted == true && wanted.Top?.IsCounted == false;

    private static UnitChange? Unless(bool isRefused, UnitChange change) => isRefused ? null : change;

    private static UnitChange? Between(UnitWord given, UnitWord wanted)
    {
        if (given.IsSquared != wanted.IsSquared)
        {
            return null;
        }

        if (given.Kind == wanted.Kind)
        {
            return new(given.Size / wanted.Size, given.Noun == wanted.Noun);
        }

        static bool MayBeStep(UnitWord unit) => unit.IsTime || unit.IsCounted;
        var hasStep = given.Kind == UnitKind.Step || wanted.Kind == UnitKind.Step;
        return hasStep && MayBeStep(given) && MayBeStep(wanted) ? Plausible : null;
    }

    private static string[] WordsOf(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static UnitWord? Measure(string[] words) =>
        words switch
        {
            [var word] => UnitWords.Find(word),
            ["SQUARE" or "SQ", var word] => UnitWords.Listed(word)?.Squared(),
            [var word, "SQUARED"] => UnitWords.Listed(word)?.Squared(),
            [var first, var word] when UnitWords.IsAdjective(first) => UnitWords.Find(word),
            ["$" or "€" or "£", var word] when UnitWords.Listed(word) == UnitWords.Listed(words[0]) => UnitWords.Listed(
                word
            ),
            _ => null,
        };

    [GeneratedRegex(@"([A-Z]+)(?:⁻¹|\^-1|\^[({]-1[)}])\z")]
    private static partial Regex Inverse();

    [GeneratedRegex(@"(?<=[$€£] )[KM]\b|\b[MB]N\b")]
    private static partial Regex ShortScale();

    [GeneratedRegex(@"²|\^2|\^\{2\}|(?<=\b[CKM]?M)2\b")]
    private static partial Regex Square();

    [GeneratedRegex(@"/|\b(?:PER|AN?|EACH|EVERY) ")]
    private static partial Regex Per();
}
