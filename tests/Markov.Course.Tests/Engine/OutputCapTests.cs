using Markov.Hosting;

namespace Markov.Course.Tests;

[Collection(nameof(CourseKernel))]
[Slow]
public sealed class OutputCapTests(CourseKernel kernel)
{
    [Theory]
    [InlineData("for (var i = 1; i <= 1_000_000; i++) Console.WriteLine(i);")]
    [InlineData("#!fsharp\nfor i in 1 .. 1_000_000 do System.Console.WriteLine i")]
    public async Task Cell_ThatPrintsAMillionLines_ShowsTheFirstAndTheLast(string code)
    {
        var result = await kernel.TryAsync(code);

        Assert.Null(result.Failure);
        var (first, notice, last) = (result.Outputs[0], result.Outputs[1], result.Outputs[2]);
        Assert.Equal(Numbers(1, 2_000), first.Text!.ReplaceLineEndings("\n"));
        Assert.Contains("at most 2,000 lines", notice.Text, StringComparison.Ordinal);
        Assert.Equal(Numbers(999_981, 20), last.Text!.ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task Cell_ThatPrintsTooMuchAndFails_ShowsItsLastLineAndItsError()
    {
        var result = await kernel.TryAsync(
            "for (var i = 1; i <= 3000; i++) Console.WriteLine(i);\nthrow new Exception(\"On purpose.\");"
        );

        Assert.EndsWith("3000", result.Text.TrimEnd(), StringComparison.Ordinal);
        Assert.Contains("On purpose.", result.Failure, StringComparison.Ordinal);
        Assert.Equal("1", (await kernel.RunAsync("Console.Write(1);")).Text);
    }

    [Fact]
    public async Task Cell_ThatShowsTooManyValues_RunsOnAndShowsItsOwn()
    {
        var result = await kernel.TryAsync("var shown = 0; while (shown < 600) display(++shown); shown");

        Assert.Equal(DisplayCap.MostDisplays + 2, result.Outputs.Count);
        Assert.Contains("the rest are left out", result.Outputs[^2].Text, StringComparison.Ordinal);
        Assert.Equal("600", result.Outputs[^1].Text);
    }

    [Fact]
    public async Task Cell_WhoseValueIsAHugeText_SaysSoInItsPlace() =>
        Assert.StartsWith(
            "A value of 2,000,000 characters is not shown",
            (await kernel.TryAsync("new string('x', 2_000_000)")).Text,
            StringComparison.Ordinal
        );

    [Fact]
    public async Task Cell_ThatKeepsUpdatingAValue_LetsGoOfTheEarlierOnes()
    {
        var result = await kernel.RunAsync(
            """
            var line = display("start");
            WeakReference ShowFirst() { var text = new string('a', 9); line.Update(text); return new(text); }
            var first = ShowFirst();
            for (var i = 0; i < 5100; i++) line.Update("next");
            GC.Collect();
            first.IsAlive
            """
        );

        Assert.Equal("False", result.Outputs[^1].Text);
    }

    [Fact]
    public async Task Cell_AfterOutputThatIsNoCells_StillEnds()
    {
        await kernel.RunAsync("Console.OpenStandardOutput().Write(\"no line end\"u8);");

        Assert.Equal("2", (await kernel.RunAsync("1 + 1")).Text);
    }

    private static string Numbers(int first, int count) =>
        string.Concat(Enumerable.Range(first, count).Select(number => FormattableString.Invariant($"{number}\n")));
}
