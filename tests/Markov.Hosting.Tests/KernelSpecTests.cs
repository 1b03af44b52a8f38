using System.Text.Json.Nodes;

namespace Markov.Hosting.Tests;

public sealed class KernelSpecTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Register_Always_WritesWhatJupyterNeeds()
    {
        Spec().Register(scratch.Folders);

        var json = JsonNode.Parse(File.ReadAllText(scratch.PathTo("jupyter", "kernels", ".net-markov", "kernel.json")));
        var argv = json["argv"].AsArray().Select(item => (string)item).ToArray();
        Assert.Equal(("Markov (C#)", "C#"), ((string)json["display_name"], (string)json["language"]));
        Assert.True(Path.IsPathFullyQualified(argv[0]) && File.Exists(argv[0]));
        Assert.StartsWith(scratch.Folders.Home, argv[1], StringComparison.Ordinal);
        Assert.Equal(
            [
                "jupyter",
                "--default-kernel",
                "csharp",
                "--http-local-only",
                "--http-port-range",
                "0-1",
                "{connection_file}",
            ],
            argv[2..]
        );
        Assert.Matches(@"^[0-9a-f]{32}\.invalid$", (string)json["env"]["AllowedHosts"]);
        Assert.Equal(Path.GetDirectoryName(argv[0]), (string)json["env"]["DOTNET_ROOT"]);
        Assert.Equal("1", (string)json["env"]["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"]);
        Assert.Equal("Major", (string)json["env"]["DOTNET_ROLL_FORWARD"]);
    }

    [Fact]
    public void Register_BesideTheUsersOwnKernel_LeavesItAlone()
    {
        var theirs = scratch.Write("jupyter/kernels/.net-csharp/kernel.json", "theirs");
        Spec().Register(scratch.Folders);
        Assert.Equal("theirs", File.ReadAllText(theirs));
    }

    [Fact]
    public void For_Twice_ChoosesAnotherHostName() =>
        Assert.NotEqual(Spec().Variables["AllowedHosts"], Spec().Variables["AllowedHosts"]);

    [Theory]
    [InlineData("*")]
    [InlineData("localhost")]
    [InlineData("a.invalid")]
    [InlineData("localhost;0123456789abcdef0123456789abcdef.invalid")]
    public void ShutsHttpApi_WithAGuessableHost_IsFalse(string hosts) =>
        Assert.False(
            (Spec() with { Variables = new Dictionary<string, string> { ["AllowedHosts"] = hosts } }).ShutsHttpApi
        );

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("""{ "argv": 3, "env": [] }""")]
    public void Registered_DamagedFile_IsNull(string text)
    {
        scratch.Write("jupyter/kernels/.net-markov/kernel.json", text);
        Assert.Null(KernelSpec.Registered(scratch.Folders));
    }

    private KernelSpec Spec() => KernelSpec.For(new KernelTool(scratch.Folders), Kit.OfThisBuild(scratch.Folders));
}
