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
        Assert.Equal(Path.Combine((string)json["env"]["MARKOV_KIT"], "front", "Markov.Kernel.dll"), argv[1]);
        Assert.Equal([new KernelTool(scratch.Folders).EntryPoint, "{connection_file}"], argv[2..]);
        Assert.Equal("message", (string)json["interrupt_mode"]);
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
    public void StartupHook_Always_IsForTheEngineAndNotTheFront()
    {
        var spec = Spec();
        var engine = spec.Headless(scratch.Root);
        Assert.DoesNotContain("DOTNET_STARTUP_HOOKS", spec.Variables);
        Assert.Equal(Path.Combine(spec.KitFolder, "Markov.Hosting.dll"), engine.Environment["DOTNET_STARTUP_HOOKS"]);
        Assert.Equal([new KernelTool(scratch.Folders).EntryPoint, "stdio"], engine.ArgumentList.Take(2));
    }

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
