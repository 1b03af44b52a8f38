using System.Runtime.InteropServices;

namespace Markov.Hosting.Tests;

public class UserFoldersTests
{
    [Fact]
    public void On_Windows_KeepsTheLargeKitOutOfTheRoamingProfile() =>
        Assert.Equal(
            new UserFolders(@"D:\Local\Markov.Notebooks", @"\\server\Zoë\Roaming\jupyter"),
            On(OSPlatform.Windows, @"C:\Users\Zoë", ("LOCALAPPDATA", @"D:\Local"), ("APPDATA", @"\\server\Zoë\Roaming"))
        );

    [Fact]
    public void On_WindowsWithoutVariables_UsesTheProfile() =>
        Assert.Equal(
            new UserFolders(@"C:\Users\a b\AppData\Local\Markov.Notebooks", @"C:\Users\a b\AppData\Roaming\jupyter"),
            On(OSPlatform.Windows, @"C:\Users\a b")
        );

    [Fact]
    public void On_MacOS_UsesTheLibraryAndIgnoresXdg() =>
        Assert.Equal(
            new UserFolders("/Users/zoë/Library/Application Support/Markov.Notebooks", "/Users/zoë/Library/Jupyter"),
            On(OSPlatform.OSX, "/Users/zoë", ("XDG_DATA_HOME", "/data"))
        );

    [Theory]
    [InlineData("", "/home/zoë/.local/share")]
    [InlineData("/data", "/data")]
    public void On_Linux_FollowsXdg(string xdg, string expected) =>
        Assert.Equal(
            new UserFolders($"{expected}/markov-notebooks", $"{expected}/jupyter"),
            On(OSPlatform.Linux, "/home/zoë", ("XDG_DATA_HOME", xdg))
        );

    [Theory]
    [InlineData("WINDOWS")]
    [InlineData("OSX")]
    [InlineData("LINUX")]
    public void On_AnySystem_ObeysTheTwoVariables(string system) =>
        Assert.Equal(
            new UserFolders("kit", "specs"),
            On(OSPlatform.Create(system), "profile", ("MARKOV_HOME", "kit"), ("JUPYTER_DATA_DIR", "specs"))
        );

    private static UserFolders On(OSPlatform system, string profile, params (string Name, string Value)[] variables) =>
        UserFolders.On(system, profile, name => variables.FirstOrDefault(variable => variable.Name == name).Value);
}
