using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>Decides what a site may publish. It is the one guard that keeps homework masters out.</summary>
internal sealed partial class SiteSources
{
    private static readonly string[] PublicParts = ["notebooks", "data", "docs", "LICENSE"];

    private readonly CourseFolder course;
    private readonly string site;
    private readonly List<PageSource> pages = [];
    private readonly List<string> publicFolders;

    /// <param name="course">The course, all of whose notebooks are taken.</param>
    /// <param name="included">More notebooks, or folders of them.</param>
    /// <param name="site">The site's folder, in which an earlier run's downloads may lie.</param>
    /// <param name="warn">Is told of each notebook that is left out or has not been run.</param>
    public SiteSources(CourseFolder course, IEnumerable<string> included, string site, Action<string> warn)
    {
        (this.course, this.site) = (course, site);
        publicFolders = [.. PublicParts.Select(part => Path.Combine(course.Root, part))];
        if (Paths.IsWithin(course.Notebooks, site) || Paths.IsWithin(site, course.Notebooks))
        {
            throw new HostingException(
                $"The site cannot go in {site}, where it would mix with the course's notebooks. "
                    + $"Give --out a folder of its own, such as `site`."
            );
        }

        foreach (var path in NotebookFile.Find(course.Notebooks).Where(path => !Paths.IsWithin(course.Masters, path)))
        {
            var name = Paths.Relative(course.Notebooks, path);
            AddNotebook(path, name, PartOf(name), warn);
        }

        foreach (var given in included)
        {
            Include(given, warn);
        }

        PageFor(Path.Combine(course.Root, "docs", "setup.md"));
    }

    /// <summary>The pages so far. Following a link to the manual adds one.</summary>
    public IReadOnlyList<PageSource> Pages => pages;

    /// <summary>The page that a file becomes, or null if it becomes none.</summary>
    public PageSource? PageFor(string path)
    {
        var docs = Path.Combine(course.Root, "docs");
        return Known(path)
            ?? (
                Path.GetExtension(path) == ".md" && Paths.IsWithin(docs, path) && MayCopy(path)
                    ? Add(
                        path,
                        $"manual/{Paths.Relative(docs, path)}",
                        SitePart.Manual,
                        new Notebook([new Cell(Languages.Markdown, File.ReadAllText(path))])
                    )
                    : null
            );
    }

    /// <summary>
    /// Whether a file that a page links to, such as a picture or a data set, may be published as it is.
    /// </summary>
    public bool MayCopy(string path) =>
        File.Exists(path)
        && !Paths.IsWithin(course.Masters, path)
        && Path.GetExtension(path).ToLowerInvariant() is not (".ipynb" or ".dib")
        && publicFolders.Any(folder =>
            Paths.Relative(folder, path) is var name
            && (name == "." || (Paths.IsWithin(folder, path) && !Paths.IsHidden(name)))
        );

    /// <summary>The files that a lesson's notebook loads and that may be published with it.</summary>
    public IReadOnlyList<ImportedScript> ScriptsOf(PageSource page, Action<string> warn)
    {
        var folder = Path.GetDirectoryName(page.Path)!;
        var scripts = page.Notebook.Cells.SelectMany(cell => ImportedScript.LoadedBy(cell, folder)).Distinct();

        // Any other notebook's scripts may be its author's private ones.
        if (!page.Notebook.Cells.Any(cell => ImportedScript.WritesLesson(cell, folder)))
        {
            return [];
        }

        var byPermission = scripts.ToLookup(script => MayCopy(script.Path) && !SolutionMark().IsMatch(script.Source));
        foreach (var kept in byPermission[false])
        {
            warn($"{page.Path}: its download will not run without {kept.Path}, which is not part of the site.");
        }

        foreach (var published in byPermission[true])
        {
            warn($"{published.Path} is published with {page.Address}, whose notebook loads it.");
        }

        return [.. byPermission[true]];
    }

    private static SitePart PartOf(string name)
    {
        if (ChapterName().IsMatch(name))
        {
            return SitePart.Chapters;
        }

        return name.StartsWith("labs/", StringComparison.Ordinal) ? SitePart.Labs : SitePart.More;
    }

    private static bool IsMaster(Notebook notebook) => notebook.Cells.Any(cell => SolutionMark().IsMatch(cell.Source));

    // The kernel adds this script to the first output under Jupyter. It asks a CDN for require.js, and holds the
    // machine's addresses.
    private static Cell WithoutKernelScript(Cell cell) =>
        cell with
        {
            Outputs =
            [
                .. cell.Outputs.Where(output =>
                    output.Html?.Contains("probeAddresses", StringComparison.Ordinal) != true
                ),
            ],
        };

    private PageSource? Known(string path) => pages.Find(page => Paths.Relative(page.Path, path) == ".");

    private void Include(string given, Action<string> warn)
    {
        var isFolder = Directory.Exists(given);
        if (Paths.IsWithin(course.Masters, given) || (!isFolder && IsMaster(NotebookFile.Read(given))))
        {
            throw new HostingException(
                $"{given} holds homework solutions, so it cannot go on the site. "
                    + $"Include the handout that `markov assign` writes from it."
            );
        }

        var folder = isFolder ? Path.GetFullPath(given) : Path.GetDirectoryName(Path.GetFullPath(given))!;
        publicFolders.Add(folder);
        foreach (
            var path in NotebookFile
                .Find(given)
                .Select(Path.GetFullPath)
                .Where(path => Known(path) is null && !Paths.IsWithin(course.Masters, path))
        )
        {
            if (Paths.IsWithin(site, folder) || !Paths.IsWithin(site, path))
            {
                AddNotebook(path, $"more/{Paths.Relative(folder, path)}", SitePart.More, warn);
            }
        }
    }

    private void AddNotebook(string path, string name, SitePart part, Action<string> warn)
    {
        var notebook = NotebookFile.Read(path);
        if (IsMaster(notebook))
        {
            warn($"{path} is left out: it has solutions or marking, as a homework master does.");
            return;
        }

        if (notebook.Cells.Any(cell => cell.IsCode) && notebook.Cells.All(cell => cell.Outputs.Count == 0))
        {
            warn(
                $"{path} has no saved outputs, so its page shows no results. "
                    + $"`markov run --save` saves them in an .ipynb."
            );
        }

        Add(path, name, part, notebook with { Cells = [.. notebook.Cells.Select(WithoutKernelScript)] });
    }

    private PageSource Add(string path, string fileName, SitePart part, Notebook notebook)
    {
        var name = Path.ChangeExtension(fileName, null);

        // Windows and macOS do not tell names apart by their capitals.
        var rival = name.Equals("index", StringComparison.OrdinalIgnoreCase)
            ? "the front page"
            : pages.Find(page => page.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Path;
        if (rival is not null)
        {
            throw new HostingException($"{path} and {rival} would both be {name}.html. Rename one.");
        }

        pages.Add(new PageSource(path, name, part, notebook));
        return pages[^1];
    }

    [GeneratedRegex("^[0-9]{2}-[^/]*$")]
    private static partial Regex ChapterName();

    // Prose that only talks about the mark has it between backticks.
    [GeneratedRegex(@"(?i:(?<!`[^`\n]{0,8})\bBEGIN[ \t]+(SOLUTION|HIDDEN)\b)|^[ \t]*Marking\(", RegexOptions.Multiline)]
    private static partial Regex SolutionMark();
}
