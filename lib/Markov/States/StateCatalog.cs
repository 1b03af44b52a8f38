using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Markov;

/// <summary>
/// Numbers the states of a rule. States are identified by name, but naming a million takes longer than solving them, so
/// they are looked up by value, and whole numbers, enums and tuples of those are not named until somebody looks.
/// </summary>
internal sealed class StateCatalog<TState>
{
    private static readonly bool IsPlain = HasOneNamePerValue(typeof(TState));
    private static readonly bool HasValueEquality =
        typeof(TState) != typeof(string) && typeof(TState).IsAssignableTo(typeof(IEquatable<TState>));

    private readonly List<TState> values = [];
    private readonly Dictionary<Key, int> byValue = [];
    private Dictionary<string, int>? byName = IsPlain ? null : new(StringComparer.Ordinal);

    public int Count => values.Count;

    public TState this[int position] => values[position];

    /// <summary>The given states, which must be distinct.</summary>
    public static StateCatalog<TState> Of(IEnumerable<TState> states)
    {
        var catalog = new StateCatalog<TState>();
        foreach (var state in states)
        {
            var next = catalog.Count;
            if (catalog.Add(state) != next)
            {
                throw SameName(State.NameOf(state));
            }
        }

        return catalog.Count > 0
            ? catalog
            : throw new MarkovException("A chain needs at least one state, and none was given.");
    }

    /// <summary>The position of a state, which is the next free one if it is new.</summary>
    public int Add(TState state)
    {
        if (IsPlain)
        {
            ref var position = ref CollectionsMarshal.GetValueRefOrAddDefault(byValue, new(state), out var isKnown);
            return isKnown ? position : position = Append(state);
        }

        if (HasValueEquality && byValue.TryGetValue(new(state), out var known))
        {
            return known;
        }

        var name = State.NameOf(state);
        if (byName!.TryGetValue(name, out known))
        {
            return HasValueEquality ? throw SameName(name) : known;
        }

        if (string.IsNullOrWhiteSpace(name))
        {
            throw new MarkovException($"State number {Count + 1} has a blank name. Give every state a name.");
        }

        if (HasValueEquality)
        {
            byValue[new(state)] = Count;
        }

        return byName[name] = Append(state);
    }

    /// <summary>The position of a state, or −1.</summary>
    public int Find(TState state)
    {
        if (byValue.TryGetValue(new(state), out var position))
        {
            return position;
        }

        return IsPlain ? -1 : FindName(State.NameOf(state));
    }

    public StateSet ToSet() =>
        new(
            Count,
            position => new State(values[position]!, position, nameLater: IsPlain),
            given =>
                IsPlain && (given is State state ? state.Value : given) is TState value
                    ? Find(value)
                    : FindName(State.NameOf(given))
        );

    private static MarkovException SameName(string name) =>
        new($"Two states are named {Wording.Quote(name)}. Each state needs a name of its own.");

    private static bool HasOneNamePerValue(Type type) =>
        type.IsEnum
        || type == typeof(int)
        || type == typeof(long)
        || type == typeof(bool)
        || type == typeof(byte)
        || (
            type.IsValueType
            && type.IsGenericType
            && type.IsAssignableTo(typeof(ITuple))
            && type.GenericTypeArguments.All(HasOneNamePerValue)
        );

    private int FindName(string name) =>
        (
            byName ??= values
                .Index()
                .ToDictionary(entry => State.NameOf(entry.Item), entry => entry.Index, StringComparer.Ordinal)
        ).GetValueOrDefault(name, -1);

    private int Append(TState state)
    {
        values.Add(state);
        return Count - 1;
    }

    // A dictionary's own keys cannot be null, and a null state is to get the library's message.
    private readonly record struct Key(TState Value);
}
