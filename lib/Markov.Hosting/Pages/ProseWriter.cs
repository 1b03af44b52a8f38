using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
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
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    private readonly List<Heading> headings = [];
    private readonly HashSet<string> ids = [];

    public IReadOnlyList<Heading> Headings => headings;

    /// <summary>What a reader sees of some HTML, on one line.</summary>
    public static string PlainText(string html) =>
        Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(html, "")), " ").Trim();

    /// <summary>
    /// Finds the elements that hold TeX. The group "display" matches for one that stands on a line of its own.
    /// </summary>
    [GeneratedRegex("<span class='formula(?<display> display)?'>(?<tex>[^<]*)</span>")]
    public static partial Regex Formula();

    /// <summary>
    /// Gives each link and picture in some HTML a new address. Where that is null, only the words stay.
    /// </summary>
    public static string Relink(string html, Func<Link, string?> addressOf) =>
        Reference()
            .Replace(html, match =>
            {
                var (tag, attribute) = (match.Groups["tag"].Value, match.Groups["attribute"].Value);
                var address = addressOf(
                    new Link(WebUtility.HtmlDecode(match.Groups["address"].Value), IsPicture: attribute == "src")
                );
                return address is null ? tag : Markup.Of($"{Markup.Trusted(tag)} {attribute}='{address}'").ToString();
            });

    /// <summary>As in a notebook, HTML in the Markdown is the author's own, and stays HTML.</summary>
    public string Write(string markdown)
    {
        // Formulas are lifted out first, as Jupyter does, so that their |, _ and \\ mean nothing to Markdown.
        var formulas = new List<Match>();
        var lifted = CodeOrTex()
            .Replace(markdown.ReplaceLineEndings("\n"), match =>
            {
                if (!match.Groups["tex"].Success)
                {
                    return match.Value;
                }

                formulas.Add(match);
                return $"\uE000{formulas.Count - 1}\uE001";
            });

        string Restore(string html, Func<Match, Markup> write) =>
            Placeholder()
                .Replace(html, match =>
                    formulas.ElementAtOrDefault(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
                        is { } formula
                        ? write(formula).ToString()
                        : match.Value
                );

        // Within a tag, as in a picture's text alternative, a formula can only be its source.
        var html = Tag()
            .Replace(Markdown.ToHtml(lifted, Pipeline), tag => Restore(tag.Value, formula => $"{Tex(formula)}"));
        html = Restore(html, formula =>
            $"<span class='formula{(formula.Groups["display"].Success ? " display" : "")}'>{Tex(formula)}</span>"
        );
        return HeadingElement().Replace(ShortFormulaAndStop().Replace(html, "<span class='unbroken'>$0</span>"), Name);
    }

    private static string Tex(Match formula) => QuoteMarks().Replace(formula.Groups["tex"].Value, "\n").Trim();

    // The ids are those of GitHub and VS Code, so that a link to a section works in all three.
    private string Name(Match element)
    {
        var (level, content) = (element.Groups["level"].Value[0] - '0', element.Groups["content"].Value);
        var slug = string.Concat(
                PlainText(content).ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_')
            )
            .Replace(' ', '-');
        var id = Enumerable
            .Range(0, ids.Count + 2)
            .Select(copy => copy == 0 ? slug : $"{slug}-{copy}")
            .First(candidate => candidate.Length > 0 && ids.Add(candidate));
        headings.Add(new Heading(level, id, content));
        return Markup.Of($"<h{level} id='{id}'>{Markup.Trusted(content)}</h{level}>").ToString();
    }

    // Code and escaped signs come first, to be skipped. A single dollar follows Pandoc's rule, so "$5 and $10" stays
    // money.
    [GeneratedRegex(
        """
              ^[ >]*(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?(^[ >]*\k<fence>|\z)
            | (?<ticks>(?>`+))((?!\n\n)[\s\S])*?\k<ticks>
            | \\[\\$`]
            | (?<display>\$\$)(?<tex>[\s\S]+?)\$\$
            | (?<display>^)(?<tex>\\begin\{(?<environment>[a-z]+\*?)\}[\s\S]+?\\end\{\k<environment>\})
            | \$(?![\s$])(?<tex>(\\.|[^$\\`\n]|\n(?![ >]*\n))+?)(?<!\s)\$(?!\d)
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex CodeOrTex();

    [GeneratedRegex("""(?<tag><(a|img)\b[^<>]*?)\s(?<attribute>href|src)=(?<quote>["'])(?<address>.*?)\k<quote>""")]
    private static partial Regex Reference();

    // A browser would start a line with the full stop that follows a formula.
    [GeneratedRegex("\\(?<span class='formula'>[^<]{1,30}</span>[.,;:?!)]+")]
    private static partial Regex ShortFormulaAndStop();

    [GeneratedRegex(@"\n( *>)+")]
    private static partial Regex QuoteMarks();

    [GeneratedRegex("\uE000([0-9]{1,6})\uE001")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"<h(?<level>[1-6])>(?<content>[\s\S]*?)</h\k<level>>")]
    private static partial Regex HeadingElement();

    [GeneratedRegex("</?[A-Za-z][^<>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
