namespace Markov.Course.Tests;

/// <summary>The notebooks of this checkout, by their path under notebooks/.</summary>
public static class CourseNotebooks
{
    public static string Folder { get; } = Repository.PathTo("notebooks");

    public static IEnumerable<TheoryDataRow<string>> Names => Directory.EnumerateFiles(Folder, "*.ipynb", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
        .Where(name => !name.Contains(".ipynb_checkpoints", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(name => new TheoryDataRow<string>(name))
        .DefaultIfEmpty(new TheoryDataRow<string>("") { Skip = "There is no notebook in notebooks/." });

    public static string PathOf(string name) => Path.GetFullPath(Path.Combine(Folder, name));
}
