using System.Collections;

namespace Markov;

/// <summary>One value per state. Enumerating it gives the values in the order of <see cref="States"/>.</summary>
/// <typeparam name="TValue">The type of the values.</typeparam>
public class StateMap<TValue> : Result, IReadOnlyCollection<TValue>, IStateValues
{
    internal StateMap(StateSet states, TValue[] values, Prose label) =>
        (States, Values, Label) = (states, values, label);

    /// <summary>The states that have a value.</summary>
    public StateSet States { get; }

    /// <summary>The number of states.</summary>
    public int Count => States.Count;

    /// <summary>Shared, not copied: never write to it.</summary>
    internal virtual TValue[] Values { get; }

    /// <summary>What the values are, such as "probability".</summary>
    internal Prose Label { get; }

    /// <summary>Whether the values count people or things: the one kind of start that need not sum to 1.</summary>
    internal bool IsHeadCount { get; init; }

    Prose IStateValues.Label => Label;

    bool IStateValues.IsHeadCount => IsHeadCount;

    /// <summary>The value for a state, given by its name and never by its position.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public TValue this[object state] => Values[States.IndexOf(state)];

    /// <inheritdoc/>
    public IEnumerator<TValue> GetEnumerator() => Values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<Block> Describe() =>
        [Table.Of(Count, 2, j => j == 0 ? "state" : Label, (i, j) => j == 0 ? States[i] : Values[i])];
}
