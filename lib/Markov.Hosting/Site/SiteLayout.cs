using System.Text;
using System.Text.RegularExpressions;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>What surrounds the content: the front page, the contents, and the way to the next page.</summary>
internal sealed partial class SiteLayout(string title, IEnumerable<SitePage> unordered)
{
    public const string FrontAddress = "index.html";

    private const int SectionsOnACard = 4;

    private readonly List<SitePage> pages = [.. unordered.OrderBy(page => page.Source.Part)];

    public Markup Front()
    {
        var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);
        var setup = pages.Find(page => page.Source.Name == "manual/setup");
        var parts = pages
            .Where(page => page.Source.Part != SitePart.Manual)
            .GroupBy(page => page.Source.Part)
            .Select(part => Markup.Of($"<h2>{NameOf(part.Key)}</h2><ul class='cards'>{part.Select(Card)}</ul>\n"));
        return Frame(
            FrontAddress,
            title,
            Template.Fill(
                "front.html",
                new()
                {
                    ["title"] = $"{title}",
                    ["first"] = $"{Link(FrontAddress, pages[0])}",
                    ["setup"] = setup is null
                        ? null
                        : Markup.Of($"<a class='button' href='{Link(FrontAddress, setup)}'>Run it yourself</a>"),
                    ["figure"] = Markup.Trusted(
                        Fallback.Restore(
                            Renderer.Html(
                                weather
                                    .ExploreWalk(from: "sun", seed: 1)
                                    .Titled("Tomorrow's weather depends on today's alone. Set the chain going.")
                            )
                        )
                    ),
                    ["parts"] = Markup.Join(parts),
                }
            )
        );
    }

    public Markup Page(SitePage page)
    {
        var (source, index) = (page.Source, pages.IndexOf(page));
        Markup? Turn(int to, string relation, string words)
        {
            if (pages.ElementAtOrDefault(to) is not { } other)
            {
                return null;
            }

            var label = Markup.Of($"<small>{words}</small> {Words(other.Title)}");
            return Markup.Of($"<a rel='{relation}' href='{Link(source.Address, other)}'>{label}</a>");
        }

        return Frame(
            source.Address,
            $"{page.Title.Text} · {title}",
            Template.Fill(
                "article.html",
                new()
                {
                    ["part"] = source.Number is { } number
                        ? Markup.Of($"Chapter {number}")
                        : Markup.Of($"{(source.Part == SitePart.Labs ? "Lab" : NameOf(source.Part))}"),
                    ["id"] = $"{page.Title.Id}",
                    ["title"] = Markup.Trusted(page.Title.Html),
                    ["download"] = Downloads(page),
                    ["body"] = Markup.Trusted(page.Body),
                    ["turns"] = $"{Turn(index - 1, "prev", "Previous")}{Turn(index + 1, "next", "Next")}",
                }
            )
        );
    }

    private static Markup? Downloads(SitePage page)
    {
        if (page.Source.Download is not { } download)
        {
            return null;
        }

        var address = Links.Between(page.Source.Address, download);
        var notebook = Markup.Of($"<a class='button' download href='{address}'>Download the notebook</a>");
        return Markup.Of($"{notebook}{page.Scripts.Select(script => Companion(page, script))}");
    }

    // Within the page, because a browser would show a file that lies in a folder instead of saving it.
    private static Markup Companion(SitePage page, ImportedScript script)
    {
        var content =
            $"data:application/octet-stream;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(script.Source))}";
        var (name, place) = (
            Path.GetFileName(script.Path),
            Paths.Relative(Path.GetDirectoryName(page.Source.Path)!, script.Path)
        );
        var link = Markup.Of($"<a download='{name}' href='{content}'>{name}</a>");
        var where = place == name ? "in the same folder" : $"as {place}, counted from the notebook's folder";
        return $"<p class='companion'>To run, it needs {link}. Save that {where}.</p>";
    }

    private static string NameOf(SitePart part) => part == SitePart.More ? "More notebooks" : part.ToString();

    private static string Link(string from, SitePage to) => Links.Between(from, to.Source.Address);

    // A heading that goes inside a link must hold none of its own.
    private static Markup Words(Heading heading) => Markup.Trusted(Anchor().Replace(heading.Html, ""));

    private static Markup? Number(SitePage page) =>
        page.Source.Number is { } number ? Markup.Of($"<span class='number'>{number}</span> ") : null;

    private static Markup Card(SitePage page)
    {
        var topics = page
            .Sections.Take(SectionsOnACard)
            .Select(section => Markup.Of($"<span>{Words(section)}</span> "));
        return $"<li><a href='{Link(FrontAddress, page)}'><b>{Label(page)}</b> <small>{topics}</small></a></li>";
    }

    private static Markup Label(SitePage page) => $"{Number(page)}<span>{Words(page.Title)}</span>";

    private static Markup Entry(string from, SitePage page)
    {
        var isHere = page.Source.Address == from;
        var links = page.Sections.Select(section =>
            Markup.Of($"<li><a href='#{section.Id}'>{Words(section)}</a></li>")
        );
        var sections = isHere && page.Sections.Count > 0 ? Markup.Of($"<ul class='sections'>{links}</ul>") : null;
        var current = isHere ? "page" : "false";
        return $"<li><a href='{Link(from, page)}' aria-current='{current}'>{Label(page)}</a>{sections}</li>\n";
    }

    private Markup Frame(string address, string pageTitle, Markup main) =>
        Template.Fill(
            "frame.html",
            new()
            {
                ["pageTitle"] = $"{pageTitle}",
                ["title"] = $"{title}",
                ["root"] = $"{Links.Between(address, "")}",
                ["contents"] = Markup.Join(
                    pages
                        .GroupBy(page => page.Source.Part)
                        .Select(part =>
                            Markup.Of($"<p>{NameOf(part.Key)}</p><ul>{part.Select(page => Entry(address, page))}</ul>")
                        )
                ),
                ["main"] = main,
            }
        );

    [GeneratedRegex(@"</?a\b[^<>]*>")]
    private static partial Regex Anchor();
}
