using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Markov.Hosting;

/// <summary>The course's libraries and all that they depend on, read from a build's output folder.</summary>
internal sealed class Libraries
{
    /// <summary>The embedded copy of notebooks/setup.csx.</summary>
    public const string SetupScript = "setup.csx";

    private static readonly string[] Roots =
    [
        "Markov",
        "Markov.Data",
        "Markov.Display",
        "Markov.Exercises",
        "Markov.Hosting",
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "XPlot.Plotly",
    ];

    // Markov.Hosting calls these only when it runs in the markov command.
    private static readonly string[] ForTheCommand =
    [
        "Microsoft.CodeAnalysis",
        "Microsoft.CodeAnalysis.CSharp",
        "ColorCode.Core",
        "ColorCode.HTML",
    ];

    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);

    public Libraries(string buildFolder, params string[] leftOut)
    {
        foreach (var root in Roots)
        {
            Collect(buildFolder, root, [.. leftOut, .. ForTheCommand]);
        }

        // For a notebook that may be saved anywhere, such as a handout.
        files[SetupScript] = Resource.Bytes(SetupScript);

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, content) in files)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(name));
            hash.AppendData(content);
        }

        Fingerprint = Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }

    public IReadOnlyDictionary<string, byte[]> Files => files;

    /// <summary>Sixteen hexadecimal digits that change whenever a file does.</summary>
    public string Fingerprint { get; }

    /// <summary>Writes the files that are missing or damaged, and no others.</summary>
    public void WriteTo(string folder)
    {
        foreach (var (name, content) in files)
        {
            AtomicFile.Write(Path.Combine(folder, name), content);
        }
    }

    private void Collect(string buildFolder, string assembly, string[] leftOut)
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
        foreach (
            var name in metadata.AssemblyReferences.Select(handle =>
                metadata.GetString(metadata.GetAssemblyReference(handle).Name)
            )
        )
        {
            if (
                !files.ContainsKey($"{name}.dll")
                && !leftOut.Contains(name)
                && File.Exists(Path.Combine(buildFolder, $"{name}.dll"))
            )
            {
                Collect(buildFolder, name, leftOut);
            }
        }
    }
}
