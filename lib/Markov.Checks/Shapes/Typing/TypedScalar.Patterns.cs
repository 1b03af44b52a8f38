using System.Text.RegularExpressions;

namespace Markov.Checks;

internal sealed partial class TypedScalar
{
    // An operator, in text that has no word.
    [GeneratedRegex(@"\A(?!.*\b(?!exp|log|sqrt)[a-z]{3}).*[-+*/^]")]
    private static partial Regex Operator();

    [GeneratedRegex(@"(?<=[0-9]) +\(([a-z]{4,})\)\z")]
    private static partial Regex BracketedUnit();

    // "T (months) = 54", "The time in months is 54" or "months: 54".
    [GeneratedRegex(
        @"\A(?:[\p{L} ]+ [(\[](?:in )?(?<unit>[a-z]{2,})[)\]]|(?:[\p{L} ]+ [Ii]n |In )?(?<unit>[A-Za-z]+s))"
            + @" *(?:[:=≈]| is ) *(?<value>[0-9][0-9.,/ ]*)\z"
    )]
    private static partial Regex UnitInName();

    [GeneratedRegex("[=<>≠≤≥]")]
    private static partial Regex Comparison();

    // "Answer:" or "The mean time is".
    [GeneratedRegex(@"\A[\p{L}' ]{1,80}(?::(?!=)| (?:is|are|equals) |'s )\s*")]
    private static partial Regex Lead();

    // What leaves the number as it is: "about" before it, and "on average", "± 0.1" or "(3 s.f.)" after it.
    [GeneratedRegex(
        @"\A(?:about|approx(?:imately|\.)?|around|roughly|exactly|after|period) +| +(?:exactly|on average|chance|of the (?:time|days))\z"
            + @"|(?<=\A-?[0-9.]+) *(?:±|\+/-) *[0-9.]+| *\((?:to )?[0-9]+ ?(?:s\.?f|d\.?p)\.?\)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Trimmings();

    // It begins with a letter, is no call of a function, and has no operator.
    [GeneratedRegex(@"\A(?!(?:exp|ln|log|sqrt|C)\(|e\^|\\(?:exp|ln|log|sqrt|[dt]?frac|binom))[\p{L}\\][^-−+*/·×]*\z")]
    private static partial Regex Name();

    // A separator, or a number and then the next answer's name, which is no unit.
    [GeneratedRegex(
        @"[;\n]|(?<![0-9]),|,(?![0-9])| (?:or|and|for) |\A-?[0-9./%]+ +\p{L}\w*\z(?<! (?:[a-z]{3,}s|hour|day|year|min|h))"
    )]
    private static partial Regex SecondAnswer();

    [GeneratedRegex(@"\A([0-9]+ ?(?!per\b|every\b|in\b)[a-z]+),? *(?:and )?([0-9.]+ ?[a-z]+)\z")]
    private static partial Regex TwoUnits();

    [GeneratedRegex(@"\A(?<number>-?[0-9.][0-9./%]*) +(?<words>\p{L}{2}[\p{L} ']*|or .*)\z")]
    private static partial Regex NumberAndWords();
}
