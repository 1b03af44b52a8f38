using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Markov;

/// <summary>
/// The plan of an elimination. Each group of states (its pivots) is eliminated in a small full matrix (its front)
/// together with the later states that it is joined to (its border). What that adds to the moves within the border is
/// handed to the parent: the first later front with one of those states as a pivot. A dense chain is a single front.
/// </summary>
internal sealed class FrontTree
{
    public const int None = -1;

    private readonly int[] groups;
    private readonly int[] borderStarts;
    private readonly List<int> borders = [];

    private FrontTree(int[] order, int[] groups)
    {
        (Order, this.groups, Ranks, borderStarts) = (order, groups, new int[order.Length], new int[groups.Length]);
        (FirstChild, NextSibling) = (new int[Count], new int[Count]);
        Array.Fill(FirstChild, None);
        for (var rank = 0; rank < order.Length; rank++)
        {
            Ranks[order[rank]] = rank;
        }
    }

    /// <summary>The states in the order of elimination. Pivots and borders are given as ranks in this order.</summary>
    public int[] Order { get; }

    public int[] Ranks { get; }

    public int Count => groups.Length - 1;

    public int[] FirstChild { get; }

    public int[] NextSibling { get; }

    public FrontCost Cost { get; private set; }

    /// <summary>Null if the elimination is past the limits.</summary>
    public static FrontTree? Plan(Subsystem system)
    {
        var size = system.Size;
        if (system.FullRows is not null || system.Moves.NonzeroCount > (double)size * size / 8)
        {
            var single = new FrontTree([.. Enumerable.Range(0, size)], [0, size])
            {
                Cost = default(FrontCost).With(size, 0),
            };
            return single.Cost.IsAffordable ? single : null;
        }

        return
            MinimumDegree.Of(system) is var (order, groups)
            && new FrontTree(order, groups) is var tree
            && tree.FindBorders(system)
            ? tree
            : null;
    }

    public (int First, int Count) Pivots(int front) => (groups[front], groups[front + 1] - groups[front]);

    public ReadOnlySpan<int> Border(int front) =>
        CollectionsMarshal.AsSpan(borders)[borderStarts[front]..borderStarts[front + 1]];

    /// <summary>
    /// Each front straight after its descendants, so that what is handed up can wait on a stack, the first child's on
    /// top.
    /// </summary>
    public int[] ChildrenFirst()
    {
        var (sequence, left) = (new int[Count], Count);
        var (waiting, children) = (
            new Stack<int>(Enumerable.Range(0, Count).Where(front => Border(front).IsEmpty)),
            new Stack<int>()
        );
        while (waiting.TryPop(out var front))
        {
            sequence[--left] = front;
            for (var child = FirstChild[front]; child != None; child = NextSibling[child])
            {
                children.Push(child);
            }

            while (children.TryPop(out var child))
            {
                waiting.Push(child);
            }
        }

        return sequence;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindBorders(Subsystem system)
    {
        var (starts, neighbors) = system.Links;
        var (frontOf, seenBy) = (new int[Order.Length], new int[Order.Length]);
        for (var front = 0; front < Count; front++)
        {
            frontOf.AsSpan(groups[front]..groups[front + 1]).Fill(front);
        }

        for (var front = 0; front < Count && Cost.IsAffordable; front++)
        {
            foreach (var state in Order.AsSpan(groups[front]..groups[front + 1]))
            {
                foreach (var neighbor in neighbors.AsSpan(starts[state]..starts[state + 1]))
                {
                    Join(front, Ranks[neighbor]);
                }
            }

            for (var child = FirstChild[front]; child != None; child = NextSibling[child])
            {
                for (var place = borderStarts[child]; place < borderStarts[child + 1]; place++)
                {
                    Join(front, borders[place]);
                }
            }

            borderStarts[front + 1] = borders.Count;
            var border = CollectionsMarshal.AsSpan(borders)[borderStarts[front]..];
            border.Sort();
            Cost = Cost.With(Pivots(front).Count, border.Length);
            if (!border.IsEmpty)
            {
                (NextSibling[front], FirstChild[frontOf[border[0]]]) = (FirstChild[frontOf[border[0]]], front);
            }
        }

        return Cost.IsAffordable;

        void Join(int front, int rank)
        {
            if (rank >= groups[front + 1] && seenBy[rank] != front + 1)
            {
                seenBy[rank] = front + 1;
                borders.Add(rank);
            }
        }
    }
}
