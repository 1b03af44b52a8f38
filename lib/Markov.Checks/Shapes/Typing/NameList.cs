using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Takes apart typed states: <c>a, b and c</c>, <c>T = {1, 2}</c>, <c>sun-rain-rain</c>, <c>UUD</c>.</summary>
/// <param name="shape">The shape of one state.</param>
/// <param name="isPath">Whether a state may come again.</param>
internal sealed partial class NameList(NameShape shape, bool isPath = false)
{
    /// <summary>The text without a name before it or a full stop after it.</summary>
    /// <exception cref="ShapeException">A bracket has no partner.</exception>
    public static string Body(string text)
    {
        Nesting.RequireShallow(text);
        Nesting.RequireBalanced(text);
        var plain = TypedMarkup.WithoutCode(TypedMarkup.Tidy(text));
        var description = Description(plain);
        return TypedMarkup.Tidy(description.Success ? plain.Remove(description.Index, description.Length) : plain);
    }

    /// <summary>Says so if words were dropped that may claim something, as "The recurrent states are" does.</summary>
    public static string RemarkOn(string text)
    {
        var words = Claim().Matches(Description(TypedMarkup.Tidy(text)).Value).Select(word => word.Value).ToList();
        return words.Count == 0
            ? ""
            : $"Only your list was checked, not {Wording.Quote(string.Join(' ', words))}. See that the question asks for that.";
    }

    public static bool IsNothing(string text) => Nothing().IsMatch(text);

    /// <summary>The groups or paths in a list of them, which may also be joined by "and", ∪ or a bar.</summary>
    public static string[] Groups(string body)
    {
        var inner = Nesting.Unwrap(body);
        var plain = ListText.Split(body);
        bool IsOneGroup(string member) => Nesting.IsWrapped(member) || !Nesting.Groups(member).Any();
        if (plain.Length > 1 && plain.All(IsOneGroup) && !Nesting.Has(inner, Joiner()))
        {
            return plain;
        }

        var groups = Nesting.Cut(inner, GroupEnd());
        if (groups.Length == 1 && Nesting.Groups(inner).Count() > 1)
        {
            groups = Nesting.Cut(inner, BetweenBrackets());
        }

        if (groups.Length == 1 && Nesting.Cut(inner, CommaOrAnd()) is [_, _, ..] paths && paths.All(HasArrow))
        {
            groups = paths;
        }

        return groups.Length > 1 ? [.. groups.SelectMany(Bracketed)] : plain;
    }

    public static bool HasArrow(string text) => Nesting.Has(text, Arrow());

    /// <exception cref="ShapeException">A bracket has no partner.</exception>
    public string[] Split(string text)
    {
        if (IsName(text))
        {
            return [text];
        }

        if (ListText.Split(text) is var plain && plain.All(name => shape.Find(name) is not null))
        {
            return plain;
        }

        var body = Body(text);
        RequireOneMeaning(body);
        var members = IsNothing(body) ? [] : Nesting.Cut(Unwrapped(body), Comma());
        return [.. members.SelectMany(member => Names(member, isAlone: members.Length == 1))];
    }

    // What the list is said to be, before it or after it.
    private static Match Description(string text)
    {
        if (Nesting.Outside(text, Marker()).Length > 1)
        {
            return Match.Empty;
        }

        return Predicate().Match(text) is { Success: true } predicate ? predicate : Lead().Match(text);
    }

    private void RequireOneMeaning(string body)
    {
        if (isPath)
        {
            var times = Time().Matches(body).Select(time => Fraction.Parse(time.Groups[1].Value)).ToList();
            if (!times.SequenceEqual(times.Order()))
            {
                throw new TwoMeaningsException(
                    "Your times are not in order. Give the states from the first to the last."
                );
            }
        }
        else if (Nesting.Cut(Unwrapped(body), CommaOrAnd()).FirstOrDefault(IsRange) is { } range)
        {
            throw new TwoMeaningsException(
                $"{Wording.Quote(range)} may or may not include the states between. List every state, with commas."
            );
        }
    }

    private bool IsRange(string member) =>
        !IsName(member) && Nesting.Cut(member, Span()) is [_, _, ..] ends && ends.All(IsName);

