using static Markov.Exercises.Tests.Student;

namespace Markov.Exercises.Tests;

public class ProgressRecordTests
{
    private static readonly QuestionKey Key = new("chapter:1", "q", "");

    private static readonly string Sample = File.ReadAllText(
        Repository.PathTo("tests", "Markov.Exercises.Tests", "Stored", "progress", "format-1.json")
    );

    [Fact]
    public void Merge_InAnyOrderGroupingOrNumber_GivesOneRecord()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var (a, b, c) = (Draw(random), Draw(random), Draw(random));
            var whole = ProgressJson.Write(a.Merge(b).Merge(c));

            Assert.Equal(whole, ProgressJson.Write(a.Merge(b.Merge(c))));
            Assert.Equal(whole, ProgressJson.Write(c.Merge(a).Merge(b)));
            Assert.Equal(whole, ProgressJson.Write(ProgressJson.Read(whole).Merge(b).Merge(a)));
        }
    }

    [Theory]
    [InlineData("chapter:1", 4, "Solved")]
    [InlineData("chapter:1", 5, "NotTried")]
    [InlineData("*", 6, "NotTried")]
    [InlineData("chapter:10", 6, "Solved")]
    public void Merge_WithAReset_DropsOnlyWhatItsPartHadByThen(string part, long at, string expected)
    {
        var merged = Done(Deed.Solved, 5).Merge(new([], [], [(part, at)]));
        Assert.Equal(expected, merged.HistoryOf(Key).Standing.ToString());
    }

    [Theory]
    [InlineData(1, "SolvedAfterSolution")]
    [InlineData(3, "Solved")]
    public void Merge_OfTwoMachines_AsksWhatCameFirst(long openedAt, string expected)
    {
        var other = Done(Deed.Opened, openedAt).Merge(Done(Deed.Solved, 4));
        Assert.Equal(expected, Done(Deed.Solved, 2).Merge(other).HistoryOf(Key).Standing.ToString());
    }

    [Fact]
    public void NextTime_WhenTheClockWasPutBack_StillFollowsAReset() =>
        Assert.Equal(901, new ProgressRecord([], [], [("*", 900)]).NextTime(now: 100));

    [Fact]
    public void StoredSample_OpensWhole()
    {
        var tutor = new MemoryStore { Text = Sample }.Sitting();

        Assert.Equal(Sample, ProgressJson.Write(ProgressJson.Read(Sample)));
        Assert.Equal("Right", tutor.Progress(0).StatusOf(Rain));
        Assert.Equal("Right, solution opened first", tutor.Progress(0).StatusOf(WetDays));
        tutor.Progress(3).Says("stationary, 1 of 2");
        tutor.Progress("umbrellas").Says("The cost in €");
    }

    [Fact]
    public void StoredSample_StillKnowsItsLessonsQuestions()
    {
        var tutor = new MemoryStore { Text = Sample }.Sitting(
            "umbrellas",
            Ask("umbrellas/wet", "Getting wet", () => Frac(2, 7)),
            Ask("umbrellas/Cost", "The cost in €", () => 1.25 + 1e-14),
            Ask("umbrellas/rows", "Both rows", () =>
                new[] { new[] { Frac(1, 2), Frac(1, 2) }, [Frac(1, 4), Frac(3, 4)] }
            )
        );

        var statuses = tutor.Progress("umbrellas").Checklist.Select(line => line.Status.Words);

        Assert.Equal(["Right", "Right", "Solution opened"], statuses);
    }

    [Fact]
    public void Read_ASampleCutShortAnywhere_IsDamaged() =>
        Assert.All(Enumerable.Range(0, Sample.Length / 7), i => Assert.Null(ProgressJson.Read(Sample[..(7 * i)])));

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 0")]
    [InlineData("\"format\": 1", "\"format\": \"1\"")]
    [InlineData("\"format\": 1", "\"format\": 1, \"events\": []")]
    [InlineData("\"solved\"", "\"sloved\"")]
    [InlineData("\"Umbrellas\"", "null")]
    [InlineData("\"Umbrellas\"", "\"\\ud800\"")]
    [InlineData("\"events\": [", "\"events\": [null,")]
    [InlineData("\"events\"", "\"evens\"")]
    [InlineData("1798000000000", "9223372036854775807")]
    public void Read_ASampleWithAFault_IsDamaged(string sound, string faulty) =>
        Assert.Null(ProgressJson.Read(Sample.Replace(sound, faulty, StringComparison.Ordinal)));

    private static ProgressRecord Done(Deed deed, long at) => new([new(Key, deed, at)], [], []);

    // Few names and few times, so that ties and clashes are common.
    private static ProgressRecord Draw(Random random)
    {
        string[] parts = ["chapter:1", "lesson:a", "*"];
        long Time() => random.Next(1, 8);
        string Id() => $"q{random.Next(2)}";
        T[] Some<T>(int most, Func<T> draw) => [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => draw())];

        return new(
            Some(6, () => new ProgressEvent(new(parts[random.Next(2)], Id(), ""), (Deed)random.Next(3), Time())),
            Some(2, () => new LessonListing(random.Next(2) == 0 ? "a" : "A", Time(), [new(Id(), "Title")])),
            Some(1, () => (parts[random.Next(3)], Time()))
        );
    }
}
