using System.Text.RegularExpressions;
using Markov.Cells;
using Markov.Checks;

namespace Markov.Hosting;

/// <summary>
/// Tries the mutants of a lesson's programming tasks. They are written here and run in the kernel, where the question
/// and the notebook's variables are.
/// </summary>
/// <param name="questions">The kernel.</param>
/// <param name="folder">The notebook's folder.</param>
internal sealed partial class LessonMutants(KernelQuestions questions, string folder)
{
    private readonly List<string> earlier = [];

    /// <summary>Notes a cell that the kernel has run.</summary>
    public void Remember(Cell cell)
    {
        if (cell.Language == Languages.CSharp)
        {
            var scripts = ImportedScript.LoadedBy(cell, folder).Select(script => script.Source);
            earlier.AddRange(scripts.Append(cell.Source).Select(source => Directive().Replace(source, "")));
        }
    }

    /// <summary>Notes the code of a solution that the kernel has run.</summary>
    public void Remember(string solution) => earlier.Add(solution);

    /// <summary>For a task whose solution has just passed in the kernel.</summary>
    public async Task<TaskStrength> TryAsync(CheckCall call, QuestionAudit audit, CancellationToken cancellation)
    {
        var cells = new CellChain(CellEnvironment.Kernel);
        earlier.ForEach(source => cells.Add(source));
        cells.Add(audit.Code);
        if (
            SolutionCode.Lift(earlier, [audit.Code], call.Answer) is not { } solution
            || MutantScript.Write(solution, cells.Next) is not { } script
        )
        {
            return TaskStrength.NotLifted(audit.Id);
        }

        return await questions.TryMutantsAsync(audit.Id, script, cancellation) is { } results
            ? new(audit.Id, script.Changes, results)
            : TaskStrength.NotLifted(audit.Id);
    }

    // What only the kernel understands.
    [GeneratedRegex(@"^[ \t]*#(!|r |i |load ).*$", RegexOptions.Multiline)]
    private static partial Regex Directive();
}
