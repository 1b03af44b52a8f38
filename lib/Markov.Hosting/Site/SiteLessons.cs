using Markov.Checks;
using Markov.Exercises;

namespace Markov.Hosting;

/// <summary>
/// Finds the hints and solutions that a page folds under its exercises. Those of a lesson exist only once its code has
/// run, so the top of such a notebook is run in a kernel.
/// </summary>
/// <param name="prepareKernel">Is called only if some notebook writes a lesson.</param>
/// <param name="warn">Is told of each lesson that is run, and of one that fails.</param>
internal sealed class SiteLessons(Func<CancellationToken, Task<KernelSpec>> prepareKernel, Action<string> warn)
{
    private Task<KernelSpec>? kernel;

    /// <summary>Gives the help for an id on a page, or null if there is none.</summary>
    public async Task<Func<string, QuestionHelp?>> HelpOnAsync(PageSource page, CancellationToken cancellation)
    {
        var folder = Path.GetDirectoryName(page.Path)!;
        var cells = page.Notebook.Cells.ToList();
        var lastNeeded = cells.FindLastIndex(cell => ImportedScript.WritesLesson(cell, folder));
        if (lastNeeded < 0)
        {
            return Course.Tutor.Help;
        }

        warn($"Running {page.Path} as far as its lesson, for the hints and solutions.");
        try
        {
            var written = await RunAsync(cells[..(lastNeeded + 1)], folder, cancellation);
            var own = written.ToDictionary(
                question => question.Help.Id,
                question => question.Help,
                StringComparer.OrdinalIgnoreCase
            );
            return id => own.GetValueOrDefault(id.Trim()) ?? Course.Tutor.Help(id);
        }
        catch (HostingException fault)
        {
            // Not even the course's: the lesson may have given one of its ids another meaning.
            warn($"{page.Path}: its page has no hints or solutions. {fault.Message}");
            return _ => null;
        }
    }

    private async Task<IReadOnlyList<LessonQuestion>> RunAsync(
        List<Cell> cells,
        string folder,
        CancellationToken cancellation
    )
    {
        await using var session = KernelSession.Start(await (kernel ??= prepareKernel(cancellation)), folder);
        foreach (var (index, cell) in cells.Index().Where(entry => entry.Item.HasCode))
        {
            if (
                (await session.RunAsync(cell.Source, NotebookRunner.DefaultCellLimit, cancellation)).Failure is
                { } failure
            )
            {
                throw new HostingException($"Cell {Wording.Whole(index + 1)} failed: {failure}");
            }
        }

        return await new KernelQuestions(session, NotebookRunner.DefaultCellLimit).LessonsAsync(cancellation);
    }
}
