using System.Runtime.InteropServices;

namespace Markov;

/// <summary>Counts consecutive pairs and triples of states as they go by, so that a log never has to be held in memory.</summary>
internal sealed class Tally
{
    /// <summary>Stands for a state that was not observed.</summary>
    public const int Missing = -1;

    /// <summary>Past this many different triples they are dropped: no log has the data to test so many.</summary>
    public const int MostTriples = 250_000;

    private readonly Dictionary<(int From, int To), long> pairs = [];
    private Dictionary<(int Before, int From, int To), long>? triples = [];

    /// <summary>Counts a move, unless either end is missing. <paramref name="before"/> is the state one step earlier.</summary>
    public void Add(int before, int from, int to)
    {
        if (from == Missing || to == Missing)
        {
            return;
        }

        CollectionsMarshal.GetValueRefOrAddDefault(pairs, (from, to), out _)++;
        if (before != Missing && triples is not null)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(triples, (before, from, to), out _)++;
            triples = triples.Count > MostTriples ? null : triples;
        }
    }

    /// <summary>The pairs, with each state moved from the number it was counted under to its final position.</summary>
    public SparseMatrix<long> Counts(int size, int[] positions) =>
        SparseMatrix<long>.FromEntries(size, pairs.Select(pair => (positions[pair.Key.From], positions[pair.Key.To], pair.Value)));

    public Estimate ToEstimate(StateSet states, int[] positions, IEnumerable<string> notes) => new(
        states,
        Counts(states.Count, positions),
        notes,
        triples?.Select(triple => new Observed(positions[triple.Key.From], positions[triple.Key.Before], positions[triple.Key.To], triple.Value)).ToArray());
}
