using Markov.Checks;
using Markov.Exercises;
using Markov.Problems;

namespace Markov.Classroom.Tests;

public class CheckerTests
{
    private static readonly DiscreteChain<Fraction> Cycle = Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]", ["a", "b", "c"]);

    [Theory]
    [InlineData("[0 0 1; 1 0 0; 0 1 0]", 8, "")]
    [InlineData("[0 1/2 1/2 0; 0 0 0 1; 0 0 0 1; 1 0 0 0]", 8, "")]
    [InlineData("[0 0.333 0.333 0.333 0; 0 0 0 0 1; 0 0 0 0 1; 0 0 0 0 1; 1 0 0 0 0]", 8, "")]
    [InlineData("x -> y: 1\ny -> z: 1\nz -> x: 1", 8, "")]
    [InlineData("[0 1; 1 0]", 2, "Its period is 2.")]
    [InlineData("[1 0; 0 1]", 0, "It is not irreducible.")]
    [InlineData("[0 1 0; 0 0 1; 1 1 0]", 0, "sums to 2")]
    [InlineData("[0 1 0; 0 0 1]", 0, "2 rows")]
    public void AnyChainWithPeriodThree_IsJudgedByItsConditions(string given, int points, string message)
    {
        var mark = PeriodThree().Mark(given)[0];

        Assert.Equal(points, mark.Points);
        Assert.Contains(message, mark.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Chain_AsAValueUnderOtherNames_IsAccepted()
    {
        (string, string, int)[] arrows = [("x", "y", 1), ("y", "z", 1), ("z", "x", 1)];
        int[][] rows =
        [
            [0, 0, 1],
            [1, 0, 0],
            [0, 1, 0],
        ];

        Assert.All<object>([arrows, Chain.Discrete(arrows), rows], given =>
            Assert.Equal([8], PeriodThree().Points(given))
        );
    }

    [Theory]
    [InlineData("1, 2, 3, 4", 8)]
    [InlineData("10", 8)]
    [InlineData("4, 5", 0)]
    public void Array_MayHaveAnyLength(string given, int points)
    {
        int[] example = [4, 6];
        var paper = new Paper(
            ("a", example, rubric => rubric.PartialCredit().Require((int[] v) => v.Sum() == 10, "No."))
        );

        Assert.Equal([points], paper.Points(given));
    }

    [Fact]
    public void Checker_ThatThrows_LeavesTheAnswerToAPerson()
    {
        var paper = new Paper(("a", 5, rubric => rubric.Require((int n) => 10 % n == 0, "No divisor.")));

        var mark = paper.Mark(0)[0];

        Assert.Equal(Standing.Written, mark.Standing);
        Assert.Contains("DivideByZeroException", mark.Referral, StringComparison.Ordinal);
        Assert.DoesNotContain("DivideByZero", mark.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Lesson_JudgesAlike_AndRefusesAnExampleThatFails()
    {
        static Question Multiple(int example) =>
            new Question("q", "Q", () => example).Require((int n) => n % 3 == 0, n => $"{n} leaves {n % 3}.");

        var tutor = new Tutor(Timeout.InfiniteTimeSpan);

        Assert.Equal(Outcome.Right, tutor.Check(Multiple(3), "12").Outcome);
        Assert.Equal("14 leaves 2.", tutor.Check(Multiple(3), 14).Message);
        Assert.Throws<MarkovException>(() => Markability.RequireSound(Multiple(4)));
    }

    [Fact]
    public void Require_WithAMistake_IsRefused() =>
        Assert.Throws<MarkovException>(() =>
            new Paper(("a", 3, rubric => rubric.Require((int n) => n > 0, "No.").Mistake(4, "Four.")))
        );

    private static int? PeriodOf(DiscreteChain<Fraction> chain) => chain.Classify().Classes[0].Period;

    private static Paper PeriodThree() => new(("a", Cycle, Conditions));

    private static Rubric Conditions(Rubric rubric) =>
        rubric
            .Require((DiscreteChain<Fraction> chain) => chain.Classify().IsIrreducible, "It is not irreducible.")
            .Require<DiscreteChain<Fraction>>(
                chain => PeriodOf(chain) == 3,
                chain => $"Its period is {PeriodOf(chain)}.",
                0.25
            );
}
