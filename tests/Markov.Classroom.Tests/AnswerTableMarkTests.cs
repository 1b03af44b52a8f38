using Markov.Exercises;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>Marks as homework the typed answers in tests/Answers that are to the course's own questions.</summary>
public class AnswerTableMarkTests
{
    [Fact]
    public void Mark_GivesThePointToTheRightAnswersAlone()
    {
        var written = QuestionSet.All.SelectMany(set => set.Questions).ToDictionary(question => question.Id);
        var rows = AnswerTable
            .Rows.Where(row => !row.Question.StartsWith("lesson/", StringComparison.Ordinal))
            .ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var question = written.GetValueOrDefault(row.Question) ?? PracticeProblem.Find(row.Question);
            var declared = new MasterQuestion(question.Id, "", Points: 1, IsWritten: false, null, "", "");
            var posed = new Posed(question, new Rubric(), question.Key.Answer, IsFromBank: false);
            var sent = ResponseJson.Read(ResponseJson.Write(ResponseReader.Read(row.Typed)));

            Assert.Equal(row.Verdict == "right" ? 1 : 0, Marker.Mark(declared, posed, sent).Points);
        });
    }
}
