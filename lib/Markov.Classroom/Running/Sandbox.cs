using System.Diagnostics;
using System.Runtime.InteropServices;
using Markov.Cells;

namespace Markov.Classroom;

/// <summary>How a worker is kept from the instructor's machine.</summary>
internal enum Isolation
{
    /// <summary>Its own empty file system, network and process list.</summary>
    Bubblewrap,

    /// <summary>The user "nobody", for a grader that is root in a container of its own.</summary>
    Unprivileged,

    /// <summary>The limits alone.</summary>
    None,
}

/// <summary>Builds the command that starts a worker.</summary>
internal sealed class Sandbox(Isolation isolation, string dataFolder)
{
    /// <summary>The name of the worker's assembly.</summary>
    public const string Worker = "Markov.Worker";

    // What .NET itself links to. The last four serve the compiler's checksums.
    private static readonly string[] SystemLibraries =
    [
        "libc.so.6",
        "libm.so.6",
        "libdl.so.2",
        "librt.so.1",
        "libpthread.so.0",
        "libgcc_s.so.1",
        "libstdc++.so.6",
        "libunwind.so.8",
        "liblzma.so.5",
        "libz.so.1",
        "libzstd.so.1",
        "libssl.so.3",
        "libcrypto.so.3",
    ];

    private static readonly Lazy<string[]> Mounts = new(() => [.. ListMounts()]);

    public Isolation Isolation => isolation;

    /// <summary>Where the worker finds the assignment's data.</summary>
    public string DataFolder => isolation == Isolation.Bubblewrap ? "/data" : dataFolder;

    /// <summary>The files of this build that some assemblies need, themselves included.</summary>
    public static IReadOnlyCollection<string> FilesOf(params IEnumerable<string> assemblies)
    {
        var libraries = AssemblyFiles.WithDependencies(AppContext.BaseDirectory, assemblies, leftOut: []);
        var settings = libraries.Select(path => Path.ChangeExtension(path, ".runtimeconfig.json")).Where(File.Exists);
        return [.. libraries.Concat(settings).Order(StringComparer.Ordinal)];
    }

    /// <summary>Why bubblewrap cannot be used here, or null if it can.</summary>
    public static async Task<string?> WhyUnavailableAsync(CancellationToken cancellation)
    {
        if (!OperatingSystem.IsLinux())
        {
            return "The sandbox needs Linux.";
        }

        if (ChildProcess.Find("bwrap") is not { } program)
        {
            return "The sandbox needs bubblewrap, which is not installed. "
                + "On Debian or Ubuntu: sudo apt install bubblewrap";
        }

        var trial = await ChildProcess.RunAsync(
            new ProcessStartInfo(program, [.. Mounts.Value, "/dotnet/dotnet", "--list-runtimes"]),
            cancellation
        );
        return trial.ExitCode == 0
            ? null
            : $"Bubblewrap does not work here ({trial.Errors.Trim().Clip(300)}). "
                + $"It needs user namespaces, which containers and some systems switch off.";
    }

    public ProcessStartInfo Command(string mode, RunLimits limits)
    {
        string[] plain = [DotNet.Program, Path.Combine(AppContext.BaseDirectory, $"{Worker}.dll"), mode];
        string[] command = isolation switch
        {
            Isolation.Bubblewrap =>
            [
                ChildProcess.Find("bwrap")!,
                .. Mounts.Value,
                "--ro-bind",
                dataFolder,
                "/data",
                "--chdir",
                "/data",
                "--remount-ro",
                "/",
                "/dotnet/dotnet",
                $"/kit/{Worker}.dll",
                mode,
            ],
            Isolation.Unprivileged =>
            [
                ChildProcess.Find("setpriv") ?? "setpriv",
                "--reuid=65534",
                "--regid=65534",
                "--clear-groups",
                .. plain,
            ],
            _ => plain,
        };

        // Cleared here and not by bubblewrap, whose own environment would show in /proc.
        var start = new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = dataFolder };
        start.Environment.Clear();
        start.Environment["DOTNET_GCHeapHardLimit"] = Invariant($"{(long)limits.MemoryMegabytes << 20:X}");
        start.Environment["DOTNET_GCgen0size"] = "1000000";
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        if (OperatingSystem.IsWindows())
        {
            start.Environment["SystemRoot"] = Environment.GetEnvironmentVariable("SystemRoot");
        }

        if (isolation == Isolation.Bubblewrap)
        {
            start.Environment["LD_LIBRARY_PATH"] = "/lib";
        }

        return start;
    }

    // File by file: the build's folder also holds the bank's solutions, and the system's folders hold anything at all.
    private static IEnumerable<string> ListMounts()
    {
        var runtime = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());
        var libraryFolders = File.ReadLines("/proc/self/maps")
            .Where(line =>
                line.Contains(".so", StringComparison.Ordinal) && line.Contains('/', StringComparison.Ordinal)
            )
            .Select(line => Path.GetDirectoryName(line[line.IndexOf('/', StringComparison.Ordinal)..])!)
            .Distinct()
            .ToArray();
        (string? From, string To)[] binds =
        [
            (DotNet.Program, "/dotnet/dotnet"),
            (Path.Combine(DotNet.Root, "host"), "/dotnet/host"),
            (runtime, $"/dotnet/shared/Microsoft.NETCore.App/{Path.GetFileName(runtime)}"),
            ("/lib64/ld-linux-x86-64.so.2", "/lib64/ld-linux-x86-64.so.2"),
            ("/lib/ld-linux-aarch64.so.1", "/lib/ld-linux-aarch64.so.1"),
            .. SystemLibraries.Select(name =>
                (
                    libraryFolders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists),
                    $"/lib/{name}"
                )
            ),
            .. FilesOf(CellEnvironment.Grader.Libraries).Select(file => (file, $"/kit/{Path.GetFileName(file)}")),
        ];
        return
        [
            "--unshare-all",
            "--die-with-parent",
            "--new-session",
            "--cap-drop",
            "ALL",
            "--hostname",
            "grader",
            "--proc",
            "/proc",
            "--remount-ro",
            "/proc",
            "--dev",
            "/dev",
            "--remount-ro",
            "/dev",
            "--size",
            Invariant($"{RunLimits.ScratchBytes}"),
            "--tmpfs",
            "/tmp",
            .. binds
                .Where(bind => Path.Exists(bind.From))
                .SelectMany(bind => new[] { "--ro-bind", bind.From!, bind.To }),
        ];
    }
}
