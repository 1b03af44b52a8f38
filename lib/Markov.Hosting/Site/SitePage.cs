namespace Markov.Hosting;

/// <summary>The parts of the site, in the order in which they are listed.</summary>
internal enum SitePart
{
    Chapters,
    Labs,
    More,
    Manual,
}

/// <summary>A notebook, or a page of the manual, that the site will have.</summary>
/// <param name="Path">The full path of its file.</param>
/// <param name="Name">Its path in the site, without an extension.</param>
/// <param name="Part">Where it is listed.</param>
/// <param name="Notebook">Its cells. A page of the manual is one cell of prose.</param>
internal sealed record PageSource(string Path, string Name, SitePart Part, Notebook Notebook)
{
    public string Address => $"{Name}.html";

    public string? Download => Part == SitePart.Manual ? null : $"{Name}.ipynb";

    /// <summary>A chapter's number, from the two digits that start its file's name.</summary>
    public int? Number => Part == SitePart.Chapters ? ((Name[0] - '0') * 10) + Name[1] - '0' : null;
}

/// <summary>A page's own content, without the navigation around it.</summary>
/// <param name="Source">What it was made from.</param>
/// <param name="Title">Its first heading, without a chapter's number.</param>
/// <param name="Sections">Its headings of the second level.</param>
/// <param name="Body">The HTML of its cells, without the title.</param>
internal sealed record SitePage(PageSource Source, Heading Title, IReadOnlyList<Heading> Sections, string Body)
{
    /// <summary>The files that its notebook loads, such as a lesson's questions.</summary>
    public IReadOnlyList<ImportedScript> Scripts { get; init; } = [];
}
