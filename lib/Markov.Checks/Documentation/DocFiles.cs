using System.Runtime.InteropServices;

namespace Markov.Checks;

/// <summary>Reads doc comments for the hosts that have them on a disk.</summary>
internal static class DocFiles
{
    // The runtime keeps in one assembly what the SDK documents under several names.
    private const string CoreLibrary = "System.Private.CoreLib";
    private static readonly string[] CoreParts = ["System.Runtime", "System.Collections"];

    /// <summary>The XML of one of the kit's assemblies or of .NET's. Empty if there is none.</summary>
    public static string Read(string assembly)
    {
        try
        {
            var names = assembly == CoreLibrary ? CoreParts : [assembly];
            return string.Concat(names.Select(Find).OfType<string>().Select(File.ReadAllText));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    private static string? Find(string assembly) =>
        Folders().Select(folder => Path.Combine(folder, $"{assembly}.xml")).FirstOrDefault(File.Exists);

    private static IEnumerable<string> Folders()
    {
        // An app that is published as one file has no place for its assemblies.
        yield return Path.GetDirectoryName(typeof(DocFiles).Assembly.Location) ?? AppContext.BaseDirectory;

        var runtime = RuntimeEnvironment.GetRuntimeDirectory();
        var packs = Path.Combine(runtime, "..", "..", "..", "packs", "Microsoft.NETCore.App.Ref");
        foreach (var pack in Directory.Exists(packs) ? Directory.GetDirectories(packs) : [])
        {
            yield return Path.Combine(pack, "ref", FormattableString.Invariant($"net{Environment.Version.Major}.0"));
        }
    }
}
