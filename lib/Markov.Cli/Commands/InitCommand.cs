using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov init</c>: a student's own copy of the course, ready to open.</summary>
internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("DIR")
    {
        Description = "The folder to lay out, or an earlier copy to bring up to date.",
    };
    private readonly Option<bool> masters = new("--masters")
    {
        Description = "For instructors: include the homework masters, with their solutions.",
    };
    private readonly Option<bool> noOpen = SharedOptions.NoOpen();
    private readonly Option<bool> setting = SharedOptions.VSCodeSetting();
    private readonly Option<double> timeout = SharedOptions.Timeout();

    public InitCommand()
        : base(
            "init",
            "Lay out your own copy of the course and set it up. Repeat it after an upgrade: your work is kept."
        )
    {
        Add(folder);
        Add(masters);
        Add(noOpen);
        Add(setting);
        Add(timeout);
        SetAction(RunAsync);
    }

    private Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var (source, course) = (
            CourseFolder.Shipped(),
            new CourseFolder(Path.GetFullPath(arguments.GetRequiredValue(folder)))
        );
        var files = CourseCopy.Write(source, course.Root, arguments.GetValue(masters));
        foreach (var file in files.Where(file => file.Change is FileChange.Updated or FileChange.Kept))
        {
            var note = file.NewVersion is null ? "" : $" (the course's new version is beside it: {file.NewVersion})";
            Console.WriteLine($"{(file.Change == FileChange.Kept ? "kept" : "updated"), -9}{file.Name}{note}");
        }

        int Count(FileChange change) => files.Count(file => file.Change == change);
        Console.WriteLine(
            $"Files in {course.Root}: {Count(FileChange.Added)} added, {Count(FileChange.Updated)} updated, "
                + $"{Count(FileChange.Current)} up to date, {Count(FileChange.Kept)} kept with your changes."
        );

        // The proof is the chapter as shipped: the student's own may hold unfinished code.
        return SetUp.RunAsync(
            course,
            proofFrom: source,
            TimeSpan.FromSeconds(arguments.GetValue(timeout)),
            arguments.GetValue(noOpen),
            arguments.GetValue(setting),
            cancellation
        );
    }
}
