using Markov.Checks;

namespace Markov.Classroom.Tests;

/// <summary>Every mutant of a shipped solution that behaves differently fails its check.</summary>
[Slow]
public class TaskStrengthTests(Lab lab)
{
    public static TheoryData<string> Ids => [.. Mutating.Tasks.Select(question => question.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Task_KillsEveryMutantThatBehavesDifferently(string id) =>
        Mutating.AssertStrong(Mutating.Try(Mutating.Find(id), Sweep.Size(MutantTrial.UsualDraws, full: 20_000)));

    [Theory]
    [InlineData("hw1-steps")]
    [InlineData("hw2-structure")]
    [InlineData("hw3-continuous")]
    [InlineData("hw4-systems")]
    public async Task Master_KillsEveryMutantThatBehavesDifferently(string name)
    {
        var master = new Master(Repository.PathTo("notebooks", "homework", $"{name}.ipynb"));
        await using var examiner = await lab.ExamineAsync(master);

        Mutating.AssertStrong(Assert.Single(MasterMutants.Try(master, examiner.Keys.For("student-001"))));
    }
}
