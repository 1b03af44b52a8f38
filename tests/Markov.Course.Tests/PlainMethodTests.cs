using System.Reflection;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The plain methods as a student meets them: shown in a chapter, and pasted into a cell.</summary>
[Slow]
public class PlainMethodTests(CourseKernel kernel) : IClassFixture<CourseKernel>
{
    private const string Ship = """Chain.Discrete("[.81 .18 .01; .54 .42 .04; 0 0 1]", states: [2, 1, 0])""";
    private const string Shop = """Chain.Continuous("[-2 2 0; 2 -3 1; 0 2 -2]")""";

    private static readonly Dictionary<string, string> Arguments = new()
    {
        [nameof(Plain.Simulate)] = $"{Ship}, from: 2, steps: 30, seed: 1",
        [nameof(Plain.Power)] = $"{Ship}, 5",
        [nameof(Plain.Stationary)] = $"{Shop}.JumpChain()",
        [nameof(Plain.Classes)] = Ship,
        [nameof(Plain.Period)] = $"{Shop}.JumpChain(), 0",
        [nameof(Plain.MeanPassageTime)] = $"{Ship}, from: 2, to: 0",
        [nameof(Plain.Absorption)] = $"{Ship}, from: 1, to: 0",
        [nameof(Plain.Fit)] = """["a", "b", "b", "a", "a"]""",
        [nameof(Plain.SimulateContinuous)] = $"{Shop}, from: 0, until: 5, seed: 1",
        [nameof(Plain.Uniformization)] = $"{Shop}, 0.5",
    };

    public static TheoryData<string> Names =>
        [
            .. typeof(Plain)
                .GetMethods(BindingFlags.Public | BindingFlags.Static)
                .Select(method => method.Name)
                .Where(name => name != nameof(Plain.Show)),
        ];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task ShownText_PastedIntoACell_GivesTheSameAnswer(string name)
    {
        var shown = await kernel.RunAsync($"Plain.Show(nameof(Plain.{name}))");
        await kernel.RunAsync(shown.Text);

        var pasted = await kernel.RunAsync($"Renderer.Text({name}({Arguments[name]}))");
        var compiled = await kernel.RunAsync($"Renderer.Text(Plain.{name}({Arguments[name]}))");

        Assert.NotEmpty(compiled.Text);
        Assert.Equal(compiled.Text, pasted.Text);
    }

    [Fact]
    public async Task TheName_IsNotTakenByAPackageThatANotebookMayImport()
    {
        var clashes = await kernel.RunAsync(
            """
            new[] { typeof(Plotly.NET.Chart), typeof(Plotly.NET.CSharp.Chart), typeof(XPlot.Plotly.Chart), typeof(MathNet.Numerics.Fit) }
                .SelectMany(known => known.Assembly.GetExportedTypes())
                .Count(type => !type.IsNested && type.Name == "Plain")
            """
        );
        Assert.Equal("0", clashes.Text.Trim());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Method_IsShownAndRunInAChapter(string name)
    {
        var chapters = Directory.GetFiles(CourseNotebooks.Folder, "??-*.ipynb").Select(NotebookFile.Read);
        var code = chapters.SelectMany(chapter => chapter.Cells).Where(cell => cell.IsCode).ToList();

        Assert.Contains(code, cell => cell.Source == $"Plain.Show(nameof(Plain.{name}))");
        Assert.Contains(code, cell => cell.Source.Contains($"Plain.{name}(", StringComparison.Ordinal));
    }
}
