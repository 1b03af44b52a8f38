namespace Markov.Checks;

/// <summary>All the linear combinations of some rows, kept in echelon form.</summary>
internal sealed class RowSpan
{
    private readonly List<(int Pivot, Residue[] Row)> basis = [];

    public int Rank => basis.Count;

    public static RowSpan Of(IEnumerable<Residue[]> rows)
    {
        var span = new RowSpan();
        foreach (var row in rows)
        {
            span.Add(row);
        }

        return span;
    }

    /// <summary>Adds a row, and says whether that enlarged the span.</summary>
    public bool Add(Residue[] row)
    {
        var rest = Remainder(row);
        var pivot = Array.FindIndex(rest, entry => !entry.IsZero);
        if (pivot >= 0)
        {
            basis.Add((pivot, rest));
        }

        return pivot >= 0;
    }

    public bool Contains(Residue[] row) => Array.TrueForAll(Remainder(row), entry => entry.IsZero);

    // Multiplying across saves a division, and only the zeros of the result matter.
    private Residue[] Remainder(Residue[] row)
    {
        Residue[] rest = [.. row];
        foreach (var (pivot, known) in basis)
        {
            var (factor, scale) = (rest[pivot], known[pivot]);
            for (var j = 0; !factor.IsZero && j < rest.Length; j++)
            {
                rest[j] = (rest[j] * scale) - (known[j] * factor);
            }
        }

        return rest;
    }
}
