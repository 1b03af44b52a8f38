using System.Text;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>A copy of the course: a folder that has notebooks/setup.csx.</summary>
internal sealed record CourseFolder(string Root)
{
    public string Notebooks => Path.Combine(Root, "notebooks");

    /// <summary>Where set-up writes the files that notebooks load by relative path.</summary>
    public string Assets => Path.Combine(Notebooks, "assets");

    /// <summary>The homework masters, which hold solutions.</summary>
    public string Masters => Path.Combine(Notebooks, "homework");

    /// <summary>
    /// Whether this program was installed as a tool, which carries the course in place of a checkout.
    /// </summary>
    public static bool IsCarried => Carried.Exists;

    private static CourseFolder Carried => new(Path.Combine(AppContext.BaseDirectory, "course"));

    private bool Exists => File.Exists(Path.Combine(Notebooks, "setup.csx"));

    /// <summary>
    /// The course in the given folder; by default the one around the current folder, or else the checkout around this
    /// program.
    /// </summary>
    public static CourseFolder Find(string? folder) =>
        (
            folder is not null
                ? FirstOf([Path.GetFullPath(folder)])
                : Around(Environment.CurrentDirectory) ?? (IsCarried ? null : Around(AppContext.BaseDirectory))
        )
        ?? throw new HostingException(
            $"There is no course in {folder ?? Environment.CurrentDirectory}: notebooks/setup.csx is missing. "
                + "Go to the course's folder, name it with --course, or lay one out with `markov init my-course`."
        );

    /// <summary>
    /// The course that came with this program: inside the tool, or the checkout that it was built in.
    /// </summary>
    public static CourseFolder Shipped() =>
        (IsCarried ? Carried : Around(AppContext.BaseDirectory))
        ?? throw new HostingException(
            $"The course that comes with markov is missing from {Carried.Root}. Install the tool again."
        );

    /// <summary>The course that a folder is in, or null.</summary>
    public static CourseFolder? Around(string folder) => FirstOf(Upwards(folder));

    /// <summary>
    /// The notebook whose name starts with a number such as "01", or null. A student's copy of it has a longer name.
    /// </summary>
    public string? Chapter(string number) =>
        Directory
            .EnumerateFiles(Notebooks, $"{number}-*.ipynb")
            .OrderBy(path => path.Length)
            .ThenBy(path => path, StringComparer.Ordinal)
            .FirstOrDefault();

    public bool HasAssets(Kit kit) =>
        AssetFiles(kit).All(asset => AtomicFile.Holds(Path.Combine(Assets, asset.Name), asset.Content));

    public void WriteAssets(Kit kit)
    {
        foreach (var (name, content) in AssetFiles(kit))
        {
            AtomicFile.Write(Path.Combine(Assets, name), content);
        }
    }

    private static IEnumerable<(string Name, byte[] Content)> AssetFiles(Kit kit)
    {
        // Polyglot Notebooks does not use the kernelspec, so setup.csx finds the kit through this file there.
        yield return ("kit.txt", Encoding.UTF8.GetBytes(kit.Folder));
        foreach (var (name, content) in Renderer.Assets)
        {
            yield return (name, content);
        }
    }

    private static CourseFolder? FirstOf(IEnumerable<string> roots) =>
        roots.Select(root => new CourseFolder(root)).FirstOrDefault(course => course.Exists);

    private static IEnumerable<string> Upwards(string start)
    {
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
        {
            yield return folder.FullName;
        }
    }
}
