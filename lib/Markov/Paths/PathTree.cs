using System.Numerics;

namespace Markov;

/// <summary>
/// A probability tree: every possible path of a fixed length from one state, some of which may be selected.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class PathTree<T> : Result
    where T : INumberBase<T>
{
    internal PathTree(
        DiscreteChain<T> chain,
        IReadOnlyList<ChainPath<T>> allPaths,
        IReadOnlyList<ChainPath<T>> selected
    ) => (Chain, AllPaths, Paths) = (chain, allPaths, selected);

    /// <summary>The selected paths, from the top of the tree to the bottom. At first these are all of them.</summary>
    public IReadOnlyList<ChainPath<T>> Paths { get; }

    /// <summary>The probability that the chain follows one of the selected paths.</summary>
    public T Probability => Arithmetic<T>.Sum(Paths.Select(path => path.Probability));

    internal DiscreteChain<T> Chain { get; }

    internal IReadOnlyList<ChainPath<T>> AllPaths { get; }

    /// <summary>Selects the paths that end in one of the given states.</summary>
    public PathTree<T> EndingIn(params object[] states)
    {
        var ends = Chain.States.Subset(Chain.States.IndicesOf(states));
        return Where(path => ends.Contains(path.End));
    }

    /// <summary>Selects the paths that meet a condition.</summary>
    public PathTree<T> Where(Func<ChainPath<T>, bool> condition) => new(Chain, AllPaths, [.. Paths.Where(condition)]);

    internal override IEnumerable<Block> Describe()
    {
        string[] header = ["path", "product", "probability"];
        object?[] Row(int i) => [Paths[i].Route, Paths[i].Product, Paths[i].Probability];
        yield return Table.Of(Paths.Count, header.Length, j => header[j], (i, j) => Row(i)[j]);
        yield return Table.Facts(
            ($"Total for {Wording.Whole(Paths.Count)} of {Wording.Count(AllPaths.Count, "path")}", Probability)
        );
    }
}
