using Markov.Hosting;

namespace Markov.Cli.Tests;

[Slow]
public sealed class ConvertToAppTests : IDisposable
{
    private readonly Scratch scratch = new();

    private MarkovCommand Markov => new(scratch);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task App_OfWhatOnlyAScriptAllows_DoesWhatTheKernelWould()
    {
        // As around a checkout, the folder's own rules would refuse a notebook's code.
        scratch.Write(
            "Directory.Build.props",
            "<Project><PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup></Project>"
        );
        scratch.Write("course/word.txt", "from a file");
        scratch.Write("course/mine.csx", "static int Twice(int k) => 2 * k;");
        (string Code, string Shown)[] cells =
        [
            ("#!import setup.csx\n#!import mine.csx", null),
            ("var n = 1;\nint First() => n;\nstring unused = null;\nint count;\nn + count // the first", "1"),
            ("var n = \"two\";\n$\"{First()} {n} {nameof(n)} {new { n }} {(n, 3).n}\"", "1 two n { n = two } two"),
            ("for (var n = 0; n < 3; n++) { Console.Write(n / 2.0); }", "00.51"),
            ("var (a, b) = (n, 5);\n(a, n) = (\"x\", \"y\");\na + n", "xy"),
            ("string Twice(string s) => s + s;\nTwice(n) + Twice(2)", "yy4"),
            ("record Point(int X);\nvar p = new Point(1);", null),
            ("class Point { public int X; public Point(int x) { X = 10 * x; } }\np.X + new Point(2).X", "21"),
            (
                "using System.Numerics;\nstatic string Loud(this string s) => s + "
                    + "\"!\";\nBigInteger.Pow(10, 2).ToString().Loud()",
                "100!"
            ),
            ("var answer = 1;\nvar text = \"\"\"\n    a\n     b\n    \"\"\";\ntext", "a\n b"),
            ("var answer = Frac(1, 2).ToString();\nawait Task.Delay(1)", null),
            ("var Frac = \"hides a function\";\ndisplay(Frac);", "hides a function"),
            ("Frac.Loud().Display()", "hides a function!"),
            ("Console.Write(System.IO.File.ReadAllText(\"word.txt\") + \" <b>\")", "from a file <b>"),
            ("#!fsharp\nlet x = 1", null),
            ("throw new Exception(\"On purpose.\");", "The program stopped here. On purpose."),
        ];
        scratch.WriteNotebook("course/a.ipynb", [.. cells.Select(cell => cell.Code)]);

        Assert.Contains(
            "Cell 15 has code that is not C#",
            (await Markov.ExpectAsync(0, "convert", "course/a.ipynb", "app/a.cs")).Errors,
            StringComparison.Ordinal
        );
        await Programs.RunAsync(
            DotNet.Program,
            ["build", "app/a.cs", "--artifacts-path", scratch.PathTo("build"), "--output", scratch.PathTo("built")],
            scratch.Root
        );
        var run = await RunBuiltAsync();

        Assert.NotEqual(0, run.ExitCode);
        Assert.Matches(@"On purpose\.\nAt line \d+ of a\.cs:\n    throw new Exception", run.Errors);
        Assert.DoesNotContain("   at ", run.Errors, StringComparison.Ordinal);
        Assert.Equal("00.51from a file <b>", run.Output);
        var outputs = File.ReadAllText(scratch.PathTo("app/a.html"))
            .Split("<div class='output'>")
            .Skip(1)
            .Select(output => output.Split("</div>")[0].Split("</style>")[^1]);
        Assert.Equal(
            cells.Select(cell => cell.Shown?.Replace("\n ", " ", StringComparison.Ordinal)).OfType<string>(),
            outputs.Select(output => ProseWriter.PlainText(output.Split("\nAt line")[0]))
        );

        scratch.Write("app/a.html", "my own page");
        Assert.Contains("was left as it is", (await RunBuiltAsync()).Errors, StringComparison.Ordinal);
        Assert.Equal("my own page", File.ReadAllText(scratch.PathTo("app/a.html")));
    }

    [Fact]
    public async Task Convert_CodeThatDoesNotCompile_NamesTheLineAndExitsWithOne()
    {
        scratch.WriteNotebook("a.ipynb", "nope + 1");
        var result = await Markov.ExpectAsync(1, "convert", "a.ipynb", "a.cs");
        var line =
            Array.FindIndex(File.ReadAllLines(scratch.PathTo("a.cs")), text =>
                text.Contains("nope", StringComparison.Ordinal)
            ) + 1;
        Assert.Matches($@"a\.cs\({line},\d+\): error CS0103", result.Errors);
    }

    [Fact]
    public async Task Convert_FormulasAndAPackageWithoutNode_StillWritesTheApp()
    {
        scratch.Write(
            "a.dib",
            "#!markdown\nLet $x$ be \"\"\"quoted\"\"\".\n#!csharp\n#r \"nuget: Some.Package, 1.2.3\"\nSome.Thing()"
        );
        var markov = Markov;
        markov.Variables["PATH"] = scratch.Root;

        Assert.Contains(
            "shown as TeX",
            (await markov.ExpectAsync(0, "convert", "a.dib", "a.cs")).Errors,
            StringComparison.Ordinal
        );

        var source = File.ReadAllText(scratch.PathTo("a.cs"));
        Assert.All(["\n#:package Some.Package@1.2.3\n", "Prose(\"\"\"\"\n"], part =>
            Assert.Contains(part, source, StringComparison.Ordinal)
        );
    }

    private Task<ProcessResult> RunBuiltAsync() =>
        ChildProcess.RunAsync(
            new System.Diagnostics.ProcessStartInfo(DotNet.Program, [scratch.PathTo("built", "a.dll")])
            {
                Environment = { ["LC_ALL"] = "de_DE.UTF-8" },
            },
            TestContext.Current.CancellationToken
        );
}
