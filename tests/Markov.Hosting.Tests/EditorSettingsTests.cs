using System.Runtime.InteropServices;

namespace Markov.Hosting.Tests;

public sealed class EditorSettingsTests : IDisposable
{
    private const string Mine = "{ \"a\": 1 } // mine";
    private const string MacLauncher = "apps/Code.app/Contents/Resources/app/bin/code";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("WINDOWS", null, null, "AppData/Roaming/Code")]
    [InlineData("WINDOWS", "APPDATA", null, "chosen/Code")]
    [InlineData("WINDOWS", "APPDATA", "stick/bin/code.cmd", "stick/data/user-data")]
    [InlineData("OSX", "XDG_CONFIG_HOME", MacLauncher, "Library/Application Support/Code")]
    [InlineData("OSX", null, MacLauncher, "apps/code-portable-data/user-data")]
    [InlineData("LINUX", null, null, ".config/Code")]
    [InlineData("LINUX", null, null, ".var/app/com.visualstudio.code/config/Code")]
    [InlineData("LINUX", "XDG_CONFIG_HOME", null, "chosen/Code")]
    [InlineData("LINUX", "VSCODE_APPDATA", null, "chosen/Code")]
    [InlineData("LINUX", "VSCODE_PORTABLE", null, "chosen/user-data")]
    public void On_EachSystem_FindsTheDefaultProfilesFile(
        string system,
        string? variable,
        string? launcher,
        string folder
    )
    {
        var expected = scratch.Write($"{folder}/User/settings.json", Mine);
        Assert.Equal(expected, Path.GetFullPath(Find(system, variable, launcher).Place));
    }

    [Theory]
    [InlineData("WSL_DISTRO_NAME")]
    [InlineData("REMOTE_CONTAINERS")]
    [InlineData("VSCODE_IPC_HOOK_CLI")]
    public void On_AMachineThatTheEditorOnlyVisits_FindsNone(string variable)
    {
        scratch.Write(".config/Code/User/settings.json", Mine);
        Assert.Null(Find("LINUX", variable, "bin/code"));
    }

    [Fact]
    public void On_WithoutAFolder_NeedsAnEditor()
    {
        Assert.Null(Find("LINUX", null, null));

        var settings = Find("LINUX", null, "code/bin/code");

        Assert.Null(settings.AddCompletion());
        Assert.True(new EditorSettings(scratch.PathTo(".config", "Code", "User", "settings.json")).Read().IsOn);
    }

    [Fact]
    public void AddCompletion_KeepsEarlierBackups_AndDoesNothingTwice()
    {
        var settings = new EditorSettings(scratch.Write("settings.json", Mine));
        var earlier = scratch.Write("settings.json.backup-1", "earlier");

        Assert.Equal(Mine, File.ReadAllText(settings.AddCompletion()));
        Assert.Null(settings.AddCompletion());

        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(3, Directory.GetFiles(scratch.Root).Length);
    }

    [Fact]
    public void AddCompletion_KeepsALinkAndPermissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need a privilege there, and files have no mode.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var target = scratch.Write("dotfiles/code.json", Mine);
        File.SetUnixFileMode(target, Private);
        var link = File.CreateSymbolicLink(scratch.PathTo("settings.json"), "dotfiles/code.json").FullName;

        var backup = new EditorSettings(link).AddCompletion();

        Assert.Equal("dotfiles/code.json", new FileInfo(link).LinkTarget);
        Assert.True(new EditorSettings(target).Read().IsOn);
        Assert.Equal(Mine, File.ReadAllText(backup));
        Assert.Equal([Private, Private], [File.GetUnixFileMode(target), File.GetUnixFileMode(backup)]);
    }

    [Fact]
    public void AddCompletion_ToAFileThatDoesNotParse_TouchesNothing()
    {
        var settings = new EditorSettings(scratch.Write("settings.json", "{ oops"));

        Assert.Throws<HostingException>(settings.AddCompletion);

        Assert.Equal("{ oops", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    [Theory]
    [InlineData(null, "\"jupyter.completionTriggerCharacters\": { \"csharp\"")]
    [InlineData("{ oops", "\"jupyter.completionTriggerCharacters\": { \"csharp\"")]
    [InlineData("{}", "--vscode-setting")]
    [InlineData("{ \"jupyter.completionTriggerCharacters\": {} }", ":\n\"csharp\": [")]
    public void Examine_WithoutTheSetting_GivesACureButNoFault(string? content, string cure)
    {
        var finding = EditorSettings.Examine(content is null ? null : new(scratch.Write("settings.json", content)));

        Assert.False(finding.IsFault);
        Assert.Contains(cure, finding.Cure, StringComparison.Ordinal);
    }

    private EditorSettings Find(string system, string? variable, string? launcher) =>
        EditorSettings.On(
            OSPlatform.Create(system),
            scratch.Root,
            name => name == variable ? scratch.PathTo("chosen") : null,
            launcher is null ? null : scratch.PathTo(launcher)
        );
}
