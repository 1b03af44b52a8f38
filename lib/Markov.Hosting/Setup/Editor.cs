using System.Diagnostics;

namespace Markov.Hosting;

/// <summary>VS Code, through its command-line launcher.</summary>
internal sealed record Editor(string Launcher)
{
    public const string JupyterExtension = "ms-toolsai.jupyter";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>Looks on the PATH, then where the installers put it. Null if it is in neither place.</summary>
    public static Editor? Find() =>
        ChildProcess.Find(OperatingSystem.IsWindows() ? "code.cmd" : "code", UsualFolders()) is { } launcher
            ? new Editor(launcher)
            : null;

    /// <summary>The launcher itself, to which the one on the PATH may be only a link.</summary>
    public string Target()
    {
        try
        {
            return File.ResolveLinkTarget(Launcher, returnFinalTarget: true)?.FullName ?? Launcher;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Launcher;
        }
    }

    /// <summary>Whether the Jupyter extension is installed; null if VS Code would not say.</summary>
    public async Task<bool?> HasJupyterAsync(CancellationToken cancellation) =>
        await AskAsync(new ProcessStartInfo(Launcher, ["--list-extensions"]), cancellation) is { } extensions
            ? extensions
                .Split('\n', StringSplitOptions.TrimEntries)
                .Contains(JupyterExtension, StringComparer.OrdinalIgnoreCase)
            : null;

    /// <summary>Opens the course with one notebook showing, and says whether that worked.</summary>
    public async Task<bool> OpenAsync(CourseFolder course, string notebook, CancellationToken cancellation)
    {
        // Relative paths, because on Windows the launcher is a batch file, which would interpret a & or % in the
        // folder's name.
        var open = new ProcessStartInfo(Launcher, [".", Path.GetRelativePath(course.Root, notebook)])
        {
            WorkingDirectory = course.Root,
        };
        try
        {
            // The editor outlives its launcher, so it gets no pipes of ours and is never ended from here.
            using var launcher = Process.Start(open)!;
            await Task.WhenAny(launcher.WaitForExitAsync(cancellation), Task.Delay(Patience, cancellation));
            return !launcher.HasExited || launcher.ExitCode == 0;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return false;
        }
    }

    private static async Task<string?> AskAsync(ProcessStartInfo question, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Patience);
        try
        {
            return await ChildProcess.RunAsync(question, limit.Token) is { ExitCode: 0 } result ? result.Output : null;
        }
        catch (Exception error)
            when (error is HostingException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            return null;
        }
    }

    private static string[] UsualFolders()
    {
        const string Bundle = "Applications/Visual Studio Code.app/Contents/Resources/app/bin";
        static string In(Environment.SpecialFolder folder, string path) =>
            Path.Combine(Environment.GetFolderPath(folder), path);

        if (OperatingSystem.IsWindows())
        {
            return
            [
                In(Environment.SpecialFolder.LocalApplicationData, @"Programs\Microsoft VS Code\bin"),
                In(Environment.SpecialFolder.ProgramFiles, @"Microsoft VS Code\bin"),
            ];
        }

        return OperatingSystem.IsMacOS() ? [$"/{Bundle}", In(Environment.SpecialFolder.UserProfile, Bundle)] : [];
    }
}
