using System.Diagnostics;

namespace Markov.Hosting;

/// <summary>Pinned packages from the user's npm registry, each downloaded once into the kit's folder.</summary>
internal static class Npm
{
    private const string InstallNode = "Install Node.js from https://nodejs.org, open a new terminal, and try again.";

    /// <summary>The path of the node program.</summary>
    public static string Node =>
        ChildProcess.Find(OperatingSystem.IsWindows() ? "node.exe" : "node")
        ?? throw new HostingException(
            $"Formulas are typeset with KaTeX, which needs Node.js, and `node` is not on the PATH. {InstallNode}"
        );

    /// <summary>The package's folder. An interrupted download leaves nothing that looks installed.</summary>
    public static async Task<string> RestoreAsync(
        string package,
        string version,
        UserFolders folders,
        Action<string> report,
        CancellationToken cancellation
    )
    {
        var folder = Path.Combine(folders.Home, "npm", $"{package}-{version}");
        if (Directory.Exists(folder))
        {
            return folder;
        }

        var npm = ChildProcess.Find(OperatingSystem.IsWindows() ? "npm.cmd" : "npm")
            ?? throw new HostingException(
                $"{package} is downloaded with `npm`, which is not on the PATH. {InstallNode}"
            );
        report($"Downloading {package} {version} with npm. This happens once.");
        var draft = Directory.CreateDirectory(AtomicFile.DraftBeside(folder)).FullName;
        try
        {
            // The package.json keeps npm from installing into some project above this folder.
            await File.WriteAllTextAsync(Path.Combine(draft, "package.json"), "{}", cancellation);
            string[] arguments =
            [
                "install",
                $"{package}@{version}",
                "--ignore-scripts",
                "--no-audit",
                "--no-fund",
                "--fetch-retries=0",
                "--loglevel=error",
            ];
            var result = await ChildProcess.RunAsync(
                new ProcessStartInfo(npm, arguments) { WorkingDirectory = draft },
                cancellation
            );
            if (result.ExitCode != 0)
            {
                throw new HostingException(
                    $"Could not download {package} {version}. This step needs the network, once: "
                        + $"check the connection and try again. npm said:\n{result.Errors.Trim()}"
                );
            }

            Directory.Move(Path.Combine(draft, "node_modules", package), folder);
        }
        catch (IOException) when (Directory.Exists(folder))
        {
            // Another run got there first.
        }
        finally
        {
            Directory.Delete(draft, recursive: true);
        }

        return folder;
    }
}
