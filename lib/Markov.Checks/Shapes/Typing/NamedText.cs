using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Finds the names in a typed list: <c>sun 0.75, rain 0.25</c>, <c>mean = 2</c>, <c>75% sun</c>.</summary>
/// <param name="naming">The question's names, or null if it has none.</param>
/// <param name="hasRows">Whether the members are rows, whose entries may have names too.</param>
internal sealed partial class NamedText(Naming? naming, bool hasRows = false)
{
    /// <summary>The ways to take the list apart into values and their names, the plainest first.</summary>
    public IEnumerable<NamedValue[]> Readings(ListFrame frame)
    {
        if (naming is not null && PastedTable.AsVector(frame.Body, naming) is { } table)
        {
            yield return table;
        }

        if (naming is null && !hasRows && PastedTable.AsNumberedList(frame.Body) is { } numbered)
        {
            yield return numbered;
        }

        // A lone member may be a whole list that another way takes apart.
        var splittings = ListText.Splittings(frame.Body).DistinctBy(members => string.Join('\0', members)).ToList();
        foreach (var members in splittings.Where(members => members.Length != 1))
        {
            var named = frame.Names?.Count == members.Length ? [.. frame.Names.Zip(members, Named)] : Read(members);
            if (!hasRows)
            {
                naming?.RequireOrder(named);
            }

            yield return named;
        }

        if (Alternating(Nesting.Unwrap(frame.Body)) is { } pairs)
        {
            yield return pairs;
        }

        foreach (var members in splittings.Where(members => members.Length == 1))
        {
            yield return Read(members);
        }
    }

    private static NamedValue Named(string? name, string value) => new(name?.Trim(), new Response.Text(value.Trim()));

    private NamedValue[] Read(string[] members)
    {
        NamedValue[] marked = [.. members.Select(Marked)];
        if (naming is null || members.Any(IsRowByName))
        {
            return marked;
        }

        Func<string, NamedValue?>[] styles = [NameFirst, NameLast];
        foreach (var style in styles)
        {
            NamedValue[] named =
            [
                .. marked.Select((member, i) => member.Name is null ? style(members[i]) ?? member : member),
            ];
            if (!named.SequenceEqual(marked) && AreMeant(named, members))
            {
                return named;
            }
        }

        return marked;
    }

    // A number before a number is a state only if that is so in every member, as "1 1/2" is also one and a half.
    private bool AreMeant(NamedValue[] named, string[] members)
    {
        string[] names = [.. named.Select(member => member.Name).OfType<string>()];
        if (names.All(name => name.Any(char.IsLetter)))
        {
            return names.Any(naming!.IsName) || (names.Length == named.Length && naming.AreNames(names));
        }

        var areStates =
            names.Length == named.Length
            && names.Length > 1
            && names.Distinct().Count() == names.Length
            && names.All(naming!.IsLabel);
        if (areStates && members.All(TypedNumber.IsMixed))
        {
            throw new TwoMeaningsException(
                $"{Wording.Quote(members[0])} can be one number, or a state and its value. "
                    + "Put a colon after a state, or write the number as one fraction."
            );
        }

        return areStates;
    }

    private NamedValue Marked(string member)
    {
        if (Nesting.Outside(member, Marker()) is [var marker, ..] && marker.Index > 0 && !IsRowByName(member))
        {
            var name = member[..marker.Index].Trim();
            var mayBeName = !marker.Groups["arrow"].Success && !Working().IsMatch(name);
            var isRowOfArrows = marker.Groups["arrow"].Success && Nesting.Outside(member, Marker()).Length > 1;
            if (mayBeName || (naming?.IsLabel(name) == true && !isRowOfArrows))
            {
                return Named(name, member[(marker.Index + marker.Length)..]);
            }
        }

        // "1/4 = π(rain)".
        if (
            !hasRows
            && Nesting.Outside(member, Marker()) is [.., var last]
            && IsNameInWords(member[(last.Index + last.Length)..])
        )
        {
            return Named(member[(last.Index + last.Length)..], member[..last.Index]);
        }

        var pair = Nesting.IsWrapped(member) ? ListText.Split(member) : [];
        var isPair = pair is [var state, _] && state.Any(char.IsLetter) && naming?.IsLabel(state) == true;
        return isPair ? Named(pair[0], pair[1]) : Named(null, member);
    }

    private bool IsNameInWords(string text) =>
        text.Trim() is [var first, ..] name
        && char.IsLetter(first)
        && !Working().IsMatch(name)
        && naming?.IsName(name) == true;

    // "sun: 0.5, rain: 0.5" begins with the name of its first entry, and "sun: sun: 0.5, …" with its own.
    private bool IsRowByName(string member)
    {
        var sides = Nesting.Cut(member, Colon());
        return hasRows && sides.Length > 2 && naming?.IsLabel(sides[1]) != true;
    }

    private NamedValue? NameFirst(string member)
    {
        if (
            ListText.WithNames(ListText.Words(member), naming!.IsLabel) is [var first, _, ..] words
            && naming.IsLabel(first)
        )
        {
            return Named(first, Link().Replace(string.Join(' ', words[1..]), ""));
        }

        var match = WordsThenNumber().Match(member);
        return match.Success ? Named(match.Groups["name"].Value, match.Groups["value"].Value) : null;
    }

    private NamedValue? NameLast(string member)
    {
        var match = NumberThenWords().Match(member);
        return match.Success ? Named(match.Groups["name"].Value, match.Groups["value"].Value) : null;
    }

    // "sun 0.75 rain 0.25".
    private NamedValue[]? Alternating(string text)
    {
        var words = naming is null ? [] : ListText.WithNames(ListText.Terms(text), naming.IsLabel);
        if (words.Length < 4 || words.Length % 2 != 0)
        {
            return null;
        }

        var pairs = words.Chunk(2).ToList();
        bool AreNames(int side) => pairs.All(pair => pair[side].Any(char.IsLetter) && naming!.IsLabel(pair[side]));
        if (AreNames(0))
        {
            return [.. pairs.Select(pair => Named(pair[0], pair[1]))];
        }

        return AreNames(1) ? [.. pairs.Select(pair => Named(pair[1], pair[0]))] : null;
    }

    [GeneratedRegex(@"(?<arrow>=>|->|→)|:=|[:=≈]")]
    private static partial Regex Marker();

    [GeneratedRegex("[:=]")]
    private static partial Regex Colon();

    // What stands before the sign in "3/8 = 0.375" is a value, and no name.
    [GeneratedRegex(@"\A[-−.0-9(]|\A(?:exp|ln|log|sqrt|\\[dt]?frac)\b|\A[^(]*[+*/^]")]
    private static partial Regex Working();

    [GeneratedRegex(@"\A(?:is|has|with|-|–|—) ")]
    private static partial Regex Link();

    [GeneratedRegex(@"\A(?<name>\p{L}[\p{L}_ ]{0,80}?)(?: is)? +(?<value>[-−$]?\.?[0-9].*)\z")]
    private static partial Regex WordsThenNumber();

    [GeneratedRegex(
        @"\A(?<value>[-−$]?\.?[0-9][0-9.,/]*(?: ?%)?) +(?:(?:for|in|of|on) )?\(?(?<name>\p{L}[\p{L} ]*)\)?\z"
    )]
    private static partial Regex NumberThenWords();
}
