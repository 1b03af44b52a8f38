using System.Numerics;

namespace Markov.Display;

/// <summary>Diagrams of states and arrows.</summary>
public static class DiagramMethods
{
    /// <summary>
    /// The transition diagram, or in continuous time the rate diagram. A chain of more than 25 states, or with too many
    /// arrows to read, is shown in another way, with a note that says so.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="labels">How to write the numbers on the arrows.</param>
    /// <param name="diagonal">In continuous time, whether to draw the diagonal of Q as loops.</param>
    /// <param name="down">States to shade as down.</param>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public static Figure Diagram<T>(this Chain<T> chain, ArrowLabels labels = ArrowLabels.Automatic, bool diagonal = false, params object[] down)
        where T : INumberBase<T> => new ChainDiagram<T>(chain, labels, diagonal).WithDown(chain.States.IndicesOf(down));

    /// <summary>The tree with its branch probabilities and path products. Selected paths are highlighted and totalled.</summary>
    /// <exception cref="MarkovException">The tree has more than 36 paths, or is too wide to read.</exception>
    public static Figure Diagram<T>(this PathTree<T> tree)
        where T : INumberBase<T> => TreePicture<T>.Of(tree) ?? throw new MarkovException(
            $"A tree of {Wording.Count(tree.AllPaths.Count, "path")} and {Wording.Count(tree.AllPaths[0].Factors.Count, "step")} is too large to draw: there is room for {TreePicture<T>.MostPaths} paths of about 8 steps. Ask for fewer steps, or leave out Diagram() to see its table.");
}
