using System.Numerics;

namespace Markov;

/// <summary>The arrows of a chain without their weights. Every search takes linear time, and none is recursive.</summary>
internal sealed class Graph(int[][] next)
{
    private const int Unseen = -1;

    public int Size => next.Length;

    /// <summary>Where the arrows from a state lead.</summary>
    public int[] this[int state] => next[state];

    public static Graph Of<T>(Chain<T> chain)
        where T : INumberBase<T> => new([.. Enumerable.Range(0, chain.States.Count).Select(i => chain.IsDiscrete
            ? chain.Entries.ColumnsOf(i).ToArray()
            : [.. chain.Moves(i).Select(move => move.Column)])]);

    public Graph Reversed()
    {
        var sources = Array.ConvertAll(next, _ => new List<int>());
        for (var i = 0; i < Size; i++)
        {
            Array.ForEach(next[i], j => sources[j].Add(i));
        }

        return new(Array.ConvertAll(sources, list => list.ToArray()));
    }

    /// <summary>Breadth-first search: each state that can be reached, nearest first, with the state before it (−1 for a start).</summary>
    public List<(int State, int Previous)> Search(IEnumerable<int> starts, Func<int, bool>? mayEnter = null)
    {
        var seen = new HashSet<int>();
        List<(int State, int Previous)> found = [.. starts.Where(seen.Add).Select(start => (start, Unseen))];
        for (var place = 0; place < found.Count; place++)
        {
            Work.Checkpoint();
            var state = found[place].State;
            foreach (var to in next[state])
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
    public bool[] Reach(IEnumerable<int> starts, Func<int, bool>? mayEnter = null)
    {
        var reached = new bool[Size];
        Search(starts, mayEnter).ForEach(found => reached[found.State] = true);
        return reached;
    }

    /// <summary>The communicating classes, in the order of their first states, by Kosaraju's two searches.</summary>
    public int[][] Components()
    {
        var (reversed, taken, components) = (Reversed(), new bool[Size], new List<int[]>());
        foreach (var root in LastFinishedFirst().Where(state => !taken[state]))
        {
            int[] members = [.. reversed.Search([root], state => !taken[state]).Select(found => found.State)];
            Array.ForEach(members, member => taken[member] = true);
            components.Add(members);
        }

        // Grouping the states in order sorts both the classes and their members, in linear time.
        var label = new int[Size];
        components.ForEach(members => Array.ForEach(members, member => label[member] = members[0]));
        return [.. Enumerable.Range(0, Size).GroupBy(state => label[state]).Select(group => group.ToArray())];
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
                if (tried[state] == next[state].Length)
                {
                    finished.Push(path.Pop());
                }
                else if (next[state][tried[state]++] is var to && !seen[to])
                {
                    path.Push(to);
                }
            }
        }

        return finished;
    }
}
