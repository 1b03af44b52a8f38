using System.Diagnostics;
using Markov.Hosting;

namespace Markov.Cli.Tests;

/// <summary>The real command, as a child process that works in a scratch folder.</summary>
internal sealed class MarkovCommand(Scratch scratch)
{
    public UserFolders Folders { get; set; } = scratch.Folders;

    public Dictionary<string, string> Variables { get; } = new() { [OneCore.Variable] = "1" };

    public Task<ProcessResult> RunAsync(params string[] arguments) =>
        ChildProcess.RunAsync(StartInfo(arguments), TestContext.Current.CancellationToken);

    public ProcessStartInfo StartInfo(params string[] arguments)
    {
        // These two commands only read a file and print. Others may download a kernel or start the sandbox.
        if (arguments is not ["analyze" or "fit", ..])
        {
            SlowAttribute.Require("the markov command");
        }

        var start = new ProcessStartInfo(DotNet.Program, [typeof(ExitCode).Assembly.Location, .. arguments])
        {
            WorkingDirectory = scratch.Root,
        };
        start.Environment[UserFolders.HomeVariable] = Folders.Home;
        start.Environment[UserFolders.JupyterVariable] = Folders.Jupyter;

        // Whatever terminal the tests run in, VS Code's settings are these and never the user's.
        start.Environment["VSCODE_PORTABLE"] = scratch.PathTo("vscode");
        foreach (var name in EditorSettings.RemoteVariables)
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    /// <summary>Runs the command and asserts its exit code, showing all that it printed if that is another.</summary>
    public async Task<ProcessResult> ExpectAsync(int exitCode, params string[] arguments)
    {
        var result = await RunAsync(arguments);
        Assert.True(
            result.ExitCode == exitCode,
            $"Exit code {result.ExitCode}, not {exitCode}.\n{result.Output}\n{result.Errors}"
        );
        return result;
    }
}
