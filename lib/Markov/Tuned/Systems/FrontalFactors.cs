using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// An elimination carried out front by front (the multifrontal method of Duff and Reid, 1983). This part makes the
/// factors.
/// </summary>
internal sealed partial class FrontalFactors<TWeight, TArithmetic>
    where TWeight : struct
    where TArithmetic : struct, IFrontArithmetic<TWeight>
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    private readonly FrontTree tree;
    private readonly double[] rowScales;

    // For each front, the rows of its pivots and then the pivots' columns of its border.
    private readonly TWeight[] factors;
    private readonly int[] offsets;

    private FrontalFactors(Subsystem system, FrontTree tree)
    {
        (this.tree, offsets) = (tree, new int[tree.Count + 1]);
        rowScales = Array.ConvertAll(system.Exits, exit => Math.ScaleB(1, -Math.Clamp(Math.ILogB(exit), -1000, 1000)));
        for (var front = 0; front < tree.Count; front++)
        {
            var pivots = tree.Pivots(front).Count;
            offsets[front + 1] = offsets[front] + (pivots * (pivots + (2 * tree.Border(front).Length) + 1));
        }

        factors = GC.AllocateUninitializedArray<TWeight>(offsets[^1]);
    }

    /// <summary>Null if the numbers cannot hold the factors.</summary>
    public static FrontalFactors<TWeight, TArithmetic>? Of(Subsystem system, FrontTree tree) =>
        new FrontalFactors<TWeight, TArithmetic>(system, tree) is var made && made.Factor(system) ? made : null;

    private Panel<TWeight> PivotRows(int front)
    {
        var pivots = tree.Pivots(front).Count;
        var width = pivots + tree.Border(front).Length + 1;
        return new(factors, offsets[front], pivots, width, width);
    }

    private Panel<TWeight> BorderRows(int front)
    {
        var (pivots, border) = (tree.Pivots(front).Count, tree.Border(front).Length);
        return new(factors, offsets[front + 1] - (pivots * border), border, pivots, pivots);
    }

    [MethodImpl(Hot)]
    private bool Factor(Subsystem system)
    {
        var (places, childPlaces) = (new int[system.Size], new int[system.Size + 1]);
        var (space, stack, stacked, done, reported) = (
            Array.Empty<TWeight>(),
            Array.Empty<TWeight>(),
            0,
            default(FrontCost),
            double.NegativeInfinity
        );
        using var progress = new Progress("Eliminating states");
        foreach (var front in tree.ChildrenFirst())
        {
            if (done.Operations > reported + 1e5)
            {
                progress.Report(reported = done.Operations, tree.Cost.Operations);
            }

            var (first, count) = tree.Pivots(front);
            var ranks = tree.Border(front);
            for (var place = 0; place < count + ranks.Length; place++)
            {
                places[place < count ? first + place : ranks[place - count]] = place;
            }

            var pivots = PivotRows(front);
            var border = new Panel<TWeight>(
                Room(ref space, 0, ranks.Length * pivots.Columns),
                0,
                ranks.Length,
                pivots.Columns,
                pivots.Columns
            );
            space.AsSpan(0, border.Rows * border.Columns).Clear();
            if (system.FullRows is { } rows)
            {
                EnterWhole(rows, pivots);
            }
            else
            {
                EnterMoves(system, first, places, pivots, border);
            }

            for (var child = tree.FirstChild[front]; child != FrontTree.None; child = tree.NextSibling[child])
            {
                var size = tree.Border(child).Length;
                for (var i = 0; i <= size; i++)
                {
                    childPlaces[i] = i < size ? places[tree.Border(child)[i]] : pivots.Columns - 1;
                }

                stacked -= size * (size + 1);
                AddHandedUp(
                    new(stack, stacked, size, size + 1, size + 1),
                    childPlaces.AsSpan(0, size + 1),
                    pivots,
                    border
                );
            }

            if (!TArithmetic.Eliminate(pivots, border))
            {
                return false;
            }

            var handedUp = border.Rows * (border.Rows + 1);
            border.Slice(.., ..count).CopyTo(BorderRows(front));
            border
                .Slice(.., count..)
                .CopyTo(
                    new(Room(ref stack, stacked, handedUp), stacked, border.Rows, border.Rows + 1, border.Rows + 1)
                );
            (stacked, done) = (stacked + handedUp, done.With(count, border.Rows));
        }

        return true;
    }

    // A dense set is one front, with the states in their own order.
    private void EnterWhole(FullRows rows, Panel<TWeight> pivots) =>
        rows.ForEach((i, row) => TArithmetic.Enter(row, rowScales[i], pivots.Row(i)));

    // A move of the chain enters the front in which the first of its two ends is a pivot.
    [MethodImpl(Hot)]
    private void EnterMoves(Subsystem system, int first, int[] places, Panel<TWeight> pivots, Panel<TWeight> border)
    {
        var (ranks, moves, leaks) = (tree.Ranks, system.Moves, system.Leaks);
        for (var k = 0; k < pivots.Rows; k++)
        {
            var state = tree.Order[first + k];
            var scale = rowScales[state];
            var row = pivots.Row(k);
            var ends = moves.ColumnsOf(state);
            var weights = moves.ValuesOf(state);
            row.Clear();
            for (var move = 0; move < ends.Length; move++)
            {
                if (ranks[ends[move]] is var rank && rank >= first && rank != first + k)
                {
                    row[places[rank]] = TArithmetic.Enter(weights[move], scale);
                }
            }

            row[^1] = TArithmetic.Enter(leaks[state], scale);
            ends = border.Rows > 0 ? system.Inflows.ColumnsOf(state) : [];
            for (var move = 0; move < ends.Length; move++)
            {
                if (ranks[ends[move]] is var rank && rank >= first + pivots.Rows)
                {
                    border[places[rank] - pivots.Rows, k] = TArithmetic.Enter(
                        system.Inflows.ValuesOf(state)[move],
                        rowScales[ends[move]]
                    );
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private static void AddHandedUp(
        Panel<TWeight> block,
        ReadOnlySpan<int> places,
        Panel<TWeight> pivots,
        Panel<TWeight> border
    )
    {
        for (var i = 0; i < block.Rows; i++)
        {
            var source = block.Row(i);
            var target = places[i] < pivots.Rows ? pivots.Row(places[i]) : border.Row(places[i] - pivots.Rows);
            for (var j = 0; j < places.Length; j++)
            {
                ref var entry = ref target[places[j]];
                entry = TArithmetic.Add(entry, source[j]);
            }
        }
    }

    private static TWeight[] Room(ref TWeight[] array, int used, int more)
    {
        if (used + more > array.Length)
        {
            Array.Resize(ref array, (int)Math.Min(Array.MaxLength, 1.5 * (used + more)));
        }

        return array;
    }
}
