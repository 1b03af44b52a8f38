using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>The moves within a set of states, numbered in the order of the set, and what leaks out of it.</summary>
internal sealed class Subsystem
{
    private (int[] Starts, int[] Neighbors)? links;

    public Subsystem(SparseMatrix<double> matrix, int[] states)
    {
        (Leaks, Exits) = (new double[states.Length], new double[states.Length]);
        Moves = states.Length == matrix.Size && states.Index().All(entry => entry.Index == entry.Item) ? matrix : Restricted(matrix, states);
        var shares = new double[Size];
        Tuning.Split(Size, Moves.NonzeroCount / 2.0, (first, end) => SumRows(first, end, shares));
        SmallestShare = shares.Min();
    }

    public int Size => Exits.Length;

    /// <summary>Its diagonal means nothing, and its rows need not be in column order.</summary>
    public SparseMatrix<double> Moves { get; }

    /// <summary>The moves into each state.</summary>
    public SparseMatrix<double> Inflows => field ??= Moves.Transpose();

    public double[] Leaks { get; }

    /// <summary>The total of each state's moves to other states, in the set or not.</summary>
    public double[] Exits { get; }

    /// <summary>The least share that a move has of its state's exit, or 0 if an exit is near an end of the range of doubles.</summary>
    public double SmallestShare { get; }

    /// <summary>For each state, those joined to it by a move in either direction.</summary>
    public (int[] Starts, int[] Neighbors) Links => links ??= FindLinks();

    /// <summary>More neighbours than this make a hub, which is eliminated last.</summary>
    public int HubDegree => (int)(10 * Math.Sqrt(Size));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumRows(int first, int end, double[] shares)
    {
        var (starts, _, values) = Moves;
        for (var i = first; i < end; i++)
        {
            var row = values.AsSpan(starts[i]..starts[i + 1]);
            var ends = Moves.ColumnsOf(i);
            var loop = i < ends.Length && ends[i] == i ? i : ends.IndexOf(i);
            Exits[i] = Leaks[i] + (loop < 0 ? Spans.Sum(row) : Spans.Sum(row[..loop]) + Spans.Sum(row[(loop + 1)..]));
            var smallest = Math.Min(Spans.SmallestPositive(row), Leaks[i] > 0 ? Leaks[i] : double.PositiveInfinity);
            shares[i] = Exits[i] is > 1e-290 and < 1e290 ? smallest / Exits[i] : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SparseMatrix<double> Restricted(SparseMatrix<double> matrix, int[] states)
    {
        // A table over the whole chain would be too dear for each of many small classes.
        var few = states.Length < matrix.Size / 64 ? states.Index().ToDictionary(entry => entry.Item, entry => entry.Index + 1) : null;
        var places = new int[few is null ? matrix.Size : 0];
        for (var i = 0; few is null && i < states.Length; i++)
        {
            places[states[i]] = i + 1;
        }

        var (starts, columns, values) = matrix;
        var most = states.Sum(i => starts[i + 1] - starts[i]);
        var (keptStarts, kept, weights, count) = (new int[states.Length + 1], GC.AllocateUninitializedArray<int>(most), GC.AllocateUninitializedArray<double>(most), 0);
        for (var i = 0; i < states.Length; i++)
        {
            for (int place = starts[states[i]], end = starts[states[i] + 1]; place < end; place++)
            {
                if ((few is null ? places[columns[place]] : few.GetValueOrDefault(columns[place])) - 1 is >= 0 and var j)
                {
                    kept[count] = j;
                    weights[count++] = values[place];
                }
                else
                {
                    Leaks[i] += values[place];
                }
            }

            keptStarts[i + 1] = count;
        }

        return new(keptStarts, kept, weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Starts, int[] Neighbors) FindLinks()
    {
        var (starts, neighbors, seenFrom, count) = (new int[Size + 1], new int[2 * Moves.NonzeroCount], new int[Size], 0);
        for (var i = 0; i < Size; i++)
        {
            seenFrom[i] = i + 1;
            for (var side = 0; side < 2; side++)
            {
                foreach (var j in (side == 0 ? Moves : Inflows).ColumnsOf(i))
                {
                    if (seenFrom[j] != i + 1)
                    {
                        (seenFrom[j], neighbors[count++]) = (i + 1, j);
                    }
                }
            }

            starts[i + 1] = count;
        }

        return (starts, neighbors);
    }
}
