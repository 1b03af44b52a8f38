using System.Numerics;

namespace Markov;

/// <summary>
/// The arrows of a chain without their weights. Every search takes linear time, and none is recursive.
/// </summary>
/// <param name="starts">Where each state's arrows begin among the targets.</param>
/// <param name="targets">Where the arrows lead, in rising order for each state.</param>
/// <param name="hasLoops">
/// Whether a state among its own targets is an arrow. The diagonal of a generator is not.
/// </param>
internal sealed class Graph(int[] starts, int[] targets, bool hasLoops = true)
{
    private const int Unseen = -1;

    public Graph(int[][] next)
        : this(
            Buckets.Starts(next.Length, [.. next.SelectMany((row, i) => row.Select(_ => i))]),
            [.. next.SelectMany(row => row)]
        ) { }

    public int Size => starts.Length - 1;

    /// <summary>Where the arrows from a state lead.</summary>
    public int[] this[int state] =>
        hasLoops ? [.. Targets(state)] : Array.FindAll([.. Targets(state)], to => to != state);

    public static Graph Of<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var (rowStarts, columns, _) = chain.Entries;
        return new(rowStarts, columns, chain.IsDiscrete);
    }

    /// <summary>The same without a copy, for searches, to which a loop makes no difference.</summary>
    public ReadOnlySpan<int> Targets(int state) => targets.AsSpan(starts[state]..starts[state + 1]);

    /// <summary>The arrays themselves, for tuned loops. Never write to them.</summary>
    public (int[] Starts, int[] Targets) Arrays => (starts, targets);

    public Graph Reversed()
    {
        var sourceStarts = Buckets.Starts(Size, targets);
        var (free, sources) = (sourceStarts[..^1], new int[targets.Length]);
        for (var i = 0; i < Size; i++)
        {
            foreach (var j in Targets(i))
            {
                sources[free[j]++] = i;
            }
        }

        return new(sourceStarts, sources, hasLoops);
    }

    /// <summary>
    /// Breadth-first search: each state that can be reached, nearest first, with the state before it (−1 for a start).
    /// </summary>
    public List<(int State, int Previous)> Search(IEnumerable<int> from, Func<int, bool>? mayEnter = null)
    {
        var seen = new HashSet<int>();
        List<(int State, int Previous)> found = [.. from.Where(seen.Add).Select(start => (start, Unseen))];
        for (var place = 0; place < found.Count; place++)
        {
            Work.Checkpoint();
            var state = found[place].State;
            foreach (var to in Targets(state))
            {
                if ((mayEnter is null || mayEnter(to)) && seen.Add(to))
                {
                    found.Add((to, state));
                }
            }
        }

        return found;
    }

    /// <summary>For each state, whether it can be reached from one of the starts in 0 or more steps.</summary>
    public bool[] Reach(IEnumerable<int> from, Func<int, bool>? mayEnter = null)
    {
        Work.Checkpoint();
        var (reached, waiting) = (new bool[Size], new Queue<int>(from));
        foreach (var start in waiting)
        {
            reached[start] = true;
        }

        while (waiting.TryDequeue(out var state))
        {
            foreach (var to in Targets(state))
            {
                if (!reached[to] && (mayEnter is null || mayEnter(to)))
                {
                    reached[to] = true;
                    waiting.Enqueue(to);
                }
            }
        }

        return reached;
    }

    /// <summary>Numbers the communicating classes from 0 and labels each state, by Kosaraju's method.</summary>
    public (int[] Labels, int Count) LabelByTwoSearches()
    {
        var (reversed, labels, count) = (Reversed(), Enumerable.Repeat(Unseen, Size).ToArray(), 0);
        foreach (var root in LastFinishedFirst().Where(state => labels[state] == Unseen))
        {
            reversed.Search([root], state => labels[state] == Unseen).ForEach(found => labels[found.State] = count);
            count++;
        }

        return (labels, count);
    }

    // Depth-first search with a stack of its own, since a long chain would overflow the call stack.
    private Stack<int> LastFinishedFirst()
    {
        var (finished, path, seen, tried) = (new Stack<int>(), new Stack<int>(), new bool[Size], new int[Size]);
        foreach (var root in Enumerable.Range(0, Size).Where(state => !seen[state]))
        {
            Work.Checkpoint();
            path.Push(root);
            while (path.TryPeek(out var state))
            {
                seen[state] = true;
                if (tried[state] == Targets(state).Length)
                {
                    finished.Push(path.Pop());
                }
                else if (Targets(state)[tried[state]++] is var to && !seen[to])
                {
                    path.Push(to);
                }
            }
        }

        return finished;
    }
}
