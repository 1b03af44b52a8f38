using System.Text.Json;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>A master that asks for a model and for equations, from its proof to its marks.</summary>
public class ModellingTests(Lab lab)
{
    private const string Spells =
        "dry -> dry: 3/4; dry -> onset: 1/4; onset -> dry: 1/2; onset -> settled: 1/2; "
        + "settled -> dry: 1/5; settled -> settled: 4/5";

    private static readonly IReadOnlyList<Hosting.Cell> Cells =
    [
        .. Draft.Opening("models", "Models"),
        Code("var p = Frac(Numbers(\"p\", pooled: true).Between(1, 4), 11);\nGiven($\"The probability is {p}.\")"),
        Prose("### Model [model, 1 point]"),
        Code(
            """
            // BEGIN SOLUTION
            var model = $"canary -> canary: {1 - p}; canary -> b: {p}; b -> c: 1; c -> canary: 1";
            // END SOLUTION
            // BEGIN HIDDEN
            Marking("model").Observed(state => state == "canary" ? "up" : "down", from: "canary");
            // END HIDDEN
            Answer("model", model)
            """
        ),
        Prose("### Rates [rates, 2 points]"),
        Code(
            """
            // BEGIN SOLUTION
            var rates = $"on -> off: {p}; off -> on: 2";
            // END SOLUTION
            // BEGIN HIDDEN
            Marking("rates").AnyStates(rates: true).Checked().Mistake($"on -> off: {1 / p}; off -> on: 1/2", "Those are means.");
            // END HIDDEN
            Answer("rates", rates)
            """
        ),
        Prose("### Balance [balance, 4 points]"),
        Code(
            """
            // BEGIN SOLUTION
            var balance = Markov.Checks.Author.BalanceOf(Chain.Continuous(("on", "off", p), ("off", "on", Frac(2, 1))));
            // END SOLUTION
            Answer("balance", balance)
            """
        ),
    ];

    [Fact, Slow]
    public async Task Master_IsProvedAndGradesOtherForms()
    {
        var master = new Master(Write(lab.Scratch, Cells));
        await using var examiner = await lab.ExamineAsync(master);
        var contents = await new Proof(examiner) { Rehearsals = 1 }.RunAsync(10, [], Lab.Stop);
        Assert.All(contents.Questions, question => Assert.NotNull(question.Form));
        Assert.DoesNotContain("canary", JsonSerializer.Serialize(contents), StringComparison.Ordinal);

        var cells = master
            .Handout.Open(master.Handout.Cells, contents)
            .Cells.Replace("Student(\"\")", "Student(\"student-001\")")
            .Replace("model = ToDo", "model = $\"[0 1 0; 0 0 1; {p} 0 {1 - p}]\"")
            .Replace("rates = ToDo", "rates = new[] { (\"x\", \"y\", Frac(2, 1)), (\"y\", \"x\", p) }")
            .Replace("balance = ToDo", "balance = $\"pi(on) + pi(off) = 1, {p} pi(on) = 2 pi(off)\"");
        var submission = Submission.Collate(
            new Intake().Read([lab.Folder(("models.ipynb", cells.Bytes()))]),
            master,
            null
        );
        var result = await new Grader(examiner, null).GradeAsync(submission.Single(), Lab.Stop);

        Assert.Equal([1, 2, 4], result.Marks.Select(mark => mark.Points));
    }

    [Fact, Slow]
    public async Task CheckedModel_IsJudgedInTheHandout()
    {
        await using var examiner = await lab.ExamineAsync(
            new Master(Write(lab.Scratch, [.. Draft.Opening("quiz", "Quiz"), .. Cells.Skip(Cells.Count - 7)]))
        );
        var desk = FormCheckTests.Open(await new Proof(examiner) { Rehearsals = 0 }.RunAsync(1, [], Lab.Stop));
        string Reply(string typed) => desk.Take("rates", typed).ToString();

        int[] sizes = [1, 2, 3, 4];
        Assert.Single(sizes, top => Reply($"[0 2; {top}/11 0]").Contains("Right", StringComparison.Ordinal));
        Assert.Single(sizes, top =>
            Reply($"[0 1/2; 11/{top} 0]").Contains("Those are means.", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("[.75 .25 0; .5 0 .5; .2 0 .8]", 8, "")]
    [InlineData("[3/4 1/4; 1/2 1/2]", 4, "It forgets.")]
    [InlineData("[3/4 1/4 0; 1/2 0 1/2; 1/4 0 3/4]", 0, "history dry → wet → wet → dry")]
    public void Model_EarnsWhatItsRubricSays(string given, int points, string words)
    {
        var mark = new Paper(("q", Spells, SpellsRubric)).Mark(given).Single();

        Assert.Equal(points, mark.Points);
        Assert.Contains(words, mark.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[1]", "has the right form")]
    [InlineData("[3/4 1/4; 1/2 1/2]", "has the right form")]
    [InlineData("a -> a: 1; a shows damp", "\"dry\" and \"wet\"")]
    [InlineData("a -> b", "not an arrow")]
    public void FormCheck_SaysNothingOfTheStates(string given, string words)
    {
        var reply = FormCheckTests.Open(Spells, SpellsRubric).Take("q", given).ToString();

        Assert.Contains(words, reply, StringComparison.Ordinal);
        Assert.DoesNotContain("onset", reply, StringComparison.Ordinal);
    }

    private static Problems.Rubric SpellsRubric(Problems.Rubric rubric) =>
        rubric
            .Observed(state => state == "dry" ? "dry" : "wet", from: "dry")
            .Mistake("dry -> dry: 3/4; dry -> wet: 1/4; wet -> dry: 1/2; wet -> wet: 1/2", "It forgets.", credit: 0.5);
}
