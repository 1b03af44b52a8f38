namespace Markov.Hosting.Tests;

public sealed class DoctorTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly CourseFolder course;
    private readonly Installation installation;

    public DoctorTests()
    {
        course = scratch.AddCourse();
        installation = new Installation(scratch.Folders);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Inspect_BeforeSetUp_NamesEachMissingPartAndWritesNothing()
    {
        var faults = Faults();
        Assert.Equal(
            ["Kernel", "Registration", "Libraries", "Jupyter front", "Course files"],
            faults.Select(fault => fault.Part)
        );
        Assert.All(faults, fault => Assert.Contains("-- start", fault.Cure, StringComparison.Ordinal));
        Assert.Equal([course.Notebooks], Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void Inspect_AfterSetUp_FindsNoFault()
    {
        SetUp();
        Assert.Empty(Faults());
    }

    [Theory]
    [InlineData("home/kernel/1.0.712001/part.dll", "Kernel", "incomplete")]
    [InlineData("jupyter/kernels/.net-markov/kernel.json", "Registration", "missing")]
    [InlineData("notebooks/assets/kit.txt", "Course files", "missing")]
    public void Inspect_OneFileDeleted_NamesThatPart(string file, string part, string detail)
    {
        SetUp();
        File.Delete(scratch.PathTo(file));
        AssertOnlyFault(part, detail);
    }

    [Theory]
    [InlineData("NetMQ.dll")]
    [InlineData("Markov.Kernel.runtimeconfig.json")]
    public void Inspect_FileOfTheFrontDeleted_NamesTheFront(string file)
    {
        SetUp();
        File.Delete(Path.Combine(installation.Kit.Folder, "front", file));
        AssertOnlyFault("Jupyter front", "missing");
    }

    [Fact]
    public void Inspect_EarlierRegistration_IsOnlyANote()
    {
        RegisterAsTheFirstRelease();
        Assert.Empty(Faults());
        var note = Assert.Single(new Doctor(installation, course).Inspect(), finding => finding.Cure is not null);
        Assert.Contains("earlier release", note.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Inspect_EarlierRegistrationWithoutItsKit_IsAFault()
    {
        File.Delete(RegisterAsTheFirstRelease().Variables["DOTNET_STARTUP_HOOKS"]);
        Assert.Contains("Markov.Hosting.dll, which is no longer there", Faults()[0].Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Inspect_EarlierRegistrationWithItsHttpApiOpen_IsAFault()
    {
        var spec = RegisterAsTheFirstRelease();
        (spec with { Command = [.. spec.Command.Except(["--http-local-only"])] }).Register(scratch.Folders);
        Assert.Contains("HTTP API open", Faults()[0].Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Register_OverAnEarlierRegistration_SparesItsKitForOpenNotebooks()
    {
        var earlier = RegisterAsTheFirstRelease();
        Directory.SetLastWriteTimeUtc(earlier.KitFolder, DateTime.UtcNow.AddYears(-1));
        SetUp();
        Assert.False(KernelSpec.Registered(scratch.Folders).LacksFront);
        Assert.True(File.Exists(earlier.Variables["DOTNET_STARTUP_HOOKS"]));
    }

    [Fact]
    public void Inspect_DotNetMoved_SaysSo()
    {
        var spec = SetUp();
        (spec with { Command = [scratch.PathTo("old-dotnet"), .. spec.Command.Skip(1)] }).Register(scratch.Folders);
        AssertOnlyFault("Registration", "old-dotnet, which is no longer there");
    }

    [Fact]
    public void Inspect_LibrariesRebuiltSinceSetUp_SaysSo()
    {
        var spec = SetUp();
        (
            spec with
            {
                Variables = new Dictionary<string, string>(spec.Variables) { [Kit.Variable] = "older" },
            }
        ).Register(scratch.Folders);
        AssertOnlyFault("Libraries", "another build");
    }

    [Fact]
    public async Task TryKernel_KernelThatCannotStart_IsAFault()
    {
        SetUp();
        var finding = await new Doctor(installation, course).TryKernelAsync(TestContext.Current.CancellationToken);
        Assert.True(finding.IsFault);
        Assert.Contains("The kernel did not start", finding.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public async Task TryKernel_FrontThatCannotStart_IsAFault()
    {
        var spec = SetUp();
        (spec with { Command = [.. spec.Command.SkipLast(1), "nowhere.json"] }).Register(scratch.Folders);
        var finding = await new Doctor(installation, course).TryKernelAsync(TestContext.Current.CancellationToken);
        Assert.True(finding.IsFault);
        Assert.Matches("(?s)front did not start.*nowhere.json", finding.Detail);
    }

    [Fact]
    public async Task InspectEditor_NoEditor_IsOnlyANote()
    {
        var finding = await Doctor.InspectEditorAsync(null, TestContext.Current.CancellationToken);
        Assert.False(finding.IsFault);
        Assert.Contains("JupyterLab", finding.Cure, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("9.0.4", false)]
    [InlineData("10.0.0", true)]
    [InlineData("11.0.0-preview.1", true)]
    public void HasAspNetCore_ByVersion_NeedsTenOrLater(string version, bool expected)
    {
        Directory.CreateDirectory(scratch.PathTo("shared", "Microsoft.AspNetCore.App", version));
        Assert.Equal(expected, DotNet.HasAspNetCore(scratch.Root));
    }

    // Everything as set-up leaves it, but with two empty files in place of the kernel.
    private KernelSpec SetUp()
    {
        scratch.Write(installation.Tool.EntryPoint, "");
        scratch.Write(Path.Combine(installation.Tool.Folder, "part.dll"), "");
        scratch.Write(Path.Combine(installation.Tool.Folder, "markov-files.v1.txt"), "part.dll");
        installation.Kit.Install();
        var spec = KernelSpec.For(installation.Tool, installation.Kit);
        installation.Register(spec, course);
        return spec;
    }

    private KernelSpec RegisterAsTheFirstRelease()
    {
        SetUp();
        var hook = scratch.Write(scratch.PathTo("home", "kits", "0123456789abcdef", "Markov.Hosting.dll"), "");
        var spec = new KernelSpec(
            [DotNet.Program, installation.Tool.EntryPoint, "jupyter", "--http-local-only", "{connection_file}"],
            new Dictionary<string, string>
            {
                ["AllowedHosts"] = "0123456789abcdef0123456789abcdef.invalid",
                ["MARKOV_KIT"] = Path.GetDirectoryName(hook),
                ["DOTNET_STARTUP_HOOKS"] = hook,
            }
        );
        spec.Register(scratch.Folders);
        return spec;
    }

    private Finding[] Faults() => [.. new Doctor(installation, course).Inspect().Where(finding => finding.IsFault)];

    private void AssertOnlyFault(string part, string detail)
    {
        var fault = Assert.Single(Faults());
        Assert.Equal(part, fault.Part);
        Assert.Contains(detail, fault.Detail, StringComparison.Ordinal);
    }
}
