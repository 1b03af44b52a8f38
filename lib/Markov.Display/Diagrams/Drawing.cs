namespace Markov.Display;

/// <summary>A figure that is finished markup: a picture of a given extent, and perhaps a key or a note under it.</summary>
internal sealed class Drawing(string title, string description, Box bounds, Markup picture, Markup? below = null) : Figure(title, description)
{
    internal override Markup Draw() =>
        $"{Svg(Math.Ceiling(bounds.Width), Math.Ceiling(bounds.Height), $"<g transform='translate({-bounds.Left} {-bounds.Top})'>{picture}</g>")}{below}";
}
