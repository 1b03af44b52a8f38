using System.Text.RegularExpressions;

namespace Markov.Checks;

// Text that is not read as a name may still say which value is which. It is never dropped against the order.
internal sealed partial class Naming
{
    /// <summary>Refuses a heading such as "rain and sun" that lists the labels in another order.</summary>
    /// <exception cref="TwoMeaningsException">It does.</exception>
    public void RequireOrder(string heading)
    {
        // A heading's numbers are steps and powers as often as states.
        var listed = words.Value.Mentioned(heading).Where(place => labels[place].Any(char.IsLetter)).ToList();
        var last = listed.TakeLast(labels.Count).ToList();
        if (last.Distinct().Count() == labels.Count && !last.SequenceEqual(last.Order()))
        {
            throw OutOfOrder();
        }
    }

    /// <summary>Refuses members such as <c>π*(rain) = 1/4</c>, whose working speaks of another's place.</summary>
    /// <exception cref="TwoMeaningsException">No name places them, and they do so.</exception>
    public void RequireOrder(IReadOnlyList<NamedValue> members)
    {
        if (members.Count != labels.Count || OnlyCount(members))
        {
            return;
        }

        var spoken = members.Select(LastMentioned).ToList();
        var known = spoken.OfType<int>().ToList();
        var areTelling = known.Count > 1 && known.Distinct().Count() == known.Count;
        if (!areTelling || StayInPlace(spoken))
        {
            return;
        }

        if (Positions([.. members.Select(member => member.Name)], isTyped: true).All(place => place is null))
        {
            throw OutOfOrder();
        }
    }

    // For the states "2 up", "1 up" and "0 up", the names p0, p1 and p2 do more than count.
    private void RequireNumbering(IReadOnlyList<NamedValue> members)
    {
        static string[] Numbers(IEnumerable<string?> names) =>
            [.. names.SelectMany(name => NameWords.Of(name ?? "")).Where(word => char.IsAsciiDigit(word[^1]))];

        var (given, own) = (Numbers(members.Select(member => member.Name)), Numbers(labels));
        if (given.Length == own.Length && given.All(own.Contains) && !given.SequenceEqual(own))
        {
            throw OutOfOrder();
        }
    }

    private static bool StayInPlace(IEnumerable<int?> places) =>
        places.Select((place, i) => place is null || place == i).All(stays => stays);

    private TwoMeaningsException OutOfOrder() =>
        new(
            $"Your names do not follow the order {Order}, so it is unclear which value is which. "
                + $"Write each {noun} in full, with a colon and its value, or give the values in that order without names."
        );

    private int? LastMentioned(NamedValue member)
    {
        var sides = Nesting.Cut(member.Value.ToString(), Verb());
        var working = sides.Length > 1 ? sides.Where(side => Words().IsMatch(side)) : [];
        var mentioned = words.Value.Mentioned(string.Join(' ', [member.Name, .. working]));
        return mentioned.Count > 0 ? mentioned[^1] : null;
    }

    [GeneratedRegex("[:=≈]| (?:is|are|equals) ")]
    private static partial Regex Verb();

    [GeneratedRegex(@"[\p{L}→]")]
    private static partial Regex Words();
}
