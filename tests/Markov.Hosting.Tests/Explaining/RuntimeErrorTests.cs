using Markov.Cells;

namespace Markov.Hosting.Tests;

/// <summary>A cell that throws is told the cause, its own line and what to try, and sees no trace.</summary>
public class RuntimeErrorTests
{
    [Theory]
    [InlineData("xs[n]", "a position that it does not have", "Length - 1")]
    [InlineData("counts[n]", "out of range", "Count - 1")]
    [InlineData("(new double[2][])[0][0]", "null", "`new` of its own")]
    [InlineData("new Dictionary<string, int>()[\"rain\"]", "'rain'", "GetValueOrDefault")]
    [InlineData("hits / (n - 3)", "divide by zero", "can be 0")]
    [InlineData("checked(int.MaxValue + n)", "overflow", "`long`")]
    [InlineData("double.Parse(\"1/3\")", "1/3", "Frac(")]
    [InlineData("System.IO.File.ReadAllText(\"absent.csv\")", "absent.csv", "notebook's folder")]
    [InlineData("new double[int.MaxValue - n + 3]", "not enough memory", "huge array")]
    [InlineData("throw ToDo;", "ToDo", "your own code")]
    [InlineData("xs.First(v => v > 9)", "no matching element", "at least one item")]
    [InlineData("oz[\"snow\", \"sun\"]", "\"snow\"", "")]
    [InlineData("Task.Run(() => xs[n]).Result", "a position that it does not have", "Length - 1")]
    [InlineData("await Task.Run(() => xs[n]);", "a position that it does not have", "Length - 1")]
    public void Error_OfAUsualKind_HasItsCauseLineAndAdvice(string line, string cause, string advice)
    {
        var error = BeginnerNotebook.Run($"var before = hits / runs;⏎⏎  {line}").Error!;

        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
        Assert.Contains(advice, error.Advice ?? "", StringComparison.Ordinal);
        Assert.Equal($"At line 3:\n    {line}", $"{Assert.Single(error.Lines)}");
        Assert.DoesNotMatch(@"\(Parameter|   at |Markov\.Cells", $"{error}");
    }

    [Theory]
    [InlineData(
        "double At(int i)⏎{⏎    return xs[i];⏎} ¶ var a = At(0);⏎var b = At(5);⏎var c = At(1);",
        "At line 3 of an earlier cell:⏎    return xs[i];⏎Called from line 2:⏎    var b = At(5);"
    )]
    [InlineData("for (var i = 0; i <= 2; i++)⏎{⏎    p += xs[i];⏎    x++;⏎}", "At line 3:⏎    p += xs[i];")]
    [InlineData(
        "var sum =⏎    xs[0]⏎    + xs[2];⏎sum",
        "At lines 1 to 3:⏎    var sum =⏎        xs[0]⏎        + xs[2];"
    )]
    [InlineData(
        "// a comment⏎int Down(int k) => 1 + Down(k + 1); ¶ Down(0)",
        "At line 2 of an earlier cell:⏎    int Down(int k) => 1 + Down(k + 1);"
    )]
    [InlineData("#line 1⏎var a = 1;⏎var b = xs[5];", "")]
    public void Error_AnywhereInTheNotebook_QuotesTheLinesThatRan(string cells, string lines) =>
        Assert.Equal(lines, string.Join('\n', BeginnerNotebook.Run(cells).Error!.Lines).Replace('\n', '⏎'));

    [Fact]
    public void Text_WithATrace_LosesOnlyTheTrace()
    {
        var thrown = Record.Exception(() => Parallel.Invoke(() => throw new FormatException("Bad.\n   at least two")));

        Assert.Equal(
            "System.FormatException: Bad.\n   at least two",
            RuntimeErrors.WithoutTrace(thrown.InnerException!.ToString())
        );
    }

    [Fact]
    public void Line_OfAnApp_IsQuotedWithoutItsSteps()
    {
        const string Line =
            """global::Markov.Cells.CellWatch.Step(5, "[{\"Code\":\"f(a); \"}]"); var answer = xs[9];""";
        var thrown = Record.Exception(Fail)!;
        var frame = new System.Diagnostics.StackTrace(thrown, fNeedFileInfo: true).GetFrame(0)!;
        var errors = new Cells.ProgramErrors(
            frame.GetFileName()!,
            [.. Enumerable.Repeat(Line, frame.GetFileLineNumber())]
        );

        Assert.Equal("var answer = xs[9];", errors.LinesOf(thrown)[0].Text);

        static void Fail() => throw new InvalidOperationException();
    }
}
