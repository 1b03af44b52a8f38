using Markov.Problems;
using static Markov.Shorthand;

namespace Markov.Classroom.Tests;

/// <summary>
/// Parts that go on from a chain which the student chose. For [1-a a; b 1-b] the long-run shares are (b, a)/(a + b).
/// </summary>
public class OwnStatesTests(Lab lab)
{
    private const string Renamed = "fine -> fine: 0.9, foul: 0.1; foul -> fine: 0.3, foul: 0.7";

    // Both wet states dry up alike, so the chain lumps to the master's. Its shares are 3/4, 3/40 and 7/40.
    private const string Finer = "D -> D: 0.9, W: 0.1; W -> D: 0.3, WW: 0.7; WW -> D: 0.3, WW: 0.7";

    private static readonly DiscreteChain<Fraction> Weather = Chain.Discrete("[9/10 1/10; 3/10 7/10]", ["dry", "wet"]);

    [Theory]
    [InlineData("D -> D: 0.8, W: 0.2; W -> D: 0.3, W: 0.7", "0.6", 4)]
    [InlineData("W -> D: 0.3, W: 0.7; D -> D: 0.8, W: 0.2", "0.6", 4)]
    [InlineData("D -> D: 0.8, W: 0.2; W -> D: 0.3, W: 0.7", "0.4", 0)]
    public void Rule_ThatLooksUpAState_FindsItUnderItsInitial(string model, string share, int points)
    {
        Func<Rubric, Rubric>[] markings =
        [
            rubric => rubric.AnyStates(),
            rubric => rubric.Observed(state => state.Name),
        ];

        var marks = markings.Select(marking => DryShare(marking).Mark(model, share)[1]);

        Assert.All(marks, mark => Assert.Equal((points, null), (mark.Points, mark.Referral)));
    }

    [Fact]
    public void Rule_ThatLooksUpAState_FindsItInAKnownMistake()
    {
        var paper = DryShare(rubric =>
            rubric.AnyStates().Mistake("dry -> dry: 0.8, wet: 0.2; wet -> dry: 0.3, wet: 0.7", "No.")
        );

        Assert.Equal([0, 4], paper.Points("[0.8 0.2; 0.3 0.7]", 0.6));
    }

    [Theory]
    [InlineData("[0.8 0.2; 0.3 0.7]", "0.6", "no state \"dry\"")]
    [InlineData("dry -> dry: 0.4, wet: 0.6; wet -> dry: 0.4, wet: 0.6", "0.4", "far easier")]
    public void Model_WithoutNamesOrWithEqualRows_IsLeftToThePerson(string model, string share, string why)
    {
        var mark = DryShare(rubric => rubric.AnyStates()).Mark(model, share)[1];

        Assert.Equal(0, mark.Points);
        Assert.Contains(why, mark.Referral, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Renamed, "foul 1/4, fine 3/4", "1/4")]
    [InlineData(Finer, "3/4, 3/40, 7/40", "3/40")]
    public void RightModel_EarnsFullMarksInEveryLaterPart(string model, string shares, string least)
    {
        var marks = ThreeParts(Weather, rubric => rubric.Observed(state => state.Name)).Mark(model, shares, least);

        Assert.All(marks, mark => Assert.Equal((8, false, null), (mark.Points, mark.IsFollowThrough, mark.Referral)));
    }

    [Theory]
    [InlineData(Finer)]
    [InlineData("D -> D: 0.9, W: 0.1; W -> D: 0.5, WW: 0.5; WW -> D: 0.3, WW: 0.7")]
    public void WrongAnswer_InTheStudentsOwnStates_IsReadAndNotFlagged(string model)
    {
        var mark = ThreeParts(Weather, rubric => rubric.Observed(state => state.Name)).Mark(model, "0.5, 0.3, 0.2")[1];

        Assert.Equal((0, false, null), (mark.Points, mark.IsUnread, mark.Referral));
    }

    [Fact]
    public void FreeChoice_OfAnotherSize_IsFollowedThroughTwoParts()
    {
        var paper = ThreeParts(Weather, rubric =>
            rubric.Require((DiscreteChain<Fraction> chain) => chain.Classify().IsIrreducible, "No.")
        );

        Assert.Equal([8, 8, 8], paper.Points(Finer, "3/4, 3/40, 7/40", "3/40"));
        Assert.Equal([8, 8, 0], paper.Points(Finer, "3/4, 3/40, 7/40", "1/4"));
    }

