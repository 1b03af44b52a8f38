using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>
/// Takes apart a list that is typed as text, one level at a time: <c>[1 2; 3 4]</c>, <c>{a, b}, {c}</c>,
/// <c>sun → rain</c>.
/// </summary>
internal static partial class ListText
{
    private const int LongestName = 6;

    // The first of these that occurs outside brackets is the separator.
    private static readonly Regex[] Separators = [RowEnd(), Comma(), Arrow(), Space()];

    public static string[] Split(string text)
    {
        var inner = Inner(text.Replace("->", "→", StringComparison.Ordinal));
        if (Array.Find(Separators, separator => Nesting.Has(inner, separator)) is not { } found)
        {
            return inner is "" or "∅" ? [] : [inner];
        }

        return [.. Nesting.Cut(inner, found).Select(part => part.TrimEnd(',')).Where(part => part.Length > 0)];
    }

    /// <summary>
    /// The ways to split a list of values, the plainest first. A comma may be a decimal one and a space may lie inside
    /// a formula, so the caller takes the first way that gives as many readable values as it needs.
    /// </summary>
    public static IEnumerable<string[]> Splittings(string text)
    {
        var inner = Inner(text);
        var hasAnd = Nesting.Has(inner, And());
        if (hasAnd)
        {
            yield return Nesting.Cut(inner, CommaOrAnd());
        }

        yield return Split(text);
        yield return Nesting.Cut(inner, SpacedComma());
        yield return Nesting.Cut(inner, WideSpace());
        yield return Terms(inner);
        yield return [.. Nesting.Cut(inner, CommaOrAnd()).SelectMany(Terms)];
        yield return Nesting.Cut(inner, Bar());
    }

    /// <summary>
    /// As <see cref="Splittings"/>, where no count tells the ways apart. In <c>1, 0,25</c> and <c>a = 1, b = 0,5</c>,
    /// the last comma is a decimal one.
    /// </summary>
    public static IEnumerable<string[]> SplittingsOfAnyLength(string text)
    {
        var spaced = Nesting.Cut(Inner(text), SpacedComma());
        var hasDecimalComma =
            Nesting.Has(Inner(text), WideSeparator()) && spaced.Any(member => DecimalMember().IsMatch(member));
        return hasDecimalComma ? Splittings(text).Prepend(spaced) : Splittings(text);
    }

    /// <summary>Whether a list such as <c>1, 0,5</c> has fewer members than this if its odd comma is a decimal one.</summary>
    public static bool MayHaveFewer(string text, int members) =>
        Nesting.Has(Inner(text), WideSeparator()) && Nesting.Cut(Inner(text), SpacedComma()).Length < members;

    /// <summary>The pieces between spaces, with <c>1 - p</c>, <c>3 days</c> and <c>1/2 (0.5)</c> kept whole.</summary>
    public static string[] Terms(string text)
    {
        var terms = new List<string>();
        foreach (var word in Nesting.Cut(text, SpaceOrSeam()))
        {
            if (terms.Count > 0 && Continues(terms[^1], word))
            {
                terms[^1] += " " + word;
            }
            else
            {
                terms.Add(word);
            }
        }

        return [.. terms];
    }

    /// <summary>The words, with each run of them that is a name made one.</summary>
    public static string[] WithNames(string[] words, Func<string, bool> isName)
    {
        var joined = new List<string>();
        for (var at = 0; at < words.Length; )
        {
            var length = Math.Min(LongestName, words.Length - at);
            while (length > 1 && !isName(string.Join(' ', words, at, length)))
            {
                length--;
            }

            joined.Add(string.Join(' ', words, at, length));
            at += length;
        }

        return [.. joined];
    }

    public static string[] Words(string text) => Nesting.Cut(text, Space());

    /// <summary>Whether a comma, a semicolon, a line end or "and" stands outside all brackets.</summary>
    public static bool HasSeparator(string text) => Nesting.Has(text, CommaOrAnd());

    /// <summary>Whether a bracket holds several values, as <c>(3, 1)</c> does and <c>(1 - p)</c> does not.</summary>
    public static bool IsList(string group) =>
        Inner(group) is var inner && (HasSeparator(inner) || Terms(inner).Length > 1);

    // What stands inside the list's own brackets, and inside any round ones that hold nothing else.
    private static string Inner(string text)
    {
        var inner = Nesting.Unwrap(text.Trim());
        return inner.StartsWith('[') && text.TrimStart().StartsWith('(') ? Nesting.Unwrap(inner) : inner;
    }

    private static bool Continues(string term, string word) =>
        OpenEnd().IsMatch(term)
        || OpenStart().IsMatch(word)
        || TypedNumber.WithoutGloss($"{term} {word}") == term
        || AnswerUnit.IsWord(word);

    [GeneratedRegex(@"[;\n\r]")]
    private static partial Regex RowEnd();

    [GeneratedRegex(",")]
    private static partial Regex Comma();

    [GeneratedRegex("→")]
    private static partial Regex Arrow();

    [GeneratedRegex(@"[ \t\u00a0]")]
    private static partial Regex Space();

    [GeneratedRegex(@"\s(?:and|&)\s")]
    private static partial Regex And();

    [GeneratedRegex(@"[,;\n\r]|\s(?:and|&)\s")]
    private static partial Regex CommaOrAnd();

    [GeneratedRegex(@"[;\n\r]|(?<![0-9]),|,(?![0-9])|\s(?:and|&)\s")]
    private static partial Regex SpacedComma();

    [GeneratedRegex(@"\A[-−]?0,[0-9]{2,}\z|= *[-−]?[0-9]+,[0-9]+\z")]
    private static partial Regex DecimalMember();

    [GeneratedRegex(@", | and ")]
    private static partial Regex WideSeparator();

    [GeneratedRegex(@"\t|\s{2,}")]
    private static partial Regex WideSpace();

    [GeneratedRegex(@"\s|(?<=\])(?=\[)")]
    private static partial Regex SpaceOrSeam();

    [GeneratedRegex(@"\s[|/]\s")]
    private static partial Regex Bar();

    [GeneratedRegex(@"(?:[-−+*/^·×:=≈→$€£]|\bper)\z", RegexOptions.RightToLeft)]
    private static partial Regex OpenEnd();

    [GeneratedRegex(@"\A(?:[-−+]\z|[*/^·×:=≈→%]|->|per\z)")]
    private static partial Regex OpenStart();
}
