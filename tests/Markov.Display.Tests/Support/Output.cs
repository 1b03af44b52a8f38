using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Markov.Display.Tests;

/// <summary>Reads what the renderer wrote.</summary>
internal static partial class Output
{
    /// <summary>
    /// Names that would do something in HTML, SVG, a script or a Plotly label if they were not kept as text.
    /// </summary>
    public static readonly string[] HostileNames =
    [
        "<script>window.ran=1</script>",
        "'\"><img src=x onerror=ran=1>",
        "<b>a</b> &amp; $x$ %{y}",
        "<a href='x'>]]></a><!--",
    ];

    /// <summary>
    /// The output in its full form as XML, which fails unless it is well formed. The kit's own styles and scripts are
    /// left out.
    /// </summary>
    public static XElement Parse(object value) =>
        XElement.Parse(
            StyleOrScript().Replace(Fallback.Restore(Renderer.Html(value)), ""),
            LoadOptions.PreserveWhitespace
        );

    public static IEnumerable<XElement> All(this XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    public static string InCulture(string name, Func<string> render)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            return render();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [GeneratedRegex(@"<style>.*?</style>|(<script>((?!</script>).)*</script>)+(?=</div>$)", RegexOptions.Singleline)]
    private static partial Regex StyleOrScript();
}
