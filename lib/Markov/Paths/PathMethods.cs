using System.Numerics;

namespace Markov;

/// <summary>Probabilities of paths: multiply along a path, and add over paths.</summary>
public static class PathMethods
{
    /// <summary>
    /// The probability of following exactly this path, given that the chain starts in its first state.
    /// </summary>
    /// <exception cref="MarkovException">The path is empty or names an unknown state.</exception>
    public static T PathProbability<T>(this DiscreteChain<T> chain, params object[] path)
        where T : INumberBase<T>
    {
        int[] states = [.. StateSet.Flatten(path).Select(chain.States.IndexOf)];
        return states.Length > 0
            ? PathThrough(chain, states).Probability
            : throw new MarkovException("This path is empty. List its states, beginning with the one it starts in.");
    }

    /// <summary>The tree of all paths of <paramref name="steps"/> steps that have a positive probability.</summary>
    /// <exception cref="MarkovException">The tree would have more than 100,000 paths or 100 steps.</exception>
    public static PathTree<T> Tree<T>(this DiscreteChain<T> chain, object from, int steps)
        where T : INumberBase<T>
    {
        Limits.RequireSteps(steps, Limits.TreeSteps);
        List<int[]> paths =
        [
            [chain.States.IndexOf(from)],
        ];
        for (var step = 1; step <= steps; step++)
        {
            if (paths.Sum(path => (long)chain.Entries.ColumnsOf(path[^1]).Length) > Limits.TreePaths)
            {
                throw new MarkovException(
                    $"After {Wording.Count(step, "step")} this tree is past the limit of "
                        + $"{Wording.Count(Limits.TreePaths, "path")}. "
                        + $"DistributionAfter({steps}, from: …) adds them up without listing them."
                );
            }

            paths =
            [
                .. paths.SelectMany(path => chain.Entries.Row(path[^1]).Select(next => (int[])[.. path, next.Column])),
            ];
        }

        var all = paths.ConvertAll(path => PathThrough(chain, path));
        return new PathTree<T>(chain, all, all);
    }

    private static ChainPath<T> PathThrough<T>(DiscreteChain<T> chain, int[] states)
        where T : INumberBase<T>
    {
        Work.Checkpoint();
        return new(
            [.. states.Select(i => chain.States[i])],
            [.. states.Zip(states.Skip(1), (i, j) => chain.Entries[i, j])]
        );
    }
}
