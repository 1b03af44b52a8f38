using System.Text;
using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>
/// The course as a static site, made from the outputs that are saved in its notebooks. No code is run but a lesson's.
/// </summary>
internal static partial class CourseSite
{
    public const string DefaultTitle = "Markov chains in C#";
    public const string RecordName = ".markov-site.json";

    private static readonly string[] OwnAssets = ["reading.css", "site.css", "site.js", "search.js", "icon.svg"];

    /// <summary>Every file of the site, by its path there.</summary>
    public static async Task<Dictionary<string, byte[]>> BuildAsync(
        SiteSources sources,
        SiteLessons lessons,
        string title,
        Katex katex,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        var files = Assets(katex);
        var links = new Links(sources, files, warn);
        var pages = new List<SitePage>();

        // Reading a page may add pages of the manual that it links to.
        while (pages.Count < sources.Pages.Count)
        {
            var source = sources.Pages[pages.Count];
            var page = Read(source, links, await lessons.HelpOnAsync(source, cancellation));
            pages.Add(page with { Scripts = sources.ScriptsOf(source, warn) });
        }

        var layout = new SiteLayout(title, pages);
        string[] drafts = [.. pages.Select(layout.Page).Append(layout.Front()).Select(page => page.ToString())];
        var finished = await katex.TypesetAsync(
            drafts,
            (index, fault) => warn($"{(index < pages.Count ? pages[index].Source.Path : "The front page")}: {fault}"),
            cancellation
        );
        var addresses = pages.Select(page => page.Source.Address).Append(SiteLayout.FrontAddress);
        foreach (var (address, html) in addresses.Zip(finished))
        {
            files[address] = Encoding.UTF8.GetBytes(html);
        }

        foreach (var source in sources.Pages.Where(source => source.Download is not null))
        {
            // In a folder, a browser would show the file instead of saving it, and lets a page read nothing but
            // scripts.
            var notebook = Ipynb.Write(source.Notebook);
            files[source.Download!] = Encoding.UTF8.GetBytes(notebook);
            files[$"{source.Download}.js"] = Encoding.UTF8.GetBytes(
                $"window.markovNotebook = {JsonText.Write(notebook)}"
            );
        }

        files["assets/sections.js"] = Encoding.UTF8.GetBytes(SearchIndex.Write(pages));
        return files;
    }

    /// <summary>
    /// Puts the files in place of an earlier run's. If any would replace somebody's own file, nothing is written.
    /// </summary>
    public static void Write(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        var record = new FileRecord(folder, RecordName);
        string PathOf(string name) => Path.GetFullPath(Path.Combine(folder, name));

        bool IsSomeoneElses(string name) =>
            Path.Exists(PathOf(name)) && !record.IsUntouched(name) && !AtomicFile.Holds(PathOf(name), files[name]);

        if (files.Keys.FirstOrDefault(IsSomeoneElses) is { } taken)
        {
            throw new HostingException(
                $"{PathOf(taken)} was written or changed by someone else, so nothing was written. "
                    + $"Move it away, or give --out another folder."
            );
        }

        foreach (var stale in record.Names.Except(files.Keys).Where(record.IsUntouched).ToArray())
        {
            File.Delete(PathOf(stale));
            record.Remove(stale);
        }

        foreach (var (name, content) in files)
        {
            AtomicFile.Write(PathOf(name), content);
            record.Set(name, content);
        }

        record.Save();
    }

    private static Dictionary<string, byte[]> Assets(Katex katex)
    {
        var files = OwnAssets.ToDictionary(name => $"assets/{name}", Resource.Bytes);
        foreach (var (name, content) in Renderer.Assets)
        {
            files[$"assets/{name}"] = content;
        }

        files["assets/katex/LICENSE.txt"] = katex.License;
        files["assets/katex/katex.css"] = Encoding.UTF8.GetBytes(
            katex.Styles(
                (name, font) =>
                {
                    files[$"assets/katex/{name}"] = font;
                    return name;
                }
            )
        );
        return files;
    }

    private static SitePage Read(PageSource source, Links links, Func<string, QuestionHelp?> helpFor)
    {
        var prose = new ProseWriter();
        var cells = new CellWriter(prose, html => links.Rewrite(html, source), helpFor);
        var body = cells.Write(source.Notebook.Cells).ToString();
        var title = prose.Headings.FirstOrDefault(heading => heading.Level == 1)
            ?? new Heading(1, "top", Markup.Of($"{Path.GetFileName(source.Name)}").ToString());

        // The layout gives the number, and the word "Lab", a line of their own.
        var words = source.Part is SitePart.Chapters or SitePart.Labs
            ? Numbering().Replace(title.Html, start => start.Groups["first"].Value.ToUpperInvariant())
            : title.Html;
        return new SitePage(
            source,
            title with
            {
                Html = words,
            },
            [.. prose.Headings.Where(heading => heading.Level == 2)],
            TitleElement().Replace(body, "", count: 1)
        );
    }

    [GeneratedRegex(@"^(((Chapter|Lab) )?[0-9]+[ .:·–—]|Lab ?[.:·–—])[ .:·–—]*(?<first>[a-z](?=[a-z ]))?")]
    private static partial Regex Numbering();

    [GeneratedRegex(@"<h1 id='[\s\S]*?</h1>")]
    private static partial Regex TitleElement();
}
