namespace Markov.Cli.Tests;

[Slow]
public sealed class UsageTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Help_NoArguments_ListsTheCommands()
    {
        var result = await new MarkovCommand(scratch).ExpectAsync(0);
        Assert.All(["markov", "start", "doctor", "run", "convert"], word =>
            Assert.Contains(word, result.Output, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Help_OfACommand_ListsItsOptions() =>
        Assert.Matches(
            @"--timeout <SECONDS>.*120",
            (await new MarkovCommand(scratch).ExpectAsync(0, "run", "--help")).Output
        );

    [Theory]
    [InlineData("strat", "strat")]
    [InlineData("run", "markov run --help")]
    [InlineData("run a.ipynb --timeout 0", "--timeout takes a number of seconds")]
    [InlineData("run a.ipynb --sav", "There is no option --sav")]
    [InlineData("run a.ipynb missing.ipynb", "There is no file missing.ipynb")]
    [InlineData("run ", "A path is empty")]
    [InlineData("run empty", "There is no .ipynb file under empty")]
    [InlineData("run a.dib --save", "no place for outputs")]
    [InlineData("convert a.ipynb a.pdf", "ends in .ipynb or .dib")]
    [InlineData("init a.dib", "is a file")]
    [InlineData("site", "--out")]
    [InlineData("start --course empty", "notebooks/setup.csx is missing")]
    public async Task AnyCommand_BadInput_ExitsWithTwoBeforeInstallingAnything(string arguments, string message)
    {
        scratch.WriteNotebook("a.ipynb", "1");
        scratch.Write("a.dib", "1");
        Directory.CreateDirectory(scratch.PathTo("empty"));

        var result = await new MarkovCommand(scratch).ExpectAsync(2, arguments.Split(' '));

        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
        Assert.Empty(result.Output);
        Assert.False(Directory.Exists(scratch.Folders.Home));
    }
}
