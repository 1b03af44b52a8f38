using System.Runtime.InteropServices;

namespace Markov.Hosting;

/// <summary>The two per-user folders that set-up writes to.</summary>
/// <param name="Home">The kit's own folder, for the kernel and the libraries.</param>
/// <param name="Jupyter">The folder in which Jupyter clients look for kernels.</param>
internal sealed record UserFolders(string Home, string Jupyter)
{
    public const string HomeVariable = "MARKOV_HOME";
    public const string JupyterVariable = "JUPYTER_DATA_DIR";

    public static UserFolders Current()
    {
        var system =
            OperatingSystem.IsWindows() ? OSPlatform.Windows
            : OperatingSystem.IsMacOS() ? OSPlatform.OSX
            : OSPlatform.Linux;
        var profile = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var folders = On(system, profile, Environment.GetEnvironmentVariable);
        return new UserFolders(Path.GetFullPath(folders.Home), Path.GetFullPath(folders.Jupyter));
    }

    /// <summary>The folders by the conventions of a system, which need not be the one that is running.</summary>
    public static UserFolders On(OSPlatform system, string profile, Func<string, string?> environment)
    {
        string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;

        var linuxData = Variable("XDG_DATA_HOME") ?? $"{profile}/.local/share";
        var (home, jupyter) =
            system == OSPlatform.Windows
                ? (
                    $@"{Variable("LOCALAPPDATA") ?? $@"{profile}\AppData\Local"}\Markov.Notebooks",
                    $@"{Variable("APPDATA") ?? $@"{profile}\AppData\Roaming"}\jupyter"
                )
            : system == OSPlatform.OSX
                ? ($"{profile}/Library/Application Support/Markov.Notebooks", $"{profile}/Library/Jupyter")
            : ($"{linuxData}/markov-notebooks", $"{linuxData}/jupyter");
        return new UserFolders(Variable(HomeVariable) ?? home, Variable(JupyterVariable) ?? jupyter);
    }
}
