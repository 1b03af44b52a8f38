using System.Collections;

namespace Markov;

/// <summary>Distinct states in a fixed order: all the states of a chain, or some of them.</summary>
public sealed class StateSet : Result, IReadOnlyList<State>, IProsePart, IWrittenAsSet
{
    private const int MostShown = 20;
    private readonly Func<int, State> create;
    private readonly Func<object, int> find;
    private State?[]? created;

    /// <summary>A set of states that are already known to be distinct.</summary>
    internal StateSet(IEnumerable<State> distinct)
    {
        State[] states = [.. distinct];
        var positions = new Lazy<Dictionary<string, int>>(() =>
            states.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index, StringComparer.Ordinal)
        );
        (Count, created, create, find) = (
            states.Length,
            states,
            index => states[index],
            state => positions.Value.GetValueOrDefault(State.NameOf(state), -1)
        );
    }

    /// <summary>
    /// A set whose states are made when they are first looked at. <paramref name="find"/> gives a state's position, or
    /// −1.
    /// </summary>
    internal StateSet(int count, Func<int, State> create, Func<object, int> find) =>
        (Count, this.create, this.find) = (count, create, find);

    /// <summary>The number of states.</summary>
    public int Count { get; }

    /// <summary>The state at a position, counting from 0.</summary>
    public State this[int index] => (created ??= new State?[Count])[index] ??= Adopt(create(index));

    /// <summary>Whether <paramref name="state"/> is one of these.</summary>
    public bool Contains(object state) => find(state) >= 0;

    /// <summary>Whether these are exactly the given states, in any order.</summary>
    public bool SetEquals(params object[] others) =>
        Flatten(others).Select(find).ToHashSet() is var found && found.Count == Count && !found.Contains(-1);

    /// <inheritdoc/>
    public IEnumerator<State> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The set as <c>{sun, rain}</c>.</summary>
    public override string ToString()
    {
        var shown = string.Join(", ", this.Take(MostShown));
        var rest = Count > MostShown ? $", … {Wording.Whole(Count)} in all" : "";
        return $"{{{shown}{rest}}}";
    }

    object IProsePart.InProse() => ToString();

    /// <summary>The states of a new chain, from whatever the user calls them.</summary>
    internal static StateSet Declare<TState>(IEnumerable<TState> values) =>
        values as StateSet is { Count: > 0 } declared ? declared : StateCatalog<TState>.Of(values).ToSet();

    /// <summary>States named 0, 1, 2, …, for a matrix without labels.</summary>
    internal static StateSet Numbered(int count) => Declare(Enumerable.Range(0, count));

    /// <summary>The states in a <c>params</c> argument, which may itself be a list of them.</summary>
    internal static IEnumerable<object> Flatten(IEnumerable given) =>
        given.Cast<object>().SelectMany(item => item is IEnumerable many and not string ? Flatten(many) : [item]);

    /// <summary>The position of a state that the user named.</summary>
    internal int IndexOf(object state)
    {
        if (find(state) is >= 0 and var index)
        {
            return index;
        }

        var name = State.NameOf(state);
        var suggestion = Wording.DidYouMean(name, this.Select(known => known.Name));
        throw new MarkovException($"There is no state {Wording.Quote(name)}.{suggestion} The states are {Quoted()}.");
    }

    /// <summary>The positions, in order, of the states that the user named.</summary>
    internal int[] IndicesOf(IEnumerable given) => [.. Flatten(given).Select(IndexOf).Distinct().Order()];

    /// <summary>The same, where at least one state must be named.</summary>
    internal int[] Targets(object[] given) =>
        IndicesOf(given) is { Length: > 0 } targets
            ? targets
            : throw new MarkovException($"No state is given. Name one or more of {Quoted()}.");

    /// <summary>The states at these positions. An array is kept, not copied.</summary>
    internal StateSet Subset(IEnumerable<int> indices)
    {
        var kept = indices as int[] ?? [.. indices];
        Dictionary<int, int>? places = null;
        return new(
            kept.Length,
            place => this[kept[place]],
            state =>
                (places ??= kept.Index().ToDictionary(entry => entry.Item, entry => entry.Index)).GetValueOrDefault(
                    find(state),
                    -1
                )
        );
    }

    internal string Quoted() => Wording.List(Count, index => Wording.Quote(this[index].Name));

    internal override IEnumerable<Block> Describe() => [new Block.Paragraph(ToString())];

    // A subset takes its states from the whole set, which has by then adopted them.
    private State Adopt(State state)
    {
        state.Siblings ??= this;
        return state;
    }
}
