namespace Markov.Exercises.Tests;

/// <summary>An option means the same on a lesson's question and on a homework rubric.</summary>
public class SharedOptionTests
{
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["Digits"] = new(Frac(1, 7), 0.143, Outcome.Close, question => question.Digits(5), rubric => rubric.Digits(5)),
        ["Within"] = new(0.3, 0.34, Outcome.Right, question => question.Within(0.05), rubric => rubric.Within(0.05)),
        ["AnyOrder"] = new(
            new[] { 1, 2 },
            "2, 1",
            Outcome.Right,
            question => question.AnyOrder(),
            rubric => rubric.AnyOrder()
        ),
        ["Among"] = new(
            "rain",
            "rian",
            Outcome.Wrong,
            question => question.Among("sun", "rain"),
            rubric => rubric.Among("sun", "rain")
        ),
        ["NotAProbability"] = new(
            0.3,
            0.7,
            Outcome.Wrong,
            question => question.NotAProbability(),
            rubric => rubric.NotAProbability()
        ),
        ["In"] = new(125, "125 months", Outcome.Wrong, question => question.In("years"), rubric => rubric.In("years")),
        ["Parts"] = new(
            (1, 2),
            "variance = 2, mean = 1",
            Outcome.Right,
            question => question.Parts("mean", "variance"),
            rubric => rubric.Parts("mean", "variance")
        ),
        ["Require"] = new(
            3,
            6,
            Outcome.Right,
            question => question.Require((int n) => n % 3 == 0, "No multiple of 3."),
            rubric => rubric.Require((int n) => n % 3 == 0, "No multiple of 3.")
        ),
        ["Mistake"] = new(
            3,
            4,
            Outcome.Wrong,
            question => question.Mistake(() => 4, "One more."),
            rubric => rubric.Mistake(4, "One more.")
        ),
    };

    public static TheoryData<string> Options => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Options))]
    public void Option_ChangesTheVerdictAlikeInBoth(string option)
    {
        var (answer, given, expected, inLesson, inHomework) = Cases[option];
        Question Bare() => new("q", "Q", () => answer);
        (Outcome Outcome, string Message) VerdictOf(Question question)
        {
            var judgement = question.Key.Judge(ResponseReader.Read(given));
            return (judgement.Outcome, judgement.Message.ToString());
        }

        var verdict = VerdictOf(inLesson(Bare()));
        Assert.Equal(expected, verdict.Outcome);
        Assert.NotEqual(VerdictOf(Bare()), verdict);
        Assert.Equal(verdict, VerdictOf(Bare().With(inHomework(new Rubric()).ApplyTo(new()))));
    }

    [Fact]
    public void Question_HasNoOptionThatARubricLacks()
    {
        // These give help or, for a wrong function, spare the author a cast. They judge nothing of their own.
        string[] others =
        [
            nameof(Question.Hints),
            nameof(Question.Solution),
            nameof(Question.Code),
            nameof(Question.WrongFunction),
        ];
        var options = typeof(Question)
            .GetMethods()
            .Where(method => method.ReturnType == typeof(Question))
            .Select(method => method.Name);
        Assert.Equal(Cases.Keys.Order(), options.Except(others).Order());
    }

    [Theory]
    [InlineData("Solve $$π = πP$$.")]
    [InlineData("It costs $5 here and $10 there.")]
    [InlineData(@"Find $\pi$.")]
    public void Text_ThatALessonRefuses_StillWorksInAMaster(string text)
    {
        var homework = new Question("q", "Q", () => 1).With(new Rubric().Mistake(2, text).ApplyTo(new()));

        Assert.Throws<MarkovException>(() =>
            new LessonShelf().Add("my", [Ask("q", "Q", () => 1).Mistake(() => 2, text)])
        );
        Assert.Single(Paragraphs.Of([text]));
        Assert.NotNull(homework.Key.Judge(ResponseReader.Read(2)).Mistake);
    }

    private sealed record Case(
        object Answer,
        object Given,
        Outcome Expected,
        Func<Question, Question> InLesson,
        Func<Rubric, Rubric> InHomework
    );
}
