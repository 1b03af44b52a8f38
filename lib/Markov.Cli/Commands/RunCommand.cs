using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>
/// <c>markov run</c>: notebooks from top to bottom in the students' kernel, with this build's libraries.
/// </summary>
internal sealed class RunCommand : Command
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Notebooks (.ipynb or .dib), or folders to search for .ipynb files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> save = new("--save")
    {
        Description = "Rewrite the outputs of each notebook that runs to its end.",
    };
    private readonly Option<double> timeout = SharedOptions.Timeout();

    public RunCommand()
        : base("run", "Run notebooks without an editor, each in a fresh kernel.")
    {
        Add(paths);
        Add(save);
        Add(timeout);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var saving = arguments.GetValue(save);
        var files = arguments
            .GetRequiredValue(paths)
            .SelectMany(NotebookFile.Find)
            .DistinctBy(Path.GetFullPath)
            .ToArray();

        // Bad input is refused before anything slow starts.
        foreach (var file in files)
        {
            if (file.StartsWith("--", StringComparison.Ordinal) && !File.Exists(file))
            {
                throw new HostingException($"There is no option {file}. See `markov run --help`.");
            }

            NotebookFile.Read(file);
            if (saving && !NotebookFile.IsIpynb(file))
            {
                throw new HostingException(
                    $"{file} is a .dib, which has no place for outputs. "
                        + $"Convert it to .ipynb first, or leave out --save."
                );
            }
        }

        var kernel = await new Installation(UserFolders.Current()).PrepareAsync(Console.Error.WriteLine, cancellation);
        var allPassed = true;
        foreach (var file in files)
        {
            allPassed &= await RunOneAsync(
                file,
                kernel,
                TimeSpan.FromSeconds(arguments.GetValue(timeout)),
                saving,
                cancellation
            );
        }

        return allPassed ? ExitCode.Done : ExitCode.Failed;
    }

    private static async Task<bool> RunOneAsync(
        string file,
        KernelSpec kernel,
        TimeSpan cellLimit,
        bool saving,
        CancellationToken cancellation
    )
    {
        Console.Error.WriteLine($"Running {file}");
        var before = await File.ReadAllBytesAsync(file, cancellation);
        var run = await RunReport.RunAsync(kernel, cellLimit, NotebookFile.Read(file), file, cancellation);
        if (run.Failure is { } failure)
        {
            Console.WriteLine($"FAIL  {file} (cell {failure.Number}{(saving ? "; not saved" : "")})");
            return false;
        }

        if (saving && !AtomicFile.Holds(file, before))
        {
            Console.Error.WriteLine(
                $"{file} was changed while it ran, and saving would lose that change. Run it again."
            );
            Console.WriteLine($"FAIL  {file} (not saved)");
            return false;
        }

        if (saving)
        {
            NotebookFile.Write(file, run.Notebook);
        }

        Console.WriteLine($"{(saving ? "saved" : "ok"), -6}{file}");
        return true;
    }
}
