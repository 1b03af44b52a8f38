namespace Markov.Course.Tests;

/// <summary>
/// What students type around a check compiles in the kernel with no warning, which the fixture asserts.
/// </summary>
[Collection(nameof(CourseKernel))]
[Slow]
public class PlaceholderTests(CourseKernel kernel)
{
    [Theory]
    [InlineData("var answer = ToDo;\nCheck(\"none\", answer)")]
    [InlineData("double[][] Square(double[][] p)\n{\n    throw ToDo;\n}\nCheck(\"none\", Square)")]
    [InlineData("(int, string) Pair(int n) => throw ToDo;\nCheck(\"none\", Pair)")]
    [InlineData("Check(\"none\", (int n) => n + 1)")]
    [InlineData("Check(\"none\", [0.3, Frac(7, 10)])")]
    public async Task Check_CompilesAndShowsACard(string cell)
    {
        var result = await kernel.RunAsync(cell);
        Assert.Contains("No such question", result.Text, StringComparison.Ordinal);
        Assert.Contains(result.Outputs, output => output.Html?.Contains("mk-card", StringComparison.Ordinal) == true);
    }
}
