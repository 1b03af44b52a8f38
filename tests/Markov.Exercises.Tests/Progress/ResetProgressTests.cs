using static Markov.Exercises.Tests.Student;

namespace Markov.Exercises.Tests;

public class ResetProgressTests
{
    private readonly MemoryStore store = new();
    private readonly CourseTutor tutor;

    public ResetProgressTests()
    {
        tutor = store.Sitting(Ask("my/q", "Q", () => 1));
        Array.ForEach([Rain, First(3).Id, "stationary#7", "my/q"], tutor.Solve);
    }

    [Fact]
    public void OfAChapter_TakesItsPracticeAndNothingElse_AfterABackup()
    {
        var before = store.Text;
        var code = tutor.ResetProgress(3, "").Code();
        Assert.Equal(before, store.Text);

        tutor.ResetProgress(3, code).Says("The earlier record is in copy 1");

        Assert.Equal([before], store.Copies);
        Assert.Equal([Rain, "my/q"], ProgressJson.Read(store.Text).Events.Select(one => one.Question.Id));
    }

    [Fact]
    public void OfEverything_ForgetsLessonsToo()
    {
        tutor.ResetProgress(null, tutor.ResetProgress(null, "").Code());

        store.Sitting().Progress().Says("∑ 0 of ");
        store.Sitting().Progress("my").Says("No lab or lesson");
        tutor.ResetProgress(null, "").Says("Nothing to reset");
    }

    [Fact]
    public void ACellLeftBehind_ForgetsNothingMore()
    {
        var code = tutor.ResetProgress(0, "").Code();
        tutor.ResetProgress(0, code);
        tutor.Solve(Rain);

        tutor.ResetProgress(0, code).Says("Nothing reset yet");

        tutor.Progress(0).Says("1 of 2 solved");
    }

    [Fact]
    public void ACode_HoldsNeitherForAnotherPartNorInAnotherKernel()
    {
        var code = tutor.ResetProgress(0, "").Code();

        tutor.ResetProgress(null, code).Says("Nothing reset yet");
        store.Sitting().ResetProgress(0, code).Says("Nothing reset yet");

        Assert.Empty(store.Copies);
    }

    [Fact]
    public void AKernelOpenSinceBefore_DoesNotBringTheWorkBack()
    {
        var other = store.Sitting();
        other.ResetProgress(0, other.ResetProgress(0, "").Code());

        tutor.Solve(First(1).Id);

        tutor.Progress(0).Says("0 of 2 solved");
        other.Progress(0).Says("0 of 2 solved");
    }

    [Fact]
    public void ABackupPutBack_IsNotResetAgainByAnOpenKernel()
    {
        var code = tutor.ResetProgress(0, "").Code();
        tutor.ResetProgress(0, code);
        store.Text = store.Copies[0];

        tutor.ResetProgress(0, code).Says("Nothing reset yet");

        tutor.Progress(0).Says("1 of 2 solved");
    }

    [Fact]
    public void WithoutRoomForTheBackup_ForgetsNothing()
    {
        store.IsFull = true;
        var error = Assert.Throws<MarkovException>(() =>
            tutor.ResetProgress("my", tutor.ResetProgress("my", "").Code())
        );

        Assert.StartsWith("Nothing was reset", error.Message, StringComparison.Ordinal);
        tutor.Progress("my").Says("1 of 1 solved");
    }

    [Theory]
    [InlineData("")]
    [InlineData("3")]
    public void AnUnknownName_IsNotTakenForEverything(string name) =>
        tutor.ResetProgress(name, "").Says("No lab or lesson");

    [Theory]
    [InlineData("3", "`ResetProgress(3)`")]
    [InlineData("12-birth-death-and-queues", "`ResetProgress(12)`")]
    [InlineData("99", "`ResetProgress(1)`")]
    public void AChapterInQuotes_IsShownHowToNameThatChapter(string name, string call) =>
        tutor.ResetProgress(name, "").Says(call);
}
