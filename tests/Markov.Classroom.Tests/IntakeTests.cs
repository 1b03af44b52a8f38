using System.Text;
using System.Text.Json.Nodes;
using Markov.Hosting;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>From files to one submission for each student.</summary>
public class IntakeTests(Lab lab)
{
    [Theory]
    [InlineData("quiz (2).ipynb")]
    [InlineData("quiz.ipynb.json")]
    [InlineData("quiz.txt")]
    [InlineData("quiz.dib")]
    [InlineData("zip in a zip")]
    [InlineData("byte-order mark")]
    [InlineData("UTF-16")]
    [InlineData("no metadata")]
    public void Collate_NotebookInAnyWrapping_IsRecognisedByContent(string wrapping)
    {
        var (solved, bytes) = (lab.Solved(), lab.Solved().Bytes());
        var file = wrapping switch
        {
            "quiz.dib" => (wrapping, Encoding.UTF8.GetBytes(Dib.Write(new(solved)).ReplaceLineEndings("\r\n"))),
            "zip in a zip" => (
                "all.zip",
                Zip(
                    ("mine.zip", Zip(("__MACOSX/._quiz.ipynb", [0, 5]), (".DS_Store", [0]), ("work/quiz.ipynb", bytes)))
                )
            ),
            "byte-order mark" => ("quiz.ipynb", [.. Encoding.UTF8.Preamble, .. bytes]),
            "UTF-16" => (
                "quiz.ipynb",
                [.. Encoding.Unicode.Preamble, .. Encoding.Convert(Encoding.UTF8, Encoding.Unicode, bytes)]
            ),
            "no metadata" => (
                "quiz.ipynb",
                Encoding.UTF8.GetBytes(
                    new JsonObject
                    {
                        ["metadata"] = JsonNode.Parse(
                            """{ "kernelspec": { "name": "python3", "language": "python" } }"""
                        ),
                        ["cells"] = new JsonArray([
                            .. solved.Select(cell => new JsonObject
                            {
                                ["cell_type"] = cell.IsCode ? "code" : "markdown",
                                ["source"] = cell.Source,
                            }),
                        ]),
                    }.ToJsonString()
                )
            ),
            _ => (wrapping, bytes),
        };

        var submission = Assert.Single(lab.Collate(file));

        Assert.Equal(("student-001", "student-001"), (submission.Student, submission.Id));
        Assert.Equal(Examiner.Sources(solved), Examiner.Sources(submission.Cells));
        Assert.Empty(submission.Notices);
    }

    [Theory]
    [InlineData("saved web page")]
    [InlineData("PDF")]
    [InlineData("empty")]
    [InlineData("cut short")]
    [InlineData("zip that is cut short")]
    [InlineData("office document")]
    [InlineData("not a notebook")]
    [InlineData("another assignment")]
    [InlineData("untouched handout")]
    [InlineData("larger than")]
    [InlineData("too many archives")]
    [InlineData("too many files")]
    public void Collate_FileThatCannotBeGraded_IsFlaggedWithTheCauseAndTheRestGoOn(string cause)
    {
        var good = lab.Solved().Bytes();
        var content = cause switch
        {
            "saved web page" => "<!DOCTYPE html><p>Quiz"u8.ToArray(),
            "PDF" => "%PDF-1.7"u8.ToArray(),
            "empty" => [],
            "cut short" => good[..900],
            "zip that is cut short" => Zip(("quiz.ipynb", good))[..500],
            "office document" => Zip(("[Content_Types].xml", [1])),
            "not a notebook" => """{ "cells": 3 }"""u8.ToArray(),
            "another assignment" => lab.Solved().Replace("\"quiz\"", "\"hw9\"").Bytes(),
            "untouched handout" => lab.Handout.Bytes(),
            "larger than" => Zip(("bomb.ipynb", new byte[Intake.MostFileBytes + 1])),
            "too many archives" => Enumerable.Range(0, 5).Aggregate(good, (inner, _) => Zip(("again.zip", inner))),
            _ => Zip([.. Enumerable.Range(0, 2001).Select(i => ($"{i}", Array.Empty<byte>()))]),
        };

        var all = lab.Collate(
            ("class.zip", Zip(("bad_111_901_quiz.ipynb", content), ("good_222_902_quiz.ipynb", good)))
        );

        Assert.Equal([null, "student-001"], all.Select(submission => submission.Id));
        Assert.Contains(cause, all[0].Notices.Flags(), StringComparison.Ordinal);
    }

    [Fact]
    public void Collate_OlderHandout_IsFlaggedAndStillGraded()
    {
        var submission = lab.Collate(
                ("quiz.ipynb", lab.Solved().Replace(lab.Master.Handout.Version, "0123abcd").Bytes())
            )
            .Single();

        Assert.NotNull(submission.Id);
        Assert.Contains("older handout (version 0123abcd", submission.Notices.Flags(), StringComparison.Ordinal);
    }

