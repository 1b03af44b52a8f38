using Markov.Hosting;

namespace Markov.Testing;

/// <summary>
/// A temporary folder, with a space and an accent in its name, that stands in for a user's folders and course.
/// </summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("Zoë Markov ").FullName;

    public UserFolders Folders => new(PathTo("home"), PathTo("jupyter"));

    public string PathTo(params string[] parts) => Path.Combine([Root, .. parts]);

    public string Write(string name, string text)
    {
        var path = Path.GetFullPath(PathTo(name));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>Writes a notebook of code cells.</summary>
    public string WriteNotebook(string name, params string[] cells) =>
        Write(
            name,
            Ipynb.Write(
                new Notebook([.. cells.Select(cell => Hosting.Cell.Code(Languages.CSharp, cell, new Languages()))])
            )
        );

    /// <summary>Makes this folder a course that has the real setup.csx and no chapters.</summary>
    public CourseFolder AddCourse()
    {
        Write("notebooks/setup.csx", File.ReadAllText(Repository.PathTo("notebooks", "setup.csx")));
        return new CourseFolder(Root);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
