using System.Text.Json;
using System.Text.Json.Nodes;
using Markov.Checks;
using Markov.Hosting;
using Markov.Problems;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>From a master to its handout.</summary>
public class AuthoringTests(Lab lab)
{
    [Fact, Slow]
    public void Handout_HoldsNoSolutionHiddenTestOutputOrMetadata()
    {
        var saved = Quiz.Cells.Select(cell =>
            cell with
            {
                Outputs = [CellOutput.Stream("stdout", "output-canary")],
                Metadata = new JsonObject { ["note"] = "metadata-canary" },
                Attachments = new JsonObject { ["solution.png"] = "picture-canary" },
            }
        );

        var path = new Master(Write(lab.Scratch, saved)).Handout.Write(lab.Folder(), lab.Contents);

        var text = string.Join(
            '\n',
            File.ReadLines(path).Where(line => !line.Contains("contents:", StringComparison.Ordinal))
        );
        Assert.DoesNotMatch("canary|7350|SOLUTION|HIDDEN|Marking|instructor", text);
        Assert.All(["var twice = ToDo;", "throw ToDo;", "Your answer to [why]"], part =>
            Assert.Contains(part, text, StringComparison.Ordinal)
        );
        Assert.Equal(
            ["double"],
            lab.Contents.Questions.Where(question => question.Keys.Count > 0).Select(question => question.Id)
        );
        Assert.DoesNotMatch("canary|73501", JsonSerializer.Serialize(lab.Contents));
    }

    [Fact]
    public void Version_ChangesWithWhatStudentsSeeAndNothingElse()
    {
        Assert.Equal(
            lab.Master.Handout.Version,
            new Master(Write(lab.Scratch, Quiz.Cells.Replace("return k + 1;", "return 1 + k;").Replace("73501", "5")))
                .Handout
                .Version
        );
        Assert.NotEqual(
            lab.Master.Handout.Version,
            new Master(Write(lab.Scratch, Quiz.Cells.Replace("Say why.", "Say why not."))).Handout.Version
        );
    }

    [Fact, Slow]
    public void Write_OverAHandout_ReplacesItOnlyIfUntouched()
    {
        var folder = lab.Folder();
        lab.Master.Handout.Write(folder, lab.Contents);
        var path = lab.Master.Handout.Write(folder, lab.Contents);
        File.WriteAllBytes(path, lab.Solved().Bytes());

        Assert.Throws<HostingException>(() => lab.Master.Handout.Write(folder, lab.Contents));
        Assert.Throws<HostingException>(() =>
            lab.Master.Handout.Write(Path.GetDirectoryName(lab.Master.Location)!, lab.Contents)
        );
        Assert.Equal(lab.Solved().Bytes(), File.ReadAllBytes(path));
    }

    // The seed is FNV-1a of "quiz\nstudent\nstudent-001\nm", worked out apart from the library.
    [Fact, Slow]
    public void Seed_OfAnId_NeverChanges() =>
        Assert.Equal(5322934218318058035, lab.Examiner.Keys.For("student-001").Seed("m", pooled: false));

    [Fact, Slow]
    public void Numbers_DifferBetweenStudents() =>
        Assert.InRange(
            Enumerable
                .Range(0, 20)
                .Select(i => lab.Examiner.Keys.For($"s{i}").Questions["share"].MasterAnswer)
                .Distinct()
                .Count(),
            15,
            20
        );

    [Theory]
    [InlineData("var share = Frac(7, m);\n// END SOLUTION", "var share = Frac(7, m);", "cell 10: line 3")]
    [InlineData("// BEGIN SOLUTION\nvar share", "// BEGIN SOLUTON\nvar share", "looks like a marker")]
    [InlineData("<!-- END SOLUTION -->", "", "<!-- END SOLUTION --> is missing")]
    [InlineData("Answer(\"list\", list)", "Marking(\"list\"); Answer(\"list\", list)", "students would see")]
    [InlineData("Answer(\"list\"", "Answer(\"lsit\"", "Did you mean \"list\"")]
    [InlineData("[list, 8 points]", "[share, 8 points]", "two questions have the id")]
    [InlineData("[list, 8 points]", "(8 points)", "a heading like")]
    [InlineData("format: 1", "format: 2", "format 2")]
    [InlineData("gift.txt", "gone.txt", "no data file")]
    public void Master_ThatBreaksARule_IsRefusedWithThePlace(string text, string replacement, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<HostingException>(() => new Master(Write(lab.Scratch, Quiz.Cells.Replace(text, replacement))))
                .Message,
            StringComparison.Ordinal
        );