    [Fact]
    public void AnswerKey_CallsWhatDependsOnAChoiceOneRightAnswer()
    {
        static bool[] AreExamples(Paper paper) =>
            [
                .. paper.Master.Questions.Select(question =>
                    Printed(paper, question).Contains("One right", StringComparison.Ordinal)
                ),
            ];

        var free = ThreeParts(Weather, rubric =>
            rubric.Require((DiscreteChain<Fraction> p) => p.States.Count > 1, "No.")
        );

        Assert.Equal([false, false, false], AreExamples(ThreeParts(Weather, rubric => rubric)));
        Assert.Equal([true, true, false], AreExamples(ThreeParts(Weather, rubric => rubric.AnyStates())));
        Assert.Equal([true, true, true], AreExamples(free));
        Assert.Equal([true], AreExamples(new(("a", Checks.Author.BalanceOf(Weather), null))));
    }

    [Fact]
    public void AnswerKey_GivesTheUnit()
    {
        var paper = new Paper(("a", 3, rubric => rubric.In("hours")));

        Assert.Contains("3</code> (hours)", Printed(paper, paper.Master.Questions[0]), StringComparison.Ordinal);
    }

    [Fact, Slow]
    public async Task Handout_KeepsTheMastersStatesOutOfALaterPartOrWarns()
    {
        const string Rule = ".FollowThrough(\"model\", (DiscreteChain<Fraction> p) => p.Stationary(), 0.5)";

        var (followed, remarks) = await PackAsync(Rule);
        var (_, warnings) = await PackAsync("");
        var refusal = await Assert.ThrowsAsync<MasterException>(() => PackAsync($"{Rule}.Checked()"));

        Assert.DoesNotContain("drizzle", System.Text.Json.JsonSerializer.Serialize(followed), StringComparison.Ordinal);
        Assert.Empty(remarks);
        Assert.Contains("a FollowThrough from \"model\"", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Contains("cannot be Checked", refusal.Message, StringComparison.Ordinal);
    }

    private static string Printed(Paper paper, MasterQuestion question) =>
        Page.Solution(question, paper.Variant).ToOutput();

    private static Paper DryShare(Func<Rubric, Rubric> marking) =>
        new(
            ("a", Weather, marking),
            ("b", Frac(3, 4), rubric =>
                rubric.FollowThrough("a", (DiscreteChain<Fraction> p) => p.Stationary()["dry"], 0.5)
            )
        );

    private static Paper ThreeParts(DiscreteChain<Fraction> chain, Func<Rubric, Rubric> marking) =>
        new(
            ("a", chain, marking),
            ("b", chain.Stationary(), rubric =>
                rubric.FollowThrough("a", (DiscreteChain<Fraction> p) => p.Stationary(), 0.5)
            ),
            ("c", Frac(1, 4), rubric => rubric.FollowThrough("b", (StateVector<Fraction> v) => v.Min(), 0.5))
        );

    private async Task<(Checks.HandoutContents, List<string>)> PackAsync(string marking)
    {
        static string Hidden(string code) => $"// BEGIN HIDDEN\n{code};\n// END HIDDEN\n";
        static string Solution(string code) => $"// BEGIN SOLUTION\n{code};\n// END SOLUTION\n";

        var model = Solution("var p = Chain.Discrete(\"[.9 .1; .3 .7]\", [\"fine\", \"drizzle\"])");
        var shares = Solution("var v = p.Stationary()");
        var master = new Master(
            Quiz.Write(
                lab.Scratch,
                [
                    .. Draft.Opening("quiz", "Quiz"),
                    Quiz.Prose("### Model [model, 1 point]"),
                    Quiz.Code($"{model}{Hidden("Marking(\"model\").AnyStates()")}Answer(\"model\", p)"),
                    Quiz.Prose("### Shares [shares, 1 point]"),
                    Quiz.Code($"{shares}{Hidden($"Marking(\"shares\"){marking}")}Answer(\"shares\", v)"),
                ]
            )
        );
        await using var examiner = await lab.ExamineAsync(master);
        List<string> remarks = [];
        return (new HandoutPacker(examiner, remarks).Pack([examiner.Keys.For("student-001")]), remarks);
    }
}
