using System.Diagnostics;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>Jupyter's own Python client, through jupyter_driver.py.</summary>
internal static class Nbclient
{
    private const string Python = "/usr/bin/python3";

    private static readonly Lazy<Task<bool>> Found = new(FindAsync);

    public static Task<bool> IsInstalled => Found.Value;

    /// <summary>Runs a command of the driver, and gives what it printed. Skips the test without nbclient.</summary>
    /// <param name="registered">The folders in which the kernel is registered.</param>
    /// <param name="folder">Where the kernel starts.</param>
    /// <param name="arguments">The command and its arguments.</param>
    public static async Task<string> DriveAsync(UserFolders registered, string folder, params string[] arguments)
    {
        SlowAttribute.Require("a Jupyter client");
        Assert.SkipUnless(
            await IsInstalled,
            $"This test needs Linux with nbclient for {Python}. On Debian: apt-get install python3-nbclient."
        );
        using var scratch = new Scratch();
        var driver = Repository.PathTo("tests", "Markov.Course.Tests", "jupyter_driver.py");
        var python = new ProcessStartInfo(Python, [driver, .. arguments]) { WorkingDirectory = folder };
        python.Environment[UserFolders.JupyterVariable] = registered.Jupyter;

        // A client that allows input counts as a person, whose progress is recorded.
        python.Environment[UserFolders.HomeVariable] = scratch.Folders.Home;
        python.Environment["IPYTHONDIR"] = scratch.PathTo("ipython");
        var result = await ChildProcess.RunAsync(python, TestContext.Current.CancellationToken);
        Assert.True(result.ExitCode == 0, result.Errors);
        return result.Output;
    }

    /// <summary>The notebook with the outputs of a run in a folder.</summary>
    public static async Task<Notebook> RunAsync(UserFolders registered, string folder, Notebook notebook)
    {
        using var scratch = new Scratch();
        var (source, target) = (scratch.Write("source.ipynb", Ipynb.Write(notebook)), scratch.PathTo("fresh.ipynb"));
        await DriveAsync(registered, folder, "run", source, target);
        return NotebookFile.Read(target);
    }

    private static async Task<bool> FindAsync()
    {
        if (!File.Exists(Python) || OperatingSystem.IsMacOS())
        {
            return false;
        }

        var import = new ProcessStartInfo(Python, ["-c", "import nbclient"]);
        return (await ChildProcess.RunAsync(import, CancellationToken.None)).ExitCode == 0;
    }
}
