using Markov.Checks;
using Markov.Exercises;

namespace Markov.Hosting;

/// <summary>
/// Works through a notebook as its best student would. Each answer cell must start as not tried and be right with its
/// solution's code, and each of its known mistakes must fail with the message written for it.
/// </summary>
internal sealed class LessonProof(KernelSession session, TimeSpan cellLimit, string folder)
{
    private readonly KernelQuestions questions = new(session, cellLimit);
    private readonly HashSet<string> asked = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<CellMessage> faults = [];
    private readonly List<TaskStrength> tasks = [];

    public IReadOnlyList<CellMessage> Faults => faults;

    /// <summary>How the programming tasks fared against mutants of their solutions. A survivor is no fault.</summary>
    public IReadOnlyList<TaskStrength> Tasks => tasks;

    /// <summary>How many solutions passed.</summary>
    public int Solutions { get; private set; }

    /// <summary>How many mistakes failed as they should.</summary>
    public int Mistakes { get; private set; }

    /// <summary>The lessons that the notebook loads and asks nothing from.</summary>
    public IReadOnlyList<string> PassedOver { get; private set; } = [];

    private LessonMutants Mutants => field ??= new(questions, folder);

    /// <summary>Proves a notebook in a kernel of its own.</summary>
    public static async Task<LessonProof> RunAsync(
        KernelSpec kernel,
        TimeSpan cellLimit,
        Notebook notebook,
        string path,
        CancellationToken cancellation
    )
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        await using var session = KernelSession.Start(kernel, folder);
        var proof = new LessonProof(session, cellLimit, folder);
        await proof.WorkThroughAsync(notebook, cancellation);
        return proof;
    }

    private async Task WorkThroughAsync(Notebook notebook, CancellationToken cancellation)
    {
        var (number, cell) = (0, (Cell?)null);
        void Note(string fault) => faults.Add(new(number, cell!, fault));

        try
        {
            foreach (var (index, next) in notebook.Cells.Index().Where(entry => entry.Item.HasCode))
            {
                (number, cell) = (index + 1, next);
                await RunCellAsync(cell, Note, cancellation);
            }

            if (cell is not null)
            {
                var unasked = await NeverAskedAsync(notebook, cancellation);
                faults.AddRange(unasked.Select(id => NeverAsked(id, notebook, number)));
                Array.ForEach(await questions.StraysAsync(cancellation), id => Note(Stray(id)));
            }
        }
        catch (HostingException stop)
        {
            Note(stop.Message);
        }
    }

    private async Task RunCellAsync(Cell cell, Action<string> note, CancellationToken cancellation)
    {
        if ((await session.RunAsync(cell.Source, cellLimit, cancellation)).Failure is { } failure)
        {
            throw new HostingException($"It fails once the solutions above it are filled in.\n{failure}");
        }

        Mutants.Remember(cell);

        // All are looked at before any is solved, as one solution may answer the cell's other checks too.
        var untouched = new List<(CheckCall Call, QuestionAudit? Audit)>();
        foreach (var call in AnswerCell.ChecksIn(cell))
        {
            untouched.Add((call, await questions.AuditAsync(call.Id, cancellation)));
        }

        // An answer cell with an unknown id is reported once, below.
        var slips = await questions.TakeSlipsAsync(cancellation);
        Array.ForEach(untouched.Exists(check => check.Audit is null) ? [] : slips, note);

        foreach (var (call, audit) in untouched)
        {
            foreach (var fault in await ProveAsync(call, audit, cancellation))
            {
                note($"{Wording.Quote(call.Id)}: {fault}");
            }
        }
    }

    private async Task<IEnumerable<string>> ProveAsync(
        CheckCall call,
        QuestionAudit? audit,
        CancellationToken cancellation
    )
    {
        if (audit is null)
        {
            return ["No question has this id. Check its spelling, and that its lesson is loaded above this cell."];
        }

        // The bank's problems are proved by the kit's own tests.
        if (audit.IsDrawn)
        {
            return [];
        }

        var isFirst = asked.Add(audit.Id);
        Mistakes += isFirst ? audit.Mistakes - audit.Faults.Count : 0;
        var fault = Obstacle(call, audit) ?? await SolveAsync(call, audit, cancellation);
        Solutions += isFirst && fault is null ? 1 : 0;
        if (isFirst && fault is null && audit.IsFunction)
        {
            tasks.Add(await Mutants.TryAsync(call, audit, cancellation));
        }

        Mutants.Remember(audit.Code);
        return fault is null ? audit.Faults : [fault, .. audit.Faults];
    }

    private static string? Obstacle(CheckCall call, QuestionAudit audit)
    {
        if (audit.Outcome != Outcome.NotTried)
        {
            return $"Untouched, the cell must say \"{Banner.Of(Outcome.NotTried).Words}\", but it says "
                + $"\"{Banner.Of(audit.Outcome).Words}\". Give Check the variable or function that holds ToDo. "
                + "A function must have the parameters of the question's model.";
        }

        if (call.HoldsPlaceholder)
        {
            return "ToDo stands inside the call of Check, where no solution can replace it. "
                + "Write `var answer = ToDo;` above the call.";
        }

        return string.IsNullOrWhiteSpace(audit.Code)
            ? "It has no solution to try. Add `.Code(\"var answer = …;\")` to the question, "
                + "with what a student could type above Check."
            : null;
    }

    private async Task<string?> SolveAsync(CheckCall call, QuestionAudit audit, CancellationToken cancellation)
    {
        var solved = await session.RunAsync($"{audit.Code}\n{call.Source}", cellLimit, cancellation);
        if (solved.Failure is { } failure)
        {
            var fault = $"The code of its solution does not run.\n{audit.Code}\n{failure}";
            return session.HasEnded ? throw new HostingException($"{Wording.Quote(call.Id)}: {fault}") : fault;
        }

        var outcome = (await questions.AuditAsync(call.Id, cancellation))?.Outcome;
        return outcome switch
        {
            Outcome.Right => null,
            Outcome.NotTried =>
                $"The code of its solution leaves ToDo in place. It must declare what `{call.Source}` is given.",
            _ => $"The code of its solution does not pass the check. "
                + $"The question's own answer is {audit.Answer}.\n{solved.Text}",
        };
    }

    // Notebooks may share a file of lessons. Then this one answers only for those from which it asks something.
    private async Task<string[]> NeverAskedAsync(Notebook notebook, CancellationToken cancellation)
    {
        var lessons = (await questions.LessonsAsync(cancellation)).ToLookup(
            question => question.Lesson,
            question => question.Help.Id,
            StringComparer.OrdinalIgnoreCase
        );
        var untouched = lessons.Where(lesson => !lesson.Any(asked.Contains)).ToList();
        var mayBeShared =
            untouched.Count < lessons.Count
            && !notebook.Cells.Any(cell => cell.IsCode && AnswerCell.WritesLesson(cell.Source));
        PassedOver = mayBeShared ? [.. untouched.Select(lesson => lesson.Key)] : [];

        var ids = lessons.Where(lesson => !PassedOver.Contains(lesson.Key)).SelectMany(lesson => lesson);
        return [.. ids.Where(id => !asked.Contains(id))];
    }

    private static CellMessage NeverAsked(string id, Notebook notebook, int lastNumber)
    {
        var answered = notebook.Cells.ToList().FindIndex(cell => AnswerCell.Checks(cell, id));
        if (answered >= 0)
        {
            var advice =
                $"{Wording.Quote(id)} is checked here, but the cell has no ToDo. Put it back in place of the answer.";
            return new(answered + 1, notebook.Cells[answered], advice);
        }

        var request = $"Add a cell with `var answer = ToDo;` and `Check(\"{id}\", answer)`, with the id written out.";
        return new(
            lastNumber,
            notebook.Cells[lastNumber - 1],
            $"The notebook ends without asking {Wording.Quote(id)}. {request}"
        );
    }

    private static string Stray(string id) =>
        $"The question {Wording.Quote(id)} is in no lesson. Move its Ask inside a call of Lesson.";
}
