using System.Runtime.InteropServices;

namespace Markov.Hosting;

/// <summary>
/// The file of VS Code's user settings. It is the default profile's, from which every profile takes the settings that
/// belong to the whole application, as <see cref="CompletionSetting"/> does.
/// </summary>
internal sealed record EditorSettings(string Place)
{
    /// <summary>Where the editor runs on another machine than this terminal, one of these is set.</summary>
    public static IReadOnlyList<string> RemoteVariables { get; } =
    ["WSL_DISTRO_NAME", "WSL_INTEROP", "REMOTE_CONTAINERS", "CODESPACES", "VSCODE_IPC_HOOK_CLI"];

    /// <summary>Null if VS Code has no settings on this machine.</summary>
    public static EditorSettings? Find(Editor? editor) =>
        On(UserFolders.RunningSystem(), UserFolders.Profile(), Environment.GetEnvironmentVariable, editor?.Target());

    /// <summary>The settings by the conventions of a system, which need not be the one that is running.</summary>
    /// <param name="system">The system.</param>
    /// <param name="profile">The user's own folder.</param>
    /// <param name="environment">Reads an environment variable.</param>
    /// <param name="launcher">The editor's launcher, behind any links; null if none was found.</param>
    public static EditorSettings? On(
        OSPlatform system,
        string profile,
        Func<string, string?> environment,
        string? launcher
    )
    {
        string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;

        if (RemoteVariables.Any(name => Variable(name) is not null))
        {
            return null;
        }

        var portable = Variable("VSCODE_PORTABLE") ?? PortableFolder(system, launcher);
        string[] folders = portable is null
            ? DataFolders(system, profile, Variable)
            : [Path.Combine(portable, "user-data")];

        // An editor that has never been opened has no folder yet.
        var folder = folders.FirstOrDefault(Directory.Exists) ?? (launcher is null ? null : folders[0]);
        return folder is null ? null : new(Path.Combine(folder, "User", "settings.json"));
    }

    /// <summary>What to type by hand, and where.</summary>
    /// <param name="setting">What the settings hold; null if they were not found.</param>
    public static string Instructions(CompletionSetting? setting)
    {
        var hasOwn = setting is { HasOwnValue: true };
        var where = hasOwn ? $"the {{ of \"{CompletionSetting.Name}\"" : "the first {";
        return "In VS Code press F1, and choose \"Preferences: Open User Settings (JSON)\", or \"Open Application\n"
            + $"Settings (JSON)\" if that is offered. Put this line after {where}:\n"
            + $"{(hasOwn ? CompletionSetting.Entry : CompletionSetting.Line)},";
    }

    /// <summary>What <c>doctor</c> says. The course works without the setting, so it is never a fault.</summary>
    public static Finding Examine(EditorSettings? settings)
    {
        const string Part = "Completion";
        var setting = settings?.Read();
        var byHand = Instructions(setting);
        var (detail, cure) = setting switch
        {
            null => ("VS Code's settings are not on this machine. JupyterLab needs none", byHand),
            { IsOn: true } => ($"C# is listed in {settings!.Place}", null),
            { Obstacle: { } obstacle } => ($"{settings!.Place} {obstacle}", byHand),
            _ => (
                $"VS Code suggests nothing in cells, as C# is not listed in {settings!.Place}",
                $"Run `{Installation.StartCommand} --vscode-setting`, or add it yourself.\n{byHand}"
            ),
        };
        return new(Part, detail, cure, IsOptional: true);
    }

    public CompletionSetting Read()
    {
        try
        {
            return CompletionSetting.In(File.ReadAllBytes(Place));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return CompletionSetting.In([]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new(Obstacle: $"cannot be opened ({error.Message.TrimEnd('.')})");
        }
    }

    /// <summary>Adds the setting to the file as it is at this moment, unless it is there.</summary>
    /// <returns>The backup; null if there was no file or no change.</returns>
    /// <exception cref="HostingException">The file cannot be changed, and is as it was.</exception>
    public string? AddCompletion()
    {
        var setting = Read();
        if (setting.Obstacle is { } obstacle)
        {
            throw new HostingException($"{Place} {obstacle}.");
        }

        try
        {
            return setting.Edited is { } edited ? Replace(edited) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or MarkovException)
        {
            throw new HostingException($"{Place} could not be changed. {error.Message}", error);
        }
    }

    private string? Replace(byte[] content)
    {
        var file = new FileInfo(Place);
        var target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) as FileInfo;
        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("It is read-only.");
        }

        // A copy has the permissions of the file, which may hold secrets.
        var backup = target is { Exists: true } ? target.CopyTo(FreeName.Numbered($"{Place}.backup-", "")) : null;
        AtomicFile.Write(Place, content);
        return backup?.FullName;
    }

    // A portable VS Code is known by a folder beside the program, whose launcher is in bin.
    private static string? PortableFolder(OSPlatform system, string? launcher)
    {
        if (Path.GetDirectoryName(launcher) is not { } bin)
        {
            return null;
        }

        var folder = Path.GetFullPath(system == OSPlatform.OSX ? "../../../../../code-portable-data" : "../data", bin);
        var isUsed = Directory.Exists(Path.Combine(folder, "user-data"));
        var isFresh = Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any();
        return isUsed || isFresh ? folder : null;
    }

    private static string[] DataFolders(OSPlatform system, string profile, Func<string, string?> variable)
    {
        if (variable("VSCODE_APPDATA") is { } chosen)
        {
            return [Path.Combine(chosen, "Code")];
        }

        if (system == OSPlatform.Windows)
        {
            return [Path.Combine(variable("APPDATA") ?? Path.Combine(profile, "AppData", "Roaming"), "Code")];
        }

        if (system == OSPlatform.OSX)
        {
            return [Path.Combine(profile, "Library", "Application Support", "Code")];
        }

        var flatpak = Path.Combine(profile, ".var", "app", "com.visualstudio.code", "config", "Code");
        return [Path.Combine(variable("XDG_CONFIG_HOME") ?? Path.Combine(profile, ".config"), "Code"), flatpak];
    }
}
