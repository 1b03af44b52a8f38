using System.Diagnostics;

namespace Markov.Hosting;

/// <summary>The pinned .NET Interactive, in a private copy that leaves any global one alone.</summary>
internal sealed class KernelTool(UserFolders folders)
{
    public const string Package = "Microsoft.dotnet-interactive";
    public const string Version = "1.0.712001";

    private const string EntryName = "Microsoft.DotNet.Interactive.App.dll";
    private const string FileListName = "markov-files.v1.txt";

    public string Folder { get; } = Path.Combine(folders.Home, "kernel", Version);

    public string EntryPoint => Path.Combine(Folder, EntryName);

    /// <summary>Whether every file is still there: disk cleaners and virus scanners remove some.</summary>
    public bool IsInstalled =>
        File.Exists(FileList)
        && File.ReadAllLines(FileList).Append(EntryName).All(file => File.Exists(Path.Combine(Folder, file)));

    private string FileList => Path.Combine(Folder, FileListName);

    /// <summary>
    /// Downloads the kernel from the user's NuGet sources. An interrupted download leaves nothing that looks installed.
    /// </summary>
    public async Task InstallAsync(CancellationToken cancellation)
    {
        var draft = Directory.CreateDirectory(AtomicFile.DraftBeside(Folder)).FullName;
        try
        {
            var install = new ProcessStartInfo(
                DotNet.Program,
                ["tool", "install", Package, "--version", Version, "--tool-path", draft]
            );
            install.Environment["DOTNET_NOLOGO"] = "1";
            var result = await ChildProcess.RunAsync(install, cancellation);
            if (result.ExitCode != 0)
            {
                var reason = (result.Errors + result.Output)
                    .Split('\n')
                    .Where(line => !line.StartsWith("   at ", StringComparison.Ordinal));
                throw new HostingException(
                    $"Could not download the kernel ({Package} {Version}). "
                        + $"This step needs the network, once: check the connection and "
                        + $"`dotnet nuget list source`, then try again. "
                        + $"dotnet said:\n{string.Join('\n', reason).Trim()}"
                );
            }

            // Only the program's own folder is kept, which also keeps paths short enough for Windows.
            var everywhere = new EnumerationOptions
            {
                RecurseSubdirectories = true,
                AttributesToSkip = FileAttributes.None,
            };
            var program = Path.GetDirectoryName(Directory.EnumerateFiles(draft, EntryName, everywhere).First())!;
            var files = Directory
                .GetFiles(program, "*", everywhere)
                .Select(file => Path.GetRelativePath(program, file));
            await File.WriteAllLinesAsync(Path.Combine(program, FileListName), files, cancellation);
            MoveIntoPlace(program);
        }
        finally
        {
            Directory.Delete(draft, recursive: true);
        }
    }

    private void MoveIntoPlace(string program)
    {
        try
        {
            Directory.Move(program, Folder);
        }
        catch (IOException)
        {
            // Either the folder is there already, damaged or just installed by another run, or a virus scanner holds
            // the new one.
            // A running kernel may have the old files open, so only the missing ones are added, and the list goes last.
            foreach (var file in File.ReadAllLines(Path.Combine(program, FileListName)).Append(FileListName))
            {
                if (!File.Exists(Path.Combine(Folder, file)))
                {
                    AtomicFile.Write(Path.Combine(Folder, file), File.ReadAllBytes(Path.Combine(program, file)));
                }
            }
        }
    }
}
