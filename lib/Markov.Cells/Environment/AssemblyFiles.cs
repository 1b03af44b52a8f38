using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Markov.Cells;

/// <summary>
/// Finds assemblies for the hosts that have them on a disk. Nothing else in this library reads a file.
/// </summary>
internal static class AssemblyFiles
{
    /// <summary>The paths of <see cref="CellEnvironment.CommonFramework"/> in the running .NET.</summary>
    public static IEnumerable<string> CommonFramework =>
        In(RuntimeEnvironment.GetRuntimeDirectory(), CellEnvironment.CommonFramework).Where(File.Exists);

    /// <summary>
    /// The paths of all the assemblies of the running .NET. On Windows its folder holds other DLLs too.
    /// </summary>
    public static IEnumerable<string> WholeFramework
    {
        get
        {
            var runtime = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());
            var loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
            return loadable.Where(path => Path.GetDirectoryName(path) == runtime).Order(StringComparer.Ordinal);
        }
    }

    /// <summary>The paths that some assemblies have in a folder.</summary>
    public static IEnumerable<string> In(string folder, IEnumerable<string> assemblies) =>
        assemblies.Select(name => Path.Combine(folder, $"{name}.dll"));

    /// <summary>The paths of some assemblies, and of all those in the same folder that they need.</summary>
    /// <param name="folder">A build's output.</param>
    /// <param name="assemblies">Where to start.</param>
    /// <param name="leftOut">Assemblies to pass over, with whatever only they need.</param>
    /// <exception cref="FileNotFoundException">The folder lacks one of the assemblies to start from.</exception>
    public static IReadOnlyCollection<string> WithDependencies(
        string folder,
        IEnumerable<string> assemblies,
        IReadOnlyCollection<string> leftOut
    )
    {
        var found = new SortedSet<string>(StringComparer.Ordinal);
        var waiting = new Queue<string>(In(folder, assemblies.Except(leftOut)));
        while (waiting.TryDequeue(out var path))
        {
            if (found.Add(path))
            {
                // What the folder lacks is part of .NET.
                var needed = In(folder, ReferencedBy(path).Except(leftOut)).Where(File.Exists);
                needed.ToList().ForEach(waiting.Enqueue);
            }
        }

        return found;
    }

    /// <summary>References for the compiler, which reads of each file only what it needs.</summary>
    public static PortableExecutableReference[] References(IEnumerable<string> paths) =>
        [.. paths.Select(path => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path))];

    private static string[] ReferencedBy(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        return [.. references.Select(reference => metadata.GetString(reference.Name))];
    }
}
