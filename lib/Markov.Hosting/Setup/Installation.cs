namespace Markov.Hosting;

/// <summary>The steps of set-up for one user. Each is safe to repeat, also while a kernel is running.</summary>
internal sealed class Installation(UserFolders folders)
{
    public const string AspNetCoreCure =
        "Install the .NET 10 SDK from https://dot.net, or on Linux your distribution's ASP.NET Core 10 "
        + "runtime package.";

    /// <summary>The command that mends a set-up, as this program's user types it.</summary>
    public static string StartCommand =>
        CourseFolder.IsCarried ? "markov start" : "dotnet run --project lib/Markov.Cli -- start";

    public UserFolders Folders => folders;

    public KernelTool Tool { get; } = new(folders);

    public Kit Kit { get; } = Kit.OfThisBuild(folders);

    /// <summary>
    /// Makes sure of the kernel and of this build's libraries, which is all that a headless run needs.
    /// </summary>
    public async Task<KernelSpec> PrepareAsync(Action<string> report, CancellationToken cancellation)
    {
        if (!DotNet.HasAspNetCore(DotNet.Root))
        {
            throw new HostingException(
                $"The kernel needs ASP.NET Core, which is not in {DotNet.Root}. {AspNetCoreCure}"
            );
        }

        if (!Tool.IsInstalled)
        {
            report(
                $"Downloading .NET Interactive {KernelTool.Version}. This happens once, and may take a few minutes."
            );
            await Tool.InstallAsync(cancellation);
        }

        Kit.Install();
        return KernelSpec.For(Tool, Kit);
    }

    /// <summary>Offers the kernel to Jupyter clients, and gives the course what its notebooks load.</summary>
    public void Register(KernelSpec kernel, CourseFolder course)
    {
        var previous = KernelSpec.Registered(folders);
        kernel.Register(folders);

        // Jupyter serves the files beside a kernelspec, in whichever folder it was started.
        foreach (var (name, content) in Display.Renderer.Assets)
        {
            AtomicFile.Write(Path.Combine(Path.GetDirectoryName(KernelSpec.PathIn(folders))!, name), content);
        }

        course.WriteAssets(Kit);
        Kit.RemoveOldKits(inUse: previous?.KitFolder);
    }
}
