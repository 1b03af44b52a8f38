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
        ["StrictUnits"] = new(
            0.3,
            "0.3 years",
            Outcome.Wrong,
            question => question.StrictUnits(),
            rubric => rubric.StrictUnits()
        ),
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
        ["Parameter"] = new(
            Frac(2, 5),
            "λ/5",
            Outcome.Right,
            question => question.Parameter("λ", 2),
            rubric => rubric.Parameter("λ", 2)
        ),
        ["Domain"] = new(
            "(1/2)^n",
            "(1/2)^n + 0^n",
            Outcome.Right,
            question => question.Domain("n >= 1"),
            rubric => rubric.Domain("n >= 1")
        ),
        ["AnyStates"] = new(
            SampleChapter.Weather,
            "[3/4 1/4; 1/2 1/2]",
            Outcome.Right,
            question => question.AnyStates(),
            rubric => rubric.AnyStates()
        ),
        ["Observed"] = new(
            SampleChapter.Weather,
            "[1]",
            Outcome.Right,
            question => question.Observed(_ => "weather"),
            rubric => rubric.Observed(_ => "weather")
        ),
        ["AnyEquations"] = new(
            "x + y = 1; x = 2y",
            "y = 1 - x; 2y = x",
            Outcome.Right,
            question => question.AnyEquations(["x", "y"]),
            rubric => rubric.AnyEquations(["x", "y"])
        ),
        ["GeneratedInputs"] = new(
            (int n) => n,
            (int n) => Math.Abs(n),
            Outcome.Wrong,
            question => question.GeneratedInputs(_ => -2),
            rubric => rubric.GeneratedInputs(_ => -2)
        )
        {
            Input = 1,
        },
        ["WithoutSolvers"] = new(
            (int n) => Frac(1, 3),
            (int n) => SampleChapter.Weather.Stationary()["sun"],
            Outcome.Wrong,
            question => question.WithoutSolvers(),
            rubric => rubric.WithoutSolvers()
        )
        {
            Input = 1,
        },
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
        var options = Cases[option].Input is { } input
            ? new QuestionOptions
            {
                Inputs = () =>
                    [
                        [input],
                    ],
            }
            : new();
        Question Bare() => new Question("q", "Q", () => answer).With(options);
        (Outcome Outcome, string Message) VerdictOf(Question question)
        {
            var judgement = question.Key.Judge(
                question.Options.Ban?.Breach(given) ?? question.Take(given, Timeout.InfiniteTimeSpan)
            );
            return (judgement.Outcome, judgement.Message.ToString());
        }

        var verdict = VerdictOf(inLesson(Bare()));
        Assert.Equal(expected, verdict.Outcome);
        Assert.NotEqual(VerdictOf(Bare()), verdict);
        Assert.Equal(verdict, VerdictOf(Bare().With(inHomework(new Rubric()).ApplyTo(options))));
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
            .Select(method => method.Name)
            .Distinct();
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
    )
    {
        /// <summary>For a programming task, its one hand-picked input.</summary>
        public object Input { get; init; }
    }
}
