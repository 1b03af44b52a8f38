using Markov.Cells;

namespace Markov.Hosting.Tests;

/// <summary>A cell that is costly to compile is not compiled again and again for the sake of its guards.</summary>
public class NestedLambdaTests
{
    [Theory]
    [InlineData("Func<int, Func<int, Func<int, int>>> f = a => b => c => { while (c > 0) { c--; } return c; };", true)]
    [InlineData(
        "Func<int, Func<int, Func<int, Func<int, int>>>> f = a => b => c => d => { while (d > 0) { d--; } return d; };",
        false
    )]
    public void Notebook_WithNestedLambdas_IsGuardedUpToThreeDeep(string cell, bool isGuarded)
    {
        var references = AssemblyFiles.References([
            .. AssemblyFiles.CommonFramework,
            .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.App.Libraries),
        ]);
        var compiler = new CellCompiler(CellEnvironment.Kernel.Imports, references);

        var image = Assert.Single(new NotebookCompiler(compiler, () => []).Compile([cell], _ => { }));

        Assert.True(image.Compiles);
        Assert.Equal(isGuarded, image.Bytes.AsSpan().IndexOf("Guard"u8) >= 0);
    }
}
