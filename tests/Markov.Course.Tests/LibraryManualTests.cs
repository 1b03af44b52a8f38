using System.Text.RegularExpressions;

namespace Markov.Course.Tests;

[Slow]
public partial class LibraryManualTests(CourseKernel kernel) : IClassFixture<CourseKernel>
{
    [Fact]
    public async Task Examples_RunAndGiveTheValuesShown()
    {
        var page = File.ReadAllText(Repository.PathTo("docs", "library.md")).ReplaceLineEndings("\n");
        var blocks = CodeBlock().Matches(page).Select(block => block.Groups["code"].Value).ToList();
        Assert.NotEmpty(blocks);
        foreach (var code in blocks)
        {
            var result = await kernel.RunAsync(Claim().Replace(code, "Console.WriteLine((object)(${expression}));"));

            var expected = Claim().Matches(code).Select(claim => claim.Groups["value"].Value).ToList();
            var actual = result.Text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal(expected, actual, (shown, printed) =>
                shown.EndsWith('…') ? printed.StartsWith(shown[..^1], StringComparison.Ordinal) : shown == printed
            );
        }
    }

    [GeneratedRegex("^```csharp\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("^(?<expression>.+?) +// → (?<value>.+)$", RegexOptions.Multiline)]
    private static partial Regex Claim();
}
