namespace Markov.Hosting;

/// <summary>Undoes set-up. It removes only folders that set-up made, and never a course.</summary>
internal static class Uninstallation
{
    /// <summary>The parts of the kit's folder. MARKOV_HOME may name a folder that holds other things as well.</summary>
    private static readonly string[] Parts = ["kernel", "kits", "npm"];

    /// <param name="folders">Where set-up wrote.</param>
    /// <param name="purge">Whether the downloads and the libraries go as well as the registration.</param>
    /// <returns>The folders that were there, each as it is removed.</returns>
    public static IEnumerable<string> Remove(UserFolders folders, bool purge)
    {
        var registration = Path.GetDirectoryName(KernelSpec.PathIn(folders))!;
        foreach (
            var folder in (purge ? Parts : [])
                .Select(part => Path.Combine(folders.Home, part))
                .Prepend(registration)
                .Where(Directory.Exists)
        )
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new HostingException(
                    $"Could not remove {folder}: {error.Message}\nClose any open notebook, "
                        + $"whose kernel may hold its files, and try again.",
                    error
                );
            }

            yield return folder;
        }

        if (purge && Directory.Exists(folders.Home) && !Directory.EnumerateFileSystemEntries(folders.Home).Any())
        {
            Directory.Delete(folders.Home);
        }
    }
}
