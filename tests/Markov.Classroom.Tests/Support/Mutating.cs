using Markov.Cells;
using Markov.Checks;
using Markov.Exercises;
using Markov.Hosting;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Classroom.Tests;

/// <summary>Compiles solutions and their mutants in this process.</summary>
internal static class Mutating
{
    /// <summary>The programming tasks of the chapters and labs.</summary>
    public static IEnumerable<Question> Tasks =>
        QuestionSet.All.SelectMany(set => set.Questions).Where(question => question.Options.Inputs is not null);

    public static Question Find(string id) => Tasks.Single(question => question.Id == id);

    /// <summary>The last function that some code declares.</summary>
    public static Delegate Compile(string code) =>
        (Delegate)Run(new CellChain(CellEnvironment.Kernel), $"{code}\n(Delegate){NameIn(code)}");

    public static TaskStrength Try(Question question, int draws = MutantTrial.UsualDraws)
    {
        var cells = new CellChain(CellEnvironment.Kernel);
        var solution = SolutionCode.Lift([], [question.SolutionCode], NameIn(question.SolutionCode));
        var script = MutantScript.Write(solution, cells.Next);
        var versions = (Func<Action, Delegate>[])Run(cells, script.Source);
        return new(question.Id, script.Changes, MutantTrial.Run(question, versions, TimeSpan.FromHours(1), draws));
    }

    public static IEnumerable<string> ChangesThat(this TaskStrength task, MutantFate fate) =>
        task.Changes.Where((_, place) => task.Results.Mutants[place].Fate == fate);

    /// <summary>Every mutant is killed or equivalent, and most are killed.</summary>
    public static void AssertStrong(TaskStrength task)
    {
        var output = TestContext.Current.TestOutputHelper;
        task.Remarks().Concat(task.ChangesThat(MutantFate.Equivalent)).ToList().ForEach(output.WriteLine);
        var (killed, equivalent) = (task.Count(MutantFate.Killed), task.Count(MutantFate.Equivalent));
        var report = string.Join('\n', [.. task.Remarks(), .. task.ChangesThat(MutantFate.WithinRounding)]);

        Assert.True(killed > equivalent && killed + equivalent == task.Changes.Count, report);
        Assert.True(task.Results.FurtherInputs >= 200, report);
    }

    private static string NameIn(string code) =>
        CellCompiler.Parse(code).GetRoot().ChildNodes().OfType<MethodDeclarationSyntax>().Last().Identifier.Text;

    private static object Run(CellChain cells, string source)
    {
        var image = CellImage.Of(0, cells.Next(source));
        Assert.Empty(image.Errors);
        return CellHost.Run(new CellHost().Load(image.Bytes, 0), CellHost.Slots(1));
    }
}
