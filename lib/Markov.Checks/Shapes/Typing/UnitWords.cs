using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>What a unit measures. Units of one kind convert exactly, which days and months do not.</summary>
internal enum UnitKind
{
    Clock,
    Calendar,
    Length,
    Dollars,
    Euros,
    Pounds,

    /// <summary>A chain's step, which may stand for any length of time.</summary>
    Step,

    /// <summary>Something counted, such as customers.</summary>
    Thing,
}

/// <summary>One word of a unit.</summary>
/// <param name="Kind">What it measures.</param>
/// <param name="Size">How many of its kind's smallest unit it holds.</param>
/// <param name="Noun">For something counted, its name in the singular.</param>
/// <param name="IsSquared">Whether it is squared, as for an area or a variance.</param>
internal sealed record UnitWord(UnitKind Kind, Fraction Size, string Noun = "", bool IsSquared = false)
{
    public bool IsTime => Kind is UnitKind.Clock or UnitKind.Calendar;

    public bool IsCounted => Kind is UnitKind.Step or UnitKind.Thing;

    public UnitWord Squared() => this with { Size = Size * Size, IsSquared = true };
}

/// <summary>The words that are known as units. They are given in capitals and in the singular.</summary>
internal static partial class UnitWords
{
    private static readonly (UnitKind Kind, long Size, string Spellings)[] Table =
    [
        (UnitKind.Clock, 1, "MILLISECOND MILLISEC MS MSEC"),
        (UnitKind.Clock, 1000, "SECOND SEC S"),
        (UnitKind.Clock, 60_000, "MINUTE MIN"),
        (UnitKind.Clock, 3_600_000, "HOUR HR H"),
        (UnitKind.Clock, 86_400_000, "DAY D"),
        (UnitKind.Clock, 604_800_000, "WEEK WK"),
        (UnitKind.Calendar, 1, "MONTH MO MTH"),
        (UnitKind.Calendar, 12, "YEAR YR Y ANNUM"),
        (UnitKind.Calendar, 120, "DECADE"),
        (UnitKind.Calendar, 1200, "CENTURY CENTURIES"),
        (UnitKind.Length, 1, "MILLIMETRE MILLIMETER MM"),
        (UnitKind.Length, 10, "CENTIMETRE CENTIMETER CM"),
        (UnitKind.Length, 1000, "METRE METER M"),
        (UnitKind.Length, 1_000_000, "KILOMETRE KILOMETER KM"),
        (UnitKind.Length, 1_609_344, "MILE"),
        (UnitKind.Dollars, 1, "CENT"),
        (UnitKind.Dollars, 100, "$ US$ USD DOLLAR"),
        (UnitKind.Euros, 1, "€ EUR EURO"),
        (UnitKind.Pounds, 1, "£ GBP POUND"),
        (UnitKind.Step, 1, "STEP MOVE TRANSITION JUMP PERIOD ITERATION UNIT ROUND TURN TIME"),
    ];

    private static readonly FrozenDictionary<string, UnitWord> Known = Table
        .SelectMany(row => row.Spellings.Split(' ').Select(word => (word, unit: new UnitWord(row.Kind, row.Size))))
        .ToFrozenDictionary(entry => entry.word, entry => entry.unit);

    // Any other noun is known by its plural.
    private static readonly FrozenSet<string> Nouns =
    [
        .. "PEOPLE PERSON CHILDREN FISH MICE CUSTOMER JOB MACHINE VISIT CAR CALL REQUEST REQ ARRIVAL FAILURE".Split(
            ' '
        ),
    ];

    /// <summary>Null if the word is none that is listed.</summary>
    public static UnitWord? Listed(string word)
    {
        var singular = word.Length > 2 && word.EndsWith('S') ? word[..^1] : word;
        return Known.GetValueOrDefault(word) ?? Known.GetValueOrDefault(singular);
    }

    /// <summary>A listed word, or the name of something counted. Null for any other word.</summary>
    public static UnitWord? Find(string word)
    {
        var isCounted = Nouns.Contains(word) || (Plural().IsMatch(word) && !Arithmetic().IsMatch(word));
        return Listed(word) ?? (isCounted ? Counted(word) : null);
    }

    public static UnitWord Counted(string noun) => new(UnitKind.Thing, 1, noun.TrimEnd('S'));

    /// <summary>The factor that a word such as "million" stands for, or null.</summary>
    public static Fraction? Scale(string word) =>
        word.TrimEnd('S') switch
        {
            "THOUSAND" => 1000,
            "MILLION" => 1_000_000,
            "BILLION" => 1_000_000_000,
            _ => (Fraction?)null,
        };

    /// <summary>Whether a word only describes the unit after it, as in "working days".</summary>
    public static bool IsAdjective(string word) =>
        word is "TIME" or "UNIT" or "WHOLE" or "FULL" or "WORKING" or "BROKEN" or "RAINY" or "SUNNY" or "WET" or "DRY";

    [GeneratedRegex(@"\A[A-Z]{2,}[A-RT-Z]S\z")]
    private static partial Regex Plural();

    // These look like plurals, and change the number or cast doubt on it.
    [GeneratedRegex(
        @"\A(?:PLUS|MINUS|HALVES|THIRDS|QUARTERS|\w+THS|TENS|DOZENS|HUNDREDS|\w+ILLIONS|PERCENTS|ODDS|PERHAPS|LAMBDAS)\z"
    )]
    private static partial Regex Arithmetic();
}
