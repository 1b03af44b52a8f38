using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>A member of a list, with the name that it was given, if any.</summary>
internal sealed record NamedValue(string? Name, Response Value);

/// <summary>A list's values in the question's order, with null for one that is left out.</summary>
/// <param name="Values">The values.</param>
/// <param name="Remark">What the student should know about how they were placed.</param>
internal sealed record Placing(IReadOnlyList<Response?> Values, string Remark = "");

/// <summary>Puts named values where their names say, and others where they stand.</summary>
/// <param name="labels">The states or parts, in the question's order.</param>
/// <param name="noun">What they are, for messages.</param>
internal sealed partial class Naming(IReadOnlyList<string> labels, string noun = "state")
{
    private readonly NameShape exact = new(labels, IsComplete: true);
    private readonly Lazy<NameWords> words = new(() => new(labels));

    private string Order => Wording.List(labels.Select(Wording.Quote));

    private bool AreStatistics => labels.All(label => Statistics.Named(label) is not null);

    /// <summary>The values as they stand, for a question that has no names to hold theirs against.</summary>
    public static Placing InOrder(IReadOnlyList<NamedValue> members)
    {
        var names = members.Select(member => member.Name).OfType<string>().ToList();
        var isSorted = names
            .OrderBy(name => name.Length)
            .ThenBy(name => name, StringComparer.Ordinal)
            .SequenceEqual(names);
        var remark =
            names.Any(IsWordy) || !isSorted ? "Your values were read in the order given, not by their names." : "";
        return new([.. members.Select(member => member.Value)], remark);
    }

    /// <summary>Whether the text by itself names a label.</summary>
    public bool IsName(string text) => Match(text, NameWords.Of(text), isTyped: true)?.IsPlain == true;

    public bool IsLabel(string text) => exact.Recognise(text) is not null;

    /// <summary>Whether each of the names stands for a label.</summary>
    public bool AreNames(IEnumerable<string> names) =>
        Positions([.. names], isTyped: true).All(place => place is not null);

    /// <summary>Places a tuple's members. Its names may come from variables, and so may say nothing.</summary>
    /// <exception cref="ShapeException">The names go against the order without settling another.</exception>
    public Placing Place(IReadOnlyList<NamedValue> members, bool isTyped = false)
    {
        if (members.Count != labels.Count)
        {
            return new([.. members.Select(member => member.Value)]);
        }

        var places = Positions([.. members.Select(member => member.Name)], isTyped);
        var unplaced = members.Where((_, i) => places[i] is null).Select(member => member.Name).ToList();
        if (isTyped)
        {
            RequireAsked(unplaced);
        }

        if (StayInPlace(places))
        {
            var isIgnored = unplaced.Count > 1 && unplaced.Any(name => isTyped ? name is not null : IsWordy(name));
            var remark = isIgnored ? $"Your values were read in the order {Order}, not by their names." : "";
            return new([.. members.Select(member => member.Value)], remark);
        }

        var isAlphabet = !isTyped && IsAlphabetical(members) && !members.All(member => IsLabel(member.Name!));
        if (isAlphabet || unplaced.Count > 1)
        {
            throw OutOfOrder();
        }

        var spare = Enumerable.Range(0, labels.Count).FirstOrDefault(i => !places.Contains(i));
        return ByPosition(members, [.. places.Select(place => place ?? spare)]);
    }

    /// <summary>Places values whose names were typed or are keys. These are meant, so an unknown one is a slip.</summary>
    /// <exception cref="ShapeException">A name is unknown, or is given twice.</exception>
    public Placing PlaceLabelled(IReadOnlyList<NamedValue> members)
    {
        var places = Positions([.. members.Select(member => member.Name)], isTyped: true);
        if (places.All(place => place is not null))
        {
            return ByPosition(members, [.. places.OfType<int>()]);
        }

        if (members.Count == labels.Count && OnlyCount(members))
        {
            RequireNumbering(members);
            return new([.. members.Select(member => member.Value)]);
        }

        var unknown = members
            .Where((member, i) => member.Name is not null && places[i] is null)
            .Select(member => member.Name!);
        var slip = unknown.OrderBy(name => Match(name, NameWords.Of(name), isTyped: true) is not null).FirstOrDefault();
        return slip is null ? Place(members, isTyped: true) : throw NameShape.Stranger(slip, labels);
    }

    private Placing ByPosition(IReadOnlyList<NamedValue> members, int[] places)
    {
        var values = new Response?[labels.Count];
        foreach (var (member, place) in members.Zip(places))
        {
            if (values[place] is not null)
            {
                throw new ShapeException(
                    $"The {noun} {Wording.Quote(labels[place])} is given twice. Give each {noun} once."
                );
            }

            values[place] = member.Value;
        }

        return new(values);
    }

