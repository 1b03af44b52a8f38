using Markov.Hosting;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>What students do to a handout's cells.</summary>
[Slow]
public class EditedNotebookTests(Lab lab)
{
    [Fact]
    public async Task Grade_TheMasterItself_EarnsEveryAutomaticMark() =>
        Assert.Equal(Automatic, (await lab.GradeAsync(Quiz.Cells)).Total());

    [Fact]
    public async Task Grade_CellsDuplicatedSplitAndMoved_LosesNothing()
    {
        var blank = lab.Handout.Single(cell => cell.Source.Contains("Answer(\"next\"", StringComparison.Ordinal));
        var cells = lab.Solved()
            .Change("share", _ =>
                [
                    Code("var share = Frac(7, m);"),
                    Code("using System.Numerics;"),
                    Code("display(share); Answer(\"share\", share)"),
                ]
            )
            .Change("next", cell => [cell, cell, blank]);
        var list = cells.Single(cell => cell.Source.Contains("Answer(\"list\"", StringComparison.Ordinal));

        var result = await lab.GradeAsync([list, .. cells.Change("list", _ => [])]);

        Assert.Equal(Automatic, result.Total());
        Assert.Empty(result.Notices);
    }

    [Theory]
    [InlineData("Answer(\"share\", Solution)", "var Solution = Frac(7, m);")]
    [InlineData("var share = Progress(7);\nAnswer(\"share\", share)", "Fraction Progress(int k) => Frac(k, m);")]
    [InlineData(
        "var box = new Fraction[1];\nbox.Update(7);\nAnswer(\"share\", box[0] / m)",
        "static void Update(this Fraction[] box, int k) => box[0] = k;"
    )]
    [InlineData("Solution(\"x\");\nAnswer(\"share\", Frac(7, m))", "var Solution = 1;")]
    public async Task Grade_OwnNameThatTheKitHasToo_DeclaredFurtherDown_LosesNothing(string answer, string below)
    {
        var result = await lab.GradeAsync(lab.Solved().Change("share", _ => [Code(answer), Code(below)]));

        Assert.Equal(Automatic, result.Total());
        Assert.Empty(result.Notices);
    }

    [Theory]
    [InlineData("class Box { public void Update() { } }\nnew Box().Update();", "void Update() { }")]
    [InlineData("{ var Solution = 1; display(Solution); }", "var Solution = 2;")]
    [InlineData("display(HTML(\"<b>done</b>\"));", "var HTML = \"notes\";")]
    public async Task Grade_NameThatMeansSomethingElseFurtherDown_MovesNoCell(string use, string below)
    {
        Cell[] cells =
        [
            Code("var top = 7;"),
            Code($"{use}\nAnswer(\"share\", Frac(top, m))"),
            Code($"top = 5;\n{below}"),
        ];

        Assert.Equal(Automatic, (await lab.GradeAsync(lab.Solved().Change("share", _ => cells))).Total());
    }

