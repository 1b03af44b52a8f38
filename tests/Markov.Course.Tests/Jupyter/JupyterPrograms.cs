using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The programs of .ci/environment.yml: where .ci/run installs them, or else on the PATH.</summary>
internal static class JupyterPrograms
{
    private const string Cure =
        "Run `micromamba create --prefix ./tests/obj/conda --file .ci/environment.yml`, or put it on the PATH.";

    /// <summary>The path of jupyter-lab. Skips the test where it is not installed.</summary>
    public static string RequireLab()
    {
        SlowAttribute.Require("JupyterLab");
        var installed = Repository.PathTo("tests", "obj", "conda", "bin", "jupyter-lab");
        var name = OperatingSystem.IsWindows() ? "jupyter-lab.exe" : "jupyter-lab";
        var program = File.Exists(installed) ? installed : ChildProcess.Find(name);
        Assert.SkipWhen(program is null, $"This test needs JupyterLab. {Cure}");
        return program;
    }

    /// <summary>The path of the Python beside JupyterLab. Skips the test unless it can import a module.</summary>
    public static async Task<string> RequirePythonAsync(string module)
    {
        var python = ChildProcess.Find("python3");
        var beside = Path.Combine(Path.GetDirectoryName(RequireLab()), "python3");
        python = File.Exists(beside) ? beside : python;
        Assert.SkipWhen(python is null, $"This test needs Python. {Cure}");
        var import = await ChildProcess.RunAsync(new(python, ["-c", $"import {module}"]), CancellationToken.None);
        Assert.SkipUnless(import.ExitCode == 0, $"This test needs {module}. {Cure}");
        return python;
    }
}
