using System.Globalization;
using System.Text.RegularExpressions;
using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The notebooks' answer cells against their questions, in a real kernel.</summary>
public partial class ExerciseTests
{
    public static IEnumerable<TheoryDataRow<int>> Chapters => Chapter.All.Select(chapter => new TheoryDataRow<int>(chapter.Number))
        .DefaultIfEmpty(new TheoryDataRow<int>(0) { Skip = "No chapter has questions." });

    [Fact]
    public void Notebooks_AskEachQuestionOfTheirChapterOnce()
    {
        var asked = Directory.GetFiles(CourseNotebooks.Folder, "??-*.ipynb").Order(StringComparer.Ordinal)
            .SelectMany(path => Cells(path).Select(cell => CheckCall().Match(cell)).Where(call => call.Success && call.Result("$`").Contains("ToDo", StringComparison.Ordinal))
                .Select(call => $"{Path.GetFileName(path)[..2]} {call.Groups["id"]}"));
        var written = Chapter.All.SelectMany(chapter => chapter.Questions.Select(question => $"{Prefix(chapter.Number)} {question.Id}"));

        Assert.Equal(written.Order(StringComparer.Ordinal), asked.Order(StringComparer.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Chapters))]
    public async Task AnswerCells_AreNotTriedThenRightWithTheSolutionCode(int number)
    {
        var questions = Chapter.All.Single(chapter => chapter.Number == number).Questions.ToDictionary(question => question.Id);
        await using var kernel = new CourseKernel();
        await kernel.InitializeAsync();
        foreach (var cell in Cells(Directory.GetFiles(CourseNotebooks.Folder, $"{Prefix(number)}-*.ipynb").Single()).Where(cell => cell.Trim() != "#!import setup.csx"))
        {
            var untouched = await kernel.RunAsync(cell);
            var call = CheckCall().Match(cell);
            if (call.Success && cell.Contains("ToDo", StringComparison.Ordinal) && questions.Remove(call.Groups["id"].Value, out var question))
            {
                Assert.Contains($"Not tried yet: {question.Title}", untouched.Text, StringComparison.Ordinal);
                var solved = await kernel.RunAsync($"{question.SolutionCode}\n{cell[call.Index..]}");
                Assert.True(solved.Text.Contains($"✓ Right: {question.Title}", StringComparison.Ordinal), $"{question.Id}: {solved.Text}");
            }
        }

        Assert.Empty(questions.Keys);
    }

    private static string Prefix(int chapter) => chapter.ToString("00", CultureInfo.InvariantCulture);

    private static IEnumerable<string> Cells(string path) => NotebookFile.Read(path).Cells.Where(cell => cell.IsCode).Select(cell => cell.Source);

    [GeneratedRegex("""^Check\("(?<id>[^"]+)",""", RegexOptions.Multiline)]
    private static partial Regex CheckCall();
}
