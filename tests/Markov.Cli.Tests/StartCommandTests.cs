using Markov.Hosting;

namespace Markov.Cli.Tests;

[Slow]
public sealed class StartCommandTests : IDisposable
{
    private const string NoSources = "<configuration><packageSources><clear /></packageSources></configuration>";

    private readonly Scratch scratch = new();
    private readonly MarkovCommand markov;
    private readonly CourseFolder course;

    public StartCommandTests()
    {
        markov = new MarkovCommand(scratch);
        course = scratch.AddCourse();
        scratch.WriteNotebook(
            "notebooks/01-first.ipynb",
            "#!import setup.csx",
            """System.IO.File.AppendAllText("proof", "ran ");"""
        );
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Start_FreshThenOfflineBesideARunningKernel_SetsUpBothTimes()
    {
        var cancellation = TestContext.Current.CancellationToken;
        Assert.Contains(
            "5 parts need mending",
            (await markov.ExpectAsync(1, "doctor")).Output,
            StringComparison.Ordinal
        );

        var first = await markov.ExpectAsync(0, "start", "--no-open");
        Assert.Matches(@"(?s)\[1/3\].*Downloading.*\[2/3\].*\[3/3\] Running 01-first.ipynb", first.Errors);
        Assert.Contains(scratch.Root, first.Output, StringComparison.Ordinal);

        await using var open = KernelSession.Start(KernelSpec.Registered(scratch.Folders), course.Notebooks);
        Assert.Null(
            (
                await open.RunAsync(
                    "#!import setup.csx\nvar kept = \"still here\";",
                    NotebookRunner.DefaultCellLimit,
                    cancellation
                )
            ).Failure
        );
        scratch.Write("nuget.config", NoSources);
        Directory.Delete(course.Assets, recursive: true);

        Assert.DoesNotContain(
            "Downloading",
            (await markov.ExpectAsync(0, "start", "--no-open")).Errors,
            StringComparison.Ordinal
        );

        Assert.Equal("still here", (await open.RunAsync("kept", NotebookRunner.DefaultCellLimit, cancellation)).Text);
        Assert.Equal("ran ran ", File.ReadAllText(scratch.PathTo("notebooks", "proof")));
        Assert.Contains(
            "the kernel starts and loads the course",
            (await markov.ExpectAsync(0, "doctor")).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Start_NoPackageSource_SaysSoAndLeavesNothingHalfDone()
    {
        scratch.Write("nuget.config", NoSources);
        var result = await markov.ExpectAsync(2, "start", "--no-open");
        Assert.Contains("needs the network", result.Errors, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.PathTo("home", "kernel")));
        Assert.False(Directory.Exists(scratch.Folders.Jupyter));
    }

    [Fact]
    public async Task Start_ChapterThatFails_ExitsWithOne()
    {
        await UseInstalledKernelAsync();
        scratch.WriteNotebook("notebooks/01-first.ipynb", "nope");
        var result = await markov.ExpectAsync(1, "start", "--no-open");
        Assert.Contains("01-first.ipynb: cell 1 failed", result.Errors, StringComparison.Ordinal);
        Assert.Empty(result.Output);
    }

    [Fact]
    public async Task Start_WithVSCodeOnThePath_OpensTheFirstNotebook()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The stand-in for VS Code is a shell script.");
            return;
        }

        await UseInstalledKernelAsync();
        scratch.WriteNotebook("notebooks/00-welcome.ipynb");
        var launcher = scratch.Write("bin/code", "#!/bin/sh\necho \"$@\" >> opened\n");
        File.SetUnixFileMode(launcher, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        markov.Variables["PATH"] = scratch.PathTo("bin");

        Assert.Contains("VS Code is opening", (await markov.ExpectAsync(0, "start")).Output, StringComparison.Ordinal);
        Assert.Equal(". notebooks/00-welcome.ipynb\n", File.ReadAllText(scratch.PathTo("opened")));
        Assert.Contains(
            "code --install-extension ms-toolsai.jupyter",
            (await markov.ExpectAsync(0, "doctor")).Output,
            StringComparison.Ordinal
        );
    }

    private async Task UseInstalledKernelAsync()
    {
        await TestHome.KernelAsync();
        markov.Folders = scratch.Folders with { Home = TestHome.Folders.Home };
    }
}
