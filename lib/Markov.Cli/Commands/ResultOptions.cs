using System.CommandLine;
using System.Globalization;
using Markov.Classroom;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>
/// The options that shape the results, and the summary of them that <c>grade</c> and <c>merge</c> print.
/// </summary>
internal sealed class ResultOptions
{
    private readonly Option<string?> roster = new("--roster", "--gradebook")
    {
        Description =
            "Canvas's gradebook export or Moodle's grading worksheet, to check ids against and to fill in; "
            + "or a CSV file with a column \"id\".",
        HelpName = "FILE",
    };

    private readonly Option<string?> column = new("--column")
    {
        Description = "The gradebook's column to fill.",
        HelpName = "HEADING",
    };
    private readonly Option<string?> due = new("--due")
    {
        Description = "The deadline, such as \"2027-03-01 17:00\". It is remembered.",
        HelpName = "TIME",
    };
    private readonly Option<double?> penalty = HomeworkCommand.Number(
        "--late-penalty",
        "PERCENT",
        "Taken off for each day begun after the deadline. It is remembered.",
        0,
        100
    );
    private readonly Option<bool> release = new("--release")
    {
        Description = "Put the right answers and worked solutions in the feedback.",
    };

    public ResultOptions(Command command) =>
        new Option[] { roster, column, due, penalty, release }
            .ToList()
            .ForEach(command.Add);

    public static void Summarize(
        TextWriter output,
        string folder,
        IReadOnlyList<Grade> grades,
        IEnumerable<string> remarks
    )
    {
        foreach (var remark in remarks)
        {
            Console.Error.WriteLine(string.Concat(remark.Where(letter => !char.IsControl(letter))));
        }

        var flagged = grades.Count(grade => grade.Notices.Any(notice => notice.NeedsLook));
        output.WriteLine(
            $"{Wording.Count(grades.Count, "submission")}, {flagged} flagged for a look. "
                + $"Start with {Path.Combine(folder, ResultsFolder.ReportName)}"
        );
    }

    public Publishing Read(ParseResult arguments) =>
        new(
            arguments.GetValue(roster) is { } path ? new Roster(path) : null,
            arguments.GetValue(column),
            new LatePolicy(
                arguments.GetValue(due) is { } time ? Deadline(time) : null,
                (decimal?)arguments.GetValue(penalty)
            ),
            arguments.GetValue(release)
        );

    private static DateTime Deadline(string text) =>
        DateTime.TryParseExact(
            text.Replace('T', ' '),
            ["yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var time
        )
            ? time
            : throw new HostingException($"--due takes a date and a time like \"2027-03-01 17:00\", not \"{text}\".");
}
