using Markov.Display;

namespace Markov.Exercises.Tests;

/// <summary>Covers each question of each chapter and lab as soon as it is written.</summary>
public class EveryQuestionTests
{
    private static readonly Question[] Real = [.. QuestionSet.All.SelectMany(set => set.Questions)];
    private static readonly Question[] All = [.. Real, .. new SampleChapter().Questions];
    private static readonly int?[] Pitfalls = [.. Syllabus.Pitfalls.Select(pitfall => pitfall.Number)];

    public static TheoryData<string> Ids => [.. All.Select(question => question.Id).Distinct()];

    [Fact]
    public void Ids_AreUniqueAndPlain()
    {
        Assert.Distinct(All.Select(question => question.Id));
        Assert.Distinct(QuestionSet.All.Select(set => set.NotebookPattern));
        Assert.All(All, question => Assert.Matches("^[a-z0-9]+([-/][a-z0-9]+)*$", question.Id));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Answer_PassesAndNothingNearItDoes(string id)
    {
        var question = Find(id);
        Assert.Equal(Outcome.Right, Audit.Judge(question, question.Answer()).Outcome);
        Assert.NotEmpty(Audit.Perturbed(question));
        Assert.All(Audit.Perturbed(question), wrong =>
            Assert.NotEqual(Outcome.Right, question.Key.Judge(wrong).Outcome)
        );
        Assert.All(question.Options.Mistakes, mistake =>
        {
            var mark = Audit.Judge(question, mistake.Value());
            Assert.Equal(
                (Outcome.Wrong, mistake.Message.ToProse().ToString()),
                (mark.Outcome, mark.Message.ToString())
            );
            Assert.Contains(mistake.Pitfall, Pitfalls.Append(null));
        });
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void HintsAndMessages_KeepTheAnswerBack(string id)
    {
        var question = Find(id);
        var texts = question
            .HintTexts.Concat(question.Options.Mistakes.Select(mistake => mistake.Message))
            .Select(text => text.ToProse().ToString());
        Assert.Empty(texts.Append(question.Title).SelectMany(text => Audit.Leaks(question, text)));
    }

    [Fact]
    public void Questions_HaveHintsAWorkedSolutionAndCode() => Assert.All(Real.Append(Find("number")), question =>
        {
            Assert.True(
                question.HintTexts.Count > 0 && question.Working().Length > 0 && question.SolutionCode.Length > 0,
                $"{question.Id} lacks hints, a solution or code."
            );
            Assert.Contains("<pre>", Renderer.Html(Tutor.Solution(question)), StringComparison.Ordinal);
        });

    [Theory]
    [InlineData("number", "It is 85/128.")]
    [InlineData("number", "About 66.4% of the time.")]
    [InlineData("named", "Try 3/8 and 0.625.")]
    [InlineData("formula", "Use (3λ+μ)/(2λ²).")]
    public void Leaks_AreFound(string id, string hint) => Assert.NotEmpty(Audit.Leaks(Find(id), hint));

    private static Question Find(string id) => All.First(question => question.Id == id);
}
