using System.CommandLine;
using Markov.Classroom;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>
/// What the commands for instructors share: a master that comes first, and that may turn out not to work.
/// </summary>
internal abstract class HomeworkCommand : Command
{
    private readonly Argument<string> masterPath = new("MASTER")
    {
        Description = "The instructor's notebook, with the solutions.",
    };

    protected HomeworkCommand(string name, string description)
        : base(name, description)
    {
        Add(masterPath);
        SetAction(GuardAsync);
    }

    /// <summary>
    /// Standard output. The console's own is silenced, since a master runs in this process and may print.
    /// </summary>
    protected TextWriter Output { get; private set; } = TextWriter.Null;

    /// <summary>An option that takes a number from a range.</summary>
    public static Option<double?> Number(string name, string unit, string description, double least, double most)
    {
        var rule = FormattableString.Invariant($"{name} takes a number from {least} to {most}");
        return new(name)
        {
            Description = description,
            HelpName = unit,
            CustomParser = result => SharedOptions.ReadNumber(result, value => value >= least && value <= most, rule),
        };
    }

    /// <summary>Students' text without the characters that a terminal would obey.</summary>
    protected static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>
    /// For running the master alone. It is the instructor's own code, so it can do without the sandbox.
    /// </summary>
    protected static async Task<Examiner> StartTrustedAsync(
        Master master,
        RunLimits limits,
        CancellationToken cancellation
    ) =>
        await Examiner.StartAsync(
            master,
            await Sandbox.WhyUnavailableAsync(cancellation) is null ? Isolation.Bubblewrap : Isolation.None,
            limits,
            jobs: 1,
            cancellation
        );

    protected abstract Task RunAsync(Master master, ParseResult arguments, CancellationToken cancellation);

    private async Task<int> GuardAsync(ParseResult arguments, CancellationToken cancellation)
    {
        Output = Console.Out;
        Console.SetOut(TextWriter.Null);
        try
        {
            await RunAsync(new Master(arguments.GetRequiredValue(masterPath)), arguments, cancellation);
            return ExitCode.Done;
        }
        catch (MasterException error)
        {
            Console.Error.WriteLine(error.Message);
            return ExitCode.Failed;
        }
        catch (HostingException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
        finally
        {
            Console.SetOut(Output);
        }
    }
}
