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
                        Renderer.Html(
                            weather
                                .ExploreWalk(from: "sun", seed: 1)
                                .Titled("Tomorrow's weather depends on today's alone. Set the chain going.")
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
        Markup? Turn(int to, string relation, string words) =>
            pages.ElementAtOrDefault(to) is { } other
                ? Markup.Of(
                    $"<a rel='{relation}' href='{Link(source.Address, other)}'><small>{words}</small> {Words(other.Title)}</a>"
                )
                : null;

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
                    ["download"] = source.Download is null
                        ? null
                        : Markup.Of(
                            $"<a class='button' download href='{Links.Between(source.Address, source.Download)}'>Download the notebook</a>"
                        ),
                    ["body"] = Markup.Trusted(page.Body),
                    ["turns"] = $"{Turn(index - 1, "prev", "Previous")}{Turn(index + 1, "next", "Next")}",
                }
            )
        );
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
        return $"<li><a href='{Link(FrontAddress, page)}'><b>{Number(page)}<span>{Words(page.Title)}</span></b> <small>{topics}</small></a></li>";
    }

    private static Markup Entry(string from, SitePage page)
    {
        var isHere = page.Source.Address == from;
        var sections =
            isHere && page.Sections.Count > 0
                ? Markup.Of(
                    $"<ul class='sections'>{page.Sections.Select(section => Markup.Of($"<li><a href='#{section.Id}'>{Words(section)}</a></li>"))}</ul>"
                )
                : null;
        return $"<li><a href='{Link(from, page)}' aria-current='{(isHere ? "page" : "false")}'>{Number(page)}<span>{Words(page.Title)}</span></a>{sections}</li>\n";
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
