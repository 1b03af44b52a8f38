using System.CommandLine;
using Markov.Classroom;

namespace Markov.Cli;

/// <summary><c>markov merge</c>: the results of a class that was graded in shards.</summary>
internal sealed class MergeCommand : HomeworkCommand
{
    private readonly Argument<string[]> shards = new("SHARD")
    {
        Description = "The folder of each shard.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the results.",
        HelpName = "DIR",
        Required = true,
    };
    private readonly ResultOptions results;

    public MergeCommand()
        : base("merge", "Join the shards of `grade --shard` into one set of results.")
    {
        Add(shards);
        Add(folder);
        results = new(this);
    }

    protected override async Task RunAsync(Master master, ParseResult arguments, CancellationToken cancellation)
    {
        var (choices, target) = (results.Read(arguments), arguments.GetRequiredValue(folder));
        var merged = Shard.Merge(master, arguments.GetRequiredValue(shards));
        using var written = new ResultsFolder(target, master, choices);
        await using var examiner = choices.Releases
            ? await StartTrustedAsync(master, new RunLimits(), cancellation)
            : null;
        ResultOptions.Summarize(Output, target, written.Publish(merged, examiner?.Keys), written.Remarks);
    }
}
