using Markov.Exercises;
using Markov.Problems;

namespace Markov.Course.Tests;

[Collection(nameof(CourseKernel))]
[Slow]
public class PracticeTests(CourseKernel kernel)
{
    public static TheoryData<string> Topics => [.. Topic.All.Select(topic => topic.Name)];

    [Theory]
    [MemberData(nameof(Topics))]
    public async Task SolutionCode_IsRightInTheKernel(string topic)
    {
        foreach (var seed in new[] { 1, 2 })
        {
            var code = PracticeProblem.Find(PracticeProblem.IdOf(topic, seed)).SolutionCode;
            var result = await kernel.RunAsync($"{code}\nCheck(Practice(\"{topic}\", seed: {seed}), answer)");
            Assert.StartsWith("✓ Right", result.Text, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Check_UntouchedAnswer() =>
        Assert.StartsWith(
            "○ Not tried yet",
            (await kernel.RunAsync("var answer = ToDo;\nCheck(Practice(1), answer)")).Text,
            StringComparison.Ordinal
        );
}
