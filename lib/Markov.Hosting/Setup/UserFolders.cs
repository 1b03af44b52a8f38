using System.Runtime.InteropServices;

namespace Markov.Hosting;

/// <summary>The two per-user folders that set-up writes to.</summary>
/// <param name="Home">The kit's own folder, for the kernel, the libraries and the student's progress.</param>
/// <param name="Jupyter">The folder in which Jupyter clients look for kernels.</param>
internal sealed record UserFolders(string Home, string Jupyter)
{
    public const string HomeVariable = "MARKOV_HOME";
    public const string JupyterVariable = "JUPYTER_DATA_DIR";

    /// <summary>The student's progress. It is their work, so nothing that undoes set-up removes it.</summary>
    public string Progress => Path.Combine(Home, "progress");

    public static UserFolders Current()
    {
        var folders = On(RunningSystem(), Profile(), Environment.GetEnvironmentVariable);
        return new UserFolders(Path.GetFullPath(folders.Home), Path.GetFullPath(folders.Jupyter));
    }

    /// <summary>
    /// An editor may lack the MARKOV_HOME under which set-up ran. Then home is where the kernel's libraries are.
    /// </summary>
    public static UserFolders OfThisKernel()
    {
        var isNamed = Environment.GetEnvironmentVariable(HomeVariable) is { Length: > 0 };
        var kit = Environment.GetEnvironmentVariable(Kit.Variable);
        return !isNamed && HomeAround(kit) is { } home ? Current() with { Home = home } : Current();
    }

    /// <summary>The home in which a folder of libraries was installed; null if it is in none.</summary>
    public static string? HomeAround(string? kit) =>
        Path.GetDirectoryName(kit) is { } kits && Path.GetFileName(kits) == "kits" ? Path.GetDirectoryName(kits) : null;

    /// <summary>The folders by the conventions of a system, which need not be the one that is running.</summary>
    public static UserFolders On(OSPlatform system, string profile, Func<string, string?> environment)
    {
        string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;

        var usual = Usual(system, profile, Variable);
        return new UserFolders(Variable(HomeVariable) ?? usual.Home, Variable(JupyterVariable) ?? usual.Jupyter);
    }

    public static string Profile() =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    public static OSPlatform RunningSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            return OSPlatform.Windows;
        }

        return OperatingSystem.IsMacOS() ? OSPlatform.OSX : OSPlatform.Linux;
    }

    private static UserFolders Usual(OSPlatform system, string profile, Func<string, string?> variable)
    {
        if (system == OSPlatform.Windows)
        {
            var local = variable("LOCALAPPDATA") ?? $@"{profile}\AppData\Local";
            var roaming = variable("APPDATA") ?? $@"{profile}\AppData\Roaming";
            return new($@"{local}\Markov.Notebooks", $@"{roaming}\jupyter");
        }

        if (system == OSPlatform.OSX)
        {
            return new($"{profile}/Library/Application Support/Markov.Notebooks", $"{profile}/Library/Jupyter");
        }

        var data = variable("XDG_DATA_HOME") ?? $"{profile}/.local/share";
        return new($"{data}/markov-notebooks", $"{data}/jupyter");
    }
}
