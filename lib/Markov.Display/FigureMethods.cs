namespace Markov.Display;

/// <summary>Changes that apply to every kind of figure. Each returns a new figure.</summary>
public static class FigureMethods
{
    /// <summary>The figure under another title.</summary>
    public static TFigure Titled<TFigure>(this TFigure figure, string title)
        where TFigure : Figure => (TFigure)figure.Copy(title: title);

    /// <summary>
    /// The figure with another text alternative, which is what a screen reader says in place of the picture.
    /// </summary>
    public static TFigure Described<TFigure>(this TFigure figure, string description)
        where TFigure : Figure => (TFigure)figure.Copy(description: description);
}
