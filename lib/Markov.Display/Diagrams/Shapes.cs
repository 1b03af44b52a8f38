namespace Markov.Display;

/// <summary>
/// The SVG elements that all diagrams are made of. None needs an id, so any number of diagrams can share a page.
/// </summary>
internal static class Shapes
{
    /// <summary>How far a baseline lies below the middle of its text, per pixel of font size.</summary>
    public const double Baseline = 0.35;

    private const double HeadHalfWidth = 4;

    public static Markup Rectangle(Box box, Markup paint) =>
        $"<rect x='{box.Left}' y='{box.Top}' width='{box.Width}' height='{box.Height}' rx='{box.Radius}' {paint}/>";

    /// <summary>The paint of a node: a tint of a colour inside a line of it.</summary>
    public static Markup Tint(string color, double line = 2) =>
        $"fill='{color}' fill-opacity='.2' stroke='{color}' stroke-width='{line}'";

    /// <summary>One line of text, centred on the height of <paramref name="place"/>.</summary>
    public static Markup Text(Point place, string text, string anchor = "middle", Markup? style = null) =>
        $"<text x='{place.X}' y='{place.Y + (Baseline * TextWidth.FontSize)}' "
        + $"text-anchor='{anchor}'{style}>{text}</text>";

    /// <summary>Text in the quieter shade of headings and scales.</summary>
    public static Markup Caption(Point place, string text, string anchor = "middle") =>
        Text(place, text, anchor, $" font-size='12' opacity='.72'");

    public static Markup Line(Point from, Point to, double opacity = 1, double width = 1) =>
        $"<path d='M{from.X} {from.Y}L{to.X} {to.Y}' "
        + $"stroke='currentColor' stroke-width='{width}' opacity='{opacity:0.##}'/>";

    /// <summary>A line with a head at its end, interrupted where a label stands on it.</summary>
    public static Markup Arrow(Arc arc, string color, (double From, double To)? gap = null)
    {
        var neck = 1 - (0.75 * ArrowRouter.HeadLength / arc.Length);
        var shaft = gap is var (from, to)
            ? Markup.Of($"{Path(arc.Part(0, from))}{Path(arc.Part(to, neck))}")
            : Path(arc.Part(0, neck));
        var head = Head(arc.End, arc.HeadingAt((1 + neck) / 2), color);
        return $"<path d='{shaft}' fill='none' stroke='{color}' stroke-width='1.6'/>{head}";
    }

    public static Markup Head(Point tip, Point heading, string color)
    {
        var (back, notch, side) = (
            tip - (heading * ArrowRouter.HeadLength),
            tip - (heading * (0.78 * ArrowRouter.HeadLength)),
            heading.Left * HeadHalfWidth
        );
        var (left, right) = (back + side, back - side);
        return $"<path d='M{tip.X} {tip.Y} {left.X} {left.Y} {notch.X} {notch.Y} {right.X} {right.Y}z' "
            + $"fill='{color}'/>";
    }

    /// <summary>An arc as path data.</summary>
    public static Markup Path(Arc arc) =>
        arc.IsStraight
            ? Markup.Of($"M{arc.Start.X} {arc.Start.Y}L{arc.End.X} {arc.End.Y}")
            : $"M{arc.Start.X} {arc.Start.Y}A{arc.Radius} {arc.Radius} 0 "
                + $"{(Math.Abs(arc.Bend) > Math.PI / 2 ? 1 : 0)} {(arc.Bend > 0 ? 1 : 0)} {arc.End.X} {arc.End.Y}";

    /// <summary>A key under a picture: for each entry, a small sample and what it means.</summary>
    public static Markup Key(IEnumerable<(Markup Paint, string Meaning)> entries) =>
        $"{Markup.Needs("diagram.css")}<ul class='mk-meanings'>{entries.Select(KeyEntry)}</ul>";

    public static Markup Note(string text) => $"<p class='mk-note'>{text}</p>";

    private static Markup KeyEntry((Markup Paint, string Meaning) entry) =>
        $"<li>{Fallback.Swatch(16, 16, $"<circle cx='8' cy='8' r='6.5' {entry.Paint}/>")}{entry.Meaning}</li>";
}
