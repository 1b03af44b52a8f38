using static Markov.Exercises.Tests.SampleChapter;

namespace Markov.Exercises.Tests;

public class VerdictTests
{
    [Theory]
    [InlineData("number", 0.7, Outcome.Wrong)]
    [InlineData("number", 0.66, Outcome.Close)]
    [InlineData("number", 0.665, Outcome.Close)]
    [InlineData("number", 0.669, Outcome.Wrong)]
    [InlineData("number", 0.66407, Outcome.Right)]
    [InlineData("number", "0,664", Outcome.Right)]
    [InlineData("number", 1, Outcome.Wrong)]
    [InlineData("number", "2/3", Outcome.Wrong)]
    [InlineData("tiny", 0, Outcome.Wrong)]
    [InlineData("tiny", 0.0, Outcome.Wrong)]
    [InlineData("tiny", 4e-6, Outcome.Wrong)]
    [InlineData("tiny", 4.1e-6, Outcome.Close)]
    [InlineData("tiny", 4.15e-6, Outcome.Right)]
    [InlineData("tiny", 4.14e-6, Outcome.Right)]
    [InlineData("tiny", 4.13e-6, Outcome.Close)]
    [InlineData("sure", 1.0, Outcome.Close)]
    [InlineData("sure", 0.999, Outcome.Close)]
    [InlineData("sure", 0.999996, Outcome.Right)]
    [InlineData("sure", 0.99992, Outcome.Close)]
    [InlineData("sure", 0.98, Outcome.Wrong)]
    [InlineData("partial", 2.55, Outcome.Right)]
    [InlineData("partial", 2.545, Outcome.Close)]
    [InlineData("partial", 2.54505, Outcome.Right)]
    [InlineData("partial", 2.5448, Outcome.Wrong)]
    [InlineData("wet", 119.8, Outcome.Right)]
    [InlineData("wet", 120, Outcome.Wrong)]
    [InlineData("count", 1024.0, Outcome.Right)]
    [InlineData("count", 1024.1, Outcome.Wrong)]
    [InlineData("estimate", 0.65, Outcome.Right)]
    [InlineData("estimate", 0.64, Outcome.Wrong)]
    [InlineData("vector", "0.31 0.25 0.44", Outcome.Close)]
    [InlineData("forever", 1e300, Outcome.Wrong)]
    public void Check_Rounding(string id, object answer, Outcome expected) =>
        Assert.Equal(expected, Check(id, answer).Outcome);

