using Markov.Display;

namespace Markov.Exercises.Tests;

public class TutorTests
{
    private readonly CourseTutor tutor = new([new SampleChapter(), new SampleLab()], new(), FunctionTrial.DefaultLimit);

    [Fact]
    public void Hint_OneMoreEachTime()
    {
        Assert.Equal(
            "? Hint 1 of 2: Rain in four days\nDraw the tree.\nRun this cell again for another hint.",
            tutor.Hint("number").ToString()
        );
        var second = tutor.Hint("number").ToString();
        Assert.Contains("1. Draw the tree.\n2. Use P⁴", second, StringComparison.Ordinal);
        Assert.Contains("Solution(\"number\")", second, StringComparison.Ordinal);
        Assert.Equal(second, tutor.Hint("number").ToString());
    }

    [Fact]
    public void Solution_HasMathematicsAndCode()
    {
        Assert.Contains("(4) = 85/128 ≈ 0.6641", tutor.Solution("number").ToString(), StringComparison.Ordinal);
        Assert.Contains(
            "<pre>var answer = weather.Power(4)",
            Renderer.Html(tutor.Solution("number")),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(60, Outcome.Right)]
    [InlineData(10, Outcome.Wrong)]
    public void Check_AVeryLongFraction_IsJudgedAsADecimal(int steps, Outcome expected) =>
        Assert.Equal(expected, tutor.Check("vector", SampleChapter.Factory.Power(steps).Row(2)).Outcome);

    [Fact]
    public void Progress_ShowsWhatIsSolvedAndWhatIsNot()
    {
        tutor.Check("number", 0.664);
        tutor.Check("flag", true);

        var lines = tutor.Progress(99).ToString().Split('\n');

        Assert.Contains("1 of 26 solved", lines[0], StringComparison.Ordinal);
        Assert.StartsWith(
            "✓ Right",
            lines.Single(line => line.EndsWith(" number", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
        Assert.StartsWith(
            "✗ Not right yet",
            lines.Single(line => line.EndsWith(" flag", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Progress_UnknownChapter() =>
        Assert.Contains("Chapter 7 has no questions", tutor.Progress(7).ToString(), StringComparison.Ordinal);

    [Fact]
    public void Progress_OfALab_CountsItsOwnQuestions()
    {
        tutor.Check("number", 0.664);
        tutor.Check("dice/faces", 6);

        Assert.Contains("1 of 1 solved: Lab \"dice\"", tutor.Progress(" Dice").ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("99")]
    [InlineData("")]
    public void Progress_UnknownLab_ListsTheLabs(string name) =>
        Assert.Contains("The labs are \"dice\"", tutor.Progress(name).ToString(), StringComparison.Ordinal);

    [Fact]
    public void Check_AnswerStaysTextInHtml()
    {
        var html = Renderer.Html(tutor.Check("number", "<img src=x>"));
        Assert.Contains("&lt;img src=x&gt;", html, StringComparison.Ordinal);
        Assert.DoesNotContain("<img", html, StringComparison.Ordinal);
    }

    private sealed class SampleLab() : Lab("dice")
    {
        protected override IEnumerable<Question> Write() => [Ask("dice/faces", "The faces of a die", () => 6)];
    }
}
