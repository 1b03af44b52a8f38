using System.Text.Json;
using static Markov.Exercises.Tests.ModelVerdicts;

namespace Markov.Exercises.Tests;

/// <summary>What people write around the numbers of a chain or of equations: factors, units, labels and mixed numbers.</summary>
public class WrittenFormTests
{
    private const string Repair = "up -> find: 1/2; find -> mend: 8; mend -> up: 8/3";

    private static readonly Question Weather = Asking("[2/3 1/3; 1/4 3/4]").AnyStates();
    private static readonly Question PerDay = Asking(Repair).AnyStates(rates: true).In("per day");
    private static readonly Question Balance = Asking(
        Author.BalanceOf(Chain.Continuous((0, 1, 3), (1, 0, 2), (1, 2, 1), (2, 1, 4)))
    );

    [Theory]
    [InlineData("(1/12)*[8 4; 3 9]", Right)]
    [InlineData("P = [8 4; 3 9]/12", Right)]
    [InlineData(@"\frac{1}{12}\begin{pmatrix}8&4\\3&9\end{pmatrix}", Right)]
    [InlineData("[2/3 1/4; 1/3 3/4]'", Right)]
    [InlineData("[2/3 1/3; 1/4 3/4]'", Wrong, "columns do add up")]
    [InlineData("(1/10)*[8 4; 3 9]", Wrong, "add up to 6/5")]
    [InlineData("a -> a: 0.(6); a -> b: 0.333...; b -> a: 1 in 4; b -> b: 0.75.", Right)]
    [InlineData("start -> start: 2/3, b: 1/3; b -> b: 3/4, start: 1/4", Right)]
    [InlineData("k=0 -> k=0: 2/3; k=0 -> k=1: 1/3; k=1 -> k=0: 1/4; k=1 -> k=1: 3/4", Right)]
    [InlineData("1 -> 1 2/3\n1 -> -1 1/3\n -1 -> 1 1/4\n -1 -> -1 3/4", Right)]
    [InlineData("a -> a 1 - 1/3, a -> b 1/3, b -> a 1/4, b -> b 3/4", Right)]
    public void Chain_IsRead(string typed, string verdict, string words = "") => Expect(Weather, typed, verdict, words);

    [Fact]
    public void Arrows_MayBeRecords()
    {
        var chain = Chain.Continuous(("up", "find", 0.5), ("find", "mend", 8), ("mend", "up", 8.0 / 3));

        Expect(PerDay, chain.Arrows, Right);
        Expect(
            PerDay,
            chain.Arrows.Select(arrow => new
            {
                arrow.Weight,
                arrow.To,
                arrow.From,
            }),
            Right
        );
        Expect(
            PerDay,
            chain.Arrows.Select(arrow => new
            {
                To = arrow.From,
                From = arrow.To,
                arrow.Weight,
            }),
            Wrong
        );
    }

    [Theory]
    [InlineData("2⅔", Right)]
    [InlineData("2 2/3", Right)]
    [InlineData(@"2\frac{2}{3}", Right)]
    [InlineData("2.67/day", Right)]
    [InlineData("8/3 repairs per day", Right)]
    [InlineData("1/9 per hour", Right, "converted")]
    [InlineData("0.111/h", Right, "converted")]
    [InlineData("8/3 per hour", Wrong, "at rate 64")]
    [InlineData("9 hours", Unread, "has the unit \"hours\"")]
    public void Rate_IsRead(string rate, string verdict, string words = "") =>
        Expect(PerDay, $"a -> b: 1/2; b -> c: 8; c -> a: {rate}", verdict, words);

    [Fact]
    public void Symbol_IsNoUnit()
    {
        var question = Asking("a -> b: 1/h; b -> a: 2").AnyStates(rates: true).In("per day");

        Expect(question, "x -> y: 2 per day; y -> x: 1/h", Right);
        Expect(question, "x -> y: 2; y -> x: 24", Wrong);
    }

    [Fact]
    public void Unit_NeedsTheQuestionToStateOne()
    {
        const string Typed = "(1/144) [-3 3 0; 0 -48 48; 16 0 -16] per hour";
        var form = JsonSerializer.Deserialize<Form>(
            JsonSerializer.Serialize(Form.Of(PerDay.Key.Shape, revealing: false))
        )!;

        Expect(PerDay, Typed, Right);
        Expect(Asking(Repair).AnyStates(rates: true), Typed, Unread, "Give a number alone");
        Assert.Equal(
            PerDay.Key.Shape.Read(new Response.Text(Typed)),
            ModelKey.FromForm(form)!.Read(new Response.Text(Typed))
        );
    }

    [Theory]
    [InlineData("(1) 3v0 = 2v1\n(2) v1 = 4v2\n(3) v0 + v1 + v2 = 1", Right)]
    [InlineData("3v0 = 2v1  (1)\nv1 = 4v2  (2)\nv0 + v1 + v2 = 1", Right)]
    [InlineData("1. 3v0 = 2v1\n2. v1 = 4v2\n3. v0 + v1 + v2 = 1", Right)]
    [InlineData("cut 1: 3v0 = 2v1\ncut 2: v1 = 4v2 // or v2 = v1/4\ntotal: v0 + v1 + v2 = 1", Right)]
    [InlineData("(3) v0 = v1 (2); v1 = v2 (4); v0 + v1 + v2 = (1)", Right)]
    [InlineData("(1) 3v0 = 2v1\n(2) v1 = 8v2\n(3) v0 + v1 + v2 = 1", Wrong, "`v1 = 8v2` is false")]
    [InlineData("v1 = 1½ v0; v1 = 4v2; v0 + v1 + v2 = 1", Right)]
    [InlineData(@"v_1 = 1\frac{1}{2} v_0; v_1 = 4v_2; \sum_{j=0}^{2} v_j = 1", Right)]
    [InlineData(@"v_0 = v_1\frac{2}{3}; v_1 = \frac{2^{3}}{2} v_2; \sum_j v_j = 1", Right)]
    [InlineData(@"3v0 = 2v1; v1 = 4v2; \sum_{j=1}^{2} v_j = 1", Unread)]
    [InlineData(@"3v0 = 2v1; v1 = 4v2; \sum_1^2 v_j = 1", Unread)]
    [InlineData("- 3v0 = 2v1\n- v1 = 4v2\n- v0 + v1 + v2 = 1", Unread, "bullet")]
    [InlineData("- 3v0 + 2v1 = 0\n- v1 + 4v2 = 0\nv0 + v1 + v2 = 1", Right)]
    public void Equations_AreRead(string typed, string verdict, string words = "") =>
        Expect(Balance, typed, verdict, words);

    [Fact]
    public void Definition_MayBeUsedByStudentAndAuthor()
    {
        var walk = Asking("a -> a: q, b: p; b -> a: 1").AnyStates().Domain("0 <= p", "q = 1 - p");
        var queue = Asking("λ x = μ y; x + y = 1").AnyEquations(["x", "y"]).Domain("ρ = λ m", "m = 1/μ");

        Expect(walk, "[1-p p; 1 0]", Right);
        Expect(walk, "[0 1; 1-q q]", Right);
        Expect(walk, "[p q; 1 0]", Wrong);
        Expect(queue, "y = ρ x; x + y = 1", Right);
        Expect(queue, @"\frac1\mu x = \frac1\lambda y; x + y = 1", Right);
        Expect(queue, "x = ρ y; x + y = 1", Wrong);
    }
}
