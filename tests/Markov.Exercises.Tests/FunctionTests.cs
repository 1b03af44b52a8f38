using static Markov.Exercises.Tests.SampleChapter;

namespace Markov.Exercises.Tests;

public class FunctionTests
{
    [Fact]
    public void Check_UntouchedFunction()
    {
        static double Stay(double p, int n) => throw Course.ToDo;

        Assert.Equal(Outcome.NotTried, Check("function", (Delegate)Stay).Outcome);
    }

    [Fact]
    public void Check_WrongFunctionNamesTheFirstInputThatFails() =>
        Assert.StartsWith(
            "Your function is right for 1 of the 3 inputs tried. With p = 0.25 and n = 3 it returned 0.25. "
                + "That is too large.",
            Check("function", (double p, int n) => p).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Check_KnownWrongFunction() =>
        Assert.Equal(
            "That is a step too many.",
            Check("function", (double p, int n) => Math.Pow(p, n) - Math.Pow(p, n + 1)).Message
        );

    [Fact]
    public void Check_ExceptionNamesItsInput() =>
        Assert.StartsWith(
            "The check called your function with p = [[0.5]]. Your code stopped with IndexOutOfRangeException",
            Check("arrays", (double[][] p) => new[] { p[0].Sum(), p[1].Sum() }).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Check_WrongParameters() =>
        Assert.Contains(
            "takes (int), but the check calls it with (double, int)",
            Check("function", (int n) => n).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Check_FunctionThatReturnsNothing() =>
        Assert.Contains(
            "returns nothing",
            Check("function", (double p, int n) => { }).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Check_EndlessLoopIsReportedAndEnded()
    {
        Thread looping = null;
        double Loop(double p, int n)
        {
            looping = Thread.CurrentThread;
            while (n > 0)
            {
                p /= 2;
            }

            return p;
        }

        var verdict = new CourseTutor([new SampleChapter()], new(), TimeSpan.FromMilliseconds(300)).Check(
            "function",
            (Delegate)Loop
        );

        Assert.Contains("p = 0.5 and n = 1. Your code was still running", verdict.Message, StringComparison.Ordinal);
        Assert.True(looping?.Join(TimeSpan.FromMinutes(1)) != false, "The loop is still running.");
    }
}
