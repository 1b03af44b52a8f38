using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov start</c>: from a fresh copy of the course to an open notebook.</summary>
internal sealed class StartCommand : Command
{
    private readonly Option<bool> noOpen = new("--no-open") { Description = "Do not open VS Code at the end." };
    private readonly Option<string?> courseFolder = SharedOptions.Course();
    private readonly Option<double> timeout = SharedOptions.Timeout();

    public StartCommand()
        : base("start", "Install and register the kernel, prove it on chapter 01, and open the course. Safe to repeat.")
    {
        Add(noOpen);
        Add(courseFolder);
        Add(timeout);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var course = CourseFolder.Find(arguments.GetValue(courseFolder));
        var installation = new Installation(UserFolders.Current());

        Console.Error.WriteLine($"[1/3] Installing the kernel and the libraries in {installation.Folders.Home}");
        var kernel = await installation.PrepareAsync(message => Console.Error.WriteLine($"      {message}"), cancellation);

        Console.Error.WriteLine($"[2/3] Registering the kernel \"{KernelSpec.DisplayName}\" in {installation.Folders.Jupyter}");
        installation.Register(kernel, course);

        var chapter = course.Chapter("01")
            ?? throw new HostingException($"The kernel is registered, but chapter 01 is not in {course.Notebooks} to try it on. Restore that notebook, or run `doctor`.");
        Console.Error.WriteLine($"[3/3] Running {Path.GetFileName(chapter)} as proof");
        var run = await RunReport.RunAsync(kernel, TimeSpan.FromSeconds(arguments.GetValue(timeout)), NotebookFile.Read(chapter), chapter, cancellation);
        if (run.Failure is not null)
        {
            Console.Error.WriteLine("The kernel is registered, but chapter 01 did not run to its end. If you have edited the chapter, the cause may be there.");
            Console.Error.WriteLine("The command `doctor` checks the set-up by itself.");
            return ExitCode.Failed;
        }

        Console.WriteLine("The course is ready.");
        await ShowNextStepAsync(course, course.Chapter("00") ?? chapter, arguments.GetValue(noOpen), cancellation);
        return ExitCode.Done;
    }

    private static async Task ShowNextStepAsync(CourseFolder course, string notebook, bool noOpen, CancellationToken cancellation)
    {
        var name = Path.GetRelativePath(course.Root, notebook);
        var opened = !noOpen && Editor.Find() is { } editor && await editor.OpenAsync(course, notebook, cancellation);
        Console.WriteLine(opened ? $"  1. VS Code is opening {name}." : $"  1. In VS Code (https://code.visualstudio.com), open the folder {course.Root}, then {name}.");
        Console.WriteLine("  2. If VS Code offers to install the Jupyter extension, accept.");
        Console.WriteLine($"  3. Press Run All. If asked for a kernel, choose \"Jupyter Kernel...\", then \"{KernelSpec.DisplayName}\".");
    }
}
