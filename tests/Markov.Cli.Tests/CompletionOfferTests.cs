namespace Markov.Cli.Tests;

[Slow]
public sealed class CompletionOfferTests : IDisposable
{
    private const string Mine = "{\n  \"a\": 1 // mine\n}\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Start_WithNobodyToAsk_ChangesTheSettingsOnlyWithTheFlag()
    {
        await TestHome.KernelAsync();
        var markov = new MarkovCommand(scratch) { Folders = scratch.Folders with { Home = TestHome.Folders.Home } };
        scratch.AddCourse();
        scratch.WriteNotebook("notebooks/01-first.ipynb");
        var settings = scratch.Write("vscode/user-data/User/settings.json", Mine);

        var piped = markov.StartInfo("start", "--no-open");
        var unasked = await Hosting.ChildProcess.RunAsync(piped, "y\n", TestContext.Current.CancellationToken);

        Assert.Matches("(?s)--vscode-setting.*\"csharp\".*The course is ready", unasked.Output);
        Assert.Equal(Mine, File.ReadAllText(settings));

        await markov.ExpectAsync(0, "start", "--no-open", "--vscode-setting");

        Assert.Matches("\"a\": 1, // mine\n  \"jupyter.completionTriggerCharacters\"", File.ReadAllText(settings));
        Assert.Equal(Mine, File.ReadAllText($"{settings}.backup-1"));
    }
}
