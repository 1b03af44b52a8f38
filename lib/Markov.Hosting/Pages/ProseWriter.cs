using System.Net;
using System.Text.RegularExpressions;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>A heading of a page. Its content is HTML, and may hold code and formulas.</summary>
internal sealed record Heading(int Level, string Id, string Html)
{
    public string Text => ProseWriter.PlainText(Html);
}

/// <summary>Where a link leads or a picture comes from.</summary>
internal sealed partial record Link(string Address, bool IsPicture)
{
    /// <summary>Whether it names another file by a path from the notebook.</summary>
    public bool IsRelative => Address.Length > 0 && Address[0] != '#' && !Scheme().IsMatch(Address);

    [GeneratedRegex("^([A-Za-z][A-Za-z0-9+.-]*:|//)")]
    private static partial Regex Scheme();
}

/// <summary>
/// The Markdown of one page as HTML. Formulas are left as TeX in marked elements, for KaTeX to typeset.
/// </summary>
internal sealed partial class ProseWriter
{
    private readonly List<Heading> headings = [];
    private readonly HashSet<string> ids = [];

    public IReadOnlyList<Heading> Headings => headings;

    /// <summary>What a reader sees of some HTML, on one line.</summary>
    public static string PlainText(string html) =>
        Spaces().Replace(WebUtility.HtmlDecode(MarkdownHtml.Tag().Replace(html, "")), " ").Trim();

    /// <summary>
    /// Finds the elements that hold TeX. The group "display" matches for one that stands on a line of its own.
    /// </summary>
    [GeneratedRegex("<span class='formula(?<display> display)?'>(?<tex>[^<]*)</span>")]
    public static partial Regex Formula();

    /// <summary>
    /// Gives each link and picture in some HTML a new address. Where that is null, only the words stay.
    /// </summary>
    public static string Relink(string html, Func<Link, string?> addressOf) =>
        Reference().Replace(html, reference => Readdress(reference, addressOf));

    /// <summary>As in a notebook, HTML in the Markdown is the author's own, and stays HTML.</summary>
    public string Write(string markdown)
    {
        var html = MarkdownHtml.Write(markdown, ForKatex).ToString();
        html = ShortFormulaAndStop().Replace(html, "<span class='unbroken'>$0</span>");
        return HeadingElement().Replace(html, Name);
    }

    private static string Readdress(Match reference, Func<Link, string?> addressOf)
    {
        var (tag, attribute) = (reference.Groups["tag"].Value, reference.Groups["attribute"].Value);
        var link = new Link(WebUtility.HtmlDecode(reference.Groups["address"].Value), IsPicture: attribute == "src");
        return addressOf(link) is { } address
            ? Markup.Of($"{Markup.Trusted(tag)} {attribute}='{address}'").ToString()
            : tag;
    }

    private static Markup ForKatex(TexFormula formula) =>
        $"<span class='{(formula.IsDisplay ? "formula display" : "formula")}'>{formula.Tex}</span>";

    private string Name(Match element)
    {
        var (level, content) = (element.Groups["level"].Value[0] - '0', element.Groups["content"].Value);
        var id = NewId(PlainText(content));
        headings.Add(new Heading(level, id, content));
        return Markup.Of($"<h{level} id='{id}'>{Markup.Trusted(content)}</h{level}>").ToString();
    }

    // The ids are those of GitHub and VS Code, so that a link to a section works in all three.
    private string NewId(string heading)
    {
        var kept = heading.ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_');
        var slug = string.Concat(kept).Replace(' ', '-');
        var id = slug;
        for (var copy = 1; id.Length == 0 || ids.Contains(id); copy++)
        {
            id = $"{slug}-{copy}";
        }

        ids.Add(id);
        return id;
    }

    [GeneratedRegex("""(?<tag><(a|img)\b[^<>]*?)\s(?<attribute>href|src)=(?<quote>["'])(?<address>.*?)\k<quote>""")]
    private static partial Regex Reference();

    // A browser would start a line with the full stop that follows a formula.
    [GeneratedRegex("\\(?<span class='formula'>[^<]{1,30}</span>[.,;:?!)]+")]
    private static partial Regex ShortFormulaAndStop();

    [GeneratedRegex(@"<h(?<level>[1-6])>(?<content>[\s\S]*?)</h\k<level>>")]
    private static partial Regex HeadingElement();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
