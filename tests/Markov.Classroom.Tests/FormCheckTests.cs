using System.Text.Json;
using Markov.Checks;
using Markov.Display;
using Markov.Problems;
using static Markov.Shorthand;

namespace Markov.Classroom.Tests;

/// <summary>What a handout says of an answer.</summary>
public class FormCheckTests
{
    private const string Reminder = "If you rounded, give at least 3 significant digits";

    [Theory]
    [InlineData(0.25, true)]
    [InlineData(0.033, true)]
    [InlineData(4.5, true)]
    [InlineData("33%", true)]
    [InlineData(0.333, false)]
    [InlineData(0.0333, false)]
    [InlineData(12.5, false)]
    [InlineData(7.0, false)]
    [InlineData("0.250", false)]
    [InlineData("1/4", false)]
    public void ShortDecimal_GetsAReminderAndNoWarning(object given, bool isReminded)
    {
        var reply = Open(Frac(1, 3)).Take("q", given).ToString();

        Assert.Equal(isReminded, reply.Contains(Reminder, StringComparison.Ordinal));
        Assert.DoesNotContain("warning", reply, StringComparison.Ordinal);
    }

    [Fact]
    public void ShortDecimal_AmongLongOnesInAPlainTableOrAsAnEstimate_IsLeftAlone()
    {
        var matrix = Open(Chain.Discrete("[0 1; 1 0]"));
        Assert.DoesNotContain("rounded", matrix.Take("q", "[0.3 0.7; 0.85 0.15]").ToString(), StringComparison.Ordinal);
        Assert.Contains("rounded", matrix.Take("q", "[0.33 0.67; 0.8 0.2]").ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain(
            "rounded",
            Open(new[] { 0.1, 0.9 }).Take("q", "0.25, 0.125").ToString(),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(
            "rounded",
            Open(0.3, rubric => rubric.Within(0.05)).Take("q", 0.3).ToString(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData("0.33")]
    [InlineData("x/2")]
    [InlineData(17)]
    public void Reply_IsTheSameWhateverTheKey(object given)
    {
        object[] keys = [Frac(1, 4), Frac(1, 3), 0.33, 17, 1e-9];

        Assert.Single(keys.Select(key => Open(key).Take("q", given).ToString()).Distinct());
    }

    [Fact]
    public void WholeNumberDivision_IsWarnedOfAndListed()
    {
        var desk = Open(4.5);
        WholeDivision[] divisions = [new("9/2")];

        var reply = desk.Take("q", new Response.Divided(ResponseReader.Read(4), divisions)).ToString();

        Assert.All(["with a warning", WholeDivision.Explain(divisions)], part =>
            Assert.Contains(part, reply, StringComparison.Ordinal)
        );
        Assert.Contains("whole-number division", desk.Summary().ToString(), StringComparison.Ordinal);
        desk.Take("q", "9/2");
        Assert.DoesNotContain("division", desk.Summary().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void ShortDecimal_InAModel_GetsTheReminder()
    {
        var desk = Open(Chain.Discrete("[1/3 2/3; 1 0]"), rubric => rubric.AnyStates());

        Assert.Contains(Reminder, desk.Take("q", "[0.33 0.67; 1 0]").ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void OtherUnit_ThatIsConverted_IsEchoed() =>
        Assert.Contains(
            "0.5",
            Open(2, rubric => rubric.In("hours")).Take("q", "30 minutes").ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void ForbiddenSolver_IsNamedAndListed()
    {
        var desk = Open(new HandoutQuestion("q", "Q") { Parameters = 1, Ban = new([]) });

        var reply = desk.Take("q", (DiscreteChain<Fraction> chain) => chain.Stationary()).ToString();

        Assert.All([reply, desk.Summary().ToString()], text =>
            Assert.Contains("Stationary", text, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("[0 1; 1 0]", "has the right form")]
    [InlineData("[0 1 0; 0 0 1; 1 0 0]", "has the right form")]
    [InlineData("seven", "asks for a chain")]
    public void AnyChain_HasTheRightFormAtAnySize(string given, string reply) =>
        Assert.Contains(
            reply,
            Open(new HandoutQuestion("q", "Q") { IsDiscreteChain = true }).Take("q", given).ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void NamedTuple_IsEchoedWithItsNames()
    {
        var given = new Response.Items([ResponseReader.Read(7), ResponseReader.Read(3)], IsTuple: true)
        {
            Names = ["variance", "mean"],
        };
        var paper = new Paper(("q", (3, 7), rubric => rubric.Parts("mean", "variance")));

        var mark = Marker.Mark(paper.Master.Questions[0], paper.Variant.Questions["q"], given);
        var receipt = new FormCheck(new("q", "Q"), isMaster: false).OfValue(given, () => null);

        Assert.Equal((8, "(variance: 7, mean: 3)"), (mark.Points, mark.Answer));
        Assert.Contains("(variance: 7, mean: 3)", receipt.Message.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void StoredMessage_KeepsItsMathematics()
    {
        var message = (
            (Phrase)$"From {(State)"<rain>"}, $p_(ij)^2 - √({Frac(1, 3)}) <= |-x|$ and $'if' [1 2]$."
        ).ToProse();
        static string Html(Prose text) => HtmlWriter.Write(text).ToString();

        var read = StoredText.Read(
            JsonSerializer.Deserialize<StoredText[]>(JsonSerializer.Serialize(StoredText.Write(message)))
        );

        Assert.Contains("<mfrac>", Html(read), StringComparison.Ordinal);
        Assert.Equal(Html(message), Html(read));
    }

    internal static NotebookDesk Open(object answer, Func<Rubric, Rubric>? marking = null)
    {
        var key = new Paper(("q", answer, marking)).Variant.Questions["q"].Question.Key;
        return Open(
            new HandoutQuestion("q", "Q") { Form = Form.Of(key.Shape, revealing: false), Tolerance = key.Tolerance }
        );
    }

    private static NotebookDesk Open(HandoutQuestion question) =>
        Open(new HandoutContents([question], new Dictionary<string, byte[]>()));

    internal static NotebookDesk Open(HandoutContents contents)
    {
        var desk = new NotebookDesk("quiz", HandoutContents.Decode(contents.Encode()), "1", null);
        desk.SignIn("student-001");
        return desk;
    }
}
