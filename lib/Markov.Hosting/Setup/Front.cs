using Markov.Cells;

namespace Markov.Hosting;

/// <summary>
/// The files of Markov.Kernel, the program that editors start. They go in a subfolder of the kit, because setup.csx
/// loads every library in the kit's own folder, and the engine has a NetMQ of its own.
/// </summary>
internal static class Front
{
    public const string Subfolder = "front";
    public const string Program = "Markov.Kernel.dll";

    private static readonly string[] OtherFiles = ["Markov.Kernel.runtimeconfig.json", "THIRD-PARTY-NOTICES.txt"];

    /// <summary>
    /// The files by their paths within the kit. The front finds its other libraries in the kit and in the engine. A
    /// program that only runs notebooks headless is built without a front, and has none.
    /// </summary>
    public static SortedDictionary<string, byte[]> Files(string buildFolder)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        if (File.Exists(Path.Combine(buildFolder, Program)))
        {
            var sockets = AssemblyFiles.WithDependencies(buildFolder, ["NetMQ"], []).Select(Path.GetFileName);
            foreach (var name in sockets.Concat(OtherFiles).Append(Program))
            {
                files[Path.Combine(Subfolder, name!)] = File.ReadAllBytes(Path.Combine(buildFolder, name!));
            }
        }

        return files;
    }
}
