using System.Numerics;
using System.Runtime.InteropServices;

namespace Markov;

/// <summary>
/// Solves the linear equations of a set of states by removing the states one at a time: a move into the removed state
/// is passed on to wherever the chain goes next. The equations have the matrix A = I − T in discrete time and
/// A = −Q in continuous time, over the set, and A⁻¹ is the fundamental matrix N.
/// <para>
/// The chance or rate of leaving a state is found by adding its moves, never as 1 − pᵢᵢ. Nothing is subtracted, so no
/// digits cancel, and an answer of 1e-200 is as accurate as one of 0.5. This is the GTH algorithm: Grassmann, Taksar
/// and Heyman, "Regenerative analysis and steady state distributions for Markov chains", Operations Research 33 (1985),
/// 1107–1116.
/// </para>
/// Vectors going in and out are in the order of the set.
/// </summary>
internal sealed class Elimination<T> : ILinearSystem<T>
    where T : INumberBase<T>
{
    private readonly List<Step> steps = [];

    /// <param name="matrix">P or Q. Its diagonal is not read.</param>
    /// <param name="states">One closed class, or states from each of which the chain can leave the set.</param>
    public Elimination(SparseMatrix<T> matrix, int[] states)
    {
        var place = states.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var nodes = Array.ConvertAll(states, _ => new Node());
        for (var i = 0; i < states.Length; i++)
        {
            foreach (var (to, weight) in matrix.Row(states[i]))
            {
                if (place.TryGetValue(to, out var j))
                {
                    AddMove(nodes, i, j, weight);
                }
                else
                {
                    nodes[i].Leak += weight;
                }
            }
        }

        var budget = new WorkBudget<T>();
        using var progress = new Progress("Eliminating states");
        foreach (var state in CheapestFirst(nodes))
        {
            progress.Report(steps.Count, states.Length);
            steps.Add(Remove(nodes, state, budget));
        }
    }

    /// <summary>The removals, in the order in which they were made.</summary>
    public IReadOnlyList<Step> Steps => steps;

    /// <summary>
    /// x = Nb: from each state, the expected total of b over the time until the chain leaves the set.
    /// </summary>
    public Scaled<T>[] SolveColumn(IEnumerable<Scaled<T>> b) => Solve([.. b], step => step.Into, step => step.OutOf);

    /// <summary>
    /// x = pN: from the distribution p, the expected time in each state until the chain leaves the set.
    /// </summary>
    public Scaled<T>[] SolveRow(IEnumerable<Scaled<T>> p) => Solve([.. p], step => step.OutOf, step => step.Into);

    /// <summary>
    /// The stationary vector of a closed class: the last state gets weight 1, and each other balances its inflow.
    /// </summary>
    public Scaled<T>[] Stationary()
    {
        var weights = new Scaled<T>[steps.Count];
        weights[steps[^1].State] = Scaled<T>.One;
        foreach (var step in Enumerable.Reverse(steps).Skip(1))
        {
            weights[step.State] = Total(step.Into, weights) / step.Exit;
        }

        return Scaled<T>.Normalized(weights);
    }

    private static Step Remove(Node[] nodes, int k, WorkBudget<T> budget)
    {
        var node = nodes[k];
        Move[] outOf = [.. node.Moves.Select(move => new Move(move.Key, move.Value))];
        Move[] into = [.. node.Sources.Select(i => new Move(i, nodes[i].Moves[k]))];
        var exit = node.Leak + Scaled<T>.Sum(node.Moves.Values);
        budget.SpendOnRemoval(into.Length, outOf.Length, exit.Value);
        foreach (var (i, weight) in into)
        {
            Work.Checkpoint();
            var share = weight / exit;
            nodes[i].Moves.Remove(k);
            nodes[i].Leak += share * node.Leak;
            foreach (var (j, onward) in outOf)
            {
                AddMove(nodes, i, j, share * onward);
            }
        }

        Array.ForEach(outOf, move => nodes[move.State].Sources.Remove(k));
        return new(k, exit, into, outOf);
    }

    // A move from a state to itself is left out: it only delays what happens next.
    private static void AddMove(Node[] nodes, int from, int to, Scaled<T> weight)
    {
        if (from != to)
        {
            ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(nodes[from].Moves, to, out var exists);
            total = exists ? total + weight : weight;
            if (!exists)
            {
                nodes[to].Sources.Add(from);
            }
        }
    }

    // Markowitz's rule: next goes the state whose removal makes the fewest new moves. Sparse chains stay sparse, and
    // formulas short.
    private static IEnumerable<int> CheapestFirst(Node[] nodes)
    {
        (long Cost, int Later) Rank(int i) => ((long)nodes[i].Sources.Count * nodes[i].Moves.Count, -i);
        var queue = new PriorityQueue<int, (long, int)>(Enumerable.Range(0, nodes.Length).Select(i => (i, Rank(i))));
        while (queue.TryDequeue(out var state, out var rank))
        {
            if (nodes[state] is not null && rank == Rank(state))
            {
                yield return state;
                queue.EnqueueRange(nodes[state].Sources.Union(nodes[state].Moves.Keys).Select(i => (i, Rank(i))));
                nodes[state] = null!;
            }
        }
    }

    private static Scaled<T> Total(Move[] moves, Scaled<T>[] values)
    {
        Work.Checkpoint();
        var sum = Scaled<T>.Zero;
        foreach (var (state, weight) in moves)
        {
            sum += weight * values[state];
        }

        return sum;
    }

    private Scaled<T>[] Solve(Scaled<T>[] x, Func<Step, Move[]> passOn, Func<Step, Move[]> gather)
    {
        foreach (var step in steps.Where(step => !x[step.State].IsZero))
        {
            Work.Checkpoint();
            var share = x[step.State] / step.Exit;
            foreach (var (state, weight) in passOn(step))
            {
                x[state] += weight * share;
            }
        }

        foreach (var step in Enumerable.Reverse(steps))
        {
            x[step.State] = (x[step.State] + Total(gather(step), x)) / step.Exit;
        }

        return x;
    }

    /// <summary>The state at the other end of a move, and the move's probability or rate.</summary>
    public readonly record struct Move(int State, Scaled<T> Weight);

    /// <summary>
    /// A state as it was when it was removed: the total of its moves, and its moves from and to the remaining states.
    /// </summary>
    public sealed record Step(int State, Scaled<T> Exit, Move[] Into, Move[] OutOf);

    private sealed class Node
    {
        public Dictionary<int, Scaled<T>> Moves { get; } = [];

        public HashSet<int> Sources { get; } = [];

        /// <summary>The total of the moves that leave the set.</summary>
        public Scaled<T> Leak { get; set; } = Scaled<T>.Zero;
    }
}
