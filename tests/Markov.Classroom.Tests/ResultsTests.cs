using Markov.Hosting;

namespace Markov.Classroom.Tests;

/// <summary>From marks to sheets and pages. The automatic marks are made up here, so nothing has to run.</summary>
public class ResultsTests(Lab lab)
{
    private readonly string folder = lab.Folder();

    [Fact]
    public void Publish_Again_KeepsManualMarksOverridesAndLateness()
    {
        StudentResult[] results =
        [
            Result("007", Board("007", day: 3)),
            Result("student-002", Board("student-002", day: 4)),
            Result("student-003", Board("student-003", day: 1)),
        ];
        Publish(results, Publishing.Plain with { Late = new(new DateTime(2027, 3, 1, 17, 0, 0), 10) });

        // As a spreadsheet in Germany would save it, with the id's zeros gone.
        var sheet = Sheet("written.csv") with { Separator = ';' };
        (sheet[sheet.Rows[0], "student"], sheet[sheet.Rows[0], "points"], sheet[sheet.Rows[0], "comment"]) = (
            "7",
            "4,5",
            "Say more."
        );
        sheet.Write();
        File.AppendAllText(
            Path.Combine(folder, "adjustments.csv"),
            "student-002,list,2,,,Shown in class.\nstudent-002,,,,2,\nstudent-003,total,30,,,\nstranger,total,1,,,\n"
        );
        Publish(results);
        var grades = Publish(results);

        Assert.Equal([(15 + 4.5m) * 0.8m, (15 - 6) * 0.9m, 30], grades.Select(grade => grade.Total));
        Assert.Equal(["15.6", "8.1", "30"], Sheet("grades.csv").Rows.Select(row => row[3]));
        Assert.All(["Say more.", "2 days late"], text =>
            Assert.Contains(text, Read("feedback/007.html"), StringComparison.Ordinal)
        );
        Assert.Contains("stranger", Read("report.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Publish_OnceAPersonHasGivenPoints_DropsTheFlagOnThatQuestion()
    {
        Notice[] doubts = [new("Share?") { Question = "share" }, new("List?") { Question = "list" }];
        StudentResult[] results = [Result("student-001") with { Notices = doubts }];
        Publish(results);

        File.AppendAllText(Path.Combine(folder, "adjustments.csv"), "student-001,share,1,,,\n");

        Assert.Equal("List?", Publish(results)[0].Notices.Flags());
    }

    [Fact]
    public void Publish_WrittenAnswerChangedOrStudentGone_KeepsTheMarkAndSaysSo()
    {
        Publish([Result("student-001"), Result("student-002")]);
        File.WriteAllText(
            Path.Combine(folder, "written.csv"),
            Read("written.csv").Replace("Because.,", "Because.,5", StringComparison.Ordinal)
        );

        Publish([Result("student-001", written: "I changed my mind.")]);
        var grade = Publish([Result("student-001", written: "I changed my mind.")]).Single();

        Assert.Equal(20, grade.Total);
        Assert.Contains("changed since it was marked", grade.Notices.Flags(), StringComparison.Ordinal);
        Assert.Contains("student-002,Because.,5", Read("written.csv"), StringComparison.Ordinal);
        Assert.Equal(
            ["student-001.html"],
            Directory.GetFiles(Path.Combine(folder, "feedback")).Select(Path.GetFileName)
        );
    }

    [Theory]
    [InlineData("student-001,list,9,,,", "row 2: \"points\" must be a number from 0 to 8")]
    [InlineData("student-001,lsit,1,,,", "Did you mean \"list\"")]
    [InlineData("student-001,,3,,,", "need a question")]
    public void Publish_BadAdjustment_IsRefusedAndChangesNothing(string row, string message)
    {
        Publish([Result("student-001")]);
        var before = Read("grades.csv");
        File.AppendAllText(Path.Combine(folder, "adjustments.csv"), row);

        Assert.Contains(
            message,
            Assert.Throws<HostingException>(() => Publish([Result("student-002")])).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(before, Read("grades.csv"));
    }

    [Fact]
    public void Publish_NamesAndAnswers_StayText()
    {
        const string Hostile = "=1+1<script>alert(\"x\")</script>,\nmore";

        var grade = Publish([
                Result("@<img src=x>", new(Platform.Moodle, "1", Hostile), Hostile) with
                {
                    File = Hostile,
                    Notices = [new(Hostile)],
                },
            ])
            .Single();

        Assert.All(["report.html", $"feedback/{grade.PageName}"], page =>
            Assert.DoesNotMatch("<script|<img|https?://(?!www.w3.org)", Read(page))
        );
        Assert.All(["grades.csv", "written.csv"], sheet => Assert.DoesNotMatch("(?m)(^|,)\"?[=@]", Read(sheet)));
        Assert.Equal(Hostile, Sheet("written.csv").Rows.Single()[2]);
    }

    [Fact]
    public void Publish_CanvasExport_FillsOnlyTheAssignmentsColumn()
    {
        const string Export = """
            Student,ID,SIS User ID,SIS Login ID,Section,Lab (41),Quiz (42),Current Score
                Points Possible,,,,,10.00,62.00,(read only)
            "One, Student",101,,student-001,A,9.00,{0},90
            "Two, Student",102,,student-002,A,,EX,
            "Three, Student",103,,student-003,A,,3.00,

            """;
        var roster = lab.Roster(Export.Replace("{0}", "", StringComparison.Ordinal));

        var grades = Publish(
            [
                Result("student-001", new(Platform.Canvas, "101", "one", IsLate: true)),
                Result("student-002"),
                Result("visitor"),
            ],
            Publishing.Plain with
            {
                Roster = roster,
            }
        );

        Assert.Equal(Export.Replace("{0}", "30", StringComparison.Ordinal), Read("upload-canvas.csv"));
        Assert.Contains("Canvas marks it late", grades[0].Notices.Flags(), StringComparison.Ordinal);
        Assert.All(["scaled", "no mark for &#34;visitor", "Nothing was handed in by student-003"], text =>
            Assert.Contains(text, Read("report.html"), StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Identifier", "Participant ", "Grade", null)]
    [InlineData("ID", "Teilnehmer/in", "Bewertung", "Bewertung")]
    public void Publish_MoodleWorksheet_FillsTheGrade(
        string identifier,
        string participant,
        string heading,
        string? column
    )
    {
        string Worksheet(string grade) =>
            $"""
                {identifier},Full name,Email address,Status,{heading},Maximum Grade,Last modified (submission),Last modified (grade),Feedback comments
                {participant}77,Student One,student-001@example.edu,Submitted,{grade},31.00,"Tuesday, 2 March 2027, 9:00 AM",-,

                """;

        Publish(
            [Result("student-001", new(Platform.Moodle, "77", "Student One"))],
            new(lab.Roster(Worksheet("")), column, new(new DateTime(2027, 3, 1, 17, 0, 0), 20), false)
        );

        Assert.Equal(Worksheet("12"), Read("upload-moodle.csv"));
    }

    [Fact]
    public void Open_GradebookWithoutTheColumn_ListsThoseItHas() =>
        Assert.Contains(
            "--column. There are \"Lab (41)\"",
            Assert
                .Throws<HostingException>(() =>
                    Publish(
                        [],
                        Publishing.Plain with
                        {
                            Roster = lab.Roster("Student,ID,Section,Lab (41)\nOne,101,A,\n"),
                        }
                    )
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Open_FolderInUseOrWithOthersFiles_IsRefused()
    {
        using var first = new ResultsFolder(folder, lab.Master, Publishing.Plain);

        Assert.Contains(
            "Another markov",
            Assert.Throws<HostingException>(() => Publish([])).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<HostingException>(() =>
            new ResultsFolder(lab.Folder(("grades.csv", [65])), lab.Master, Publishing.Plain)
        );
    }

    [Fact]
    public void Report_CountsSuccessesAndMistakes()
    {
        var slip = Result("student-002");
        slip = slip with
        {
            Marks =
            [
                .. slip.Marks.Select(mark =>
                    mark.Id != "share"
                        ? mark
                        : mark with
                        {
                            Standing = Standing.Partial,
                            Points = 1,
                            Mistake = "You counted twice.",
                        }
                ),
            ],
        };

        Publish([
            Result("student-001"),
            slip,
            slip with
            {
                Student = "student-003",
            },
            slip with
            {
                Student = "student-004",
            },
        ]);

        Assert.All(
            ["3 × You counted twice.", "1.25 of 2", ">25%", "mean is 14.25 and the median 14;", "4 with 40–49%"],
            text => Assert.Contains(text, Read("report.html"), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Publish_WithOtherMarksThanLastTime_NamesThemOnce()
    {
        var (first, question) = (Result("student-001"), lab.Master.Automatic.First());
        var lowered = first.Marks.Select(mark => mark.Id == question.Id ? mark with { Points = 0.25m } : mark);
        StudentResult[] regraded = [first with { Marks = [.. lowered] }, Result("student-002"), Result("student-003")];
        Publish([first, Result("student-002")]);

        Publish(regraded);
        var report = Read("report.html");
        Publish(regraded);

        Assert.Contains(
            $"has changed for student-001 ({question.Points.Text()} to 0.25).",
            report,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("has changed for", Read("report.html"), StringComparison.Ordinal);
    }

    private static Sender Board(string id, int day) =>
        new(Platform.Blackboard, $"Quiz_{id}", id, Time: new DateTime(2027, 3, day, 12, 0, 0));

    private StudentResult Result(string student, Sender? sender = null, string written = "Because.") =>
        new(
            student,
            student,
            sender,
            "quiz.ipynb",
            [],
            [
                .. lab.Master.Questions.Select(question =>
                    question.IsWritten
                        ? new QuestionMark(question.Id, Standing.Written, 0, written, "")
                        : new(question.Id, Standing.Right, question.Points, written, "")
                ),
            ]
        );

    private IReadOnlyList<Grade> Publish(StudentResult[] results, Publishing? choices = null)
    {
        using var written = new ResultsFolder(folder, lab.Master, choices ?? Publishing.Plain);
        return written.Publish(new("quiz", lab.Master.Fingerprint, "", Shard.Whole, true, results), null);
    }

    private string Read(string name) => File.ReadAllText(Path.Combine(folder, name));

    private Spreadsheet Sheet(string name) => Spreadsheet.Read(Path.Combine(folder, name));
}