    [Theory]
    [InlineData("number", "21/32", "one step too few")]
    [InlineData("number", 0.656, "one step too few")]
    [InlineData("number", 0.336, "opposite event")]
    [InlineData("number", 85 / 128, "drops the remainder")]
    [InlineData("number", 66.4, "percentage")]
    [InlineData("number", "128/85", "upside down")]
    [InlineData("number", 7, "between 0 and 1")]
    [InlineData("number", 0.5, "too small")]
    [InlineData("number", "rain", "a single number")]
    [InlineData("number", double.NaN, "not a number")]
    [InlineData("number", double.PositiveInfinity, "infinite")]
    [InlineData("vector", "7/16 1/4 5/16", "another order")]
    [InlineData("vector", "5 4 7", "proportions are right")]
    [InlineData("vector", "0.3 0.3 0.3", "sum to 0.9")]
    [InlineData("vector", "31.25 25 43.75", "percentage")]
    [InlineData("vector", "0 0 0", "sum to 0")]
    [InlineData("vector", "0.5 0.25 0.25", "entries for \"2\" and \"0\"")]
    [InlineData("vector", "0.5 0.5", "3 numbers")]
    [InlineData("named", "sun: 3/8, rian: 5/8", "Did you mean \"rain\"?")]
    [InlineData("matrix", "[3/8 5/16; 5/8 11/16]", "transpose")]
    [InlineData("matrix", "[11/16 5/16; 5/8 3/8]", "right places")]
    [InlineData("matrix", "[3/8 5/8; 1/2 1/4]", "Row \"rain\" sums to 0.75")]
    [InlineData("matrix", "[3/8 5/8; 1/2 1/2]", "row \"rain\"")]
    [InlineData("matrix", "[3/8 5/8; 1]", "In row \"rain\"")]
    [InlineData("flag", "maybe", "true or false")]
    [InlineData("state", "rian", "Did you mean")]
    [InlineData("set", "both up", "not complete")]
    [InlineData("set", "both up, one up, none up", "1 does not belong")]
    [InlineData("classes", "{0}, {1}, {2}", "belong together")]
    [InlineData("classes", "{{0, 1, 2}}", "belong apart")]
    [InlineData("classes", "{0, 1, 2}", "belong apart")]
    [InlineData("classes", "0, 1, 2", "brackets of its own")]
    [InlineData("classes", "{0, 2}, {1, 2}", "two of your groups")]
    [InlineData("path", "rain rain", "begins with")]
    [InlineData("paths", "sun rain; rain rain", "Begin each path")]
    [InlineData("parts", "3/11, yes", "part 1 of 2. That is the probability of the opposite")]
    [InlineData("formula", "(3λ + μ)/λ²", "constant factor")]
    [InlineData("formula", "(3λ + x)/λ²", "what you mean by x")]
    [InlineData("formula", "(3λ + μ + x)/λ²", "not depend on x")]
    [InlineData("formula", "(3λ + μ", "never closed")]
    [InlineData("formula", 4, "does not depend")]
    [InlineData("availability", "λ/(μ + 2λ)", "traded places")]
    [InlineData("availability", "(λ + μ)/(λ + 2μ)", "opposite event")]
    [InlineData("function", 0.5, "a function")]
    public void Check_WrongWithItsReason(string id, object answer, string reason)
    {
        var verdict = Check(id, answer);
        Assert.Equal(Outcome.Wrong, verdict.Outcome);
        Assert.Contains(reason, verdict.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_WholeResultWhereOneNumberIsAsked()
    {
        Assert.Contains("`[from, to]`", Check("number", Weather.Power(4)).Message, StringComparison.Ordinal);
        Assert.Contains(
            "`[state]`",
            Check("number", Weather.DistributionAfter(4, "sun")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "`.Probability`",
            Check("number", Weather.Tree("sun", 4).EndingIn("rain")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains("a whole Hitting", Check("number", Weather.Hitting("rain")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_StationaryVectorThatIsNotUnique() =>
        Assert.Equal(Outcome.Wrong, Check("named", Chain.Discrete("[1 0; 0 1]").Stationary()).Outcome);

    [Fact]
    public void Check_TopicWithoutASeed() =>
        Assert.Contains("That is a topic", Check("stationary", 1).Message, StringComparison.Ordinal);

    [Fact]
    public void Check_AnyTextGetsAVerdict()
    {
        string[] pieces =
        [
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            ";",
            ",",
            " ",
            "\n",
            ":",
            "->",
            "/",
            "%",
            "^",
            "0",
            "1",
            "0.5",
            "-",
            "1e999",
            "sun",
            "rain",
            "λ",
            "*",
            "inf",
            "`",
            "$",
        ];
        var (random, questions) = (new SeededRandom(1), new SampleChapter().Questions);
        for (var trial = 0; trial < 300; trial++)
        {
            var text = string.Concat(
                Enumerable.Range(0, random.Next(9)).Select(_ => pieces[random.Next(pieces.Length)])
            );
            Assert.All(questions, question =>
                Assert.True(
                    Audit.Judge(question, text) is var mark
                        && (mark.Outcome == Outcome.Right || mark.Message.ToString().Length > 0),
                    text
                )
            );
        }
    }

    [Fact]
    public void Check_Placeholder() =>
        Assert.All(new SampleChapter().Questions, question =>
            Assert.Equal(Outcome.NotTried, Check(question.Id, Course.ToDo).Outcome)
        );

    [Fact]
    public void Check_Null() => Assert.Contains("given null", Check("number", null).Message, StringComparison.Ordinal);

    [Fact]
    public void Check_UnknownId()
    {
        var verdict = Check("vectro", 1);
        Assert.Equal(Outcome.UnknownQuestion, verdict.Outcome);
        Assert.Contains("Did you mean \"vector\"?", verdict.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_EndlessSequence()
    {
        static IEnumerable<int> Ones()
        {
            while (true)
            {
                yield return 1;
            }
        }

        Assert.Contains("more than 100,000 values", Check("vector", Ones()).Message, StringComparison.Ordinal);
    }
}
