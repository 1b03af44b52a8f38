using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary>
/// <c>markov doctor</c>: a line for each part of the set-up, and the cure for each that is not in order.
/// </summary>
internal sealed class DoctorCommand : Command
{
    private readonly Option<string?> courseFolder = SharedOptions.Course();

    public DoctorCommand()
        : base("doctor", "Check each part of the set-up and say how to mend it. Changes nothing.")
    {
        Add(courseFolder);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var doctor = new Doctor(
            new Installation(UserFolders.Current()),
            CourseFolder.Find(arguments.GetValue(courseFolder))
        );
        var findings = doctor.Inspect().Select(Print).ToList();
        findings.Add(Print(await doctor.TryKernelAsync(cancellation)));
        var editor = Editor.Find();
        findings.Add(Print(await Doctor.InspectEditorAsync(editor, cancellation)));
        findings.Add(Print(EditorSettings.Examine(EditorSettings.Find(editor))));

        var faults = findings.Count(finding => finding.IsFault);
        Console.WriteLine();
        Console.WriteLine(
            faults switch
            {
                0 => "The kernel is ready.",
                1 => "1 part needs mending.",
                _ => $"{faults} parts need mending.",
            }
        );
        return faults == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private static Finding Print(Finding finding)
    {
        var status = finding switch
        {
            { IsFault: true } => "FAIL",
            { Cure: null } => "ok",
            _ => "note",
        };
        var heading = $"{status, -6}{finding.Part, -14}";
        var text = finding.Cure is null ? finding.Detail : $"{finding.Detail}\n{finding.Cure}";
        Console.WriteLine(heading + text.ReplaceLineEndings(Environment.NewLine + new string(' ', heading.Length)));
        return finding;
    }
}
