using System.Text.Json;
using Markov.Cells;
using Markov.Hosting;
using Markov.Problems;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>One notebook in the kernel, in the grader and as a converted app. Each cell notes what it found.</summary>
[Slow]
public sealed class SameCellsTests(Lab lab) : IDisposable
{
    private const string Notes = "System.Text.Json.JsonSerializer.Serialize(notes)";

    private const string LessonFile = """
        using static Markov.Checks.Author;
        Lesson("filed", Ask("filed/third", "A third", () => Frac(1, 3)))
        """;

    private static readonly Row[] Rows =
    [
        new("#!import setup.csx\nvar notes = new List<string>();\nvoid Note(object found) => notes.Add($\"{found}\");"),
        // The imports.
        new(
            "Note(new StringBuilder().Append(new ArrayList { 1 }.Count + await Task.FromResult(new[] { 2 }.Sum())));",
            "3"
        ),
        new(
            "var weather = Chain.Discrete(\"[1/2 1/2; 1/4 3/4]\");\nNote(weather.Stationary()[1] + Frac(1, 6));",
            "5/6"
        ),
        new("Note($\"{nameof(Csv)} {nameof(Renderer)} {nameof(SideBySide)} {0.5}\");", "Csv Renderer SideBySide 0.5"),
        // The libraries, and a part of .NET that the grader adds only when a cell asks for it.
        new("Note(MathNet.Numerics.SpecialFunctions.Factorial(4));", "24"),
        new("Note(XPlot.Plotly.Chart.Line(new[] { 3, 4 }).GetInlineJS().Contains(\"[3,4]\"));", "True"),
        new(
            """
            var line = Plotly.NET.CSharp.Chart.Line<int, int, string>(new[] { 1, 2 }, new[] { 3, 4 });
            Note(Plotly.NET.GenericChart.toFigureJson(line).Contains("[3,4]"));
            """,
            "True"
        ),
        new("Note(System.Xml.Linq.XElement.Parse(\"<a>b</a>\").Value);", "b"),
        new("using System.Drawing;\nNote(new Point(1, 2).Y);", "2"),
        // The kernel's helpers.
        new(
            """
            display(weather);
            weather.Display();
            display("as <text>", "text/plain");
            "<i>slanted</i>".DisplayAs("text/html");
            new[] { new { Heading = "entry" } }.DisplayTable();
            CSS("b { color: red }");
            Javascript("void 0");
            var output = display("before");
            output.Update("after");
            Note("shown");
            HTML("<b>bold</b>")
            """,
            "shown"
        ),
        // The course.
        new("Note(ToDo.GetType().Name);", "NotImplementedException"),
        new("var problem = Practice(3, seed: 7);\nNote(problem.Id);", "long-run-cost#7"),
        new("string id = Practice(topic: \"stationary\", seed: 2);\nNote(id);", "stationary#2"),
        new(
            "Feedback[] cards = [Hint(problem), Solution(id), Progress(1), Progress(\"pagerank\")];\nNote(cards.Length);",
            "4"
        ),
        new("Report topics = Markov.Exercises.Course.PracticeTopics();\nNote(Check(id, ToDo).Outcome);", "NotTried"),
        // A lesson in a cell, and one in a file. The grader judges no check.
        new("using static Markov.Checks.Author;\nLesson(\"mine\", Ask(\"mine/half\", \"A half\", () => Frac(1, 2)));"),
        new("Verdict verdict = Check(\"mine/half\", 0.5);\nNote(verdict.Outcome);", "Right", InGrader: "NotTried"),
        new("Note(Check(\"mine/half\", [1, 2]).IsRight);\nProgress(\"mine\")", "False"),
        new(
            "#!import lesson.csx\nusing System.Numerics;\nNote(Check(\"filed/third\", Frac(1, 3)).IsRight);",
            "True",
            InGrader: "False"
        ),
    ];

    private readonly Scratch scratch = new();

    private static IEnumerable<string> Sources => Rows.Select(row => row.Code);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Cells_InTheKernelTheGraderAndAnApp_FindTheSame()
    {
        var folder = scratch.AddCourse().Notebooks;
        scratch.Write("notebooks/lesson.csx", LessonFile);
        var noting = Rows.Where(row => row.Note is not null).ToArray();

        Assert.Equal(noting.Select(row => row.InGrader ?? row.Note), Read(await InTheGraderAsync()));
        Assert.Equal(noting.Select(row => row.Note), Read(await InTheKernelAsync(folder)));
        Assert.Equal(noting.Select(row => row.Note), Read(await InAnAppAsync()));

        var page = File.ReadAllText(scratch.PathTo("app.html"));
        Assert.All(
            ["<pre>as &lt;text&gt;</pre>", "<i>slanted</i>", ">entry<", "<pre>after</pre>", "<b>bold</b>"],
            part => Assert.Contains(part, page, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("<pre>before</pre>", page, StringComparison.Ordinal);
    }

    private static string[] Read(string notes) => JsonSerializer.Deserialize<string[]>(notes);

    private static async Task<string> InTheKernelAsync(string folder)
    {
        await using var kernel = KernelSession.Start(await TestHome.KernelAsync(), folder);
        async Task<string> RunAsync(string cell)
        {
            var result = await kernel.RunAsync(cell, TimeSpan.FromMinutes(5), Lab.Stop);
            Assert.True(result.Failure is null, $"{cell}\n{result.Failure}");

            // Naming the kernel's own types brings a warning about versions, before the value.
            return result.Outputs is [.., var last] ? last.Text : "";
        }

        foreach (var cell in Sources)
        {
            await RunAsync(cell);
        }

        var ownImports = await RunAsync(
            """
            var csharp = (Microsoft.DotNet.Interactive.CSharp.CSharpKernel)Microsoft.DotNet.Interactive.Kernel.Current;
            string.Join(' ', csharp.ScriptState.Script.Options.Imports)
            """
        );
        Assert.Equivalent(
            CellEnvironment.KernelsOwnImports.Select(import => import.Name),
            ownImports.Split(' '),
            strict: true
        );
        return await RunAsync(Notes);
    }

    private async Task<string> InTheGraderAsync()
    {
        Cell[] cells = [.. Sources.Append($"Answer(\"share\", {Notes})").Select(Code)];
        var compiled = await lab.Examiner.CompileAsync(cells, Lab.Stop);
        var evidence = await lab.Examiner.RunAsync(compiled, lab.Examiner.Keys.For("student-001"), Lab.Stop);

        Assert.Empty(evidence.Faults);
        return Assert.IsType<Response.Text>(ResponseJson.Read(evidence.Answers["share"])).Value;
    }

    private async Task<string> InAnAppAsync()
    {
        var notebook = scratch.WriteNotebook("notebooks/a.ipynb", [.. Sources, $"Console.Write({Notes});"]);
        var app = new NotebookApp(NotebookFile.Read(notebook), notebook, scratch.PathTo("app.cs"));
        Assert.Empty(app.Errors);
        app.Write(katex: null);

        string[] build = ["build", "app.cs", "--artifacts-path", scratch.PathTo("build"), "--output", "built"];
        await Programs.RunAsync(DotNet.Program, build, scratch.Root);
        return (await Lab.ExpectAsync(0, new(DotNet.Program, [scratch.PathTo("built", "app.dll")]))).Output;
    }

    /// <param name="Code">The cell.</param>
    /// <param name="Note">What it notes, if anything.</param>
    /// <param name="InGrader">What it notes in the grader, where that differs.</param>
    private sealed record Row(string Code, string? Note = null, string? InGrader = null);
}
