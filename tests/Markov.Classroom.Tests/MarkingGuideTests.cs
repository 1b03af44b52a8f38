using System.Text.Json;
using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Hosting;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>The examples of docs/marking.md as one master, from its proof to its pages.</summary>
[Slow]
public class MarkingGuideTests(Lab lab)
{
    private static readonly IReadOnlyList<Cell> Guide =
    [
        .. Draft.Opening("quiz", "Quiz"),
        .. Regex
            .Matches(
                File.ReadAllText(Repository.PathTo("docs", "marking.md")).ReplaceLineEndings("\n"),
                "```(markdown|csharp)\n(.*?)\n```",
                RegexOptions.Singleline
            )
            .Select(block => (Language: block.Groups[1].Value, Text: block.Groups[2].Value))
            .Select(block => block.Language == "csharp" ? Quiz.Code(block.Text) : Quiz.Prose(block.Text)),
    ];

    [Fact]
    public async Task Master_IsProved_AndAStudentWhoSlipsIsMarkedAsThePageSays()
    {
        var master = new Master(Quiz.Write(lab.Scratch, Guide));
        await using var examiner = await lab.ExamineAsync(master);
        var contents = await new Proof(examiner) { Rehearsals = 1 }.RunAsync(20, [], Lab.Stop);
        var handout = master.Handout.Open(master.Handout.Cells, contents).Cells;
        var filled = handout
            .Replace("Student(\"\")", "Student(\"student-001\")")
            .Replace("var ferry = ToDo", "var ferry = \"[0.3 0.7; 0.8 0.2]\"")
            .Replace("var shares = ToDo", "var shares = \"8/15, 7/15\"")
            .Replace("var cost = ToDo", "var cost = 420")
            .Replace("var cycle = ToDo", "var cycle = \"[0 1; 1 0]\"")
            .Replace("throw ToDo;", "return square(chain)[state, state];")
            .Change("cost", cell =>
                [cell, Quiz.Code("Func<DiscreteChain<Fraction>, StateMatrix<Fraction>> square = p => p.Power(2);")]
            );

        var result = await GradeAsync(examiner, filled);

        Assert.Equal([0, 3, 2, 1, 0], result.Marks.Select(mark => mark.Points));
        Assert.Contains("`Power`", result.Mark("two-steps").Message, StringComparison.Ordinal);
        Assert.Empty(result.Notices);
        var grade = Grade.Plain(master, result);
        Assert.Contains("Follow-through given", FeedbackPage.Write(master, grade, null), StringComparison.Ordinal);
        Assert.Contains(
            "1 × Follow-through was given",
            ClassReport.Write(master, [grade], []),
            StringComparison.Ordinal
        );
        var carried =
            JsonSerializer.Serialize(contents) + string.Concat(master.Handout.Cells.Select(cell => cell.Source));
        Assert.DoesNotMatch("irreducible|theirs|PeriodOf|Its period", carried);
        Assert.Contains(handout, cell => cell.Source.Contains("format: 2", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("900 * theirs", "90 * theirs", "the follow-through of \"cost\" fails")]
    [InlineData("== 3", "== 4", "Its period is 3")]
    [InlineData("Marking(\"period\")", "Marking(\"period\").Checked()", "\"period\" cannot be Checked")]
    [InlineData("chain[state, via] *", "chain.Power(1)[state, via] *", "its own solution calls Power")]
    [InlineData(
        "Answer(\"cost\", cost)",
        "Answer(\"cost\", ferry.Diagram())",
        "\"cost\" cannot be marked. It is a figure"
    )]
    public async Task Master_WithASlip_IsRefused(string text, string replacement, string message)
    {
        await using var examiner = await lab.ExamineAsync(
            new Master(Quiz.Write(lab.Scratch, Guide.Replace(text, replacement)))
        );

        var error = await Assert.ThrowsAsync<MasterException>(() =>
            new Proof(examiner) { Rehearsals = 0 }.RunAsync(1, [], Lab.Stop)
        );

        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task MasterThatIsOut_WithAChart_WaitsForAPersonsMark()
    {
        var master = new Master(
            Quiz.Write(lab.Scratch, Guide.Replace("Answer(\"cost\", cost)", "Answer(\"cost\", ferry.Diagram())"))
        );
        await using var examiner = await lab.ExamineAsync(master);
        var solved = master.Handout.Open(master.Handout.Solved(), new([], master.Files)).Cells;
        var result = await GradeAsync(examiner, solved.Replace("Student(\"\")", "Student(\"student-001\")"));
        var folder = lab.Folder();
        var sheet = new WrittenSheet(folder, master);

        sheet.Update([result]);

        var grade = Grade.Plain(master, result);
        Assert.Equal((14, 1), (grade.Total, grade.Pending));
        Assert.Contains(
            "\"cost\": The master's answer cannot be marked",
            result.Notices.Flags(),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "cost,student-001",
            File.ReadAllText(Path.Combine(folder, WrittenSheet.FileName)),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "To be marked by a person",
            FeedbackPage.Write(master, grade, examiner.Keys.For("student-001")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task CheckedQuestion_ShowsTheInstructorsOwnMessage()
    {
        var cells = Quiz.Cells.Replace(
            ".Checked()",
            ".Checked().Mistake(n, $\"That is $n = {n}$.\").Mistake(m + 200, \"Not pooled.\")"
        );
        await using var examiner = await lab.ExamineAsync(new Master(Quiz.Write(lab.Scratch, cells)));
        var proof = new Proof(examiner) { Rehearsals = 0 };
        var contents = await proof.RunAsync(1, [], Lab.Stop);
        var n = examiner.Keys.For("student-001").Questions["double"].Question.Key.Mistakes[0].Value;

        var card = (Exercises.Feedback)FormCheckTests.Open(contents).Take("double", n);

        Assert.Contains($"That is n = {n}.", card.ToString(), StringComparison.Ordinal);
        Assert.Contains("<math", CardView.Write(card).ToString(), StringComparison.Ordinal);
        Assert.Contains(proof.Remarks, remark => remark.Contains("not pooled", StringComparison.Ordinal));
        Assert.Equal(Desk.Format, contents.Format);
    }

    private Task<StudentResult> GradeAsync(Examiner examiner, IEnumerable<Cell> cells)
    {
        var uploads = new Intake().Read([lab.Folder(("student-001.ipynb", cells.Bytes()))]);
        return new Grader(examiner, null).GradeAsync(
            Submission.Collate(uploads, examiner.Master, null).Single(),
            Lab.Stop
        );
    }
}
