using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov start</c>: from a fresh copy of the course to an open notebook.</summary>
internal sealed class StartCommand : Command
{
    private readonly Option<bool> noOpen = SharedOptions.NoOpen();
    private readonly Option<bool> setting = SharedOptions.VSCodeSetting();
    private readonly Option<string?> courseFolder = SharedOptions.Course();
    private readonly Option<double> timeout = SharedOptions.Timeout();

    public StartCommand()
        : base("start", "Install and register the kernel, prove it on chapter 01, and open the course. Safe to repeat.")
    {
        Add(noOpen);
        Add(setting);
        Add(courseFolder);
        Add(timeout);
        SetAction(RunAsync);
    }

    private Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var course = CourseFolder.Find(arguments.GetValue(courseFolder));
        return SetUp.RunAsync(
            course,
            proofFrom: course,
            TimeSpan.FromSeconds(arguments.GetValue(timeout)),
            arguments.GetValue(noOpen),
            arguments.GetValue(setting),
            cancellation
        );
    }
}
