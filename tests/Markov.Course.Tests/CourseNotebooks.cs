using System.IO.Enumeration;
using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The notebooks of this checkout, by their path under notebooks/.</summary>
public static class CourseNotebooks
{
    public static string Folder { get; } = Repository.PathTo("notebooks");

    public static IEnumerable<string> All =>
        Syllabus.Found("notebooks", NotebookFile.Find(Folder).Select(path => Paths.Relative(Folder, path)));

    /// <summary>The chapters and the labs.</summary>
    public static IEnumerable<string> ForStudents =>
        All.Where(name => !name.StartsWith("homework/", StringComparison.Ordinal));

    public static TheoryData<string> NamesForStudents => [.. ForStudents];

    public static string Chapter(string number) =>
        All.Single(name => name.StartsWith($"{number}-", StringComparison.Ordinal));

    public static string PathOf(string name) => Path.GetFullPath(Path.Combine(Folder, name));

    /// <summary>The notebook that asks a set of questions.</summary>
    internal static string NameOf(QuestionSet set) =>
        All.Single(name => FileSystemName.MatchesSimpleExpression(set.NotebookPattern, name));
}
