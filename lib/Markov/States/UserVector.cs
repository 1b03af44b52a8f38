using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>Reads the ways in which a user gives one number per state.</summary>
internal static class UserVector
{
    /// <summary>
    /// Reads a vector, numbers in the order of the states, text such as <c>"30% 20% 50%"</c>, or (state, number) pairs
    /// or a dictionary, in which a state that is left out gets 0.
    /// </summary>
    public static T[] Read<T>(StateSet states, object given)
        where T : INumberBase<T>
    {
        switch (given is object[] { Length: 1 } wrapped ? wrapped[0] : given)
        {
            case StateVector<T> vector when ReferenceEquals(vector.States, states):
                return [.. vector.Values];
            case IReadOnlyList<T> numbers when numbers.Count == states.Count:
                return [.. numbers];
        }

        List<object> items = given switch
        {
            object[] { Length: 1 } single when single[0] is IEnumerable inner => Items(inner),
            IEnumerable many => Items(many),
            _ => [given],
        };
        if (items.Count > 0 && items.All(item => item is ITuple { Length: 2 }))
        {
            return FromPairs<T>(states, items.Cast<ITuple>());
        }

        return items.Count == states.Count
            ? [.. items.Select(Number<T>)]
            : throw new MarkovException(
                $"Expected {Wording.Count(states.Count, "number")}, one for each of {states.Quoted()}, "
                    + $"but found {items.Count}."
            );
    }

    /// <summary>Reads head counts, which cannot be negative.</summary>
    public static StateVector<T> ReadHeadCount<T>(StateSet states, object given)
        where T : INumberBase<T> => StateVector<T>.OfCounts(states, ReadAmounts<T>(states, given, "count"));

    /// <summary>Reads probabilities, which must also sum to 1.</summary>
    public static StateVector<T> ReadDistribution<T>(StateSet states, object given)
        where T : INumberBase<T>
    {
        var vector = new StateVector<T>(states, ReadAmounts<T>(states, given, "probability"), "probability");
        if (Arithmetic<T>.AreEqual(vector.Total, T.One, T.One))
        {
            return vector;
        }

        var advice = T.IsZero(vector.Total)
            ? Wording.WholeDivision
            : "If they are numbers of people or things, give them to the chain's HeadCount(...).";
        throw new MarkovException($"These probabilities sum to {Decimals.InMessage(vector.Total)}, not 1. {advice}");
    }

    /// <summary>
    /// Reads a <c>from:</c> argument, which is a state or a distribution, or a head count where that makes sense.
    /// </summary>
    public static StateVector<T> ReadStart<T>(StateSet states, object from, bool allowHeadCount = false)
        where T : INumberBase<T> =>
        from switch
        {
            IStateValues { IsHeadCount: true } when allowHeadCount => ReadHeadCount<T>(states, from),
            IEnumerable and not string => ReadDistribution<T>(states, from),
            _ => new(states, FromPairs<T>(states, [(from, T.One)]), "probability"),
        };

    private static T[] ReadAmounts<T>(StateSet states, object given, string noun)
        where T : INumberBase<T>
    {
        var values = Read<T>(states, given);
        var bad = Array.FindIndex(values, value => Arithmetic<T>.IsNegative(value) || !T.IsFinite(value));
        return bad < 0
            ? values
            : throw new MarkovException(
                $"The {noun} of {Wording.Quote(states[bad].Name)} is {Decimals.InMessage(values[bad])}, "
                    + $"but it must be a finite number, 0 or more."
            );
    }

    private static T Number<T>(object item)
        where T : INumberBase<T> =>
        item is string text
            ? SymbolAdvice.OrExplain(text, () => Arithmetic<T>.From(text), () => [Symbolic.Parse(text)], NeedsSymbols)
            : Arithmetic<T>.From(item);

    private static string NeedsSymbols(string[] names) =>
        $"This chain holds numbers only. To use {Wording.List(names)} in a vector, make the chain symbolic first, "
        + "as in `chain.ToSymbolic().Distribution(\"p 1-p\")`.";

    private static List<object> Items(IEnumerable given) =>
        given switch
        {
            IStateValues vector => [.. vector.States.Zip(given.Cast<object>()).Cast<object>()],
            IDictionary map => [.. map.Keys.Cast<object>().Select(key => (object)(key, map[key]))],
            string text =>
            [
                .. text.Trim()
                    .Trim('[', ']', '(', ')')
                    .Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries),
            ],
            _ => [.. given.Cast<object>()],
        };

    private static T[] FromPairs<T>(StateSet states, IEnumerable<ITuple> pairs)
        where T : INumberBase<T>
    {
        var values = Enumerable.Repeat(T.Zero, states.Count).ToArray();
        var seen = new HashSet<int>();
        foreach (var pair in pairs)
        {
            var index = states.IndexOf(pair[0]!);
            values[index] = seen.Add(index)
                ? Number<T>(pair[1]!)
                : throw new MarkovException(
                    $"The state {Wording.Quote(states[index].Name)} is given twice. Give each state once."
                );
        }

        return values;
    }
}
