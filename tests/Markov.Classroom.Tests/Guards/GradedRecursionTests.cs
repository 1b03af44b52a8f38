using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>The grader's worker has the same guards.</summary>
[Slow]
public class GradedRecursionTests(Lab lab)
{
    [Fact]
    public async Task Grade_FunctionThatRecursesOnOneInput_LosesOnlyThatInput()
    {
        var result = await lab.GradeAsync(lab.Solved().Replace("return k + 1;", "return k < 0 ? Next(k) : k + 1;"));

        Assert.Equal(Automatic - 2, result.Total());
        Assert.Contains("stopped with an error", result.Mark("next").Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Grade_FunctionThatGoesDeepAndEnds_KeepsItsMarks()
    {
        const string Deep = "int Count(int n) => n == 0 ? 0 : 1 + Count(n - 1); return k + Count(200_000) - 199_999;";

        Assert.Equal(Automatic, (await lab.GradeAsync(lab.Solved().Replace("return k + 1;", Deep))).Total());
    }
}
