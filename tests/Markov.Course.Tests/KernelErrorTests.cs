namespace Markov.Course.Tests;

/// <summary>In the real kernel, an error names the student's line and shows no stack trace.</summary>
[Slow]
[Collection(nameof(CourseKernel))]
public class KernelErrorTests(CourseKernel kernel)
{
    private const string Helper = "double[] few = [1];\ndouble FewAt(int i)\n{\n    return few[i / 1];\n}";

    [Theory]
    [InlineData("var untyped = [0.75, 0.25];", "Try:\n    double[] untyped = [0.75, 0.25];\n(error CS9176")]
    [InlineData("#r \"System.Xml\"\n\nvar share = 25%;", "At line 3:\n    var share = 25%;\n                ^^^")]
    [InlineData(
        "\nFewAt(3)",
        "At line 4 of an earlier cell:\n    return few[i / 1];\nCalled from line 2:\n    FewAt(3)"
    )]
    [InlineData("#!csharp\n\nFewAt(3)", "Called from line 3:\n    FewAt(3)")]
    [InlineData("Enumerable.Range(0, 3).Select(i => few[i])", "few[i]")]
    [InlineData(
        "class Mute { public override string ToString() => throw new FormatException(); }\nConsole.Write(new Mute());",
        "At line 1:"
    )]
    [InlineData("Check(\"loans/months\",\n    new[] { 5 }.Select(FewAt))", "It stopped at line 4 of an earlier cell")]
    [InlineData("Check(\"loans/months\", new[] { 5 }.Select(i => few[i]))", "It stopped at line 1: ")]
    [InlineData("Chain.Discrete([[1/2, 1/2], [1, 0]])", "Chain.Discrete([[Frac(1, 2), Frac(1, 2)], [1, 0]])")]
    [InlineData("2^10", "Math.Pow(2, 10)")]
    [InlineData("#!fsharp\nlet third (a: int[]) = a.[3]\nthird [| 1 |]", "IndexOutOfRangeException")]
    public async Task Cell_ThatGoesWrong_IsExplainedWithoutATrace(string cell, string expected)
    {
        await kernel.RunAsync(Helper);

        var result = await kernel.TryAsync(cell);

        var shown = $"{result.Text}\n{result.Failure}";
        Assert.True(shown.Contains(expected, StringComparison.Ordinal), shown);
        Assert.False(
            System.Text.RegularExpressions.Regex.IsMatch(shown, @"   at \S+\(|Submission#|Markov\.Cells"),
            shown
        );
    }
}
