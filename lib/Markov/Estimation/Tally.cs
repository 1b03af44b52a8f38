using System.Runtime.InteropServices;

namespace Markov;

/// <summary>
/// Counts consecutive pairs and triples of states as they go by, so that a log never has to be held in memory.
/// </summary>
internal sealed class Tally
{
    /// <summary>Stands for a state that was not observed.</summary>
    public const int Missing = -1;

    /// <summary>Past this many different triples they are dropped: no log has the data to test so many.</summary>
    public const int MostTriples = 250_000;

    // In a long log, moves among the first few states are counted in a table, which is many times faster than a
    // dictionary.
    private const int FewStates = 32;
    private const int ShortLog = 4_096;

    private readonly Dictionary<(int From, int To), long> pairs = [];
    private Dictionary<(int Before, int From, int To), long>? triples = [];
    private long[]? table;
    private long added;

    /// <summary>
    /// Counts a move, unless either end is missing. <paramref name="before"/> is the state one step earlier.
    /// </summary>
    public void Add(int before, int from, int to)
    {
        if (from == Missing || to == Missing)
        {
            return;
        }

        if (++added > ShortLog && before < FewStates && from < FewStates && to < FewStates)
        {
            (table ??= new long[(FewStates + 1) * FewStates * FewStates])[
                ((((before + 1) * FewStates) + from) * FewStates) + to
            ]++;
        }
        else
        {
            Add(before, from, to, 1);
        }
    }

    /// <summary>The pairs, with each state moved from the number it was counted under to its final position.</summary>
    public SparseMatrix<long> Counts(int size, int[] positions)
    {
        foreach (var (place, count) in (table ?? []).Index().Where(entry => entry.Item > 0))
        {
            Add((place / FewStates / FewStates) - 1, place / FewStates % FewStates, place % FewStates, count);
        }

        table = null;
        return SparseMatrix<long>.FromEntries(
            size,
            pairs.Select(pair => (positions[pair.Key.From], positions[pair.Key.To], pair.Value))
        );
    }

    public Estimate ToEstimate(StateSet states, int[] positions, IEnumerable<string> notes)
    {
        var counts = Counts(states.Count, positions);
        return new(
            states,
            counts,
            notes,
            triples
                ?.Select(triple => new Observed(
                    positions[triple.Key.From],
                    positions[triple.Key.Before],
                    positions[triple.Key.To],
                    triple.Value
                ))
                .ToArray()
        );
    }

    private void Add(int before, int from, int to, long count)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(pairs, (from, to), out _) += count;
        if (before != Missing && triples is not null)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(triples, (before, from, to), out _) += count;
            triples = triples.Count > MostTriples ? null : triples;
        }
    }
}
