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
    private readonly Option<bool> prove = new("--prove")
    {
        Description = "Also check that each exercise's solution passes, and that each of its known mistakes fails.",
    };
    private readonly Option<double> timeout = SharedOptions.Timeout();

    public RunCommand()
        : base("run", "Run notebooks without an editor, each in a fresh kernel.")
    {
        Add(paths);
        Add(save);
        Add(prove);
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
        var plan = new Plan(
            kernel,
            TimeSpan.FromSeconds(arguments.GetValue(timeout)),
            saving,
            arguments.GetValue(prove)
        );
        var allPassed = true;
        foreach (var file in files)
        {
            allPassed &= await RunOneAsync(file, plan, cancellation);
        }

        return allPassed ? ExitCode.Done : ExitCode.Failed;
    }

    private static async Task<bool> RunOneAsync(string file, Plan plan, CancellationToken cancellation)
    {
        bool Fail(string cause)
        {
            Console.WriteLine($"FAIL  {file} ({cause}{(plan.Saves ? "; not saved" : "")})");
            return false;
        }

        Console.Error.WriteLine($"Running {file}");
        var before = await File.ReadAllBytesAsync(file, cancellation);
        var notebook = NotebookFile.Read(file);
        var run = await RunReport.RunAsync(plan.Kernel, plan.CellLimit, notebook, file, cancellation);
        if (run.Failure is { } failure)
        {
            return Fail($"cell {failure.Number}");
        }

        // In a second kernel, so that no solution reaches the saved outputs.
        var proof = plan.Proves
            ? await RunReport.ProveAsync(plan.Kernel, plan.CellLimit, notebook, file, cancellation)
            : null;
        if (proof is { Faults: [var first, ..] })
        {
            return Fail($"cell {first.Number}");
        }

        if (plan.Saves && !TrySave(file, before, run.Notebook.WithoutProgressCards()))
        {
            Console.WriteLine($"FAIL  {file} (not saved)");
            return false;
        }

        Console.WriteLine(
            $"{(plan.Saves ? "saved" : "ok"), -6}{file}{(proof is null ? "" : $" ({RunReport.Tally(proof)})")}"
        );
        return true;
    }

    private static bool TrySave(string file, byte[] before, Notebook notebook)
    {
        if (!AtomicFile.Holds(file, before))
        {
            Console.Error.WriteLine(
                $"{file} was changed while it ran, and saving would lose that change. Run it again."
            );
            return false;
        }

        NotebookFile.Write(file, notebook);
        return true;
    }

    private sealed record Plan(KernelSpec Kernel, TimeSpan CellLimit, bool Saves, bool Proves);
}
