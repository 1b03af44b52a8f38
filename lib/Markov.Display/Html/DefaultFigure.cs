namespace Markov.Display;

/// <summary>The results that show as a picture with no call.</summary>
internal static partial class DefaultFigure
{
    public static Figure? Of(Result result)
    {
        Figure? figure = null;
        FindDiagram(result, ref figure);
        return figure;
    }

    static partial void FindDiagram(Result result, ref Figure? figure);
}