    [Theory, Slow]
    [InlineData("Frac(7, m);", "Frac(7, q);", "cell 10 does not compile")]
    [InlineData("Frac(7, m);", "Frac(7, m % 2);", "cell 10 fails with the numbers of Student(\"variant-")]
    [InlineData("Frac(7, m);", "Random.Shared.NextDouble();", "does not earn full marks")]
    [InlineData(
        "// BEGIN SOLUTION\nvar share = Frac(7, m);\n// END SOLUTION",
        "var share = Frac(7, m);",
        "blank handout already answers \"share\""
    )]
    [InlineData("Answer(\"list\", list)", "var first = list[0];\nAnswer(\"list\", list)", "in the blank handout")]
    [InlineData(", pooled: true", "", "pooled: true")]
    public async Task Proof_OfAFaultyMaster_Fails(string text, string replacement, string message)
    {
        var error = await Assert.ThrowsAsync<MasterException>(async () =>
        {
            await using var examiner = await lab.ExamineAsync(
                new Master(Write(lab.Scratch, Quiz.Cells.Replace(text, replacement)))
            );
            await new Proof(examiner).RunAsync(
                replacement.Contains('%', StringComparison.Ordinal) ? 20 : 1,
                [],
                Lab.Stop
            );
        });

        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact, Slow]
    public void Sheets_ShowEachStudentsNumbersAndOnlyTheKeyHasAnswers()
    {
        Variant[] variants = [lab.Examiner.Keys.For("student-001"), lab.Examiner.Keys.For("<b>")];

        var (sheets, key) = (PrintedSheets.Sheets(lab.Master, variants), PrintedSheets.Key(lab.Master, variants));

        Assert.All(variants.Select(variant => ((Response.Items)variant.Questions["list"].MasterAnswer).Values), list =>
        {
            Assert.Contains($"m is {list[0]}.", sheets, StringComparison.Ordinal);
            Assert.Contains(string.Join(", ", list), key, StringComparison.Ordinal);
        });
        Assert.DoesNotMatch("canary|Run All|<bdi><b>", sheets);
    }

    [Fact, Slow]
    public void Sheets_SectionAndQuestionInOneCell_KeepTheirOrder()
    {
        var master = new Master(Write(lab.Scratch, Quiz.Cells.Replace("### Share", "## Part B\n\n### Share")));

        Assert.Matches("(?s)Part B.*>Share<", PrintedSheets.Sheets(master, [lab.Examiner.Keys.For("student-001")]));
    }

    [Fact]
    public void InputJson_KeepsValuesAndTypes()
    {
        object[] inputs =
        [
            3,
            4L,
            0.1,
            true,
            "a\"b",
            new Fraction(-1, 3),
            new[] { new[] { 0.5 }, [] },
            new[,]
            {
                { 1, 2, 3 },
                { 4, 5, 6 },
            },
            Array.Empty<string>(),
        ];
        var chain = Chain.Continuous(("up", "down", 1), ("down", "up", 3));

        var read = InputJson.ReadList(JsonNode.Parse(InputJson.List([.. inputs, chain]).ToJsonString())!);

        Assert.Equal(inputs, read[..^1]);
        Assert.Equal(inputs.Select(input => input.GetType()), read[..^1].Select(input => input.GetType()));
        Assert.Equal(3, Assert.IsType<ContinuousChain<Fraction>>(read[^1])["down", "up"]);
    }

    [Fact]
    public void Form_OfANameThatIsTheAnswer_DoesNotHoldIt() =>
        Assert.DoesNotContain(
            "secret",
            JsonSerializer.Serialize(Form.Of(Author.Ask("id", "", () => (1, "secret")).Key.Shape, revealing: false)),
            StringComparison.Ordinal
        );
}
