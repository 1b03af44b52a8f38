namespace Markov.Cli.Tests;

[Slow]
public sealed class ProgressCommandTests : IDisposable
{
    private static readonly string Sample = File.ReadAllText(
        Repository.PathTo("tests", "Markov.Exercises.Tests", "Stored", "progress", "format-1.json")
    );

    private readonly Scratch scratch = new();
    private readonly MarkovCommand markov;
    private readonly string file;

    public ProgressCommandTests() =>
        (markov, file) = (new(scratch), scratch.Write("home/progress/progress.json", Sample));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Reset_NeedsAYes_AndKeepsABackupAndTheOtherParts()
    {
        Assert.Matches("2 questions.*--yes", (await markov.ExpectAsync(2, "progress", "0", "--reset")).Errors);
        Assert.Equal(Sample, File.ReadAllText(file));

        await markov.ExpectAsync(0, "progress", "0", "--reset", "--yes");

        Assert.Equal(Sample, File.ReadAllText(scratch.PathTo("home", "progress", "before-reset-1.json")));
        Assert.Matches(
            "(?s)Start here +0 of 2.*\"Umbrellas\" +2 of 3",
            (await markov.ExpectAsync(0, "progress")).Output
        );
    }

    [Fact]
    public async Task Reset_OfAnUnknownPart_ForgetsNothing()
    {
        Assert.Matches(
            "\"pagerank\".*\"Umbrellas\"",
            (await markov.ExpectAsync(2, "progress", "", "--reset", "--yes")).Errors
        );
        Assert.Equal(Sample, File.ReadAllText(file));
    }

    [Fact]
    public async Task Progress_OfALaterFormat_IsNotShownAsNothingSolved()
    {
        File.WriteAllText(file, """{ "format": 2 }""");
        var result = await markov.ExpectAsync(2, "progress");

        Assert.Matches("later version", result.Errors);
        Assert.Empty(result.Output);
    }

    [Fact]
    public async Task Purge_KeepsTheProgress_AndSaysSo()
    {
        scratch.Write("home/kits/a/Markov.dll", "");
        Assert.Matches("Kept your progress", (await markov.ExpectAsync(0, "unregister", "--purge")).Output);
        Assert.Equal(Sample, File.ReadAllText(file));
    }
}
