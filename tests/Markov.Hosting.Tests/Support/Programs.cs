using System.Diagnostics;
using Markov.Hosting;

namespace Markov.Testing;

/// <summary>Outside programs that tests run.</summary>
internal static class Programs
{
    /// <summary>Runs a program and asserts that it succeeds, showing all that it printed if not.</summary>
    public static async Task<ProcessResult> RunAsync(
        string program,
        string[] arguments,
        string folder,
        params (string Name, string Value)[] variables
    )
    {
        SlowAttribute.Require(program);
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };

        // `dotnet test` hands its own build's settings down. A build node left running would hold the folder.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                .ToArray()
        )
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in variables.Append(("MSBUILDDISABLENODEREUSE", "1")).Append(("DOTNET_NOLOGO", "1")))
        {
            start.Environment[name] = value;
        }

        var result = await ChildProcess.RunAsync(start, TestContext.Current.CancellationToken);
        Assert.True(
            result.ExitCode == 0,
            $"{Path.GetFileName(program)} {string.Join(' ', arguments)} ended with "
                + $"{result.ExitCode}.\n{result.Output}\n{result.Errors}"
        );
        return result;
    }

    /// <summary>The path of a program. Skips the test where it is not installed.</summary>
    public static string Require(string name)
    {
        SlowAttribute.Require(name);
        var path = ChildProcess.Find(OperatingSystem.IsWindows() ? $"{name}.exe" : name);
        Assert.SkipWhen(path is null, $"This test needs {name} on the PATH.");
        return path;
    }

    /// <summary>KaTeX, downloaded once into the checkout's build output.</summary>
    public static Task<Katex> KatexAsync()
    {
        Require("node");
        return Katex.RestoreAsync(TestHome.Folders, _ => { }, CancellationToken.None);
    }
}
