using Markov.Display;
using static Markov.Exercises.Tests.Student;

namespace Markov.Exercises.Tests;

public class LastingProgressTests
{
    private readonly MemoryStore store = new();

    [Fact]
    public void Progress_ShowsWhatAnotherKernelDidMeanwhile()
    {
        var (here, there) = (store.Sitting(), store.Sitting());
        here.Progress(0).Says("0 of 2 solved");

        there.Solve(Rain);
        there.Miss(WetDays);

        Assert.Equal("Right", here.Progress(0).StatusOf(Rain));
        Assert.Equal("Not solved yet", here.Progress(0).StatusOf(WetDays));
        Assert.Equal(Outcome.NotTried, here.Audit(Rain).Outcome);
    }

    [Fact]
    public void Solved_StaysSolved_AndRunAllWritesNothing()
    {
        store.Sitting().Solve(Rain);
        var later = store.Sitting();

        later.Check(Rain, Course.ToDo);
        later.Solution(Rain);
        later.Solve(Rain);
        later.Miss(Rain);

        Assert.Equal("Right", later.Progress(0).StatusOf(Rain));
        Assert.Equal(Outcome.Wrong, later.Audit(Rain).Outcome);
        Assert.Equal(1, store.Writes);
    }

    [Fact]
    public void Solution_OpenedFirstInAnEarlierSitting_IsSaid()
    {
        store.Sitting().Solution(WetDays);
        Assert.Equal("Solution opened", store.Sitting().Progress(0).StatusOf(WetDays));

        store.Sitting().Solve(WetDays);

        Assert.Equal("Right, solution opened first", store.Sitting().Progress(0).StatusOf(WetDays));
        store.Sitting().Progress().Says("1 of 2 (1 after the solution)");
    }

    [Fact]
    public void PlaceholdersHintsAndAudits_LeaveNoTrace()
    {
        var tutor = store.Sitting(Ask("my/q", "Q", () => 1));

        tutor.Check(Rain, Course.ToDo);
        tutor.Check("my/q", Course.ToDo);
        tutor.Check("no/such", 1);
        tutor.Hint(Rain);
        tutor.Help(Rain);
        tutor.Audit(Rain);
        tutor.Progress();

        Assert.Null(store.Text);
        store.Sitting().Hint(Rain).Says("Hint 1 of 2");
    }

    [Fact]
    public void Practice_CountsEachProblemOnceUnderItsTopic()
    {
        var tutor = store.Sitting();
        tutor.Solve("stationary#7");
        tutor.Solve("Stationary#07");
        tutor.Miss("stationary#8");

        Assert.Matches(@"stationary +1 of 2\b", store.Sitting().Progress().ToString());
    }

    [Theory]
    [InlineData("my", "Q", 1, "Right")]
    [InlineData("MY", "Q", 1, "Right")]
    [InlineData("my", "Q", 2, "Not tried yet")]
    [InlineData("my", "Another", 1, "Not tried yet")]
    [InlineData("other", "Q", 1, "Not tried yet")]
    public void Lesson_InheritsOnlyFromTheSameQuestion(string lesson, string title, int answer, string expected)
    {
        store.Sitting(Ask("q", "Q", () => 1)).Solve("q");
        var later = store.Sitting(lesson, Ask("q", title, () => answer).Hints("A better hint."));
        Assert.Equal(expected, later.Progress(lesson).StatusOf("q"));
    }

    [Fact]
    public void Lesson_WithAFunction_IsKnownByItsResults()
    {
        store.Sitting(AskFunction("f", "F", (int n) => 2 * n, () => [1, 2])).Solve("f");

        store.Sitting(AskFunction("f", "F", (int n) => n + n, () => [1, 2])).Progress("my").Says("1 of 1");
        store.Sitting(AskFunction("f", "F", (int n) => 3 * n, () => [1, 2])).Progress("my").Says("0 of 1");
    }

    [Fact]
    public void Lesson_WithAnIdOfTheCourse_DoesNotSolveTheCoursesQuestion()
    {
        store.Sitting(Ask(Rain, "Mine", () => 1)).Solve(Rain);
        store.Sitting().Progress(0).Says("0 of 2");
    }

    [Fact]
    public void Lesson_NotLoaded_IsListedAsItWasLastRun()
    {
        const string Name = "<b>my</b>";
        store.Sitting(Name, Ask("a", "A", () => 1), Ask("b", "<i>B", () => 2)).Solve("a");
        store.Sitting().Progress(Name).Says("1 of 2 solved");
        Assert.DoesNotMatch(
            "<b>my|<i>B",
            Renderer.Html(store.Sitting().Progress()) + Renderer.Html(store.Sitting().Progress(Name))
        );

        store.Sitting(Name, Ask("a", "A", () => 5)).Check("a", Course.ToDo);

        store.Sitting().Progress(Name).Says("0 of 1 solved");
    }

    [Fact]
    public void Store_Damaged_IsKeptAsideAndReportedOnce()
    {
        store.Text = "{ \"format\": 1, \"eve";
        var tutor = store.Sitting();

        tutor.Check(Rain, 0.25).Says("damaged, and has been kept as copy 1");

        Assert.DoesNotContain("damaged", tutor.Check(Rain, 0.25).ToString(), StringComparison.Ordinal);
        Assert.Equal(["{ \"format\": 1, \"eve"], store.Copies);
        store.Sitting().Progress(0).Says("1 of 2 solved");
    }

    [Fact]
    public void Store_DamagedUnderAnOpenKernel_GetsBackWhatThatHadRead()
    {
        var tutor = store.Sitting();
        tutor.Solve(Rain);
        store.Text = "";

        tutor.Progress().Says("damaged");

        store.Sitting().Progress(0).Says("1 of 2 solved");
    }

    [Fact]
    public void Store_FoundDamagedByAKernelThatKnewLess_GetsBackWhatTheOthersKnew()
    {
        var (idle, busy) = (store.Sitting(), store.Sitting());
        idle.Solve(Rain);
        busy.Solve(WetDays);
        store.Text = "";

        idle.Progress(0).Says("1 of 2 solved");
        busy.Progress(0).Says("2 of 2 solved");

        store.Sitting().Progress(0).Says("2 of 2 solved");
    }

    [Fact]
    public void Store_OfALaterFormat_IsLeftAlone()
    {
        const string Later = """{ "format": 2, "anything": [] }""";
        store.Text = Later;
        var tutor = store.Sitting();

        tutor.Check(Rain, 0.25).Says("later version");

        tutor.Progress(0).Says("1 of 2 solved");
        Assert.Throws<MarkovException>(() => tutor.ResetProgress(0, tutor.ResetProgress(0, "").Code()));
        Assert.Equal(Later, store.Text);
        Assert.Empty(store.Copies);
    }

    [Fact]
    public void Store_Full_IsReportedOnce_AndCatchesUpWhenThereIsRoom()
    {
        store.IsFull = true;
        var tutor = store.Sitting();

        var verdict = tutor.Check(Rain, 0.25);

        Assert.True(verdict.IsRight);
        verdict.Says("cannot be kept in the store. No space left.");
        Assert.DoesNotContain("kept", tutor.Check(WetDays, 1).ToString(), StringComparison.Ordinal);
        tutor.Progress(0).Says("cannot be kept");
        store.IsFull = false;
        Assert.DoesNotContain("kept", tutor.Progress(0).ToString(), StringComparison.Ordinal);
        store.Sitting().Progress(0).Says("1 of 2 solved");
    }
}
