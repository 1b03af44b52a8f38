using System.Reflection;
using Markov.Display;
using Markov.Problems;

namespace Markov.Cells;

/// <summary>The names that a notebook has only once its first cell has run.</summary>
internal static class FirstCellNames
{
    /// <summary>The members of <c>Course</c>, whose library holds the solutions and cannot be referenced from here.</summary>
    public static IReadOnlyList<string> OfCourse { get; } =
    [
        "Assignment",
        "Check",
        "Help",
        "Hint",
        "Practice",
        "PracticeTopics",
        "Progress",
        "ResetProgress",
        "Solution",
        "ToDo",
    ];

    private static readonly Lazy<HashSet<string>> All = new(Find);

    public static bool Contains(string name) => All.Value.Contains(name);

    /// <summary>Whether the cell can use the course.</summary>
    public static bool AreLoaded(Draft cell) =>
        cell.Model.LookupSymbols(cell.Text.Length, name: nameof(Shorthand.Frac)).Length > 0;

    private static HashSet<string> Find()
    {
        Type[] classes = [typeof(Shorthand), typeof(Figures), typeof(Homework)];
        Assembly[] libraries = [typeof(Chain).Assembly, typeof(Figures).Assembly, typeof(Data.ChainFile).Assembly];
        var calls = classes
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Select(method => method.Name);
        var types = libraries.SelectMany(library => library.GetExportedTypes()).Where(type => !type.IsNested);
        return [nameof(Markov), .. OfCourse, .. calls, .. types.Select(type => type.Name.Split('`')[0])];
    }
}
