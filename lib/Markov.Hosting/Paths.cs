namespace Markov.Hosting;

/// <summary>Paths as they are stored and linked to: relative, with forward slashes on every system.</summary>
internal static class Paths
{
    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Whether the path is the folder itself or anything under it.</summary>
    public static bool IsWithin(string folder, string path) =>
        Relative(folder, path) is var name && !Path.IsPathRooted(name) && name.Split('/')[0] != "..";

    /// <summary>Whether a part of a relative path starts with a dot, as Jupyter's checkpoints do.</summary>
    public static bool IsHidden(string name) => name.Split('/').Any(part => part.StartsWith('.'));
}
