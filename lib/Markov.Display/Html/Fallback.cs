using System.Text;
using System.Text.RegularExpressions;

namespace Markov.Display;

/// <summary>
/// What an output holds in place of MathML, SVG and controls, which a sanitiser would turn into something false: plain
/// text or an image. The full form waits in an inert script element, which every sanitiser removes with its content.
/// restore.js puts it in place where scripts run, and <see cref="Restore"/> does so for a page that is built.
/// </summary>
internal static partial class Fallback
{
    public const string Script = "restore.js";

    private const string ImagePrefix = "data:image/svg+xml;base64,";

    // An image cannot follow the page's theme, so it brings its own paper.
    private const string Paper = " style='background:#fff'";

    /// <summary>Markup that an output holds as <paramref name="plain"/>, or as nothing.</summary>
    public static Markup Of(Markup full, Markup? plain = null) => full.SavedAs(Hold(plain, full));

    /// <summary>An SVG that an output holds as an image. That is its only copy, which keeps notebooks small.</summary>
    /// <param name="svg">An svg element with its namespace.</param>
    /// <param name="attributes">The image's size and text alternative.</param>
    public static Markup Picture(Markup svg, Markup attributes) => svg.SavedAs(Hold(Image(svg, attributes), null));

    /// <summary>A small sample of a line or a fill, to stand before its name in a key.</summary>
    public static Markup Swatch(int width, int height, Markup content)
    {
        var svg = SwatchSvg(width, height, content);
        return svg.SavedAs(Hold($"{SwatchImage(width, height, content)} ", null));
    }

    /// <summary>The same sample as an image, for the plain form of something larger.</summary>
    public static Markup SwatchImage(int width, int height, Markup content) =>
        Image(SwatchSvg(width, height, content), $"width='{width}' height='{height}' alt=''");

    /// <summary>An output with every full form in place, for a page that must not depend on scripts.</summary>
    public static string Restore(string html) => Held().Replace(html, FullForm);

    private static Markup SwatchSvg(int width, int height, Markup content) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' aria-hidden='true' width='{width}' height='{height}'>{content}</svg>";

    private static Markup Image(Markup svg, Markup attributes)
    {
        var document = svg.ToString().Insert("<svg".Length, Paper);
        return $"<img src='{ImagePrefix}{Convert.ToBase64String(Encoding.UTF8.GetBytes(document))}' {attributes}/>";
    }

    // Text is escaped, so nothing in the full form can end the script element.
    private static string Hold(Markup? plain, Markup? full) =>
        $"<span class='mk-plain'>{plain}<script type='text/html'>{full}</script></span>";

    private static string FullForm(Match held)
    {
        if (held.Groups["full"].Length > 0)
        {
            return held.Groups["full"].Value;
        }

        var document = Encoding.UTF8.GetString(Convert.FromBase64String(held.Groups["image"].Value));
        return document.Remove("<svg".Length, Paper.Length);
    }

    [GeneratedRegex(
        "<span class='mk-plain'>(<img src='[^,]*,(?<image>[^']*)')?.*?<script type='text/html'>(?<full>.*?)</script></span>",
        RegexOptions.Singleline
    )]
    private static partial Regex Held();
}
