using Markov.Hosting;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>Each kind of answer goes the whole way: proved, carried by the handout, printed and marked.</summary>
[Slow]
public class AnswerKindTests(Lab lab)
{
    private const string Chain = "Chain.Discrete(\"[3/4 1/4; 1/2 1/2]\", [\"sun\", \"rain\"])";

    [Theory]
    [InlineData("\"(1-α-β)^n\"", "", "(1 - (beta + alpha))^n", "(1-α)^n", 2)]
    [InlineData("Symbolic.Parse(\"α/(α+β)\")", "", "1 - β/(α+β)", "β/(α+β)", 1)]
    [InlineData(Chain, ".AnyStates()", "w -> w: 1/2; w -> d: 1/2; d -> w: 1/4; d -> d: 3/4", "[1/2 1/2; 1/2 1/2]", 2)]
    [InlineData(
        $"Markov.Checks.Author.BalanceOf({Chain})",
        "",
        "v_sun = 2 v_rain; v_sun + v_rain = 1",
        "v_sun = v_rain",
        2
    )]
    [InlineData("(mean: 3, variance: 5)", "", "variance = 5, mean = 3", "variance = 3, mean = 5", 2)]
    [InlineData("125", ".In(\"years\")", "125 years", "126 years", 2)]
    public async Task Master_IsProvedCheckedPrintedAndMarked(
        string answer,
        string options,
        string right,
        string wrong,
        int format
    )
    {
        await using var examiner = await ExamineAsync(answer, options + ".Checked()");
        var (master, variant) = (examiner.Master, examiner.Keys.For("student-001"));

        var contents = await new Proof(examiner) { Rehearsals = 1 }.RunAsync(1, [], Lab.Stop);

        var desk = FormCheckTests.Open(contents);
        Assert.StartsWith("✓ Right", desk.Take("q", right).ToString(), StringComparison.Ordinal);
        Assert.StartsWith("✗ Not right", desk.Take("q", wrong).ToString(), StringComparison.Ordinal);
        Assert.Equal(
            [Standing.Right, Standing.Wrong],
            new[] { right, wrong }.Select(given =>
                Marker.Mark(master.Questions[0], variant.Questions["q"], new Response.Text(given)).Standing
            )
        );
        Assert.Contains("Both are given", PrintedSheets.Sheets(master, [variant]), StringComparison.Ordinal);
        Assert.Contains(" right answer:", PrintedSheets.Key(master, [variant]), StringComparison.Ordinal);
        Assert.Equal(format, contents.Format);
    }

    [Theory]
    [InlineData("\"(1-α-β)^n\"", "", "(1-α-β)^t", "uses t")]
    [InlineData("\"(1-α-β)^n\"", "", "α^n", "has the right form")]
    [InlineData("\"α^n\"", "", "(1-α-β)^n", "has the right form")]
    [InlineData("125", ".In(\"years\")", "125 days", "years")]
    public async Task Handout_WarnsOfASymbolOrUnitThatTheQuestionLacks(
        string answer,
        string options,
        string given,
        string reply
    )
    {
        await using var examiner = await ExamineAsync(answer, options);

        var contents = await new Proof(examiner) { Rehearsals = 0 }.RunAsync(1, [], Lab.Stop);

        Assert.Contains(reply, FormCheckTests.Open(contents).Take("q", given).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Proof_OfASolutionThatDropsARemainder_Warns()
    {
        await using var examiner = await ExamineAsync("9/2", "");
        var proof = new Proof(examiner) { Rehearsals = 0 };

        await proof.RunAsync(1, [], Lab.Stop);

        Assert.Contains(proof.Remarks, remark => remark.Contains("`9/2`", StringComparison.Ordinal));
    }

    private Task<Examiner> ExamineAsync(string answer, string options)
    {
        Cell[] cells =
        [
            .. Draft.Opening("quiz", "Quiz"),
            Quiz.Prose("### Question [q, 1 point]\n\nAnswer for step $n$."),
            Quiz.Code("Given(\"Both are given: $α$ and $β$.\");"),
            Quiz.Code(
                $"// BEGIN SOLUTION\nvar mine = {answer};\n// END SOLUTION\n"
                    + $"// BEGIN HIDDEN\nMarking(\"q\"){options};\n// END HIDDEN\nAnswer(\"q\", mine)"
            ),
        ];
        return lab.ExamineAsync(new Master(Quiz.Write(lab.Scratch, cells)));
    }
}
