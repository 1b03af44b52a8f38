namespace Markov.Exercises.Tests;

/// <summary>A student may paste what the library prints for a result into the check.</summary>
public class PastedAnswerTests
{
    [Fact]
    public void PrintedAnswers_AreRight()
    {
        var drawn = Topic.All.Select(topic => PracticeProblem.Find($"{topic.Name}#77"));
        var questions = QuestionSet.All.SelectMany(set => set.Questions).Concat(drawn).ToList();
        var pasted = questions
            .SelectMany(question => Printed(question.Answer()).Select(text => (question, text)))
            .ToList();

        Assert.NotEmpty(pasted);
        Assert.All(pasted, paste =>
        {
            var judgement = paste.question.Key.Judge(ResponseReader.Read(paste.text));
            Assert.True(judgement.Outcome == Outcome.Right, $"{paste.question.Id}: {judgement.Message}");
        });
    }

    private static string[] Printed(object answer) =>
        answer switch
        {
            Result result => [result.ToString(), result.ToLatex()],
            Fraction fraction => [fraction.ToString(), fraction.ToLatex()],
            Symbolic formula => [formula.ToString(), formula.ToLatex()],
            _ => [],
        };
}
