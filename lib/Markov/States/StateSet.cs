using System.Collections;

namespace Markov;

/// <summary>Distinct states in a fixed order: all the states of a chain, or some of them.</summary>
public sealed class StateSet : Result, IReadOnlyList<State>
{
    private const int MostShown = 20;
    private readonly State[] states;
    private readonly Lazy<Dictionary<string, int>> positions;

    /// <summary>A set of states that are already known to be distinct.</summary>
    internal StateSet(IEnumerable<State> distinct)
    {
        states = [.. distinct];
        positions = new(() => states.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index, StringComparer.Ordinal));
    }

    /// <summary>The number of states.</summary>
    public int Count => states.Length;

    /// <summary>The state at a position, counting from 0.</summary>
    public State this[int index] => states[index];

    /// <summary>Whether <paramref name="state"/> is one of these.</summary>
    public bool Contains(object state) => positions.Value.ContainsKey(State.NameOf(state));

    /// <summary>Whether these are exactly the given states, in any order.</summary>
    public bool SetEquals(params object[] others) => Flatten(others).Select(State.NameOf).ToHashSet().SetEquals(positions.Value.Keys);

    /// <inheritdoc/>
    public IEnumerator<State> GetEnumerator() => states.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The set as <c>{sun, rain}</c>.</summary>
    public override string ToString() =>
        $"{{{string.Join(", ", states.Take(MostShown))}{(Count > MostShown ? $", … {Wording.Whole(Count)} in all" : "")}}}";

    /// <summary>The states of a new chain, from whatever the user calls them.</summary>
    internal static StateSet Declare<TState>(IEnumerable<TState> values)
    {
        if (values is StateSet { Count: > 0 } declared)
        {
            return declared;
        }

        State[] states = [.. values.Select((value, position) => new State(value!, position))];
        var seen = new HashSet<State>();
        foreach (var state in states)
        {
            if (string.IsNullOrWhiteSpace(state.Name))
            {
                throw new MarkovException($"State number {state.Position + 1} has a blank name. Give every state a name.");
            }

            if (!seen.Add(state))
            {
                throw new MarkovException($"Two states are named {Wording.Quote(state.Name)}. Each state needs a name of its own.");
            }
        }

        return states.Length > 0 ? new StateSet(states) : throw new MarkovException("A chain needs at least one state, and none was given.");
    }

    /// <summary>States named 0, 1, 2, …, for a matrix without labels.</summary>
    internal static StateSet Numbered(int count) => Declare(Enumerable.Range(0, count));

    /// <summary>The states in a <c>params</c> argument, which may itself be a list of them.</summary>
    internal static IEnumerable<object> Flatten(IEnumerable given) => given.Cast<object>()
        .SelectMany(item => item is IEnumerable many and not string ? Flatten(many) : [item]);

    /// <summary>The position of a state that the user named.</summary>
    internal int IndexOf(object state)
    {
        var name = State.NameOf(state);
        return positions.Value.TryGetValue(name, out var index) ? index : throw new MarkovException(
            $"There is no state {Wording.Quote(name)}.{Wording.DidYouMean(name, states.Select(known => known.Name))} The states are {Quoted()}.");
    }

    /// <summary>The positions, in order, of the states that the user named.</summary>
    internal int[] IndicesOf(IEnumerable given) => [.. Flatten(given).Select(IndexOf).Distinct().Order()];

    internal StateSet Subset(IEnumerable<int> indices) => new(indices.Select(index => states[index]));

    internal string Quoted() => Wording.List(states.Select(state => Wording.Quote(state.Name)));

    internal override IEnumerable<Block> Describe() => [new Block.Paragraph(ToString())];
}
