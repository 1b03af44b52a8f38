using System.Collections.Concurrent;
using System.Globalization;
using Markov.Cells;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Classroom;

/// <summary>
/// Tries the mutants of a master's programming questions, with one student's numbers. The master's cells are compiled
/// and run once more, so that the mutants can follow them and use their variables.
/// </summary>
internal sealed class MasterMutants
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Master master;
    private readonly Variant variant;
    private readonly string?[] sources;
    private readonly CellChain cells = new(CellEnvironment.Grader);
    private readonly CellHost host = new();
    private readonly object?[] slots;

    private MasterMutants(Master master, Variant variant)
    {
        (this.master, this.variant) = (master, variant);
        sources = Examiner.Sources(master.Cells.Select(cell => cell.Cell));
        slots = CellHost.Slots(master.Cells.Count + master.Questions.Count);
    }

    /// <summary>What the instructor should know. Nothing here stops the handout.</summary>
    public static IEnumerable<string> Remarks(Master master, Variant variant) =>
        Try(master, variant).SelectMany(task => task.Remarks());

    public static IReadOnlyList<TaskStrength> Try(Master master, Variant variant)
    {
        string[] ids =
        [
            .. master
                .Automatic.Select(question => question.Id)
                .Where(id => variant.Questions[id].Rubric.Trials is not null),
        ];
        var found = new ConcurrentDictionary<string, TaskStrength>();
        void TryAll()
        {
            Desk.Scoped.Value = new IdleDesk(master, variant);
            var mutants = new MasterMutants(master, variant);
            mutants.RunMaster();
            Array.ForEach(ids, id => found[id] = mutants.Try(id));
        }

        var failure = ids.Length == 0 ? null : KeyMaker.Guard(Patience * (ids.Length + 1), TryAll);
        var obstacle = $"the master could not be run for them ({failure?.TrimEnd('.')})";
        return [.. ids.Select(id => found.GetValueOrDefault(id) ?? TaskStrength.NotTried(id, obstacle))];
    }

    // The expression that a cell hands in for a question.
    private static string? HandedIn(string? source, string id) =>
        CellCompiler
            .Parse(source ?? "")
            .GetRoot()
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.Expression.GetLastToken().Text == nameof(Homework.Answer))
            .Select(call => call.ArgumentList.Arguments)
            .LastOrDefault(arguments => arguments is [var first, _] && first.GetLastToken().ValueText == id)
            .LastOrDefault()
            ?.Expression.ToString();

    private void RunMaster()
    {
        foreach (var source in sources.OfType<string>())
        {
            Run(source);
        }
    }

    private object? Run(string source)
    {
        var image = CellImage.Of(cells.Count, cells.Add(source));
        if (image.Errors is [var error, ..])
        {
            throw new MarkovException(error.GetMessage(CultureInfo.InvariantCulture));
        }

        return image.Bytes.Length == 0 ? null : CellHost.Run(host.Load(image.Bytes, image.Cell), slots);
    }

    private TaskStrength Try(string id)
    {
        var last = Array.FindLastIndex(sources, source => HandedIn(source, id) is not null);
        var isOwn = master
            .Cells.Take(last + 1)
            .Index()
            .ToLookup(cell => cell.Item.Question == id, cell => sources[cell.Index] ?? "");
        if (
            last < 0
            || SolutionCode.Lift(isOwn[false], isOwn[true], HandedIn(sources[last], id)!) is not { } solution
            || MutantScript.Write(solution, cells.Next) is not { } script
        )
        {
            return TaskStrength.NotLifted(id);
        }

        var versions = (Func<Action, Delegate>[])Run(script.Source)!;
        return new(id, script.Changes, MutantTrial.Run(variant.Questions[id].Question, versions, Patience));
    }

    // Gives the master the student's numbers and data, and keeps nothing.
    private sealed class IdleDesk(Master master, Variant variant) : Desk(master.Name, variant.Student)
    {
        public override Rubric RubricOf(string id) => new();

        public override string PathOf(string dataFile) => variant.PathOf(dataFile);

        public override Result Take(string id, object? answer) => Nothing;
    }
}
