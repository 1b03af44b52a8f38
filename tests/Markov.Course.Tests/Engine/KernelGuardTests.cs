namespace Markov.Course.Tests;

/// <summary>Endless recursion in a real kernel, which lives on with its variables.</summary>
[Collection(nameof(CourseKernel))]
[Slow]
public sealed class KernelGuardTests(CourseKernel kernel)
{
    [Theory]
    [InlineData("int Forever(int n) => 1 + Forever(n + 1); Forever(0)")]
    [InlineData("async Task<int> Later() => await Later(); await Task.Yield(); await Later()")]
    [InlineData("class Mirror { public override string ToString() => $\"{this}\"; } display($\"{new Mirror()}\");")]
    public async Task Cell_ThatRecursesWithoutEnd_FailsAndKeepsItsVariables(string endless)
    {
        var mark = $"{Guid.NewGuid():N}";

        var failure = (await kernel.TryAsync($"var kept = \"{mark}\";\n{endless}")).Failure;

        Assert.Contains("itself", failure, StringComparison.Ordinal);
        Assert.Equal(mark, (await kernel.RunAsync("kept")).Text);
    }

    [Fact]
    public async Task Cell_ThatRecursesDeeplyAndEnds_GivesItsValue() =>
        Assert.Equal(
            "150000",
            (await kernel.RunAsync("int Deep(int n) => n == 0 ? 0 : 1 + Deep(n - 1); Deep(150_000)")).Text
        );

    [Fact]
    public async Task Check_OfEndlessRecursion_SaysSoAndNamesTheInput()
    {
        var verdict = await kernel.RunAsync(
            "int Wet(string[] days) => Wet(days); Check(\"first-check/wet-days\", Wet).ToString()"
        );

        Assert.Matches("(?s)days = .*kept calling itself", verdict.Text);
    }
}
