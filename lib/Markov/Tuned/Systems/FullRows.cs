namespace Markov;

/// <summary>
/// Reads the moves within a set of states straight from a well-filled matrix, a run of neighbouring states at a time.
/// </summary>
internal sealed class FullRows
{
    private readonly SparseMatrix<double> matrix;
    private readonly int[] states;
    private readonly (int First, int Count)[] inside;
    private readonly (int First, int Count)[] outside;

    private FullRows(SparseMatrix<double> matrix, int[] states) =>
        (this.matrix, this.states, inside, outside) = (
            matrix,
            states,
            Runs(states),
            Runs(Enumerable.Range(0, matrix.Size).Except(states))
        );

    /// <summary>Null if the rows are so empty that going move by move is quicker.</summary>
    public static FullRows? Of(SparseMatrix<double> matrix, int[] states) =>
        states.Sum(i => matrix.ColumnsOf(i).Length) > (double)states.Length * matrix.Size / 8
            ? new(matrix, states)
            : null;

    /// <summary>
    /// Calls <paramref name="use"/> on all cores with each state's place in the set and its row: the moves, with 0 for
    /// its loop, and then its leak.
    /// </summary>
    public void ForEach(Action<int, Span<double>> use) =>
        Tuning.Split(states.Length, (double)states.Length * matrix.Size, (first, end) => ForEach(first, end, use));

    private void ForEach(int first, int end, Action<int, Span<double>> use)
    {
        var (row, spare) = (new double[states.Length + 1], new double[matrix.Size]);
        var (starts, _, values) = matrix;
        for (var i = first; i < end; i++)
        {
            var whole = values.AsSpan(starts[states[i]]..starts[states[i] + 1]);
            if (whole.Length < matrix.Size)
            {
                matrix.CopyRow(states[i], whole = spare);
            }

            row[^1] = Cut(whole, row);
            row[i] = 0;
            use(i, row);
        }
    }

    private static (int First, int Count)[] Runs(IEnumerable<int> positions)
    {
        List<(int First, int Count)> runs = [];
        foreach (var position in positions)
        {
            if (runs is [.., var (first, count)] && first + count == position)
            {
                runs[^1] = (first, count + 1);
            }
            else
            {
                runs.Add((position, 1));
            }
        }

        return [.. runs];
    }

    // Copies the part of a row that is in the set, and returns the sum of the rest.
    private double Cut(Span<double> whole, Span<double> kept)
    {
        foreach (var (first, count) in inside)
        {
            whole.Slice(first, count).CopyTo(kept);
            kept = kept[count..];
        }

        var leak = 0.0;
        foreach (var (first, count) in outside)
        {
            leak += Spans.Sum(whole.Slice(first, count));
        }

        return leak;
    }
}
