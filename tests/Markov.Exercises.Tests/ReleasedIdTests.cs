namespace Markov.Exercises.Tests;

/// <summary>Students' notebooks and instructors' masters name these ids, so a released id never goes or moves.</summary>
public class ReleasedIdTests
{
    private static readonly string Stored = Repository.PathTo("tests", "Markov.Exercises.Tests", "Stored", "ids");

    public static TheoryData<string> Releases => [.. Directory.GetFiles(Stored, "*.txt").Select(Path.GetFileName)];

    private static IEnumerable<string> Today =>
        [
            .. Chapter.All.SelectMany(chapter => IdsOf(chapter, $"chapter {chapter.Number}")),
            .. QuestionSet.All.OfType<Lab>().SelectMany(lab => IdsOf(lab, $"lab {lab.Name}")),
            .. Topic.All.Select(topic => $"topic {topic.Name}"),
        ];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Ids_OfARelease_AreAllStillThere(string release)
    {
        var released = Syllabus.Found($"ids in {release}", File.ReadLines(Path.Combine(Stored, release)));

        // This is the list that the next release stores.
        var folder = Directory.CreateDirectory(Repository.PathTo("tests", "obj")).FullName;
        File.WriteAllText(Path.Combine(folder, "ids.txt"), string.Concat(Today.Select(id => $"{id}\n")));

        Assert.Empty(released.Except(Today));
    }

    private static IEnumerable<string> IdsOf(QuestionSet set, string place) =>
        set.Questions.Select(question => $"{place} {question.Id}");
}
