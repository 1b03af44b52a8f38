using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>The moves within a set of states, numbered in the order of the set, and what leaks out of it.</summary>
internal sealed class Subsystem
{
    private readonly Lazy<(SparseMatrix<double> Moves, double[] Leaks)> restricted;
    private (int[] Starts, int[] Neighbors)? links;

    public Subsystem(SparseMatrix<double> matrix, int[] states)
    {
        (restricted, FullRows, Exits) = (
            new(() => Restrict(matrix, states)),
            FullRows.Of(matrix, states),
            new double[states.Length]
        );
        var smallest = new double[Size];
        if (FullRows is null)
        {
            Tuning.Split(Size, Moves.NonzeroCount / 2.0, (first, end) => SumRows(first, end, smallest));
        }
        else
        {
            FullRows.ForEach((i, row) => (Exits[i], smallest[i]) = (Spans.Sum(row), Spans.SmallestPositive(row)));
        }

        SmallestShare = smallest.Zip(Exits, (move, exit) => exit is > 1e-290 and < 1e290 ? move / exit : 0).Min();
    }

    public int Size => Exits.Length;

    /// <summary>A quicker way to the moves and leaks of a dense set, which needs no copy of them.</summary>
    public FullRows? FullRows { get; }

    /// <summary>Its diagonal means nothing, and its rows need not be in column order.</summary>
    public SparseMatrix<double> Moves => restricted.Value.Moves;

    /// <summary>The moves into each state.</summary>
    public SparseMatrix<double> Inflows => field ??= Moves.Transpose();

    public double[] Leaks => restricted.Value.Leaks;

    /// <summary>The total of each state's moves to other states, in the set or not.</summary>
    public double[] Exits { get; }

    /// <summary>
    /// The least share that a move has of its state's exit, or 0 if an exit is near an end of the range of doubles.
    /// </summary>
    public double SmallestShare { get; }

    /// <summary>For each state, those joined to it by a move in either direction.</summary>
    public (int[] Starts, int[] Neighbors) Links => links ??= FindLinks();

    /// <summary>More neighbours than this make a hub, which is eliminated last.</summary>
    public int HubDegree => (int)(10 * Math.Sqrt(Size));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (SparseMatrix<double> Moves, double[] Leaks) Restrict(SparseMatrix<double> matrix, int[] states)
    {
        var leaks = new double[states.Length];
        if (states.Length == matrix.Size && states.Index().All(entry => entry.Index == entry.Item))
        {
            return (matrix, leaks);
        }

        // A table over the whole chain would be too dear for each of many small classes.
        var few =
            states.Length < matrix.Size / 64
                ? states.Index().ToDictionary(entry => entry.Item, entry => entry.Index + 1)
                : null;
        var places = new int[few is null ? matrix.Size : 0];
        for (var i = 0; few is null && i < states.Length; i++)
        {
            places[states[i]] = i + 1;
        }

        var (starts, columns, values) = matrix;
        var most = states.Sum(i => starts[i + 1] - starts[i]);
        var (keptStarts, kept, weights, count) = (
            new int[states.Length + 1],
            GC.AllocateUninitializedArray<int>(most),
            GC.AllocateUninitializedArray<double>(most),
            0
        );
        for (var i = 0; i < states.Length; i++)
        {
            for (int place = starts[states[i]], end = starts[states[i] + 1]; place < end; place++)
            {
                if (
                    (few is null ? places[columns[place]] : few.GetValueOrDefault(columns[place])) - 1 is >= 0 and var j
                )
                {
                    kept[count] = j;
                    weights[count++] = values[place];
                }
                else
                {
                    leaks[i] += values[place];
                }
            }

            keptStarts[i + 1] = count;
        }

        return (new(keptStarts, kept, weights), leaks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumRows(int first, int end, double[] smallest)
    {
        var ((starts, columns, values), leaks) = restricted.Value;
        for (var i = first; i < end; i++)
        {
            var row = values.AsSpan(starts[i]..starts[i + 1]);
            var loop = columns.AsSpan(starts[i]..starts[i + 1]).IndexOf(i);
            Exits[i] = leaks[i] + (loop < 0 ? Spans.Sum(row) : Spans.Sum(row[..loop]) + Spans.Sum(row[(loop + 1)..]));
            smallest[i] = Math.Min(Spans.SmallestPositive(row), leaks[i] > 0 ? leaks[i] : double.PositiveInfinity);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Starts, int[] Neighbors) FindLinks()
    {
        var (starts, neighbors, seenFrom, count) = (
            new int[Size + 1],
            new int[2 * Moves.NonzeroCount],
            new int[Size],
            0
        );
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
