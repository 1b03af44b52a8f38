using System.Numerics;

namespace Markov;

/// <summary>
/// Merging states into groups. The groups form a Markov chain from every start (the chain is lumpable) when all states
/// of a group have the same total probability, or rate, of moving into each other group.
/// </summary>
public static class LumpingMethods
{
    /// <summary>
    /// The chain of groups, given as <c>("wet", ["drizzle", "storm"])</c>. A state in no group stays on its own.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The groups overlap, or do not form a Markov chain; the message names two states that differ.
    /// </exception>
    public static DiscreteChain<T> Lump<T>(this DiscreteChain<T> chain, params (object Name, object[] States)[] groups)
        where T : INumberBase<T> => chain.Lump(Labels(chain, groups));

    /// <inheritdoc cref="Lump{T}(DiscreteChain{T}, ValueTuple{object, object[]}[])"/>
    public static ContinuousChain<T> Lump<T>(
        this ContinuousChain<T> chain,
        params (object Name, object[] States)[] groups
    )
        where T : INumberBase<T> => chain.Lump(Labels(chain, groups));

    /// <summary>
    /// The chain of groups, where a function names each state's group: <c>state => state.As&lt;int&gt;() % 2</c>.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The groups do not form a Markov chain; the message names two states that differ.
    /// </exception>
    public static DiscreteChain<T> Lump<T>(this DiscreteChain<T> chain, Func<State, object> group)
        where T : INumberBase<T> =>
        Merge(chain, group) is var (states, entries, fault) && fault is null
            ? new(states, entries)
            : throw new MarkovException(fault!);

    /// <inheritdoc cref="Lump{T}(DiscreteChain{T}, Func{State, object})"/>
    public static ContinuousChain<T> Lump<T>(this ContinuousChain<T> chain, Func<State, object> group)
        where T : INumberBase<T> =>
        Merge(chain, group) is var (states, entries, fault) && fault is null
            ? new(states, entries)
            : throw new MarkovException(fault!);

    /// <summary>Whether these groups form a Markov chain. A state in no group stays on its own.</summary>
    /// <exception cref="MarkovException">The groups overlap or name an unknown state.</exception>
    public static bool IsLumpable<T>(this Chain<T> chain, params (object Name, object[] States)[] groups)
        where T : INumberBase<T> => chain.IsLumpable(Labels(chain, groups));

    /// <summary>Whether the groups that a function names form a Markov chain.</summary>
    public static bool IsLumpable<T>(this Chain<T> chain, Func<State, object> group)
        where T : INumberBase<T> => Merge(chain, group).Fault is null;

    private static Func<State, object> Labels<T>(Chain<T> chain, (object Name, object[] States)[] groups)
        where T : INumberBase<T>
    {
        var labels = new Dictionary<State, object>();
        foreach (var (name, members) in groups)
        {
            foreach (
                var state in chain
                    .States.Targets(members)
                    .Select(i => chain.States[i])
                    .Where(state => !labels.TryAdd(state, name))
            )
            {
                throw new MarkovException(
                    $"The state {Wording.Quote(state.Name)} is in two groups. Put each state in one group at most."
                );
            }
        }

        var names = groups.Select(group => group.Name).Concat(chain.States.Where(state => !labels.ContainsKey(state)));
        foreach (var (name, _) in names.CountBy(State.NameOf).Where(uses => uses.Value > 1))
        {
            throw new MarkovException(
                $"The name {Wording.Quote(name)} would stand for two groups, "
                    + $"or for a group and a state outside it. Give the group another name."
            );
        }

        return state => labels.GetValueOrDefault(state, state);
    }

    private static (StateSet States, SparseMatrix<T> Entries, string? Fault) Merge<T>(
        Chain<T> chain,
        Func<State, object> group
    )
        where T : INumberBase<T>
    {
        var labels = chain.States.Select(group).ToArray();
        var groups = StateSet.Declare(labels.DistinctBy(State.NameOf));
        var groupOf = Array.ConvertAll(labels, groups.IndexOf);
        int[] firsts = [.. Enumerable.Range(0, labels.Length).DistinctBy(i => groupOf[i])];
        var merged = new SparseMatrix<T>(labels.Length, i =>
            chain.Entries.Row(i).Select(move => (groupOf[move.Column], move.Value))
        );

        // What stays within a group is the remainder, so it need not be compared.
        var faults =
            from i in Enumerable.Range(0, labels.Length)
            let first = firsts[groupOf[i]]
            from to in merged.Row(i).Concat(merged.Row(first)).Select(move => move.Column)
            where to != groupOf[i] && !Arithmetic<T>.AreEqual(merged[i, to], merged[first, to], merged[first, to])
            select $"These groups do not form a Markov chain. The {(chain.IsDiscrete ? "probability" : "rate")} of "
                + $"moving into {Wording.Quote(groups[to].Name)} is "
                + $"{Decimals.InMessage(merged[first, to])} from {Wording.Quote(chain.States[first].Name)} "
                + $"but {Decimals.InMessage(merged[i, to])} from {Wording.Quote(chain.States[i].Name)}, "
                + $"though both are in {Wording.Quote(groups[groupOf[i]].Name)}. Keep these two states apart.";
        return (groups, new(groups.Count, g => merged.Row(firsts[g])), faults.FirstOrDefault());
    }
}
