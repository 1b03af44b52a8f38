namespace Markov.Classroom.Tests;

/// <summary>The grader explains a cell that fails in the words that the notebook uses.</summary>
[Slow]
public class ExplainedFeedbackTests(Lab lab)
{
    [Theory]
    [InlineData(
        "var oops = 25%;",
        "does not compile, at line 1: `error CS1525",
        "no percentages",
        "Try: `var oops = 0.25;`"
    )]
    [InlineData(
        "var two = new int[2];\n_ = two[n + 2];",
        "IndexOutOfRangeException",
        "Length - 1",
        "line 2: `_ = two[n + 2];`"
    )]
    [InlineData("var oops = [1];", "error CS9176", "Name the type", "expression.` The line is `var oops = [1];`")]
    [InlineData("new List<int>().RemoveAt(0);", "ArgumentOutOfRangeException", "Count - 1", "line 1: `new List<int>()")]
    public async Task Grade_CellThatFails_IsToldTheCauseAndTheLine(string code, string kind, string cause, string line)
    {
        var result = await lab.GradeAsync(lab.Solved().Before("share", code));

        var notice = Assert.Single(result.Notices, notice => notice.Text.Contains(kind, StringComparison.Ordinal)).Text;
        Assert.Contains(cause, notice, StringComparison.Ordinal);
        Assert.Contains(line, notice, StringComparison.Ordinal);
        Assert.DoesNotContain("(Parameter", notice, StringComparison.Ordinal);
    }
}
