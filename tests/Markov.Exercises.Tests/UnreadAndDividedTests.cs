namespace Markov.Exercises.Tests;

/// <summary>Two verdicts that say nothing of the student's mathematics.</summary>
public class UnreadAndDividedTests
{
    private static readonly Question Months = new Question("q", "Q", () => Frac(9, 2)).Mistake(() => 4, "Too few.");

    [Fact]
    public void Check_TextThatCannotBeRead_IsNotCalledWrong()
    {
        var verdict = SampleChapter.Check("number", "(1/2");
        Assert.True(verdict.IsUnreadable);
        Assert.Contains("Cannot be read", verdict.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("Not right", verdict.ToString(), StringComparison.Ordinal);
        Assert.False(SampleChapter.Check("number", "1/2").IsUnreadable);
    }

    [Fact]
    public void Check_FunctionThatThrows_WasRead() =>
        Assert.False(SampleChapter.Check("function", (double p, int n) => (new double[1])[n] * p).IsUnreadable);

    [Fact]
    public void Judge_Division_TakesThePlaceOfTheMistakeThatItResembles()
    {
        var message = Months.Key.Judge(Divided(4)).Message.ToString();
        Assert.Contains("9/2", message, StringComparison.Ordinal);
        Assert.DoesNotContain("Too few", message, StringComparison.Ordinal);
        Assert.Equal("Too few.", Months.Key.Judge(ResponseReader.Read(4)).Message.ToString());
    }

    [Fact]
    public void Judge_DivisionInARightAnswer_IsNotBlamed() =>
        Assert.True(Months.Key.Judge(Divided(4.5)) is { Outcome: Outcome.Right, BlamesDivision: false });

    [Fact]
    public void Judge_DivisionInARightAnswer_IsNamedOnlyIfThatIsInexact()
    {
        var key = new Question("q", "Q", () => Frac(251, 2)).Key;
        Judgement Judged(object value) => key.Judge(new Response.Divided(ResponseReader.Read(value), [new("251/2")]));

        Assert.True(Judged(125) is { Outcome: Outcome.Right, BlamesDivision: false });
        Assert.StartsWith("In your code, `251/2`", Judged(125).Message.ToString(), StringComparison.Ordinal);
        Assert.Empty(Judged(125.5).Message.ToString());
    }

    private static Response.Divided Divided(object value) => new(ResponseReader.Read(value), [new("9/2")]);
}
