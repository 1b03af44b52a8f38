using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The notebooks' answer cells against their questions. <see cref="SolvedNotebook"/> runs them.</summary>
public class ExerciseTests
{
    [Fact]
    public void Notebooks_AskEachOfTheirQuestionsOnce()
    {
        var asked =
            from name in CourseNotebooks.ForStudents
            from check in NotebookFile.Read(CourseNotebooks.PathOf(name)).Cells.Select(SolvedNotebook.CheckOf)
            where check is not null
            select $"{name} {check.Groups["id"]}";
        var written =
            from set in Syllabus.Found("sets of questions", QuestionSet.All)
            from question in set.Questions
            select $"{CourseNotebooks.NameOf(set)} {question.Id}";

        Assert.Equal(written.Order(StringComparer.Ordinal), asked.Order(StringComparer.Ordinal));
    }
}
