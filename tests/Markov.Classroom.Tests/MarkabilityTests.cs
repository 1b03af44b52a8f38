using System.Numerics;
using Markov.Checks;
using Markov.Display;
using Markov.Problems;

namespace Markov.Classroom.Tests;

public class MarkabilityTests
{
    private static readonly DiscreteChain<Fraction> Coin = Chain.Discrete("[1/2 1/2; 1/3 2/3]");

    private static readonly Dictionary<string, object> Unmarkable = new()
    {
        ["a figure"] = Coin.Diagram(),
        ["a report"] = new ReportBuilder().Heading("Title").ToReport(),
        ["a class"] = new Named("x"),
        ["an anonymous object"] = new { Mean = 1 },
        ["a record of decimals"] = new Interval(0.1, 0.2),
        ["a record of a list"] = new Holder([1, 2]),
        ["a date"] = DateTime.UnixEpoch,
        ["a list"] = new[] { Coin.Diagram() },
        ["a tuple"] = (1, new object()),
        ["a dictionary"] = new Dictionary<string, object> { ["a"] = Coin.Diagram() },
        ["a list of functions"] = new Func<int>[] { () => 1 },
    };

    private static readonly Dictionary<string, object> Markable = new()
    {
        ["an enum"] = DayOfWeek.Monday,
        ["a record that is a state"] = new Place(2, DayOfWeek.Friday, "quay"),
        ["a path of records"] = new[] { new Place(1, DayOfWeek.Monday, "a"), new Place(2, DayOfWeek.Monday, "b") },
        ["a chain"] = Coin,
        ["a complex number"] = new Complex(0, 1),
        ["a closed form"] = Coin.PowerFormula()["0", "1"],
        ["classes"] = Coin.Classify(),
        ["eigenvalues"] = Coin.Eigenvalues(),
        ["periods, one of them none"] = Chain.Discrete("[0 1; 0 1]").Classify().Periods,
        ["a formula"] = Symbolic.Parse("p + q"),
        ["a tuple"] = (1, "rain", true),
    };

    public static TheoryData<string> Refused => [.. Unmarkable.Keys];

    public static TheoryData<string> Accepted => [.. Markable.Keys];

    [Theory]
    [MemberData(nameof(Refused))]
    public void Answer_ThatCannotBeMarked_IsLeftToAPerson(string kind)
    {
        var paper = new Paper(("a", Unmarkable[kind], null), ("b", 2, null));

        var marks = paper.Mark(Unmarkable[kind], 2);

        Assert.Equal([Standing.Written, Standing.Right], marks.Select(mark => mark.Standing));
        Assert.Contains("cannot be marked", marks[0].Referral, StringComparison.Ordinal);
        Assert.Throws<MarkovException>(() => Markability.RequireType(new("q", "Q", () => Unmarkable[kind])));
    }

    [Theory]
    [MemberData(nameof(Accepted))]
    public void Answer_ThatCanBeMarked_Is(string kind) =>
        Assert.Equal([8], new Paper(("a", Markable[kind], null)).Points(Markable[kind]));

    [Fact]
    public void Object_ListedAsAState_IsMarked() =>
        Assert.Equal(
            [8],
            new Paper(("a", new Named("x"), rubric => rubric.Among(new Named("x"), new Named("y")))).Points("x")
        );

    [Fact]
    public void Function_ThatReturnsAFigure_CannotBeMarked()
    {
        var paper = new Paper(("a", (int _) => (object)Coin.Diagram(), rubric => rubric.Inputs(1)));

        Assert.StartsWith("It returns a figure", paper.Variant.Questions["a"].Unmarkable, StringComparison.Ordinal);
    }

    [Fact]
    public void Null_AsTheMastersAnswer_IsNeverASilentZero()
    {
        var paper = new Paper(("a", null, null));

        Assert.Equal(Standing.Right, paper.Mark("none")[0].Standing);
        Assert.Equal(Standing.Written, paper.Mark(3)[0].Standing);
        Assert.Throws<MarkovException>(() => Markability.RequireSound(new("q", "Q", () => null)));
    }

    [Fact]
    public void StudentsAnswer_ThatCannotBeRead_IsToldSoAndFlagged()
    {
        var paper = new Paper(("a", 0.5, null));
        var (unread, wrong) = (paper.Mark("1/2/ +")[0], paper.Mark(0.7)[0]);

        Assert.Equal(["Cannot be read", "Not right"], new[] { unread, wrong }.Select(FeedbackPage.Verdict));
        Assert.NotNull(unread.Referral);
        Assert.Null(wrong.Referral);
    }

    [Fact]
    public void WholeNumberDivision_HasItsOwnHeading()
    {
        var paper = new Paper(("a", 4.5, rubric => rubric.Mistake(4, "Only the late months.")));
        var divided = new Response.Divided(ResponseReader.Read(4), [new WholeDivision("9/2")]);

        var mark = Marker.Mark(paper.Master.Questions[0], paper.Variant.Questions["a"], divided);

        Assert.Equal("Whole-number division in the code.", mark.Mistake);
    }

    private sealed record Place(int Floor, DayOfWeek Day, string Name);

    private sealed record Holder(int[] Values);

    private sealed class Named(string name)
    {
        public override string ToString() => name;
    }
}
