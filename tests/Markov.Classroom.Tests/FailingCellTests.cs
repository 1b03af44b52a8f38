using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>A cell that fails loses its own question and no other, and the feedback names it.</summary>
[Slow]
public class FailingCellTests(Lab lab)
{
    private static readonly RunLimits Tight = Lab.Ample with { CellSeconds = 1.5 };

    [Theory]
    [InlineData("var oops = (1 + ;", "does not compile, at line 1")]
    [InlineData("_ = (new int[2])[n];", "IndexOutOfRangeException")]
    [InlineData("int Down(int k) => 1 + Down(k + 1); Down(0);", "overflowed the stack")]
    [InlineData("var big = new double[2_000_000_000];", "more memory")]
    [InlineData("while (n > 0) { Console.WriteLine(\"again\"); }", "printed more than")]
    [InlineData("var raw = Console.OpenStandardOutput(); while (n > 0) { raw.Write(new byte[65536]); }", "more output")]
    [InlineData(
        "for (var i = 0; i < 60; i++) { System.Runtime.InteropServices.Marshal.Copy(new byte[1 << 24], 0, "
            + "System.Runtime.InteropServices.Marshal.AllocHGlobal(1 << 24), 1 << 24); "
            + "} System.Threading.Thread.Sleep(-1);",
        "more memory"
    )]
    [InlineData(
        "for (var i = 0; i < 400; i++) { new System.Threading.Thread(() => "
            + "System.Threading.Thread.Sleep(-1)).Start(); } System.Threading.Thread.Sleep(-1);",
        "more threads"
    )]
    [InlineData("Environment.Exit(0);", "ended the program")]
    [InlineData("System.Diagnostics.Process.GetCurrentProcess().Kill();", "ended the program")]
    [InlineData("Console.ReadLine();", "keyboard")]
    public async Task Grade_CellThatFails_LosesOnlyItsQuestion(string code, string cause) =>
        AssertOnlyShareIsLost(await lab.GradeAsync(lab.Solved().Before("share", code)), cause);

    [Theory]
    [InlineData("while (n > 0) { }")]
    [InlineData("System.Threading.Thread.Sleep(-1);")]
    public async Task Grade_CellThatNeverEnds_IsStoppedAndNeverPasses(string code)
    {
        await using var examiner = await lab.ExamineAsync(lab.Master, Tight);

        AssertOnlyShareIsLost(
            await lab.GradeAsync(lab.Solved().Before("share", code), examiner),
            "still running after the 1.5 s"
        );
    }

    [Fact]
    public async Task Grade_FunctionThatNeverEnds_LosesOnlyItsQuestion()
    {
        await using var examiner = await lab.ExamineAsync(lab.Master, Tight);

        var result = await lab.GradeAsync(lab.Solved().Replace("return k + 1;", "while (true) { }"), examiner);

        Assert.Equal(Automatic - 4, result.Total());
        Assert.StartsWith("Your function was still running", result.Mark("next").Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Grade_NotebookOutOfTime_KeepsWhatCameBefore()
    {
        await using var examiner = await lab.ExamineAsync(lab.Master, Lab.Ample with { SubmissionSeconds = 2 });

        var result = await lab.GradeAsync(lab.Solved().Before("share", "while (n > 0) { }"), examiner);

        Assert.Equal(1, result.Total());
        Assert.Contains(result.Notices, notice => notice.Text.Contains("were not run", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Grade_QuestionThatDependsOnAFailedCell_IsLostWithIt()
    {
        var result = await lab.GradeAsync(
            lab.Solved()
                .Before("share", "var copy = m; oops")
                .Replace("{ m, m + 1, m + 2, m + 3 }", "{ copy, copy + 1, copy + 2, copy + 3 }")
        );

        Assert.Equal(1 + 4, result.Total());
    }

    [Fact]
    public async Task Grade_CellThatCrashesTheCompiler_LosesOnlyItsQuestion()
    {
        var nested =
            $"var deep = "
            + $"{string.Concat(Enumerable.Repeat("$\"{", 40_000))}1{string.Concat(Enumerable.Repeat("}\"", 40_000))};";

        AssertOnlyShareIsLost(await lab.GradeAsync(lab.Solved().Before("share", nested)), "compile");
    }

    private static void AssertOnlyShareIsLost(StudentResult result, string cause)
    {
        Assert.StartsWith("Cell 10 (`", result.Mark("share").Message, StringComparison.Ordinal);
        Assert.Contains(cause, result.Mark("share").Message, StringComparison.Ordinal);
        Assert.Equal(Automatic - 2, result.Total());
    }
}
