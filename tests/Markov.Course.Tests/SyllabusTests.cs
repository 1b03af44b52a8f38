using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>
/// The chapters against the sheet of right answers, the list of pitfalls and the course's own standard.
/// </summary>
public partial class SyllabusTests
{
    private static readonly Dictionary<string, JsonNode> Sheet = JsonNode
        .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "reference.json")))
        .AsArray()
        .ToDictionary(entry => (string)entry["id"]);

    public static TheoryData<int> Chapters => [.. Syllabus.Chapters];

    [Fact]
    public void Chapters_AreNumberedWithoutAGap_AndAreThoseThatHaveQuestions()
    {
        Assert.Equal(Enumerable.Range(1, Syllabus.Chapters.Count), Syllabus.Chapters);
        Assert.Equal(Syllabus.Chapters.Prepend(0), Chapter.All.Select(chapter => chapter.Number));
    }

    [Theory]
    [MemberData(nameof(Chapters))]
    public void Chapter_TeachesEachOfItsEntriesOnTheSheet(int number)
    {
        var entries = Sheet
            .Values.Where(entry => int.Parse((string)entry["chapter"], CultureInfo.InvariantCulture) == number)
            .ToList();
        Assert.Equal(
            entries.Select(entry => (string)entry["id"]).Order(),
            Marked(number, "teaches").Distinct().Order()
        );

        // A marker alone proves little: one of the entry's results must be there in full, in an output or a worked
        // solution.
        var solutions = Questions(number).Select(question => Exercises.Course.Solution(question.Id).ToString());
        var shown = Numbers(string.Join('\n', Outputs(number).Select(output => output.Text).Concat(solutions)));
        Assert.All(entries, entry =>
            Assert.True(ShowsAResult(entry, shown), $"No result of {entry["id"]} appears in chapter {number}.")
        );
    }

    [Theory]
    [MemberData(nameof(Chapters))]
    public void Chapter_MeetsTheStandard(int number)
    {
        var cells = Read(number).Cells;
        Assert.InRange(
            Outputs(number).Count(output => output.Html?.Contains("mk-picture'", StringComparison.Ordinal) == true),
            3,
            100
        );
        Assert.InRange(Questions(number).Count, 6, 100);
        Assert.Contains(Questions(number), question => question.Options.Inputs is not null);
        Assert.Contains(cells, cell => cell.IsCode && Simulation().IsMatch(cell.Source));
        Assert.Contains(cells, cell => cell.Source.Contains("<summary>A model proof", StringComparison.Ordinal));
        foreach (var neighbour in new[] { number - 1, number + 1 }.Where(other => other <= Syllabus.Chapters[^1]))
        {
            Assert.All([cells[0], cells[^1]], cell =>
                Assert.Contains($"({Path.GetFileName(PathOf(neighbour))})", cell.Source, StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void Pitfalls_AreEachExplainedInTheChapterListed_AndRecognisedByACheck()
    {
        var recognised = Syllabus
            .Chapters.SelectMany(Questions)
            .SelectMany(question => question.Options.Mistakes)
            .Select(mistake => mistake.Pitfall)
            .OfType<int>();

        Assert.Equal(Syllabus.Pitfalls.Select(pitfall => pitfall.Number), recognised.Distinct().Order());
        Assert.All(Syllabus.Pitfalls, pitfall =>
            Assert.Contains(pitfall.Number.ToString(CultureInfo.InvariantCulture), Marked(pitfall.Chapter, "pitfall"))
        );
    }

    [Fact]
    public void Prose_HasNoFormulaTouchingALetter_WhichVSCodeLeavesUntypeset() =>
        Assert.Empty(
            from path in Directory.EnumerateFiles(CourseNotebooks.Folder, "*.ipynb", SearchOption.AllDirectories)
            from cell in NotebookFile.Read(path).Cells
            where !cell.IsCode
            from formula in CodeOrFormula().Matches(cell.Source)
            where formula.Groups["before"].Success || formula.Groups["after"].Success
            select $"{Path.GetFileName(path)}: {formula.Value}"
        );

    [Fact]
    public void Code_FitsAnEditorWithoutScrolling() =>
        Assert.Empty(
            from path in Directory.EnumerateFiles(CourseNotebooks.Folder, "??-*.ipynb")
            from line in NotebookFile
                .Read(path)
                .Cells.Where(cell => cell.IsCode)
                .SelectMany(cell => cell.Source.Split('\n'))
            where line.Length > 108
            select $"{Path.GetFileName(path)}: {line}"
        );

    private static bool ShowsAResult(JsonNode entry, double[] shown)
    {
        bool IsShown(double value) => shown.Any(seen => Math.Abs(seen - value) <= 1e-3 * value);
        var results = entry["results"]
            .AsArray()
            .Select(result => Leaves(result["value"]).ToList())
            .Where(values => values.Count > 0)
            .ToList();
        return results.Count == 0 || results.Any(values => values.All(IsShown));
    }

    private static string PathOf(int chapter) =>
        Directory
            .GetFiles(CourseNotebooks.Folder, chapter.ToString("00", CultureInfo.InvariantCulture) + "-*.ipynb")
            .Single();

    private static Notebook Read(int chapter) => NotebookFile.Read(PathOf(chapter));

    private static IEnumerable<CellOutput> Outputs(int chapter) => Read(chapter).Cells.SelectMany(cell => cell.Outputs);

    private static IReadOnlyList<Question> Questions(int number) =>
        Chapter.All.Single(chapter => chapter.Number == number).Questions;

    private static IEnumerable<string> Marked(int chapter, string kind) =>
        Read(chapter)
            .Cells.SelectMany(cell => Marker().Matches(cell.Source))
            .Where(marker => marker.Groups["kind"].Value == kind)
            .SelectMany(marker =>
                marker.Groups["names"].Value.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
            );

    private static IEnumerable<double> Leaves(JsonNode value) =>
        value switch
        {
            JsonArray list => list.SelectMany(Leaves),
            JsonValue when value.GetValueKind() == JsonValueKind.Number => [Math.Abs((double)value)],
            _ => [],
        };

    private static double[] Numbers(string text) =>
        [
            .. Number()
                .Matches(text)
                .Select(match => Fraction.TryParse(match.Value, out var value) ? value.ToDouble() : double.NaN)
                .Distinct(),
        ];

    // Some charts run a seeded simulation themselves.
    [GeneratedRegex(@"Simulate|\.Chart\(.*seed:")]
    private static partial Regex Simulation();

    [GeneratedRegex("<!-- (?<kind>teaches|pitfall): (?<names>.+?) -->")]
    private static partial Regex Marker();

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?(/[0-9]+|e-?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"```[\s\S]*?```|`[^`]*`|\$\$[\s\S]*?\$\$|(?<before>\w)?\$[^$]+\$(?<after>\w)?")]
    private static partial Regex CodeOrFormula();
}
