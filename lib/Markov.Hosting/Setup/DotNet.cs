using System.Runtime.InteropServices;

namespace Markov.Hosting;

/// <summary>
/// The installation of .NET that this program runs on. An editor may start the kernel with no <c>dotnet</c> on its
/// PATH.
/// </summary>
internal static class DotNet
{
    // The runtime is in <root>/shared/Microsoft.NETCore.App/<version>.
    public static string Root { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    public static string Program { get; } = Path.Combine(Root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    /// <summary>
    /// Whether ASP.NET Core 10 or later, which the kernel needs, is there. Some Linux distributions package it apart
    /// from the SDK.
    /// </summary>
    public static bool HasAspNetCore(string root)
    {
        var versions = new DirectoryInfo(Path.Combine(root, "shared", "Microsoft.AspNetCore.App"));
        return versions.Exists
            && versions
                .EnumerateDirectories()
                .Any(folder => Version.TryParse(folder.Name.Split('-')[0], out var version) && version.Major >= 10);
    }
}
