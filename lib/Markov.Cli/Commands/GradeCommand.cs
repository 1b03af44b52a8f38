using System.CommandLine;
using Markov.Classroom;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov grade</c>: from what students handed in to marks, feedback and a report.</summary>
internal sealed class GradeCommand : HomeworkCommand
{
    private const string SafeWays = """
        Without it, a student's code can read and change your files, the master among them. The safe ways are:
          Windows   run markov inside WSL 2, with bubblewrap installed there
          macOS     run markov in a Linux virtual machine
          anywhere  let Gradescope run the notebooks: see `markov gradescope --help`
        To go on regardless, with only the limits on time, memory and output, add --no-sandbox.
        """;

    private readonly Argument<string[]> paths = new("SUBMISSION")
    {
        Description = "Notebooks, folders, or zips from Canvas, Moodle or Blackboard.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> folder = new("--out")
    {
        Description = "The folder for the results. Use the same one to resume or regrade.",
        HelpName = "DIR",
    };
    private readonly Option<bool> preview = new("--preview")
    {
        Description = "Grade one file, print why it got its marks, and write nothing.",
    };
    private readonly Option<string?> shard = new("--shard")
    {
        Description = "Grade only part i of n, for `markov merge`.",
        HelpName = "i/n",
    };
    private readonly Option<double?> jobs = Number(
        "--jobs",
        "N",
        "How many notebooks to run at once. [default: one for each core]",
        1,
        256
    );
    private readonly Option<bool> noSandbox = new("--no-sandbox")
    {
        Description = "Run students' code with your own access to this machine.",
    };
    private readonly LimitOptions limits;
    private readonly ResultOptions results;

    public GradeCommand()
        : base("grade", "Grade submissions, and write marks, feedback and a class report.")
    {
        Add(paths);
        new Option[] { folder, preview, shard, jobs, noSandbox }
            .ToList()
            .ForEach(Add);
        (results, limits) = (new(this), new(this, new RunLimits()));
    }

    protected override async Task RunAsync(Master master, ParseResult arguments, CancellationToken cancellation)
    {
        var (choices, part) = (
            results.Read(arguments),
            arguments.GetValue(shard) is { } text ? Shard.Parse(text) : null
        );
        var target = arguments.GetValue(preview)
            ? null
            : arguments.GetValue(folder)
                ?? throw new HostingException(
                    "Say where the results go with --out DIR, or look at one file with --preview."
                );
        var submissions = Submission.Collate(ReadUploads(master, arguments, target, choices), master, choices.Roster);
        if (target is null && submissions.Count > 1)
        {
            throw new HostingException(
                $"--preview takes one student's file, and these are {submissions.Count} submissions. "
                    + $"Name one, or grade them all with --out DIR."
            );
        }

        var isolation = await ChooseIsolationAsync(arguments, cancellation);
        using var written = target is null ? null : new ResultsFolder(target, master, choices);
        await using var examiner = await Examiner.StartAsync(
            master,
            isolation,
            limits.Read(arguments),
            (int?)arguments.GetValue(jobs) ?? Environment.ProcessorCount,
            cancellation
        );

        // A master that fails for everyone should stop the run, not flag the whole class.
        _ = examiner.Keys.For("variant-1");
        var grader = new Grader(examiner, written?.RunsFolder) { Progress = written is null ? null : ShowProgress };
        var graded = await grader.GradeAsync(
            submissions,
            written is null ? Shard.Whole : part ?? Shard.Whole,
            cancellation
        );
        if (written is null)
        {
            var result = graded.Students[0];
            FeedbackPage
                .Preview(master, Grade.Plain(master, result), result.Id is null ? null : examiner.Keys.For(result.Id))
                .Select(Printable)
                .ToList()
                .ForEach(Output.WriteLine);
            return;
        }

        Console.Error.WriteLine(
            $"Ran {Wording.Count(grader.Executed, "notebook")}; "
                + $"{graded.Students.Count(result => result.Id is not null) - grader.Executed} had not changed."
        );
        if (part is null)
        {
            ResultOptions.Summarize(Output, target!, written.Publish(graded, examiner.Keys), written.Remarks);
        }
        else
        {
            written.Keep(graded);
            Output.WriteLine($"Shard {part.Number}/{part.Of} is in {target}. When all are done, run `markov merge`.");
        }
    }

    private static void ShowProgress(StudentResult result, int done, int count)
    {
        var points = result.Marks.Sum(mark => mark.Points).Text();
        var flag = result.Notices.Any(notice => notice.NeedsLook) ? " (flagged)" : "";
        Console.Error.WriteLine(Printable($"[{done}/{count}] {result.Student}: {points}{flag}"));
    }

    private IReadOnlyList<Upload> ReadUploads(Master master, ParseResult arguments, string? target, Publishing choices)
    {
        static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

        var named = arguments.GetRequiredValue(paths);
        var unknown = named.FirstOrDefault(path =>
            path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path)
        );
        if (unknown is not null)
        {
            throw new HostingException($"There is no option {unknown}. See `markov grade --help`.");
        }

        if (target is not null && named.Select(Full).Contains(Full(target)))
        {
            throw new HostingException(
                "The results need a folder of their own, apart from the submissions. Give another with --out."
            );
        }

        string?[] ours = [master.Location, target, choices.Roster?.Sheet.Path];
        return new Intake([.. ours.OfType<string>().Select(Full)]).Read(named);
    }

    private async Task<Isolation> ChooseIsolationAsync(ParseResult arguments, CancellationToken cancellation)
    {
        if (arguments.GetValue(noSandbox))
        {
            Console.Error.WriteLine("There is no sandbox: students' code runs with your access to this machine.");
            return Isolation.None;
        }

        return await Sandbox.WhyUnavailableAsync(cancellation) is { } reason
            ? throw new HostingException($"{reason}\n{SafeWays}")
            : Isolation.Bubblewrap;
    }
}
