using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>The words of each section, as a script: a page opened from a folder can load nothing else.</summary>
internal static partial class SearchIndex
{
    public static string Write(IEnumerable<SitePage> pages) =>
        $"window.markovSections = {new JsonArray([.. pages.SelectMany(Sections)]).ToJsonString()};\n";

    // What stands above the first heading is a section too.
    private static IEnumerable<JsonNode> Sections(SitePage page) =>
        SectionStart()
            .Split(page.Body)
            .Select((html, index) => Entry(page, index == 0 ? null : page.Sections[index - 1], html));

    private static JsonObject Entry(SitePage page, Heading? section, string html)
    {
        static string Readable(Match formula) =>
            formula.Groups["tex"].Value.Contains('\\', StringComparison.Ordinal) ? "…" : formula.Value;

        var prose = ProseWriter.Formula().Replace(CodeCell().Replace(html, " "), Readable);
        return new JsonObject
        {
            ["address"] = Links.Between("", page.Source.Address) + (section is null ? "" : $"#{section.Id}"),
            ["page"] = page.Title.Text,
            ["title"] = (section ?? page.Title).Text,
            ["text"] = ProseWriter.PlainText(SectionTitle().Replace(prose, "")),
        };
    }

    [GeneratedRegex("(?=<h2 id=')")]
    private static partial Regex SectionStart();

    [GeneratedRegex(@"\A<h2 [\s\S]*?</h2>")]
    private static partial Regex SectionTitle();

    [GeneratedRegex(@"<div class='cell[\s\S]*?(?=<div class='prose'>|\z)")]
    private static partial Regex CodeCell();
}