    // The position that each name stands for, or null where it says nothing.
    private int?[] Positions(string?[] names, bool isTyped)
    {
        string[][] spelt =
        [
            .. names.Select(name => NameWords.Of(name is null || DefaultName().IsMatch(name) ? "" : name)),
        ];
        NameMatch?[] matches = [.. names.Select((name, i) => Match(name, spelt[i], isTyped))];
        if (IsComplete(matches) && (isTyped || HaveOneStem(spelt, matches)))
        {
            return [.. matches.Select(match => match?.Index)];
        }

        NameMatch?[] shortened = [.. WithoutSharedWords(spelt).Select(rest => Match(null, rest, isTyped))];
        var sharesWords = !WithoutSharedWords(spelt).SequenceEqual(spelt);
        if (sharesWords && IsComplete(shortened) && !spelt.Any(NameWords.IsNegated))
        {
            return [.. shortened.Select(match => match?.Index)];
        }

        // Two variables that both hint at one state, as "rain" and "rainy" do, are not both its name.
        bool Counts(NameMatch? match) =>
            match is { IsPlain: true } && (isTyped || matches.Count(other => other == match) == 1);
        return [.. matches.Select(match => Counts(match) ? match!.Index : (int?)null)];
    }

    private NameMatch? Match(string? name, string[] spelt, bool isTyped)
    {
        if (name is not null && exact.Recognise(name) is { } label)
        {
            return new(labels.Index().First(known => known.Item == label).Index, IsPlain: isTyped || label.Length > 1);
        }

        if (Statistics.Named(name) is { } statistic && AreStatistics && PlacesOf(statistic) is [var place])
        {
            return new(place, IsPlain: true);
        }

        return spelt.Length == 0 ? null : words.Value.Find(spelt);
    }

    private int[] PlacesOf(Statistic statistic) =>
        [.. Enumerable.Range(0, labels.Count).Where(i => Statistics.Named(labels[i]) == statistic)];

    // A variance must not pass for the standard deviation that was asked for.
    private void RequireAsked(IEnumerable<string?> unplaced)
    {
        var other = unplaced.FirstOrDefault(name => Statistics.Named(name) is not null);
        if (other is not null && AreStatistics)
        {
            throw new TwoMeaningsException($"You give {Wording.Quote(other)}, but this question asks for {Order}.");
        }
    }

    private static bool IsComplete(NameMatch?[] matches) =>
        matches.All(match => match is not null) && matches.DistinctBy(match => match!.Index).Count() == matches.Length;

    // (p1, p0) names two states, but (mu1, lambda0) names two rates.
    private static bool HaveOneStem(string[][] spelt, NameMatch?[] matches)
    {
        var numbered = spelt.Where(
            (name, i) => !matches[i]!.IsPlain && name is [_, .., var last] && char.IsAsciiDigit(last[0])
        );
        return numbered.Select(name => name[0]).Distinct().Count() < 2;
    }

    // What tells the names apart: "rain" and "sun" in (afterTwoRain, afterTwoSun).
    private static string[][] WithoutSharedWords(string[][] names)
    {
        bool IsShared(Index place) =>
            names.Length > 1
            && names.All(name =>
                name.Length > 1 && name[place].Equals(names[0][place], StringComparison.OrdinalIgnoreCase)
            );

        while (IsShared(0))
        {
            names = [.. names.Select(name => name[1..])];
        }

        while (IsShared(^1))
        {
            names = [.. names.Select(name => name[..^1])];
        }

        return names;
    }

    // Names that only count the members: 0, 1, 2 from a chain without names, or x, y, z, or π1, π2, π3.
    private bool OnlyCount(IReadOnlyList<NamedValue> members)
    {
        var stem = (members[0].Name ?? "").TrimEnd([.. "0123456789₀₁{}[]()"]);
        bool CountsFrom(int first) =>
            members
                .Select(
                    (member, i) =>
                        NameWords.Of(member.Name ?? "").SequenceEqual([.. NameWords.Of(stem), State.NameOf(first + i)])
                )
                .All(counts => counts);

        var isAlphabet = IsAlphabetical(members) && !members.Any(member => IsLabel(member.Name!));
        return isAlphabet || CountsFrom(0) || (stem.Length > 0 && CountsFrom(1));
    }

    private static bool IsAlphabetical(IReadOnlyList<NamedValue> members) =>
        members[0].Name is [var first]
        && char.IsLetter(first)
        && members.Select((member, i) => member.Name is [var letter] && letter == first + i).All(follows => follows);

    private static bool IsWordy(string? name) => name?.Count(char.IsLetter) > 2 && !DefaultName().IsMatch(name);

    [GeneratedRegex(@"\AItem[0-9]+\z")]
    private static partial Regex DefaultName();
}
