using System.CommandLine;
using Markov.Classroom;

namespace Markov.Cli;

/// <summary>The options that say what a submission may use.</summary>
internal sealed class LimitOptions
{
    private readonly RunLimits usual;
    private readonly Option<double?> cell;
    private readonly Option<double?> submission;
    private readonly Option<double?> memory;

    public LimitOptions(Command command, RunLimits usual)
    {
        this.usual = usual;
        command.Add(
            cell = HomeworkCommand.Number(
                "--cell-time",
                "SECONDS",
                FormattableString.Invariant($"Processor time for each cell. [default: {usual.CellSeconds}]"),
                0.1,
                3600
            )
        );
        command.Add(
            submission = HomeworkCommand.Number(
                "--total-time",
                "SECONDS",
                FormattableString.Invariant($"Processor time for each notebook. [default: {usual.SubmissionSeconds}]"),
                0.1,
                86_400
            )
        );
        command.Add(
            memory = HomeworkCommand.Number(
                "--memory",
                "MB",
                FormattableString.Invariant($"Memory for each notebook's objects. [default: {usual.MemoryMegabytes}]"),
                64,
                65_536
            )
        );
    }

    public RunLimits Read(ParseResult arguments) =>
        new(
            arguments.GetValue(cell) ?? usual.CellSeconds,
            arguments.GetValue(submission) ?? usual.SubmissionSeconds,
            (int?)arguments.GetValue(memory) ?? usual.MemoryMegabytes
        );
}
