using System.Reflection;
using System.Security;
using Markov.Hosting;

[assembly: AssemblyFixture(typeof(Markov.Course.Tests.Release))]

namespace Markov.Course.Tests;

/// <summary>
/// The kit as a stranger gets it. The working tree is committed to a repository of its own, cloned, packed and started;
/// then the tool is installed from the packages, the clone is deleted, and the tool lays out a course. Each stage is
/// done once, when a test first needs it. Everything is written under one temporary folder.
/// </summary>
public sealed class Release : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Lazy<Task> packed;
    private readonly Lazy<Task<ProcessResult>> started;
    private readonly Lazy<Task<ProcessResult>> installed;

    public Release() => (packed, started, installed) = (new(PackAsync), new(StartCloneAsync), new(InstallAsync));

    public static string Version =>
        typeof(Chain).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion;

    public string Feed => scratch.PathTo("feed");

    public string Clone => scratch.PathTo("clone");

    public string Tools => scratch.PathTo("tools");

    public Task Packed => packed.Value;

    /// <summary>What <c>start</c> printed in the clone.</summary>
    internal Task<ProcessResult> Started => started.Value;

    /// <summary>What the installed tool's first <c>init</c> printed.</summary>
    internal Task<ProcessResult> Installed => installed.Value;

    internal CourseFolder Course => new(PathTo("my course"));

    internal UserFolders Folders => scratch.Folders;

    /// <summary>
    /// A folder whose NuGet source is the feed, with the cache that built the tests supplying third parties' packages.
    /// </summary>
    public string PathTo(params string[] parts) => scratch.PathTo(["user", .. parts]);

    public void Dispose()
    {
        // Git makes its objects read-only, which on Windows stops their deletion.
        foreach (
            var file in new DirectoryInfo(scratch.Root)
                .EnumerateFiles("*", SearchOption.AllDirectories)
                .Where(file => file.IsReadOnly)
        )
        {
            file.IsReadOnly = false;
        }

        scratch.Dispose();
    }

    /// <summary>The installed tool, for a German user.</summary>
    internal Task<ProcessResult> MarkovAsync(params string[] arguments) =>
        Programs.RunAsync(
            Path.Combine(Tools, OperatingSystem.IsWindows() ? "markov.exe" : "markov"),
            arguments,
            PathTo(),
            (UserFolders.HomeVariable, Folders.Home),
            (UserFolders.JupyterVariable, Folders.Jupyter),
            ("DOTNET_ROOT", DotNet.Root),
            ("LC_ALL", "de_DE.UTF-8")
        );

    /// <summary>
    /// The SDK with a home and a package cache of its own, so that our packages never reach the user's.
    /// </summary>
    internal Task<ProcessResult> DotNetAsync(params string[] arguments) =>
        Programs.RunAsync(
            DotNet.Program,
            arguments,
            PathTo(),
            ("NUGET_PACKAGES", scratch.PathTo("packages")),
            ("DOTNET_CLI_HOME", Directory.CreateDirectory(scratch.PathTo("dotnet")).FullName),
            ("DOTNET_ADD_GLOBAL_TOOLS_TO_PATH", "false"),
            ("DOTNET_GENERATE_ASPNET_CERTIFICATE", "false"),
            ("DOTNET_CLI_TELEMETRY_OPTOUT", "1"),
            ("DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE", "true")
        );

    /// <summary>Runs a notebook in the installed tool's kernel, and asserts that no cell fails or warns.</summary>
    internal Task<Notebook> RunAsync(Notebook notebook, string path) =>
        Headless.RunAsync(KernelSpec.Registered(Folders), notebook, path);

    private static void Copy(string from, string to, IEnumerable<string> names)
    {
        foreach (var name in names.Where(name => File.Exists(Path.Combine(from, name))))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, name)));
            File.Copy(Path.Combine(from, name), Path.Combine(to, name));
        }
    }

    private async Task PackAsync()
    {
        var (git, origin) = (Programs.Require("git"), scratch.PathTo("origin"));
        var listed = await Programs.RunAsync(
            git,
            ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--deduplicate"],
            Repository.Root
        );
        Copy(Repository.Root, origin, listed.Output.Split('\0', StringSplitOptions.RemoveEmptyEntries));
        var settings = scratch.Write(
            "gitconfig",
            "[user]\nname = Test\nemail = test@example.invalid\n[core]\nautocrlf = true\n"
        );
        string[][] steps =
        [
            ["init"],
            ["add", "--all"],
            ["commit", "--message", "The working tree"],
            ["clone", new Uri(origin).AbsoluteUri, Clone],
        ];
        foreach (var step in steps)
        {
            await Programs.RunAsync(git, step, origin, ("GIT_CONFIG_GLOBAL", settings));
        }

        await InCloneAsync("pack");
        Directory.Move(Path.Combine(Clone, "artifacts"), Feed);
        var cache = typeof(Release)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(item => item.Key == "NuGetPackageRoot")
            .Value;
        var others = SecurityElement.Escape(cache);
        scratch.Write(
            "user/nuget.config",
            $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="feed" value="../feed" />
                <add key="others" value="{others}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="feed"><package pattern="Markov.*" /></packageSource>
                <packageSource key="others"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """
        );
    }

    private async Task<ProcessResult> StartCloneAsync()
    {
        await Packed;

        // StartCommandTests tries the download. Here the kernel is there already, as for a second course.
        await TestHome.KernelAsync();
        var kernel = new KernelTool(TestHome.Folders).Folder;
        Copy(
            kernel,
            new KernelTool(Folders).Folder,
            Directory.GetFiles(kernel, "*", SearchOption.AllDirectories).Select(file => Paths.Relative(kernel, file))
        );
        return await InCloneAsync("run", "--project", "lib/Markov.Cli", "--", "start", "--no-open");
    }

    private async Task<ProcessResult> InstallAsync()
    {
        await Started;
        await DotNetAsync("tool", "install", "Markov.Notebooks.Cli", "--version", Version, "--tool-path", Tools);

        // Nothing of the clone's set-up may be left for the tool to lean on.
        Directory.Move(Path.Combine(Clone, ".git"), scratch.PathTo("history"));
        Array.ForEach([Clone, Folders.Jupyter, Path.Combine(Folders.Home, "kits")], folder =>
            Directory.Delete(folder, recursive: true)
        );
        return await MarkovAsync("init", "my course", "--no-open");
    }

    // One build serves both packing and running, and the analyzers have seen this code already.
    private Task<ProcessResult> InCloneAsync(params string[] arguments) =>
        Programs.RunAsync(
            DotNet.Program,
            arguments,
            Clone,
            ("Configuration", "Release"),
            ("RunAnalyzers", "false"),
            (UserFolders.HomeVariable, Folders.Home),
            (UserFolders.JupyterVariable, Folders.Jupyter)
        );
}

/// <summary>These tests write in the release's folders, so they take turns.</summary>
[CollectionDefinition(nameof(Release))]
public sealed class ReleaseCollection;
