using Markov.Cells;

namespace Markov.Hosting;

/// <summary>
/// The libraries that notebooks load, and the <see cref="Front"/>. They are copied to a folder named after their
/// content, so that a kernel never locks the build's output and a new build never touches the files that a running
/// kernel holds.
/// </summary>
internal sealed class Kit
{
    /// <summary>The environment variable that tells setup.csx where the kit is.</summary>
    public const string Variable = "MARKOV_KIT";

    private static readonly TimeSpan KeptUnused = TimeSpan.FromDays(30);

    // The kernel has its own copies, and a second one cannot be loaded beside them.
    private static readonly string[] SuppliedByKernel = ["FSharp.Core", "Newtonsoft.Json", "Markdig"];

    private readonly Libraries libraries;
    private readonly SortedDictionary<string, byte[]> front;

    public Kit(string buildFolder, UserFolders folders)
    {
        libraries = new Libraries(buildFolder, CellEnvironment.Kernel, SuppliedByKernel);
        front = Front.Files(buildFolder);
        Folder = Path.Combine(folders.Home, "kits", Libraries.FingerprintOf(libraries.Files.Concat(front)));
    }

    public string Folder { get; }

    public string FrontProgram => Path.Combine(Folder, Front.Subfolder, Front.Program);

    public bool HasLibraries => Holds(libraries.Files);

    public bool HasFront => front.Count > 0 && Holds(front);

    public bool IsInstalled => HasLibraries && Holds(front);

    /// <summary>The libraries that this program was built with.</summary>
    public static Kit OfThisBuild(UserFolders folders) => new(AppContext.BaseDirectory, folders);

    /// <summary>Writes the files that are missing or damaged, and no others.</summary>
    public void Install()
    {
        libraries.WriteTo(Folder);
        foreach (var (name, content) in front)
        {
            AtomicFile.Write(Path.Combine(Folder, name), content);
        }

        Directory.SetLastWriteTimeUtc(Folder, DateTime.UtcNow);
    }

    /// <summary>Frees the space of other builds' kits that have not been installed or run for a month.</summary>
    /// <param name="inUse">A kit that open notebooks may still have loaded, however old it is.</param>
    public void RemoveOldKits(string? inUse)
    {
        foreach (var kit in Directory.GetParent(Folder)!.EnumerateDirectories())
        {
            var isKit = kit.Name.Length == 16 && kit.Name.All(char.IsAsciiHexDigitLower);
            var isNeeded = kit.FullName == Folder || kit.FullName == inUse;
            if (isKit && !isNeeded && DateTime.UtcNow - kit.LastWriteTimeUtc > KeptUnused)
            {
                try
                {
                    kit.Delete(recursive: true);
                }
                catch (Exception error) when (error is IOException or UnauthorizedAccessException)
                {
                    // A kernel has it open. A later set-up removes it.
                }
            }
        }
    }

    private bool Holds(IEnumerable<KeyValuePair<string, byte[]>> files) =>
        files.All(file => AtomicFile.Holds(Path.Combine(Folder, file.Key), file.Value));
}
