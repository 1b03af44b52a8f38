using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Testing;

/// <summary>What the course has, as its files say, so that no test needs to know how many there are.</summary>
internal static partial class Syllabus
{
    /// <summary>The numbers of the chapters in order, without the introduction, which is 0.</summary>
    public static IReadOnlyList<int> Chapters =>
        Found(
            "chapters in notebooks/",
            Directory
                .GetFiles(Repository.PathTo("notebooks"), "*.ipynb")
                .Select(path => ChapterName().Match(Path.GetFileName(path)))
                .Where(name => name.Success)
                .Select(name => Number(name, "number"))
                .Where(number => number > 0)
                .Order()
        );

    /// <summary>The rows of docs/pitfalls.md.</summary>
    public static IReadOnlyList<(int Number, int Chapter)> Pitfalls =>
        Found(
            "pitfalls in docs/pitfalls.md",
            PitfallRow()
                .Matches(File.ReadAllText(Repository.PathTo("docs", "pitfalls.md")))
                .Select(row => (Number(row, "number"), Number(row, "chapter")))
        );

    /// <summary>The result of a search, which fails if it is empty: a check of nothing would pass.</summary>
    public static IReadOnlyList<T> Found<T>(string what, IEnumerable<T> items)
    {
        T[] found = [.. items];
        Assert.True(found.Length > 0, $"Found no {what}.");
        return found;
    }

    private static int Number(Match match, string group) =>
        int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?<number>[0-9]{2})-")]
    private static partial Regex ChapterName();

    [GeneratedRegex(@"^\| (?<number>\d+) \|.*\[(?<chapter>\d+)\]", RegexOptions.Multiline)]
    private static partial Regex PitfallRow();
}