    [Fact]
    public void Collate_EntryThatPointsOutOfItsArchive_TouchesNothing()
    {
        var canary = lab.Scratch.Write("escape.ipynb", "tweet");

        var all = lab.Collate(
            ("class.zip", Zip(("../escape.ipynb", lab.Solved("../../escape").Bytes()), (canary, lab.Solved().Bytes())))
        );

        Assert.Equal(2, all.Count);
        Assert.Equal("tweet", File.ReadAllText(canary));
        Assert.All(all, submission =>
            Assert.Matches(
                @"^[\w-]+\.html$",
                new Grade(new(submission.Student, null, null, "", [], []), [], []).PageName
            )
        );
    }

    [Theory]
    [InlineData("quiz.ipynb", "quiz (2).ipynb")]
    [InlineData("doe_1234_9001_b.ipynb", "doe_LATE_1234_10002_a.ipynb")]
    [InlineData(
        "Quiz_student-001_attempt_2027-02-28-23-00-00_b.ipynb",
        "Quiz_student-001_attempt_2027-03-01-09-00-00_a.ipynb"
    )]
    public void Collate_SeveralAttempts_TheLatestCountsAndItIsSaid(string earlier, string latest)
    {
        var submission = Assert.Single(lab.Collate((latest, lab.Solved().Bytes()), (earlier, lab.Solved().Bytes())));

        Assert.EndsWith(latest, submission.File, StringComparison.Ordinal);
        Assert.Contains(
            $"2 attempts. The latest counts, {latest}, and not {earlier}",
            Assert.Single(submission.Notices).Text,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Collate_LatestAttemptUnreadable_GradesTheOneBeforeAndFlagsIt()
    {
        const string Start = "Quiz_student-001_attempt_2027-03-0";

        var submission = Assert.Single(
            lab.Collate(
                ($"{Start}1-09-00-00_a.ipynb", lab.Solved().Bytes()),
                ($"{Start}1-09-00-00.txt", "Name:"u8.ToArray()),
                ($"{Start}2-09-00-00_b.pdf", "%PDF"u8.ToArray())
            )
        );

        Assert.Equal("student-001", submission.Id);
        Assert.Contains(
            "is a PDF",
            Assert.Single(submission.Notices, notice => notice.NeedsLook).Text,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("doejane_LATE_1234_98765_hw1.ipynb", "Canvas 1234 doejane True")]
    [InlineData("team_2_1234_98765_2027_01_hw1.ipynb", "Canvas 1234 team_2 False")]
    [InlineData("LATE_anon_x7Kq2_98765_hw1.ipynb", "Canvas x7Kq2 anon True")]
    [InlineData("doejane_1234_text.html", "Canvas 1234 doejane False")]
    [InlineData("Student One_77_assignsubmission_file/hw1.ipynb", "Moodle 77 Student One False")]
    [InlineData("Student One_77_assignsubmission_file_/hw1.ipynb", "Moodle 77 Student One False")]
    [InlineData("Participant_77_assignsubmission_file_hw1.ipynb", "Moodle 77 Participant False")]
    [InlineData("Homework_1_ab123_attempt_2027-03-01-09-30-00_hw1.ipynb", "Blackboard Homework_1_ab123 ab123 False")]
    [InlineData("hw1 (2).ipynb", "   ")]
    public void Sender_OfAPlatformsFileName_IsRead(string path, string expected)
    {
        var sender = Sender.Of(path.Split('/'));

        Assert.Equal(expected, $"{sender?.Platform} {sender?.Account} {sender?.Name} {sender?.IsLate}");
    }

    [Fact]
    public void Collate_SharedId_KeepsBothRowsAndFlagsBoth()
    {
        var all = lab.Collate(("student-001.ipynb", lab.Solved().Bytes()), ("student-002.ipynb", lab.Solved().Bytes()));

        Assert.Equal(["student-001", "student-001 (student-002)"], all.Select(submission => submission.Student));
        Assert.All(all, submission =>
            Assert.Contains(submission.Notices, notice =>
                notice.IsPrivate && notice.Text.Contains("is shared with", StringComparison.Ordinal)
            )
        );
        Assert.Contains("not in the file's name", all[1].Notices.Flags(), StringComparison.Ordinal);
    }

    [Fact]
    public void Collate_WithARoster_ChecksEachIdAgainstItsSender()
    {
        var roster = lab.Roster(
            "Student,ID,SIS Login ID,Section,quiz "
                + "(5)\nOne,101,student-001,A,\nTwo,102,student-002,A,\nThree,103,student-003,A,\n"
        );

        var all = lab.Collate(
            roster,
            ("one_101_901_q.ipynb", lab.Solved().Bytes()),
            ("two_102_902_q.ipynb", lab.Solved("studnet-002").Bytes()),
            ("three_103_903_q.ipynb", lab.Solved("").Bytes()),
            ("quiz.ipynb", lab.Solved("visitor").Bytes())
        );

        Assert.Equal(
            [
                ("student-001", "student-001"),
                ("student-002", "studnet-002"),
                ("student-003", "student-003"),
                ("visitor", "visitor"),
            ],
            all.Select(submission => (submission.Student, submission.Id))
        );
        Assert.Empty(all[0].Notices);
        Assert.All(all.Skip(1).Zip(["handed in by \"student-002\"", "has no id", "not on the roster"]), pair =>
            Assert.Contains(pair.Second, pair.First.Notices.Flags(), StringComparison.Ordinal)
        );
    }
}
