using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Exercises;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>
/// A notebook with each exercise's solution put in after its answer cell. One run of it shows that the notebook gives
/// its saved outputs, that an untouched answer is "not tried", and that every solution is right where it stands.
/// </summary>
internal sealed partial class SolvedNotebook
{
    private readonly string name;
    private readonly Notebook original;
    private readonly List<Cell> cells = [];
    private readonly Dictionary<int, int> placeOfOriginal = [];
    private readonly List<(Question Question, int Untouched, int Solved)> exercises = [];

    /// <param name="name">The notebook's path under notebooks/.</param>
    /// <param name="original">The copy of it to run.</param>
    public SolvedNotebook(string name, Notebook original)
    {
        (this.name, this.original) = (name, original);
        var questions = QuestionsOf(name).ToDictionary(question => question.Id);

        // No answer may depend on a cell whose output varies, so those go last.
        foreach (var (index, cell) in original.Cells.Index().OrderBy(cell => cell.Item.HasUnsavedOutput))
        {
            placeOfOriginal[index] = Add(cell);
            if (CheckOf(cell) is { } check && questions.Remove(check.Groups["id"].Value, out var question))
            {
                var solved = AddCode($"{question.SolutionCode}\n{cell.Source[check.Index..]}");
                exercises.Add((question, placeOfOriginal[index], solved));
            }
        }

        Assert.Empty(questions.Keys);
    }

    public Notebook ToRun => original with { Cells = cells };

    /// <summary>The call of <c>Check</c> in an answer cell. Null for any other cell.</summary>
    public static Match CheckOf(Cell cell)
    {
        var call = CheckCall().Match(cell.Source);
        var isAnswer =
            cell.IsCode && call.Success && cell.Source[..call.Index].Contains("ToDo", StringComparison.Ordinal);
        return isAnswer ? call : null;
    }

    /// <summary>Checks what came of running <see cref="ToRun"/>.</summary>
    public void AssertRight(Notebook run)
    {
        Assert.Equal(cells.Count, run.Cells.Count);
        Assert.All(run.Cells, cell => Assert.DoesNotContain(cell.Outputs, output => output.IsWarning));
        foreach (var (question, untouched, solved) in exercises)
        {
            AssertShows(run.Cells[untouched], $"Not tried yet: {question.Title}");
            AssertShows(run.Cells[solved], $"✓ Right: {question.Title}");
        }

        var allSolved = $"{exercises.Count} of {exercises.Count} solved";
        AssertShows(run.Cells.Last(cell => cell.IsProgressCall), allSolved);
        var saved = NotebookFile.Read(CourseNotebooks.PathOf(name));
        SavedOutputs.AssertCurrent(name, saved, WithoutSolutions(run).WithoutProgressCards());
    }

    private static IEnumerable<Question> QuestionsOf(string name) =>
        QuestionSet.All.Where(set => CourseNotebooks.NameOf(set) == name).SelectMany(set => set.Questions);

    private static void AssertShows(Cell cell, string words)
    {
        var shown = string.Join('\n', cell.Outputs.Select(output => output.Text));
        Assert.True(shown.Contains(words, StringComparison.Ordinal), $"{cell.Source}\n\nlacks \"{words}\":\n{shown}");
    }

    [GeneratedRegex("""^Check\("(?<id>[^"]+)",""", RegexOptions.Multiline)]
    private static partial Regex CheckCall();

    private int AddCode(string source) => Add(new Cell(Languages.CSharp, source));

    private int Add(Cell cell)
    {
        cells.Add(cell with { ExecutionCount = null, Outputs = [] });
        return cells.Count - 1;
    }

    // The notebook's own cells in their own order, numbered as if no others had run.
    private Notebook WithoutSolutions(Notebook run)
    {
        var (own, count) = (new List<Cell>(), 0);
        for (var index = 0; index < original.Cells.Count; index++)
        {
            var cell = run.Cells[placeOfOriginal[index]];
            own.Add(cell.ExecutionCount is null ? cell : cell with { ExecutionCount = ++count });
        }

        return run with
        {
            Cells = own,
        };
    }
}
