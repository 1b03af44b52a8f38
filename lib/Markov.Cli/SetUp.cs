using Markov.Hosting;

namespace Markov.Cli;

/// <summary>The steps that <c>start</c> and <c>init</c> share, told to the user as they happen.</summary>
internal static class SetUp
{
    /// <summary>
    /// Sets up a course, and proves it by running the chapter 01 of <paramref name="proofFrom"/> in its folder.
    /// </summary>
    public static async Task<int> RunAsync(
        CourseFolder course,
        CourseFolder proofFrom,
        TimeSpan cellLimit,
        bool noOpen,
        bool addSetting,
        CancellationToken cancellation
    )
    {
        var installation = new Installation(UserFolders.Current());

        Console.Error.WriteLine($"[1/3] Installing the kernel and the libraries in {installation.Folders.Home}");
        var kernel = await installation.PrepareAsync(
            message => Console.Error.WriteLine($"      {message}"),
            cancellation
        );

        Console.Error.WriteLine(
            $"[2/3] Registering the kernel \"{KernelSpec.DisplayName}\" in {installation.Folders.Jupyter}"
        );
        installation.Register(kernel, course);

        var chapter = proofFrom.Chapter("01")
            ?? throw new HostingException(
                $"The kernel is registered, but chapter 01 is not in {proofFrom.Notebooks} to try it on. "
                    + $"Restore that notebook, or run `doctor`."
            );
        var place = Path.Combine(course.Notebooks, Path.GetFileName(chapter));
        Console.Error.WriteLine($"[3/3] Running {Path.GetFileName(chapter)} as proof");
        var run = await RunReport.RunAsync(kernel, cellLimit, NotebookFile.Read(chapter), place, cancellation);
        if (run.Failure is not null)
        {
            Console.Error.WriteLine(
                "The kernel is registered, but chapter 01 did not run to its end. "
                    + "If you have edited the chapter, the cause may be there."
            );
            Console.Error.WriteLine("The command `doctor` checks the set-up by itself.");
            return ExitCode.Failed;
        }

        CompletionOffer.Make(addSetting, cancellation);
        Console.WriteLine("The course is ready.");
        await ShowNextStepAsync(course, course.Chapter("00") ?? place, noOpen, cancellation);
        return ExitCode.Done;
    }

    private static async Task ShowNextStepAsync(
        CourseFolder course,
        string notebook,
        bool noOpen,
        CancellationToken cancellation
    )
    {
        var name = Path.GetRelativePath(course.Root, notebook);
        var opened = !noOpen && Editor.Find() is { } editor && await editor.OpenAsync(course, notebook, cancellation);
        Console.WriteLine(
            opened
                ? $"  1. VS Code is opening {name}."
                : $"  1. In VS Code (https://code.visualstudio.com), open the folder {course.Root}, then {name}."
        );
        Console.WriteLine("  2. If VS Code offers to install the Jupyter extension, accept.");
        Console.WriteLine(
            "     Decline \".NET Interactive Notebooks Preview\" (Polyglot Notebooks), which is deprecated."
        );
        Console.WriteLine(
            $"  3. Press Run All. If asked for a kernel, choose \"Jupyter Kernel...\", "
                + $"then \"{KernelSpec.DisplayName}\"."
        );
    }
}
