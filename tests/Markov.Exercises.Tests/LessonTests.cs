using Markov.Display;

namespace Markov.Exercises.Tests;

/// <summary>Questions that a notebook writes itself.</summary>
public class LessonTests
{
    private readonly LessonShelf shelf = new();
    private readonly CourseTutor tutor;

    public LessonTests() => tutor = new(QuestionSet.All, shelf, Timeout.InfiniteTimeSpan);

    public static TheoryData<string, string> Faults =>
        new()
        {
            { "answer throws", "\"my/q\" has a fault in its answer. InvalidOperationException: Nothing here." },
            { "answer is ToDo", "It is still ToDo." },
            { "answer is a function", "ask for a function with AskFunction" },
            { "answer is NaN", "NaN" },
            { "mistake of another form", "Mistake 2 cannot be used." },
            { "no inputs", "every function would pass" },
            { "model throws", "The model function fails with n = 0." },
            { "random inputs", "not the same each time" },
            { "unclosed dollar", "has a fault in a hint. A dollar sign is never closed" },
            { "LaTeX", "not as LaTeX" },
            { "LaTeX in an ordinary string", "not as LaTeX" },
            { "two prices", "A sign for money goes in a hole" },
            { "doubled dollars", "doubled dollar sign" },
            { "number as text", "compared letter by letter" },
            { "id with a quote", "cannot be a question's id" },
            { "id of the bank", "cannot be a question's id" },
        };

