using System.Text.RegularExpressions;

namespace Markov.Data;

/// <summary>What the usual names of a log's columns say about their part in it.</summary>
internal static partial class ColumnNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool IsKnown(string name) => Heading().IsMatch(name.Trim());

    [GeneratedRegex(
        @"^(state|status|weather|date|time|timestamp|id|group|value|observation|zustand|datum|état|estado|fecha)$",
        AnyCase
    )]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(state|status|weather|condition|rating|zustand|état|etat|estado|stato)$", AnyCase)]
    public static partial Regex State();

    [GeneratedRegex(
        @"^(t|(time|date|datetime|timestamp|day|week|month|quarter|year|hour|minute|second"
            + "|step|period|wave|visit|round|tick|zeit|datum|tag|jahr|jour|fecha|d[ií]a)s?([ _.(].*)?)$",
        AnyCase
    )]
    public static partial Regex Time();

    [GeneratedRegex(
        @"^(.*[ _.]id|(id|group|subject|patient|person|participant|user|customer|student"
            + "|machine|unit|device|company|firm|sequence|seq|session|run|case|gruppe)([ _.]?(id|no|nr|number))?)$",
        AnyCase
    )]
    public static partial Regex Group();

    [GeneratedRegex(@"^(|X|index|row|Unnamed: 0|\.\.\.1|#|n|no\.?|nr\.?)$", AnyCase)]
    public static partial Regex Index();
}
