using System.Text.RegularExpressions;
using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>The notebooks' answer cells against their questions, in a real kernel.</summary>
public partial class ExerciseTests
{
    public static TheoryData<string> Patterns => [.. QuestionSet.All.Select(set => set.NotebookPattern)];

    [Fact]
    public void Notebooks_AskEachOfTheirQuestionsOnce()
    {
        var asked = Directory
            .GetFiles(CourseNotebooks.Folder, "??-*.ipynb")
            .Concat(Labs())
            .SelectMany(path =>
                Cells(path)
                    .Select(cell => CheckCall().Match(cell))
                    .Where(call => call.Success && call.Result("$`").Contains("ToDo", StringComparison.Ordinal))
                    .Select(call => $"{Path.GetFileName(path)} {call.Groups["id"]}")
            );
        var written = QuestionSet.All.SelectMany(set =>
            set.Questions.Select(question => $"{Path.GetFileName(PathOf(set.NotebookPattern))} {question.Id}")
        );

        Assert.Equal(written.Order(StringComparer.Ordinal), asked.Order(StringComparer.Ordinal));
    }

    [Theory, Slow]
    [MemberData(nameof(Patterns))]
    public async Task AnswerCells_AreNotTriedThenRightWithTheSolutionCode(string notebook)
    {
        var questions = QuestionSet
            .All.Single(set => set.NotebookPattern == notebook)
            .Questions.ToDictionary(question => question.Id);
        var path = PathOf(notebook);
        await using var kernel = KernelSession.Start(await TestHome.KernelAsync(), Path.GetDirectoryName(path));

        // No answer may depend on a cell whose output varies, so those are left out.
        foreach (
            var cell in NotebookFile
                .Read(path)
                .Cells.Where(cell => cell.IsCode && !cell.HasUnsavedOutput)
                .Select(cell => cell.Source)
        )
        {
            var untouched = await RunAsync(kernel, cell);
            var call = CheckCall().Match(cell);
            if (
                call.Success
                && cell.Contains("ToDo", StringComparison.Ordinal)
                && questions.Remove(call.Groups["id"].Value, out var question)
            )
            {
                Assert.Contains($"Not tried yet: {question.Title}", untouched.Text, StringComparison.Ordinal);
                var solved = await RunAsync(kernel, $"{question.SolutionCode}\n{cell[call.Index..]}");
                Assert.True(
                    solved.Text.Contains($"✓ Right: {question.Title}", StringComparison.Ordinal),
                    $"{question.Id}: {solved.Text}"
                );
            }
        }

        Assert.Empty(questions.Keys);
    }

    private static async Task<CellResult> RunAsync(KernelSession kernel, string code)
    {
        var result = await kernel.RunAsync(
            code,
            NotebookRunner.DefaultCellLimit,
            TestContext.Current.CancellationToken
        );
        Assert.True(
            result.Failure is null && !result.Outputs.Any(output => output.IsWarning),
            $"{code}\n\n{result.Failure ?? result.Text}"
        );
        return result;
    }

    private static IEnumerable<string> Labs() =>
        Directory
            .GetDirectories(CourseNotebooks.Folder, "labs")
            .SelectMany(folder => Directory.GetFiles(folder, "*.ipynb"));

    private static string PathOf(string pattern) => Directory.GetFiles(CourseNotebooks.Folder, pattern).Single();

    private static IEnumerable<string> Cells(string path) =>
        NotebookFile.Read(path).Cells.Where(cell => cell.IsCode).Select(cell => cell.Source);

    [GeneratedRegex("""^Check\("(?<id>[^"]+)",""", RegexOptions.Multiline)]
    private static partial Regex CheckCall();
}
