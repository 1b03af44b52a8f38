using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Markov;

/// <summary>
/// An order of elimination that makes few new moves: approximate minimum degree (Amestoy, Davis and Duff, 1996).
/// Eliminating a state joins all its neighbours; that clique is kept as one list and not as its edges. States with the
/// same neighbours merge into a group, which is eliminated together.
/// </summary>
internal sealed class MinimumDegree
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const int None = -1;

    // Past this share of the remaining states in one clique, they are all best treated as one full matrix.
    private const double NearlyFull = 0.7;

    private readonly Node[] nodes;

    // For each state, the cliques that it is in and then its other neighbours. A list never grows.
    private readonly int[] lists;
    private readonly int[]?[] cliques;
    private readonly int[] firstOfDegree;
    private readonly List<int> order = [];
    private readonly List<int> hubs = [];
    private readonly List<int> clique = [];
    private readonly List<long> signatures = [];
    private int lowestDegree;
    private int round;
    private long comparison;

    [MethodImpl(Hot)]
    private MinimumDegree(Subsystem system)
    {
        var (starts, neighbors) = system.Links;
        (nodes, lists, cliques, firstOfDegree) = (
            new Node[system.Size],
            neighbors[..starts[^1]],
            new int[system.Size][],
            new int[system.Size + 1]
        );
        Array.Fill(firstOfDegree, None);
        for (var i = 0; i < nodes.Length; i++)
        {
            var degree = starts[i + 1] - starts[i];
            nodes[i] = new()
            {
                Start = starts[i],
                Length = degree,
                Degree = degree,
                NextMember = None,
                LastMember = i,
            };
            if (degree > system.HubDegree)
            {
                hubs.Add(i);
            }
            else
            {
                nodes[i].Weight = 1;
                Enqueue(i);
            }
        }
    }

    private int Remaining => nodes.Length - hubs.Count - order.Count;

    /// <summary>
    /// The states in order, and where each group begins; or null as soon as it is clear that elimination is past the
    /// limits.
    /// </summary>
    public static (int[] Order, int[] Groups)? Of(Subsystem system) => new MinimumDegree(system).Run();

    [MethodImpl(Hot)]
    private (int[] Order, int[] Groups)? Run()
    {
        var (groups, cost) = (new List<int> { 0 }, default(FrontCost));
        using var progress = new Progress("Choosing an order of elimination");
        while (Remaining > 0)
        {
            while (firstOfDegree[lowestDegree] == None)
            {
                lowestDegree++;
            }

            if (lowestDegree > NearlyFull * Remaining)
            {
                break;
            }

            if (round % 256 == 0 || lowestDegree > 256)
            {
                progress.Report(order.Count, nodes.Length);
            }

            var pivot = firstOfDegree[lowestDegree];
            Eliminate(pivot);
            cost = cost.With(order.Count - groups[^1], nodes[pivot].CliqueWeight);
            groups.Add(order.Count);
            if (!cost.IsAffordable)
            {
                return null;
            }
        }

        for (var i = 0; i < nodes.Length; i++)
        {
            if (nodes[i].Weight > 0)
            {
                Emit(i);
            }
        }

        order.AddRange(hubs);
        return ([.. order], groups[^1] < order.Count ? [.. groups, order.Count] : [.. groups]);
    }

    [MethodImpl(Hot)]
    private void Eliminate(int pivot)
    {
        round++;
        Dequeue(pivot);
        Emit(pivot);
        clique.Clear();
        foreach (var absorbed in CliquesOf(pivot))
        {
            Gather(cliques[absorbed]);
            cliques[absorbed] = null;
        }

        Gather(ListOf(pivot)[nodes[pivot].Cliques..]);
        var members = CollectionsMarshal.AsSpan(clique);
        foreach (var i in members)
        {
            foreach (var other in CliquesOf(i))
            {
                ref var node = ref nodes[other];
                (node.Outside, node.Round) = (
                    (node.Round == round ? node.Outside : node.CliqueWeight) - nodes[i].Weight,
                    round
                );
            }
        }

        signatures.Clear();
        foreach (var i in members)
        {
            Prune(i, pivot);
        }

        MergeTwins();
        var (weight, kept) = (0, 0);
        foreach (var i in members)
        {
            weight += nodes[i].Weight;
            members[kept] = i;
            kept += nodes[i].Weight > 0 ? 1 : 0;
        }

        (cliques[pivot], nodes[pivot].CliqueWeight) = (members[..kept].ToArray(), weight);
        foreach (var i in members[..kept])
        {
            nodes[i].Degree = Math.Min(nodes[i].Degree + weight, Remaining) - nodes[i].Weight;
            Enqueue(i);
        }
    }

    [MethodImpl(Hot)]
    private void Gather(ReadOnlySpan<int> states)
    {
        foreach (var i in states)
        {
            if (nodes[i].Weight > 0 && nodes[i].Round != round)
            {
                nodes[i].Round = round;
                clique.Add(i);
                Dequeue(i);
            }
        }
    }

    // Drops from a state's list what the new clique covers, and counts its neighbours outside that clique.
    [MethodImpl(Hot)]
    private void Prune(int i, int pivot)
    {
        ref var node = ref nodes[i];
        var list = ListOf(i);
        var (kept, outside, hash) = (0, 0L, 0);
        foreach (var other in list[..node.Cliques])
        {
            if (nodes[other].Outside == 0)
            {
                cliques[other] = null;
            }
            else if (cliques[other] is not null)
            {
                (list[kept++], outside, hash) = (other, outside + nodes[other].Outside, hash + other);
            }
        }

        var keptCliques = kept;
        foreach (var j in list[node.Cliques..])
        {
            if (nodes[j].Weight > 0 && nodes[j].Round != round)
            {
                (list[kept++], outside, hash) = (j, outside + nodes[j].Weight, hash + j);
            }
        }

        if (kept == 0)
        {
            Emit(i);
            return;
        }

        list[kept] = list[keptCliques];
        list[keptCliques] = pivot;
        (node.Cliques, node.Length, node.Degree) = (keptCliques + 1, kept + 1, (int)Math.Min(node.Degree, outside));
        signatures.Add(((long)hash << 32) | (uint)i);
    }

    [MethodImpl(Hot)]
    private void MergeTwins()
    {
        var sorted = CollectionsMarshal.AsSpan(signatures);
        sorted.Sort();
        for (var first = 0; first < sorted.Length; first++)
        {
            ref var node = ref nodes[(int)sorted[first]];
            for (
                var second = first + 1;
                node.Weight > 0 && second < sorted.Length && sorted[second] >> 32 == sorted[first] >> 32;
                second++
            )
            {
                ref var twin = ref nodes[(int)sorted[second]];
                if (
                    twin.Weight > 0
                    && twin.Length == node.Length
                    && HaveSameList((int)sorted[first], (int)sorted[second])
                )
                {
                    nodes[node.LastMember].NextMember = (int)sorted[second];
                    (node.LastMember, node.Weight, twin.Weight) = (twin.LastMember, node.Weight + twin.Weight, 0);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private bool HaveSameList(int first, int second)
    {
        var (mark, isSame) = (++comparison, true);
        foreach (var j in ListOf(first))
        {
            nodes[j].Comparison = mark;
        }

        foreach (var j in ListOf(second))
        {
            isSame &= nodes[j].Comparison == mark;
        }

        return isSame;
    }

    private Span<int> ListOf(int i) => lists.AsSpan(nodes[i].Start, nodes[i].Length);

    private Span<int> CliquesOf(int i) => lists.AsSpan(nodes[i].Start, nodes[i].Cliques);

    private void Emit(int group)
    {
        nodes[group].Weight = 0;
        for (var member = group; member != None; member = nodes[member].NextMember)
        {
            order.Add(member);
        }
    }

    private void Enqueue(int i)
    {
        ref var first = ref firstOfDegree[nodes[i].Degree];
        (nodes[i].Previous, nodes[i].Next) = (None, first);
        if (first != None)
        {
            nodes[first].Previous = i;
        }

        (first, lowestDegree) = (i, Math.Min(lowestDegree, nodes[i].Degree));
    }

    private void Dequeue(int i)
    {
        var (previous, next) = (nodes[i].Previous, nodes[i].Next);
        (previous == None ? ref firstOfDegree[nodes[i].Degree] : ref nodes[previous].Next) = next;
        if (next != None)
        {
            nodes[next].Previous = previous;
        }
    }

    private struct Node
    {
        public int Start,
            Length,
            Cliques;

        /// <summary>
        /// The size of the group that this state heads; 0 once it is merged or eliminated, and for a hub.
        /// </summary>
        public int Weight;
        public int NextMember,
            LastMember;

        /// <summary>
        /// An upper bound on the neighbours outside the group, and the links of the queue of that degree.
        /// </summary>
        public int Degree,
            Previous,
            Next;

        /// <summary>
        /// For an eliminated state: the states in its clique, and how many of them are outside the newest clique.
        /// </summary>
        public int CliqueWeight,
            Outside;
        public int Round;
        public long Comparison;
    }
}
