namespace Markov.Display;

/// <summary>
/// A figure that is finished markup: a picture of a given extent, and perhaps a key or a note under it.
/// </summary>
internal sealed class Drawing(string title, string description, Box bounds, Markup picture, Markup? below = null)
    : Figure(title, description)
{
    /// <summary>The SVG that shows one region of a picture, with the figure's text alternative.</summary>
    public static Markup Frame(Figure figure, Box bounds, Markup picture, double zoom = 1)
    {
        var scale = zoom == 1 ? null : Markup.Of($"scale({zoom:0.##}) ");
        return figure.Svg(
            Math.Ceiling(zoom * bounds.Width),
            Math.Ceiling(zoom * bounds.Height),
            $"<g transform='{scale}translate({-bounds.Left} {-bounds.Top})'>{picture}</g>"
        );
    }

    internal override Markup Draw() => $"{Frame(this, bounds, picture)}{below}";
}