    [Fact]
    public void Lesson_ThroughTheNotebooksOwnCalls_HasCheckHintSolutionAndProgress()
    {
        Lesson(
            "lesson-tests",
            Ask("lesson-tests/wet", "Getting wet", () => Frac(2, 7))
                .Mistake(() => Frac(2, 5), "You forgot the umbrella.")
                .Hints("Count the umbrellas.")
                .Solution(() => [$"It is ${Frac(2, 7)}$."])
                .Code("var answer = Frac(2, 7);"),
            AskFunction("lesson-tests/twice", "Doubling", (int n) => 2 * n, () => [1, 2, 3])
        );

        Assert.Equal(Outcome.NotTried, Course.Check("lesson-tests/wet", Course.ToDo).Outcome);
        Assert.Equal("You forgot the umbrella.", Course.Check("lesson-tests/wet", 0.4).Message);
        Assert.True(Course.Check("lesson-tests/wet", 0.286).IsRight);
        Assert.Contains(
            "right for 1 of the 3",
            Course.Check("lesson-tests/twice", (int n) => n * n).Message,
            StringComparison.Ordinal
        );
        Assert.Contains("Count the umbrellas.", Course.Hint("lesson-tests/wet").ToString(), StringComparison.Ordinal);
        Assert.Matches(@"(?s)It is 2/7\..*var answer = Frac\(2, 7\);", Course.Solution("lesson-tests/wet").ToString());
        Assert.StartsWith("∑ 1 of 2 solved", Course.Progress("Lesson-Tests").ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Lesson_WhenAStudentChangesItsVariables_KeepsItsAnswers()
    {
        var p = Frac(1, 3);
        shelf.Add("my", [Ask("my/q", "Q", () => p).Mistake(() => p * p, "Squared.").Solution(() => [$"It is {p}."])]);
        p = Frac(3, 4);

        Assert.True(tutor.Check("my/q", Frac(1, 3)).IsRight);
        Assert.Equal("Squared.", tutor.Check("my/q", Frac(1, 9)).Message);
        Assert.Contains("It is 1/3.", tutor.Solution("my/q").ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Lesson_RunAgain_ReplacesItsQuestionAndForgetsTheOldVerdict()
    {
        shelf.Add("my", [Ask("my/q", "Q", () => 1)]);
        tutor.Check("my/q", 1);
        shelf.Add("my", [Ask("my/q", "Q", () => 2)]);

        Assert.StartsWith("∑ 0 of 1 solved", tutor.Progress("my").ToString(), StringComparison.Ordinal);
        Assert.Equal([false, true], [tutor.Check("my/q", 1).IsRight, tutor.Check("my/q", 2).IsRight]);
    }

    [Fact]
    public void Lesson_RunAgainWithAFault_DoesNotGoOnJudgingByTheOldAnswer()
    {
        shelf.Add("my", [Ask("my/q", "Q", () => 1)]);
        Assert.Throws<MarkovException>(() => shelf.Add("my", [Ask("my/q", "Q", () => 2).Hints("$5")]));
        Assert.Equal(Outcome.UnknownQuestion, tutor.Check("my/q", 1).Outcome);
    }

    [Fact]
    public void Lesson_BuiltInALoop_IsRefusedIfItsAnswersShareTheCounter()
    {
        var (values, functions) = (new List<Question>(), new List<Question>());
        for (var n = 1; n <= 2; n++)
        {
            var zero = 0;
            values.Add(Ask($"for/{n}", "Q", () => n + zero));
            functions.Add(AskFunction($"for/{n}", "Q", (int k) => k * n, () => [1]));
        }

        string Refusal(List<Question> questions) =>
            Assert.Throws<MarkovException>(() => shelf.Add("my", questions)).Message;
        Assert.All([Refusal(values), Refusal(functions)], message =>
            Assert.Contains("foreach", message, StringComparison.Ordinal)
        );

        var limit = 7;
        shelf.Add("my", Enumerable.Range(1, 2).Select(n => Ask($"each/{n}", "Q", () => n)));
        shelf.Add("my", Enumerable.Range(1, 2).Select(n => Ask($"same/{n}", "Q", () => limit)));
        Assert.True(tutor.Check("each/1", 1).IsRight && tutor.Check("same/1", 7).IsRight);
    }

    [Fact]
    public void Lesson_LoadedTwice_IsASlipOnlyIfAQuestionDiffers()
    {
        shelf.Add("my", [Ask("my/q", "Q", () => 1)]);
        shelf.Add("my", [Ask("my/q", "Q", () => 1)]);
        Assert.Empty(tutor.TakeSlips());

        shelf.Add("my", [Ask("my/q", "Q", () => 2)]);
        Assert.Single(tutor.TakeSlips());
    }

    [Theory]
    [InlineData("transient", "Aa", true)]
    [InlineData("transient", "AA", false)]
    [InlineData("transient", "aA", false)]
    [InlineData("absorbing", "aa, AA", true)]
    [InlineData("absorbing", "Aa, aa", false)]
    [InlineData("state", "Aa", true)]
    [InlineData("state", "aa", false)]
    [InlineData("classes", "{aa}, {Aa}, {AA}", true)]
    [InlineData("rain", "RAIN", true)]
    [InlineData("hash-set", "b, a", true)]
    [InlineData("hash-set", "b", false)]
    [InlineData("pairs", "(1,2), (0, 1)", true)]
    [InlineData("pairs", "(2, 1), (0, 1)", false)]
    public void Names_KeepTheirCapitalsWhereTheChainNeedsThem_AndSetsHaveNoOrder(string id, string given, bool isRight)
    {
        var genes = Chain.Discrete("[1 0 0; 1/4 1/2 1/4; 0 0 1]", ["AA", "Aa", "aa"]);
        shelf.Add(
            "my",
            [
                Ask("transient", "Q", () => genes.Classify().TransientStates),
                Ask("absorbing", "Q", () => genes.Classify().AbsorbingStates),
                Ask("state", "Q", () => genes.States[1]),
                Ask("classes", "Q", () => genes.Classify().Classes),
                Ask("rain", "Q", () => Chain.Discrete("[1 0; 0 1]", ["sun", "rain"]).States[1]),
                Ask("pairs", "Q", () => new HashSet<(int, int)> { (0, 1), (1, 2) }),
                Ask("hash-set", "Q", () => new HashSet<string> { "a", "b" }),
            ]
        );
        Assert.Equal(isRight, tutor.Check(id, given).IsRight);
    }

    [Fact]
    public void Hints_GivenInSeveralCalls_AddUp_AndMayHoldTypedSigns()
    {
        shelf.Add("my", [Ask("my/q", "Q", () => 1).Hints("For $t ∈ [0, 1)$,").Hints("$a != b <= c -> d$")]);
        tutor.Hint("my/q");
        Assert.Matches(@"(?s)t ∈ \[0, 1\),.*a ≠ b ≤ c → d", tutor.Hint("my/q").ToString());
    }

    [Fact]
    public void Lesson_WithAnIdOfTheCourse_KeepsItsOwnMeaning()
    {
        var id = QuestionSet.All[0].Questions[0].Id;
        shelf.Add("my", [Ask(id, "Mine", () => 12345)]);
        Assert.True(tutor.Check(id, 12345).IsRight);
    }

    [Fact]
    public void Lesson_WithAnIdTwice_IsRefusedWhole()
    {
        shelf.Add("first", [Ask("a", "A", () => 1)]);

        Assert.Throws<MarkovException>(() => shelf.Add("my", [Ask("b", "B", () => 1), Ask("B", "B", () => 2)]));
        Assert.Throws<MarkovException>(() => shelf.Add("my", [Ask("b", "B", () => 1), Ask("a", "A", () => 2)]));
        Assert.Equal(["a"], shelf.Questions.Select(question => question.Id));
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Lesson_WithAFault_NamesItAndAddsNothing(string fault, string message)
    {
        var error = Assert.Throws<MarkovException>(() =>
            shelf.Add("my", [Ask("my/good", "Good", () => 1), Faulty(fault)])
        );
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Empty(shelf.Questions);
    }

    [Fact]
    public void Check_OfAQuestionInNoLesson_SaysSo()
    {
        Ask("lesson-tests/forgotten", "Forgotten", () => 1);
        Assert.Contains("is in no lesson", Course.Check("lesson-tests/forgotten", 1).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Cards_KeepAnAuthorsMarkupAsText()
    {
        const string Attack = "<img src=x>";
        shelf.Add(
            Attack,
            [Ask("my/q", Attack, () => 1).Mistake(() => 2, Attack).Hints(Attack).Solution(() => [Attack]).Code(Attack)]
        );

        Feedback[] cards = [tutor.Check("my/q", 2), tutor.Hint("my/q"), tutor.Solution("my/q"), tutor.Progress(Attack)];
        Assert.All(cards.Select(Renderer.Html), html =>
            Assert.Equal(
                (false, true),
                (html.Contains("<img", StringComparison.Ordinal), html.Contains("&lt;img", StringComparison.Ordinal))
            )
        );
    }

    [Fact]
    public void Audit_NamesEachMistakeThatCouldNotBeCaught()
    {
        shelf.Add(
            "my",
            [
                Ask("my/q", "Q", () => Frac(1, 2))
                    .Mistake(() => Frac(1, 3), "Sound.")
                    .Mistake(() => 0.5, "Right after all.")
                    .Mistake(() => Frac(2, 6), "A twin."),
            ]
        );

        Assert.Collection(
            tutor.Audit("my/q").Faults,
            fault =>
                Assert.StartsWith("Mistake 2 (\"Right after all.\") is not refused", fault, StringComparison.Ordinal),
            fault =>
                Assert.StartsWith(
                    "Mistake 3 (\"A twin.\") gets the message \"Sound.\"",
                    fault,
                    StringComparison.Ordinal
                )
        );
    }

    private static Question Faulty(string fault) =>
        fault switch
        {
            "answer throws" => Ask("my/q", "Q", () => throw new InvalidOperationException("Nothing here.")),
            "answer is ToDo" => Ask("my/q", "Q", () => Course.ToDo),
            "answer is a function" => Ask("my/q", "Q", () => (int n) => n),
            "answer is NaN" => Ask("my/q", "Q", () => double.NaN),
            "mistake of another form" => Ask("my/q", "Q", () => 0.5)
                .Mistake(() => 1, "One.")
                .Mistake(() => (1, 2), "Two."),
            "no inputs" => AskFunction("my/q", "Q", (int n) => n, () => []),
            "model throws" => AskFunction("my/q", "Q", (int n) => 1 / n, () => [1, 0]),
            "random inputs" => AskFunction(
                "my/q",
                "Q",
                (string text) => text.Length,
                () => [Guid.NewGuid().ToString()]
            ),
            "unclosed dollar" => Ask("my/q", "Q", () => 5).Hints("It costs $5."),
            "LaTeX" => Ask("my/q", "Q", () => 5).Solution(() => [@"$\frac{10}{2}$"]),
            "LaTeX in an ordinary string" => Ask("my/q", "Q", () => 5).Hints("Try $a \times b$."),
            "two prices" => Ask("my/q", "Q", () => 5).Hints("It costs $5 here and $10 there."),
            "doubled dollars" => Ask("my/q", "Q", () => 5).Hints("$$x = 1/2$$"),
            "number as text" => Ask("my/q", "Q", () => "1/3"),
            "id with a quote" => Ask("my\"q", "Q", () => 5),
            _ => Ask("stationary#7", "Q", () => 5),
        };
}
