namespace Markov.Display;

/// <summary>
/// A picture with a title and a text alternative. It shows itself when it is the last thing in a cell, and it never
/// changes.
/// </summary>
public abstract class Figure
{
    private string? title;
    private string? description;

    /// <summary>A null title or description is worked out when it is asked for.</summary>
    internal Figure(string? title, string? description) => (this.title, this.description) = (title, description);

    /// <summary>The line above the picture.</summary>
    public string Title => title ?? DefaultTitle;

    /// <summary>What the picture shows, for a screen reader and for places that show only text.</summary>
    public string Description => description ?? DefaultDescription;

    private protected virtual string DefaultTitle => "";

    private protected virtual string DefaultDescription => "";

    /// <summary>The title and the text alternative.</summary>
    public override string ToString() => Title.Length == 0 ? Description : $"{Title}\n{Description}";

    /// <summary>The picture and anything that goes under it, without the title.</summary>
    internal abstract Markup Draw();

    internal Markup ToHtml()
    {
        var caption = Title.Length == 0 ? null : Markup.Of($"<figcaption>{Title}</figcaption>");
        return $"{Markup.Needs("figure.css")}<figure>{caption}{Draw()}</figure>";
    }

    internal Figure Copy(string? title = null, string? description = null)
    {
        var copy = (Figure)MemberwiseClone();
        (copy.title, copy.description) = (title ?? this.title, description ?? this.description);
        return copy;
    }

    /// <summary>
    /// An SVG that carries the text alternative and shrinks to fit a narrow window. Its text has the theme's colour.
    /// </summary>
    internal Markup Svg(double width, double height, Markup content)
    {
        Markup svg =
            $"<svg xmlns='http://www.w3.org/2000/svg' class='mk-picture' role='img' aria-label='{Description}' "
            + $"width='{width}' height='{height}' viewBox='0 0 {width} {height}' fill='currentColor' "
            + $"font-family='{TextWidth.FontFamily}' font-size='{TextWidth.FontSize}'>{content}</svg>";
        return Fallback.Picture(svg, $"class='mk-picture' width='{width}' height='{height}' alt='{Description}'");
    }
}
