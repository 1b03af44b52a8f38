namespace Markov;

/// <summary>
/// Chooses how to find the communicating classes: by <see cref="Graph.LabelByTwoSearches"/>, or by
/// <see cref="StrongComponents"/>.
/// </summary>
internal static class Components
{
    /// <summary>The classes, in the order of their first states, and for each state the number of its class.</summary>
    public static (int[][] Members, int[] Labels) Of(Graph graph)
    {
        Work.Checkpoint();
        var (labels, count) =
            graph.Size < Tuning.FewestStates
                ? graph.LabelByTwoSearches()
                : StrongComponents.Of(graph.Arrays.Starts, graph.Arrays.Targets);
        if (count == 1)
        {
            int[] all = [.. Enumerable.Range(0, graph.Size)];
            return ([all], labels);
        }

        // The two methods number the classes differently, so they are numbered afresh as they first appear.
        var numbers = new int?[count];
        var numbered = 0;
        labels = Array.ConvertAll(labels, label => numbers[label] ??= numbered++);

        var (firsts, order) = Buckets.Sort(count, labels);
        int[][] members = [.. Enumerable.Range(0, count).Select(label => order[firsts[label]..firsts[label + 1]])];
        return (members, labels);
    }
}
