using Markov.Problems;
using static Markov.Shorthand;

namespace Markov.Classroom.Tests;

/// <summary>For [1-a a; b 1-b] the long-run share of the second state is a/(a + b), from which all values here come.</summary>
public class FollowThroughTests
{
    private const string Swapped = "[0.1 0.9; 0.3 0.7]";
    private const string Identity = "[1 0; 0 1]";

    private static readonly DiscreteChain<Fraction> Weather = Chain.Discrete("[9/10 1/10; 3/10 7/10]", ["sun", "rain"]);

    public static TheoryData<int> Spellings => [.. Enumerable.Range(0, SwappedMatrices.Length)];

    private static object[] SwappedMatrices =>
        [
            Swapped,
            new[,]
            {
                { 0.1, 0.9 },
                { 0.3, 0.7 },
            },
            Chain.Discrete("[0.7 0.3; 0.9 0.1]", ["rain", "sun"]),
            new[] { ("sun", "sun", 0.1), ("sun", "rain", 0.9), ("rain", "sun", 0.3), ("rain", "rain", 0.7) },
        ];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void ThreeParts_AfterASwapHoweverWritten_EarnTheirShares(int spelling)
    {
        var marks = ThreeParts().Mark(SwappedMatrices[spelling], "1/4, 3/4", 75);

        Assert.Equal([0, 6, 8], marks.Select(mark => mark.Points));
        Assert.Equal([false, true, true], marks.Select(mark => mark.IsFollowThrough));
        Assert.Contains("your own answer to \"Part a\", and so earns 75%", marks[1].Message, StringComparison.Ordinal);
        Assert.All(marks, mark => Assert.Null(mark.Referral));
    }

    [Theory]
    [InlineData("[0.9 0.1; 0.3 0.7]", "3/4, 1/4", "25", 8, 8, 8)]
    [InlineData(Swapped, "3/4, 1/4", "25", 0, 8, 8)]
    [InlineData(Swapped, "0.4, 0.6", "60", 0, 0, 8)]
    [InlineData(Swapped, "0.4, 0.6", "75", 0, 0, 0)]
    [InlineData("[0.9 0.1; 0.3 0.7]", "1/4, 3/4", "75", 8, 0, 8)]
    [InlineData(null, "1/4, 3/4", "75", 0, 0, 8)]
    [InlineData("no idea", "1/4, 3/4", "75", 0, 0, 8)]
    [InlineData(Swapped, null, "75", 0, 0, 0)]
    [InlineData("[0.333 0.666; 0.222 0.777]", "1/4, 3/4", "75", 0, 6, 8)]
    [InlineData("[0.4 0.6; 0.3 0.7]", "0.333, 0.667", "200/3", 0, 6, 8)]
    [InlineData("[0.4 0.6; 0.3 0.7]", "0.33, 0.67", "200/3", 0, 0, 8)]
    [InlineData("[0.4 0.6; 0.3 0.7]", "0.33, 0.67", "67", 0, 0, 8)]
    public void ThreeParts_EarnWhatFollows(string? a, string? b, string c, int first, int second, int third) =>
        Assert.Equal([first, second, third], ThreeParts().Points(a, b, c));