    // A line of groups among others: "{a}, {b}" in "{a}, {b}; {c}".
    private static string[] Bracketed(string line)
    {
        var groups = Nesting.Cut(line, BetweenBrackets());
        var members =
            groups.Length > 1 && groups.All(group => Nesting.IsWrapped(group) && group[0] != '(') ? groups : [line];
        return [.. members.Select(member => member.TrimEnd(','))];
    }

    // R's c("a", "b") and Python's (["a", "b"]) are lists, and ((0, 1)) may hold one state.
    private static string Unwrapped(string body) =>
        Nesting.Unwrap(body) is ['[' or '{', ..] inner && body[0] == '(' ? Nesting.Unwrap(inner) : Nesting.Unwrap(body);

    private bool IsName(string text) => shape.Recognise(text) is not null;

    private IEnumerable<string> Names(string member, bool isAlone)
    {
        if (IsName(member))
        {
            return [member];
        }

        var pieces = Nesting.Cut(member, Link());
        if (pieces is not [var only] || only != member)
        {
            return pieces.SelectMany(piece => Names(piece, isAlone: false));
        }

        var words = ListText.WithNames(ListText.Words(Plural().Replace(member, "")), IsName);
        string[][] ways = [words, isPath ? Nesting.Cut(member, Dash()) : [], Letters(member)];
        return Array.Find(ways, way => way.Length > 0 && way.All(IsName)) ?? (isAlone ? words : [member]);
    }

    // "UUD" is three states, though no set. Digits are one number.
    private string[] Letters(string member)
    {
        var mayRepeat = isPath || NameShape.Loose(member).Distinct().Count() == member.Length;
        return mayRepeat && member.All(char.IsLetter) ? [.. member.Select(letter => letter.ToString())] : [];
    }

    [GeneratedRegex(@"[|∪&:=]| (?:and|or|U) ")]
    private static partial Regex Joiner();

    [GeneratedRegex("[:=]")]
    private static partial Regex Marker();

    // "T =", "Classes:" or "The transient states are".
    [GeneratedRegex(@"\A\p{L}[\w' ]{0,80}?(?:[:=](?!>)| (?:is|are) )\s*")]
    private static partial Regex Lead();

    [GeneratedRegex(@" (?:is|are) (?:all )?(?:transient|recurrent|absorbing|closed|a?periodic)\z")]
    private static partial Regex Predicate();

    [GeneratedRegex(
        @"\b(?!(?:the|are|all|and|answer|states?|set|class(?:es)?|paths?|eigenvalues?|lambda)\b)[a-z]{3,}\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Claim();

    [GeneratedRegex(@"\bX_?[({]?([0-9]{1,9})[)}]? *=")]
    private static partial Regex Time();

    [GeneratedRegex(@"(?<=\w ?)[-–—](?= ?\w)| to |\.{2,3}|…")]
    private static partial Regex Span();

    [GeneratedRegex(
        @"\A(?:∅|Ø|none(?: of them)?|no states?|nothing|there are none|(?:the )?empty(?: set)?|set\(\)|[{\[(] *[}\])])?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Nothing();

    [GeneratedRegex(@"[;\n|∪]")]
    private static partial Regex GroupEnd();

    [GeneratedRegex(@"(?<=[\]}])\s*(?:, and |,|and |& |U )?\s*(?=[\[{]|\w+ *[:=])|(?<=\))(?:,? and |,)\s*(?=\()")]
    private static partial Regex BetweenBrackets();

    [GeneratedRegex(@"[,;\n]")]
    private static partial Regex Comma();

    [GeneratedRegex(@",? (?:and|or) |,")]
    private static partial Regex CommaOrAnd();

    [GeneratedRegex(@"[→⇒⟶]|-+>|=>")]
    private static partial Regex Arrow();

    [GeneratedRegex(@"↔|<->|<→|[→⇒⟶>&]|-+>|=>|(?:\A| )(?:and|then|to) ")]
    private static partial Regex Link();

    [GeneratedRegex("[-–—]")]
    private static partial Regex Dash();

    [GeneratedRegex(@"\A(?:the )?[Ss]tates ")]
    private static partial Regex Plural();
}
