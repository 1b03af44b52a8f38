namespace Markov.Hosting.Tests;

/// <summary>The formatter cannot break a string or a comment, and does not read scripts, styles or pages.</summary>
public class LineLengthTests
{
    private const int Longest = 160;

    private static readonly string[] Extensions = [".cs", ".csx", ".js", ".css", ".html", ".svg", ".csproj"];

    // Build output, and samples that stay as they were released.
    private static readonly string[] SkippedFolders = ["bin", "obj", "TestResults", "Samples", "Stored"];

    [Theory]
    [InlineData("lib")]
    [InlineData("tests")]
    public void Sources_HaveNoLineOver160Characters(string folder)
    {
        string[] tooLong =
        [
            .. from file in Syllabus.Found($"sources in {folder}", Sources(Repository.PathTo(folder)))
            from line in File.ReadLines(file).Index()
            where line.Item.Length > Longest
            select $"{Paths.Relative(Repository.Root, file)}:{line.Index + 1} has {line.Item.Length} characters.",
        ];
        Assert.True(tooLong.Length == 0, string.Join('\n', tooLong));
    }

    private static IEnumerable<string> Sources(string folder)
    {
        var inner = Directory.GetDirectories(folder).Where(path => !SkippedFolders.Contains(Path.GetFileName(path)));
        var own = Directory.GetFiles(folder).Where(path => Extensions.Contains(Path.GetExtension(path)));
        return own.Concat(inner.SelectMany(Sources));
    }
}
