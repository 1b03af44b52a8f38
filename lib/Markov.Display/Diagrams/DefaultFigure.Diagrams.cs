namespace Markov.Display;

internal static partial class DefaultFigure
{
    static partial void FindDiagram(Result result, ref Figure? figure) =>
        figure = result switch
        {
            PathTree<Fraction> tree => TreePicture<Fraction>.Of(tree),
            PathTree<double> tree => TreePicture<double>.Of(tree),
            PathTree<Symbolic> tree => TreePicture<Symbolic>.Of(tree),
            StarPattern { Rows.Count: <= StarGridPicture.MostStates } pattern => pattern.StarGrid(),
            _ => figure,
        };
}
