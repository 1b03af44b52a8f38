using Markov.Hosting;

namespace Markov.Cli.Tests;

[Slow]
public sealed class UnregisterCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Unregister_ThenPurge_RemovesOnlyWhatSetUpWrote()
    {
        var markov = new MarkovCommand(scratch);
        var installation = new Installation(scratch.Folders);
        installation.Kit.Install();
        KernelSpec.For(installation.Tool, installation.Kit).Register(scratch.Folders);
        scratch.Write(installation.Tool.EntryPoint, "");
        string[] others =
        [
            scratch.Write("home/notes.txt", ""),
            scratch.Write("jupyter/kernels/.net-csharp/kernel.json", ""),
        ];

        await markov.ExpectAsync(0, "unregister");
        Assert.Null(KernelSpec.Registered(scratch.Folders));
        Assert.True(installation.Kit.IsInstalled);

        await markov.ExpectAsync(0, "unregister", "--purge");
        Assert.Equivalent(others, Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories), strict: true);
        Assert.Contains(
            "nothing to remove",
            (await markov.ExpectAsync(0, "unregister")).Errors,
            StringComparison.Ordinal
        );
    }
}
