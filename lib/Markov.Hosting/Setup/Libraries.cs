using System.Security.Cryptography;
using System.Text;
using Markov.Cells;

namespace Markov.Hosting;

/// <summary>The course's libraries and all that they depend on, read from a build's output folder.</summary>
internal sealed class Libraries
{
    /// <summary>The embedded copy of notebooks/setup.csx.</summary>
    public const string SetupScript = "setup.csx";

    // Markov.Hosting and Markov.Cells call these only when they run in the markov command.
    private static readonly string[] ForTheCommand =
    [
        "Microsoft.CodeAnalysis",
        "Microsoft.CodeAnalysis.CSharp",
        "ColorCode.Core",
        "ColorCode.HTML",
    ];

    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);

    /// <param name="buildFolder">Where the files are.</param>
    /// <param name="environment">The place that they are for.</param>
    /// <param name="leftOut">The assemblies that the place has already.</param>
    public Libraries(string buildFolder, CellEnvironment environment, params string[] leftOut)
    {
        var assemblies = AssemblyFiles.WithDependencies(
            buildFolder,
            environment.Libraries,
            [.. leftOut, .. ForTheCommand]
        );

        // The documentation is what the editor shows on hover.
        var documentation = assemblies.Select(path => Path.ChangeExtension(path, ".xml")).Where(File.Exists);
        foreach (var path in assemblies.Concat(documentation))
        {
            files[Path.GetFileName(path)] = File.ReadAllBytes(path);
        }

        // For a notebook that may be saved anywhere, such as a handout.
        files[SetupScript] = Resource.Bytes(SetupScript);
    }

    public IReadOnlyDictionary<string, byte[]> Files => files;

    /// <summary>Sixteen hexadecimal digits that change whenever a file does.</summary>
    public string Fingerprint => FingerprintOf(files);

    public static string FingerprintOf(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, content) in files)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(name));
            hash.AppendData(content);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }

    /// <summary>Writes the files that are missing or damaged, and no others.</summary>
    public void WriteTo(string folder)
    {
        foreach (var (name, content) in files)
        {
            AtomicFile.Write(Path.Combine(folder, name), content);
        }
    }
}
