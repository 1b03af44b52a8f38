using System.Collections;

namespace Markov;

/// <summary>
/// The states that a process went through, one per step: a simulated run, or a record of what happened.
/// </summary>
public sealed class Trajectory : Result, IReadOnlyList<State>
{
    private const int MostShown = 30;

    internal Trajectory(StateSet states, int[] indices) => (States, Indices) = (states, indices);

    /// <summary>The states that the process could be in.</summary>
    public StateSet States { get; }

    /// <summary>The number of observations, which is one more than the number of steps.</summary>
    public int Count => Indices.Length;

    internal int[] Indices { get; }

    /// <summary>The state at a step; step 0 is the start.</summary>
    public State this[int step] => States[Indices[step]];

    /// <summary>A record of observed states, to be summarised and drawn as a simulated run is.</summary>
    /// <param name="observations">The states in time order, without gaps.</param>
    /// <param name="states">
    /// All possible states, in the order to show them. By default, those observed, in order of first appearance.
    /// </param>
    /// <exception cref="MarkovException">
    /// There are no observations, or one is not among <paramref name="states"/>.
    /// </exception>
    public static Trajectory Of<TState>(IEnumerable<TState> observations, IEnumerable<object>? states = null)
    {
        var list = observations.ToList();
        if (list.Count == 0)
        {
            throw new MarkovException("This record is empty. It needs at least one observation.");
        }

        var space = states is null
            ? StateSet.Declare(list.DistinctBy(state => State.NameOf(state)))
            : StateSet.Declare(states);
        return new(space, [.. list.Select(state => space.IndexOf(state!))]);
    }

    /// <summary>The share of the observations, the first included, that found the process in each state.</summary>
    public StateVector<double> Shares()
    {
        var visits = Indices.CountBy(index => index).ToDictionary();
        return new(
            States,
            [.. Enumerable.Range(0, States.Count).Select(i => (double)visits.GetValueOrDefault(i) / Count)],
            "share"
        );
    }

    /// <summary>
    /// The length in steps of each complete stay in a state. A stay that touches the beginning or the end of the
    /// record is left out, because its true length is unknown.
    /// </summary>
    public IReadOnlyList<int> Stays(object state)
    {
        var wanted = States.IndexOf(state);
        int[] changes = [.. Enumerable.Range(1, Count - 1).Where(step => Indices[step] != Indices[step - 1])];
        return
        [
            .. changes
                .Zip(changes.Skip(1))
                .Where(stay => Indices[stay.First] == wanted)
                .Select(stay => stay.Second - stay.First),
        ];
    }

    /// <inheritdoc/>
    public IEnumerator<State> GetEnumerator() => Indices.Select(index => States[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Paragraph(
                string.Join(" → ", this.Take(MostShown))
                    + (Count > MostShown ? $" → … ({Wording.Count(Count - 1, "step")} in all)" : "")
            ),
        ];
}
