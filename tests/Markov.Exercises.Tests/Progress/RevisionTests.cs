using static Markov.Exercises.Tests.Student;

namespace Markov.Exercises.Tests;

public class RevisionTests
{
    private readonly CourseTutor tutor = new MemoryStore().Sitting();

    [Fact]
    public void AtFirst_PointsToTheFirstNotebook() =>
        Assert.Equal(
            ["1. Chapter 0 has 2 questions that you have not tried. Open `00-start-here.ipynb`."],
            tutor.Advice()
        );

    [Fact]
    public void WeakSpots_ComeInOrderOfNeed_ThenWhereTheStudentLastWorked()
    {
        tutor.Solution(First(1).Id);
        tutor.Solve(First(1).Id);
        tutor.Miss("stationary#7");
        tutor.Miss(First(5).Id);
        tutor.Solve(First(2).Id);

        Assert.Collection(
            tutor.Advice(),
            step => Assert.Matches("Chapter 5: you tried .*05-first-passage.ipynb", step),
            step => Assert.Matches("""is not solved. `Practice\("stationary"\)`""", step),
            step => Assert.Matches(@"Chapter 1: .* after opening its solution.*`Practice\(1\)`", step),
            step => Assert.Matches("Chapter 2 has .*02-n-step-probabilities.ipynb", step)
        );
    }

    [Fact]
    public void AFreshProblemSolvedUnaided_SettlesItsTopicAndItsChapter()
    {
        tutor.Solution(First(3).Id);
        tutor.Solve(First(3).Id);
        tutor.Solution("stationary#7");
        tutor.Solve("stationary#7");
        Assert.Equal(3, tutor.Advice().Length);

        tutor.Solve("stationary#8");

        Assert.Matches("Chapter 3 has", Assert.Single(tutor.Advice()));
    }

    [Fact]
    public void TheQuestionThatShowsHowChecksWork_IsNeverToBeRevised()
    {
        tutor.Miss(Rain);
        tutor.Solution(Rain);
        tutor.Solve(WetDays);

        Assert.Matches("Chapter 1 has", Assert.Single(tutor.Advice()));
    }

    [Fact]
    public void AFinishedChapter_AsksForTheTopicNotYetPractised()
    {
        Assert.All(Chapter.All[1].Questions, question => tutor.Solve(question.Id));
        tutor.Solve("path#1");

        Assert.Matches("""Chapter 1 is solved.*`Practice\("tree"\)`""", tutor.Advice()[0]);
    }

    [Fact]
    public void EveryNotebookThatIsNamed_IsThere() =>
        Assert.All(QuestionSet.All, set =>
            Assert.NotEmpty(Directory.GetFiles(Repository.PathTo("notebooks"), set.AsPart().Notebook))
        );
}
