namespace Markov.Hosting;

/// <summary>What was found about one part of the set-up.</summary>
/// <param name="Part">The part's name.</param>
/// <param name="Detail">Where it is, or what is wrong with it.</param>
/// <param name="Cure">What to do; null if the part is in order.</param>
/// <param name="IsOptional">Whether the course can be used without this part.</param>
internal sealed record Finding(string Part, string Detail, string? Cure = null, bool IsOptional = false)
{
    public bool IsFault => Cure is not null && !IsOptional;
}

/// <summary>Examines each part of the set-up, and changes nothing.</summary>
internal sealed class Doctor(Installation installation, CourseFolder course)
{
    private static readonly string RunStart = $"Run `{Installation.StartCommand}`.";

    private readonly KernelSpec? registered = KernelSpec.Registered(installation.Folders);

    /// <summary>The checks that only look at files.</summary>
    public IReadOnlyList<Finding> Inspect()
    {
        var registration = Registration();

        // A sound registration of an earlier release has that release's files, and needs none of this build's.
        var isEarlier = registered is { LacksFront: true } && !registration.IsFault;
        Finding[] ofThisBuild = isEarlier ? [] : [Libraries(), FrontFiles(), Assets()];
        return [Runtime(), Kernel(), registration, .. ofThisBuild];
    }

    /// <summary>Starts the registered kernel and loads the course in it.</summary>
    public async Task<Finding> TryKernelAsync(CancellationToken cancellation)
    {
        const string Part = "Trial run";
        if (registered is null || Inspect().Any(finding => finding.IsFault))
        {
            return new Finding(Part, "not tried", "Mend the parts above first.", IsOptional: true);
        }

        if (
            !registered.LacksFront && await FrontTrial.RunAsync(registered, course.Notebooks, cancellation) is { } fault
        )
        {
            var cure = $"If a firewall or a virus scanner blocks {registered.Command[0]}, allow it. {RunStart}";
            return new Finding(Part, fault, cure);
        }

        await using var session = KernelSession.Start(registered, course.Notebooks);
        var result = await session.RunAsync("#!import setup.csx", NotebookRunner.DefaultCellLimit, cancellation);
        return result.Failure is null
            ? new Finding(Part, "the kernel starts and loads the course")
            : new Finding(
                Part,
                result.Failure,
                $"Restore notebooks/setup.csx if you changed it. "
                    + $"Otherwise delete {installation.Tool.Folder}. {RunStart}"
            );
    }

    public static async Task<Finding> InspectEditorAsync(Editor? editor, CancellationToken cancellation)
    {
        const string Part = "VS Code";
        const string Install =
            $"Run `code --install-extension {Editor.JupyterExtension}`, "
            + $"or install \"Jupyter\" from VS Code's Extensions view.";
        return editor is null
            ? new Finding(
                Part,
                "not found",
                "Install it from https://code.visualstudio.com with its Jupyter extension, or use JupyterLab.",
                IsOptional: true
            )
            : await editor.HasJupyterAsync(cancellation) switch
            {
                true => new Finding(Part, "installed, with the Jupyter extension"),
                false => new Finding(Part, "the Jupyter extension is missing", Install, IsOptional: true),
                null => new Finding(
                    Part,
                    "it did not list its extensions",
                    $"If the Jupyter extension is missing: {Install}",
                    IsOptional: true
                ),
            };
    }

    private static Finding Runtime() =>
        DotNet.HasAspNetCore(DotNet.Root)
            ? new Finding(".NET", $"{Environment.Version} in {DotNet.Root}")
            : new Finding(
                ".NET",
                $"ASP.NET Core, which the kernel needs, is not in {DotNet.Root}",
                Installation.AspNetCoreCure
            );

    private Finding Kernel() =>
        installation.Tool.IsInstalled
            ? new Finding("Kernel", $".NET Interactive in {installation.Tool.Folder}")
            : new Finding(
                "Kernel",
                $".NET Interactive is "
                    + $"{(Directory.Exists(installation.Tool.Folder) ? "incomplete" : "not installed")} in "
                    + $"{installation.Tool.Folder}",
                $"{RunStart} It needs the network for this."
            );

    private Finding Registration()
    {
        var path = KernelSpec.PathIn(installation.Folders);
        if (RegistrationFault(path) is { } fault)
        {
            return new Finding("Registration", $"{path} {fault}", RunStart);
        }

        return registered!.LacksFront
            ? new Finding(
                "Registration",
                $"{path} is from an earlier release. It works, but without completion, help, a sure Stop or lasting progress",
                RunStart,
                IsOptional: true
            )
            : new Finding("Registration", $"\"{KernelSpec.DisplayName}\" in {path}");
    }

    private string? RegistrationFault(string path)
    {
        if (registered is null)
        {
            return File.Exists(path) ? "is damaged" : "is missing, so editors do not offer the kernel";
        }

        if (registered.EngineProgram != installation.Tool.EntryPoint)
        {
            return $"starts another kernel, {registered.EngineProgram}";
        }

        if (registered.LeavesHttpApiOpen)
        {
            return "leaves the kernel's HTTP API open, through which others could run code as you";
        }

        // An earlier registration has the kit's start-up hook in place of a front.
        var hook = registered.Variables.GetValueOrDefault(WarmUp.Variable);
        string?[] needed = [registered.Command[0], registered.LacksFront ? hook : registered.Command[1]];
        var missing = needed.FirstOrDefault(file => !string.IsNullOrEmpty(file) && !File.Exists(file));
        return missing is null ? null : $"starts {missing}, which is no longer there";
    }

    private Finding Libraries()
    {
        var kit = installation.Kit;
        if (registered is not null && registered.KitFolder != kit.Folder)
        {
            return new Finding(
                "Libraries",
                "notebooks load the libraries of another build",
                $"{RunStart} Then restart the kernel of any open notebook."
            );
        }

        return kit.HasLibraries
            ? new Finding("Libraries", kit.Folder)
            : new Finding("Libraries", $"missing or damaged in {kit.Folder}", RunStart);
    }

    private Finding FrontFiles()
    {
        const string Part = "Jupyter front";
        var kit = installation.Kit;
        var folder = Path.GetDirectoryName(kit.FrontProgram)!;
        if (registered is not null && registered.KitFolder != kit.Folder)
        {
            return new Finding(Part, "this build's is not registered", RunStart, IsOptional: true);
        }

        return kit.HasFront
            ? new Finding(Part, folder)
            : new Finding(Part, $"missing or damaged in {folder}", RunStart);
    }

    private Finding Assets() =>
        course.HasAssets(installation.Kit)
            ? new Finding("Course files", course.Assets)
            : new Finding(
                "Course files",
                $"missing or out of date in {course.Assets}; charts need them to be interactive",
                RunStart
            );
}
