using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Markov.Hosting;

/// <summary>
/// The libraries that notebooks load. They are copied to a folder named after their content, so that a kernel never locks the
/// build's output and a new build never touches the files that a running kernel holds.
/// </summary>
internal sealed class Kit
{
    /// <summary>The environment variable that tells setup.csx where the kit is.</summary>
    public const string Variable = "MARKOV_KIT";

    private static readonly TimeSpan KeptUnused = TimeSpan.FromDays(30);

    private static readonly string[] Roots =
        ["Markov", "Markov.Data", "Markov.Display", "Markov.Exercises", "Markov.Hosting", "Plotly.NET", "Plotly.NET.CSharp", "XPlot.Plotly"];

    // The kernel has its own copies, and a second one cannot be loaded beside them.
    private static readonly string[] SuppliedByKernel = ["FSharp.Core", "Newtonsoft.Json"];

    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);

    /// <summary>Collects the libraries, and all that they depend on, from a build's output folder.</summary>
    public Kit(string buildFolder, UserFolders folders)
    {
        foreach (var root in Roots)
        {
            Collect(buildFolder, root);
        }

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, content) in files)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(name));
            hash.AppendData(content);
        }

        Folder = Path.Combine(folders.Home, "kits", Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8));
    }

    public string Folder { get; }

    public bool IsInstalled => files.All(file => AtomicFile.Holds(Path.Combine(Folder, file.Key), file.Value));

    /// <summary>The libraries that this program was built with.</summary>
    public static Kit OfThisBuild(UserFolders folders) => new(AppContext.BaseDirectory, folders);

    /// <summary>Writes the files that are missing or damaged, and no others.</summary>
    public void Install()
    {
        foreach (var (name, content) in files)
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
            if (isKit && kit.FullName != Folder && kit.FullName != inUse && DateTime.UtcNow - kit.LastWriteTimeUtc > KeptUnused)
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

    private void Collect(string buildFolder, string assembly)
    {
        var content = File.ReadAllBytes(Path.Combine(buildFolder, $"{assembly}.dll"));
        files[$"{assembly}.dll"] = content;

        // The documentation is what the editor shows on hover.
        var documentation = Path.Combine(buildFolder, $"{assembly}.xml");
        if (File.Exists(documentation))
        {
            files[$"{assembly}.xml"] = File.ReadAllBytes(documentation);
        }

        using var image = new PEReader(ImmutableCollectionsMarshal.AsImmutableArray(content));
        var metadata = image.GetMetadataReader();
        foreach (var name in metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name)))
        {
            if (!files.ContainsKey($"{name}.dll") && !SuppliedByKernel.Contains(name) && File.Exists(Path.Combine(buildFolder, $"{name}.dll")))
            {
                Collect(buildFolder, name);
            }
        }
    }
}
