using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>What the engine offers by itself must work with our handler for C# in place of its own.</summary>
[Collection(nameof(CourseKernel))]
[Slow]
public sealed class MagicCommandTests(CourseKernel kernel)
{
    [Theory]
    [InlineData("var mine = 5;\n#!fsharp\n#!share --from csharp mine\nmine + 1", "6")]
    [InlineData("#!value --name raw\na,b\n#!csharp\n#!share --from value raw\nraw.Trim()", "a,b")]
    [InlineData("await Task.Yield(); display(\"after\");", "after")]
    [InlineData("new Microsoft.DotNet.Interactive.Formatting.FormattedValue(\"text/plain\", \"own\")", "own")]
    [InlineData(
        "Microsoft.DotNet.Interactive.Kernel.Root.SendAsync(new Microsoft.DotNet.Interactive.Commands.SubmitCode(\"1 + 2\")).Wait();",
        "3"
    )]
    public async Task Cell_WithTheEnginesOwnFeatures_GivesItsValue(string code, string expected) =>
        Assert.Equal(expected, (await kernel.RunAsync(code)).Outputs[^1].Text);

    [Fact]
    public async Task Update_OfWhatDisplayGave_IsShown()
    {
        var result = await kernel.RunAsync("var line = display(\"a\"); line.Update(\"b\"); line.Update(\"c\");");

        Assert.Equal(["a", "c"], result.Outputs.Select(output => output.Text));
    }

    [Fact]
    public async Task Import_OfAFileThatFails_SaysSoOnce()
    {
        using var scratch = new Scratch();
        const string Faulty = "throw new Exception(\"On \" + \"purpose.\");";

        foreach (var file in new[] { scratch.Write("a.csx", Faulty), scratch.WriteNotebook("a.ipynb", Faulty) })
        {
            var result = await kernel.TryAsync($"#!import \"{file}\"");

            Assert.Equal(2, $"{result.Text}\n{result.Failure}".Split("On purpose.").Length);
        }
    }

    [Fact]
    public async Task Set_FromAnFSharpCell_GivesCSharpTheValue()
    {
        await kernel.RunAsync("#!fsharp\nlet theirs = 21");

        var result = await kernel.RunAsync("#!set --name ours --value @fsharp:theirs\nours * 2");

        Assert.Equal("42", result.Text);
    }

    [Fact]
    public async Task Cell_WithAReferenceAndALoadedFile_IsStillGuarded()
    {
        using var scratch = new Scratch();
        var helper = scratch.Write("helper.csx", "int Twice(int n) => 2 * n;");
        var cell = $"""
            #r "System.Xml.Linq"
            #load "{helper}"
            var tag = new System.Xml.Linq.XElement("tag");
            int Down(int n) => Twice(Down(n));
            Down(1)
            """;

        Assert.NotNull((await kernel.TryAsync(cell)).Failure);

        Assert.Equal("tag 4", (await kernel.RunAsync("$\"{tag.Name} {Twice(2)}\"")).Text);
    }

    [Fact]
    public async Task Cell_BeforeSetupHasRun_IsGuardedAndLeavesSetupWorking()
    {
        await using var session = KernelSession.Start(await TestHome.KernelAsync(), CourseNotebooks.Folder);
        Task<CellResult> RunAsync(string code) =>
            session.RunAsync(code, NotebookRunner.DefaultCellLimit, TestContext.Current.CancellationToken);

        Assert.NotNull((await RunAsync("var kept = 7; int Down(int n) => 1 + Down(n); Down(9 / kept)")).Failure);

        Assert.Null((await RunAsync("#!import setup.csx")).Failure);
        Assert.Equal("1/7", (await RunAsync("Frac(1, kept)")).Text);
    }
}
