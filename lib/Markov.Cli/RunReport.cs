using Markov.Hosting;

namespace Markov.Cli;

/// <summary>Runs a notebook while telling the user, on standard error, how far it is and what went wrong.</summary>
internal static class RunReport
{
    private const int SourceLinesShown = 3;
    private const int StatusWidth = 24;

    public static async Task<NotebookRun> RunAsync(
        KernelSpec kernel,
        TimeSpan cellLimit,
        Notebook notebook,
        string path,
        CancellationToken cancellation
    )
    {
        var runner = new NotebookRunner(kernel, cellLimit)
        {
            Progress = (count, total) => Status($"      cell {count} of {total}"),
        };
        var run = await runner.RunAsync(notebook, path, cancellation);
        Status("");
        foreach (var warning in run.Warnings)
        {
            Print(path, "gave a warning", warning);
        }

        if (run.Failure is { } failure)
        {
            Print(path, "failed", failure);
        }

        return run;
    }

    public static async Task<LessonProof> ProveAsync(
        KernelSpec kernel,
        TimeSpan cellLimit,
        Notebook notebook,
        string path,
        CancellationToken cancellation
    )
    {
        Status("      proving");
        var proof = await LessonProof.RunAsync(kernel, cellLimit, notebook, path, cancellation);
        Status("");
        foreach (var fault in proof.Faults)
        {
            Print(path, "failed the proof", fault);
        }

        foreach (var remark in proof.Tasks.SelectMany(task => task.Remarks()))
        {
            Console.Error.WriteLine($"{path}: {remark}");
        }

        return proof;
    }

    public static string Tally(LessonProof proof)
    {
        if (proof.Solutions == 0)
        {
            return "no exercises to prove";
        }

        var tally =
            $"{Wording.Count(proof.Solutions, "solution")} passed, {Wording.Count(proof.Mistakes, "mistake")} caught";
        var others = Wording.List(proof.PassedOver.Select(Wording.Quote));
        return others.Length == 0 ? tally : $"{tally}; not asked here, so not proved: {others}";
    }

    // One line that is rewritten in place, so it is for terminals only.
    private static void Status(string text)
    {
        if (!Console.IsErrorRedirected)
        {
            Console.Error.Write($"\r{text, -StatusWidth}\r");
        }
    }

    private static void Print(string path, string what, CellMessage message)
    {
        var source = message.Cell.Source.Trim().ReplaceLineEndings("\n").Split('\n');
        Console.Error.WriteLine($"{path}: cell {message.Number} {what}.");
        foreach (var line in source.Length > SourceLinesShown ? [.. source[..SourceLinesShown], "..."] : source)
        {
            Console.Error.WriteLine($"  | {line}");
        }

        Console.Error.WriteLine($"  {message.Text.Trim().ReplaceLineEndings(Environment.NewLine + "  ")}");
    }
}