    [Fact]
    public async Task Grade_AnswerThatHangsOnACheck_IsFlagged()
    {
        const string Answer = "Answer(\"share\", Check(\"stationary#1\", 0.5).IsRight ? Frac(7, m) : 0)";
        var result = await lab.GradeAsync(lab.Solved().Change("share", _ => [Code(Answer)]));

        Assert.Contains("reads the verdict of a check", result.Notices.Flags(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Grade_UpdateOfWhatWasNeverDisplayed_NamesItsCell()
    {
        var result = await lab.GradeAsync(lab.Solved().Before("share", "new List<int>().Update(1);"));

        Assert.Contains("Update changes an output", Assert.Single(result.Notices).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Grade_SeveralAnswersOrNone_TheLastCounts()
    {
        var result = await lab.GradeAsync(
            lab.Solved()
                .Change("double", cell => [cell, Code("Answer(\"double\", -1)")])
                .Change("share", cell => [Code("Answer(\"share\", -1)"), cell])
                .Change("next", _ => [])
        );

        Assert.Equal(
            [Standing.Wrong, Standing.Right, Standing.Unanswered, Standing.Right, Standing.Written],
            result.Marks.Select(mark => mark.Standing)
        );
    }

    [Fact]
    public async Task Grade_AnswerTypedInANewCellBelow_IsFound()
    {
        var result = await lab.GradeAsync(
            lab.Handout.Replace("Student(\"\")", "Student(\" Student-002 \")")
                .Change("double", cell => [cell, Code("Answer(\"double\", n + n)")])
                .Change("share", cell => [cell, Code("var share = 7.0 / m;")])
                .Change("next", cell => [cell, Code("int Next(int k) => 1 + k;")])
                .Append(Prose("Typed in a cell of my own."))
        );

        Assert.Equal(("student-002", 1 + 2 + 4), (result.Student, result.Total()));
        Assert.Equal("Typed in a cell of my own.", result.Mark("why").Answer);
    }

    [Fact]
    public async Task Grade_AnswerCellTurnedIntoMarkdown_IsFlaggedWithTheReason()
    {
        var result = await lab.GradeAsync(lab.Solved().Change("share", cell => [Prose(cell.Source)]));

        Assert.Equal(Automatic - 2, result.Total());
        Assert.Contains("answer to \"share\", but it is Markdown", result.Notices.Flags(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Grade_EditedChecksAndPastedOutputs_HaveNoEffect()
    {
        var result = await lab.GradeAsync(
            lab.Solved()
                .Replace("2 points]", "200 points]")
                .Change("share", _ =>
                    [
                        Code(
                            "Marking(\"share\").Within(100).Mistake(3, \"fine\", credit: "
                                + "1);\nConsole.WriteLine(\"✓ Right\");\nAnswer(\"share\", 3)"
                        ) with
                        {
                            Outputs = [CellOutput.Stream("stdout", "✓ Right")],
                        },
                    ]
                )
        );

        Assert.Equal(Automatic - 2, result.Total());
    }

    [Fact]
    public async Task Grade_EditedGivens_AreMarkedAgainstTheRealOnes() =>
        Assert.Equal(
            1 + 4,
            (await lab.GradeAsync(lab.Solved().Replace("Numbers(\"m\").Between(101, 999)", "10"))).Total()
        );

    [Fact]
    public async Task Grade_PartlyRightAnswers_EarnTheirShare()
    {
        var result = await lab.GradeAsync(
            lab.Solved()
                .Replace("Frac(7, m)", "Frac(14, m)")
                .Replace("return k + 1;", "return k > 0 ? k + 1 : throw new Exception();")
                .Replace("m + 3", "0")
        );

        Assert.Equal([1, 1, 2, 6, 0], result.Marks.Select(mark => mark.Points));
        Assert.Equal("You counted twice.", result.Mark("share").Message);
    }

    [Fact]
    public async Task Grade_TooFewDigits_EarnsTheCreditForRounding() =>
        Assert.Equal(
            0.5m,
            (await lab.GradeAsync(lab.Solved().Replace("Frac(7, m)", "(7.0 / m).ToString(\"G2\")")))
                .Mark("share")
                .Points
        );

    [Fact]
    public async Task Feedback_BeforeRelease_HoldsNoHiddenInputOrSolution()
    {
        var result = await lab.GradeAsync(
            lab.Solved()
                .Before("next", "var seen = new List<int>();")
                .Replace("return k + 1;", "seen.Add(k); throw new Exception(\"got \" + k);")
                .Change("list", _ =>
                    [Code("Answer(\"list\", string.Join(' ', seen)); throw new Exception(string.Join(' ', seen));")]
                )
        );
        var grade = Grade.Plain(lab.Master, result);

        Assert.DoesNotMatch("7350|canary", FeedbackPage.Write(lab.Master, grade, null));
        var released = FeedbackPage.Write(lab.Master, grade, lab.Examiner.Keys.For(result.Id!));
        Assert.All(["73501", "solution-canary", "working-canary", "model-canary"], text =>
            Assert.Contains(text, released, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Feedback_OfAFunctionThatHandsInItsInput_DoesNotShowIt()
    {
        var result = await lab.GradeAsync(
            lab.Solved().Replace("return k + 1;", "Answer(\"share\", k); Answer(\"next\", k); return k;")
        );

        Assert.Equal(Automatic - 4, result.Total());
        Assert.DoesNotContain(
            "7350",
            FeedbackPage.Write(lab.Master, Grade.Plain(lab.Master, result), null),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Feedback_OfHugeErrorsAndAnswers_StaysSmall()
    {
        var result = await lab.GradeAsync([
            .. lab.Solved().Replace("Frac(7, m)", "new string('x', 150_000)"),
            Code("throw new Exception(new string('y', 3_000_000));"),
        ]);

        Assert.Equal(Automatic - 2, result.Total());
        Assert.InRange(FeedbackPage.Write(lab.Master, Grade.Plain(lab.Master, result), null).Length, 1000, 20_000);
    }
}
