using System.Text.Json;

namespace Markov.Exercises.Tests;

/// <summary>Puts every typed answer in tests/Answers to its question.</summary>
public class AnswerTableTests
{
    public static TheoryData<string> Questions => [.. AnswerTable.Rows.Select(row => row.Question).Distinct()];

    [Theory]
    [MemberData(nameof(Questions))]
    public void TypedAnswers_GetTheirVerdicts(string id)
    {
        var key = TableLesson.Find(id).Key;
        var faults =
            from row in RowsOf(id)
            let judgement = key.Judge(ResponseReader.Read(row.Typed))
            where VerdictOf(judgement) != row.Verdict || !row.Fits(judgement.Message.ToString())
            select $"{row.Place}: {row.Typed.Replace('\n', '⏎')} is {VerdictOf(judgement)}: {judgement.Message}";
        AssertNone(faults);
    }

    [Theory]
    [MemberData(nameof(Questions))]
    public void Handout_ReadsWhatTheCheckReads(string id)
    {
        var key = TableLesson.Find(id).Key;
        Shape Carried(bool revealing) =>
            JsonSerializer.Deserialize<Form>(JsonSerializer.Serialize(Form.Of(key.Shape, revealing))).ToShape();
        var (open, blind) = (Carried(revealing: true), Carried(revealing: false));

        var faults =
            from row in RowsOf(id)
            where row.Verdict != "unread"
            let typed = ResponseReader.Read(row.Typed)
            where
                Attempt(open, typed) != Attempt(key.Shape, typed)
                || (row.Verdict == "right" && Attempt(blind, typed) is null)
            select $"{row.Place}: {row.Typed.Replace('\n', '⏎')} is read differently by a handout.";
        AssertNone(faults);
    }

    [Fact]
    public void Table_HasEveryVerdictForEveryKindOfAnswer()
    {
        Type[] kinds =
        [
            typeof(NumberShape),
            typeof(VectorShape),
            typeof(MatrixShape),
            typeof(FlagShape),
            typeof(NameShape),
            typeof(PathShape),
            typeof(SetShape),
            typeof(PartsShape),
        ];
        var verdicts = AnswerTable.Rows.ToLookup(
            row => TableLesson.Find(row.Question).Key.Shape.GetType(),
            row => row.Verdict
        );

        Assert.All(kinds, kind =>
            Assert.Superset(new HashSet<string> { "right", "wrong", "unread" }, verdicts[kind].ToHashSet())
        );
    }

    [Fact]
    public void DamagedAnswers_GetAVerdict()
    {
        const string Slips = "()[]{},;:=/\\$'\"-+*^.% \n0½→≈";
        var random = new SeededRandom(13);
        foreach (var row in AnswerTable.Rows.Where(row => row.Typed.Length > 0))
        {
            var (key, text) = (TableLesson.Find(row.Question).Key, row.Typed);
            for (var slip = 0; slip < 6; slip++)
            {
                var place = random.Next(text.Length);
                text = text[..place] + Slips[random.Next(Slips.Length)] + text[(place + random.Next(2))..];
                var error = Record.Exception(() => key.Judge(ResponseReader.Read(text)));
                Assert.True(error is null, $"{row.Question}: {text}: {error}");
            }
        }
    }

    private static IEnumerable<AnswerRow> RowsOf(string id) => AnswerTable.Rows.Where(row => row.Question == id);

    private static string VerdictOf(Judgement judgement) =>
        judgement.IsUnread ? "unread" : judgement.Outcome.ToString().ToLowerInvariant();

    private static string Attempt(Shape shape, Response typed) =>
        Attempts.OrNull(() => new(shape.Read(typed)))?.Value.ToString();

    private static void AssertNone(IEnumerable<string> faults)
    {
        var all = string.Join("\n", faults);
        Assert.True(all.Length == 0, "\n" + all);
    }
}