    [Fact]
    public void EarlierAnswer_ThatIsMissing_IsGivenAsTheReason() =>
        Assert.Contains(
            "missing or cannot be read",
            ThreeParts().Mark(null, "1/4, 3/4")[1].Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("[0.9 0.3; 0.1 0.7]", "1/4, 3/4", "sums to 1.2")]
    [InlineData("[0 1; 1 0]", "1/2, 1/2", "far easier")]
    [InlineData("[0.2 0.8; 0.2 0.8]", "0.2, 0.8", "far easier")]
    [InlineData("[1 0; 0.3 0.7]", "1, 0", "far easier")]
    [InlineData(Identity, "1/4, 3/4", "stopped with an error")]
    public void EarlierAnswer_ThatIsNoChainOrTooEasy_IsLeftToThePerson(string a, string b, string why)
    {
        var mark = ThreeParts().Mark(a, b)[1];

        Assert.Equal((0, false), (mark.Points, mark.IsFollowThrough));
        Assert.Contains(why, mark.Referral, StringComparison.Ordinal);
        Assert.Contains("instructor", mark.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Answer_SpoiltByADivision_IsNotFlaggedForARuleThatFailed()
    {
        var (paper, zeros) = (ThreeParts(), ResponseReader.Read("0, 0"));
        string? ReferralOf(Response shares)
        {
            Dictionary<string, string> answers = new()
            {
                ["a"] = ResponseJson.Write(ResponseReader.Read("[0 0; 0 0]")),
                ["b"] = ResponseJson.Write(shares),
            };
            return Marker.MarkAll(paper.Master, paper.Variant, Evidence.None with { Answers = answers })[1].Referral;
        }

        Assert.NotNull(ReferralOf(zeros));
        Assert.Null(ReferralOf(new Response.Divided(zeros, [new("3/4")])));
    }

    [Fact]
    public void EarlierAnswer_RightButRounded_IsFollowedToo()
    {
        var paper = new Paper(
            ("a", Frac(2, 3), null),
            ("b", 150, rubric => rubric.FollowThrough("a", (Fraction p) => 1 / (p - Frac(66, 100)), credit: 1))
        );

        Assert.Equal([8, 8], paper.Points(0.667, 142.9));
        Assert.Equal([8, 0], paper.Points(Frac(2, 3), 142.9));
    }

    [Theory]
    [InlineData("5", "7", "35", 4)]
    [InlineData("2", "7", "14", 4)]
    [InlineData("5", null, "15", 0)]
    [InlineData("5", "2", "10", 7)]
    [InlineData("5", "4", "20", 4)]
    public void TwoSources_AndKnownMistakes_GiveTheBest(string a, string? b, string c, int points)
    {
        static Rubric Marking(Rubric rubric) =>
            rubric
                .FollowThrough("a", "b", (int x, double y) => x * y, credit: 0.5)
                .Mistake(10, "Ten.", credit: 0.875)
                .Mistake(20, "Twenty.", credit: 0.25);

        Assert.Equal(points, new Paper(("a", 2, null), ("b", 3, null), ("c", 6, Marking)).Points(a, b, c)[2]);
    }

    [Theory]
    [InlineData("5, 10, 15, 20", 4)]
    [InlineData("5, 10, 15, 21", 3)]
    [InlineData("2, 4, 6, 20", 6)]
    public void PartialCredit_AgainstEitherKey_GivesTheBest(string given, int points)
    {
        static int[] Multiples(int n) => [n, 2 * n, 3 * n, 4 * n];
        var paper = new Paper(
            ("a", 2, null),
            ("b", Multiples(2), rubric => rubric.PartialCredit().FollowThrough<int>("a", Multiples, credit: 0.5))
        );

        Assert.Equal(points, paper.Points(5, given)[1]);
    }

    [Fact]
    public void Formula_ArrivesAsASymbolic()
    {
        var paper = new Paper(
            ("a", Symbolic.Parse("p/(p+q)"), null),
            ("b", Symbolic.Parse("(p+q)/p"), rubric =>
                rubric.FollowThrough("a", (Symbolic share) => 1 / share, credit: 1)
            )
        );

        Assert.Equal([0, 8], paper.Points("q/(q + p)", "1 + p/q"));
    }

    [Fact]
    public void Generator_ArrivesAsAContinuousChain()
    {
        var paper = new Paper(
            ("a", Chain.Continuous("[-1 1; 3 -3]", ["up", "down"]), null),
            ("b", Frac(1, 4), rubric =>
                rubric.FollowThrough("a", (ContinuousChain<double> q) => q.Stationary()["down"], 1)
            )
        );

        Assert.Equal([0, 8], paper.Points("[-2 2; 3 -3]", 0.4));
    }

    [Fact]
    public void Model_InTheStudentsOwnStates_IsFollowedIntoANumberAndIntoEquations()
    {
        var paper = new Paper(
            ("a", Weather, rubric => rubric.AnyStates()),
            ("b", Frac(3, 4), rubric =>
                rubric.FollowThrough("a", (DiscreteChain<Fraction> p) => p.Stationary().Max(), 1)
            ),
            ("c", Checks.Author.BalanceOf(Weather), rubric =>
                rubric.FollowThrough("a", (DiscreteChain<Fraction> p) => Checks.Author.BalanceOf(p), 0.5)
            )
        );
        const string Right = "wet -> dry: 0.3; wet -> wet: 0.7; dry -> wet: 0.1; dry -> dry: 0.9";
        const string Wrong = "wet -> dry: 0.3; wet -> wet: 0.7; dry -> wet: 0.2; dry -> dry: 0.8";

        Assert.Equal([0, 8, 4], paper.Points(Wrong, 0.6, "0.2 v_dry = 0.3 v_wet; v_dry + v_wet = 1"));
        Assert.Equal([8, 8, 8], paper.Points(Right, 0.75, "0.1 v_dry = 0.3 v_wet; v_dry + v_wet = 1"));
    }

    [Fact]
    public void Rule_ThatGivesNull_DeclinesWithoutAFlag()
    {
        var paper = new Paper(
            ("a", 2, null),
            ("b", 4, rubric => rubric.FollowThrough("a", (int n) => n > 9 ? null : 2 * n, credit: 1))
        );

        Assert.Equal((0, null), (paper.Points(10, 20)[1], paper.Mark(10, 20)[1].Referral));
    }

    [Fact, Slow]
    public void Rule_ThatNeverEnds_IsFlagged()
    {
        static object Halvings(int n)
        {
            var count = 0;
            for (; n != 1; n /= 2)
            {
                count++;
            }

            return count;
        }

        var paper = new Paper(("a", 8, null), ("b", 3, rubric => rubric.FollowThrough<int>("a", Halvings, credit: 1)));

        Assert.Contains("did not end", paper.Mark(0, 5)[1].Referral, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("6", "12", 8)]
    [InlineData("6", "6", 0)]
    [InlineData("3", "6", 8)]
    [InlineData("4", "8", 4)]
    public void FreeChoice_ThatIsRight_ReplacesTheMastersAnswer(string a, string b, int points)
    {
        var paper = new Paper(
            ("a", 3, rubric => rubric.Require((int n) => n % 3 == 0, "No multiple of 3.")),
            ("b", 6, rubric => rubric.FollowThrough("a", (int n) => 2 * n, credit: 0.5))
        );

        Assert.Equal(points, paper.Points(a, b)[1]);
    }

    [Fact]
    public void FreeChoice_OfAnotherSize_IsFollowed()
    {
        var cycle = Chain.Discrete("[0 1; 1 0]");
        var paper = new Paper(
            ("a", cycle, rubric => rubric.Require((DiscreteChain<Fraction> p) => p.Classify().IsIrreducible, "No.")),
            ("b", cycle.Stationary(), rubric =>
                rubric.FollowThrough("a", (DiscreteChain<Fraction> p) => p.Stationary(), 1)
            )
        );

        Assert.Equal([8, 8], paper.Points("[0 1 0; 0 0 1; 1 0 0]", "1/3, 1/3, 1/3"));
        Assert.Equal([8, 0], paper.Points("[0 1 0; 0 0 1; 1 0 0]", "1/2, 1/2"));
    }

    [Fact]
    public void Rule_ThatMissesTheMastersAnswer_IsFoundAndNotUsed()
    {
        var paper = new Paper(
            ("a", 2, null),
            ("b", 4, rubric => rubric.FollowThrough("a", (int n) => 3 * n, credit: 1))
        );

        var mark = paper.Mark(5, 15)[1];

        Assert.Equal(0, mark.Points);
        Assert.Contains("gives 6, and the master's answer is 4", mark.Referral, StringComparison.Ordinal);
    }

    [Fact]
    public void Rule_OfAnotherTypeThanTheAnswer_IsToldTheTypes()
    {
        var paper = new Paper(
            ("a", 2, null),
            ("b", 4, rubric => rubric.FollowThrough("a", (double[] v) => v[0], credit: 1))
        );
        var posed = paper.Variant.Questions["b"];

        var fault = new RuleKeys(posed.Rubric.Rules[0], posed, paper.Variant).Fault();

        Assert.Contains("cannot be taken as double[]", fault, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("b")]
    [InlineData("z")]
    public void Source_ThatIsNotFurtherUp_IsRefused(string source) =>
        Assert.Throws<MarkovException>(() =>
            new Paper(("a", 2, rubric => rubric.FollowThrough(source, (int n) => n, credit: 1)), ("b", 2, null))
        );

    private static Paper ThreeParts() =>
        new(
            ("a", Weather, null),
            ("b", Weather.Stationary(), rubric =>
                rubric.FollowThrough("a", (DiscreteChain<Fraction> p) => p.Stationary(), 0.75)
            ),
            ("c", Frac(25, 1), rubric => rubric.FollowThrough("b", (StateVector<Fraction> v) => 100 * v["rain"], 1))
        );
}
