using System.CommandLine;
using Markov.Classroom;

namespace Markov.Cli;

/// <summary><c>markov gradescope</c>: an autograder zip that carries the grader and the master.</summary>
internal sealed class GradescopeCommand : HomeworkCommand
{
    private readonly Option<string> zip = new("--out")
    {
        Description = "The zip to write.",
        HelpName = "ZIP",
        Required = true,
    };
    private readonly Option<string> visibility = new("--visibility")
    {
        Description = "When students see their marks.",
        DefaultValueFactory = _ => "after_published",
    };
    private readonly LimitOptions limits;

    public GradescopeCommand()
        : base("gradescope", "Prove a master notebook, and build a Gradescope autograder for it.")
    {
        Add(zip);
        Add(visibility.AcceptOnlyFromAmong("visible", "after_due_date", "after_published", "hidden"));
        limits = new(this, new RunLimits(MemoryMegabytes: Autograder.MemoryMegabytes));
    }

    /// <summary>What the zip's own script runs in Gradescope's container.</summary>
    public static Command Inside()
    {
        var root = new Argument<string>("ROOT");
        var command = new Command("autograde", "Grade the submission in a Gradescope container.") { root };
        command.Hidden = true;
        command.SetAction(
            (arguments, cancellation) => Autograder.RunAsync(arguments.GetRequiredValue(root), cancellation)
        );
        return command;
    }

    protected override async Task RunAsync(Master master, ParseResult arguments, CancellationToken cancellation)
    {
        Console.Error.WriteLine($"Proving {master.Location}");
        await using var examiner = await StartTrustedAsync(master, limits.Read(arguments), cancellation);
        await new Proof(examiner) { Rehearsals = 1 }.RunAsync(Proof.DefaultVariants, [], cancellation);
        Autograder.Build(
            master,
            new(arguments.GetRequiredValue(visibility), examiner.Limits),
            arguments.GetRequiredValue(zip)
        );
        Console.Error.WriteLine(
            $"In Gradescope, "
                + $"set the autograder's points to {master.Automatic.Sum(question => question.Points).Text()}. "
                + $"The zip holds the solutions: keep it from students."
        );
        Output.WriteLine(arguments.GetRequiredValue(zip));
    }
}
