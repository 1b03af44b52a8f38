namespace Markov.Classroom;

/// <summary>
/// Shows that a master works before any student sees it, and collects what its handout needs to carry.
/// </summary>
internal sealed class Proof(Examiner examiner)
{
    public const int DefaultVariants = 200;

    private readonly Master master = examiner.Master;

    /// <summary>How many of the variants also go through a worker, as a submission does.</summary>
    public int Rehearsals { get; init; } = 3;

    /// <summary>Things that the instructor should know, which do not stop the handout.</summary>
    public List<string> Remarks { get; } = [];

    /// <param name="variants">How many made-up ids to try.</param>
    /// <param name="roster">The real ids, where they are known.</param>
    /// <param name="cancellation">Stops the proof.</param>
    /// <exception cref="MasterException">The proof fails.</exception>
    public async Task<HandoutContents> RunAsync(
        int variants,
        IEnumerable<string> roster,
        CancellationToken cancellation
    )
    {
        var tried = new List<Variant>();
        foreach (var id in Ids().Take(variants).Concat(roster))
        {
            cancellation.ThrowIfCancellationRequested();
            tried.Add(Prove(id));
        }

        RefuseNullAnswers(tried);
        var (solved, blank) = (master.Handout.Solved(), master.Handout.Cells);
        var compiled = await examiner.CompileAsync(solved, cancellation);
        foreach (var variant in tried.Take(Rehearsals))
        {
            Require(variant, solved, await examiner.RunAsync(compiled, variant, cancellation), full: true);
        }

        Require(
            tried[0],
            blank,
            await examiner.RunAsync(await examiner.CompileAsync(blank, cancellation), tried[0], cancellation),
            full: false
        );
        Remarks.AddRange(MasterMutants.Remarks(master, tried[0]));
        return new HandoutPacker(examiner, Remarks).Pack(tried);
    }

    /// <summary>Made-up ids, without end.</summary>
    public static IEnumerable<string> Ids() =>
        Enumerable.Range(1, int.MaxValue - 1).Select(number => Invariant($"variant-{number}"));

    private Variant Prove(string id)
    {
        var variant = examiner.Keys.For(id);
        foreach (var question in master.Automatic)
        {
            var posed = variant.Questions[question.Id];
            if (posed.Unmarkable is { } fault)
            {
                throw Unmarkable(question, fault);
            }

            RequireFullMarks(question, posed, id);
            var slips = posed.Rubric.Rules.Select(rule => new RuleKeys(rule, posed, variant).Fault());
            if (slips.OfType<string>().FirstOrDefault() is { } slip)
            {
                throw Fault(
                    $"the follow-through of \"{question.Id}\" fails with the numbers of "
                        + $"Student({Wording.Quote(id)}). {slip}"
                );
            }
        }

        return variant;
    }

    private void RequireFullMarks(MasterQuestion question, Posed posed, string student)
    {
        if (posed.Question.Options.Ban?.Breach(posed.Question.Answer()) is ForbiddenCall call)
        {
            throw Fault(
                $"\"{question.Id}\" forbids the library's solvers, and its own solution calls {call.Solver}. "
                    + $"Write it without, or allow that one with WithoutSolvers(\"{call.Solver}\")."
            );
        }

        var mark = Marker.Mark(question, posed, posed.MasterAnswer);
        if (mark.Standing != Standing.Right)
        {
            throw Fault(
                $"the solution of \"{question.Id}\" does not earn full marks with the numbers of "
                    + $"Student({Wording.Quote(student)}). {mark.Referral ?? mark.Detail ?? mark.Message}"
            );
        }
    }

    // A period may be null for some students. An answer that is null for all of them is a slip.
    private void RefuseNullAnswers(List<Variant> tried)
    {
        foreach (var question in master.Automatic)
        {
            if (
                tried.TrueForAll(variant =>
                    Markability.HoldsOnlyNull(variant.Questions[question.Id].Question.Key.Answer)
                )
            )
            {
                throw Unmarkable(question, Markability.NullAnswer);
            }
        }
    }

    private MasterException Unmarkable(MasterQuestion question, string reason) =>
        Fault($"the answer of \"{question.Id}\" cannot be marked. {reason}");

    private void Require(Variant variant, IReadOnlyList<Cell> cells, Evidence evidence, bool full)
    {
        if (evidence.Faults.Count > 0)
        {
            var fault = evidence.Faults[0];
            throw Fault(
                $"in the {(full ? "solved" : "blank")} handout, {fault.Describe(cells)} What students see "
                    + $"must run without {(full ? "the hidden parts" : "the solutions")}."
            );
        }

        var expected = full ? Standing.Right : Standing.Unanswered;
        var marks = Marker.MarkAll(master, variant, evidence);
        var automatic = marks.IntersectBy(master.Automatic.Select(question => question.Id), mark => mark.Id);
        if (automatic.FirstOrDefault(mark => mark.Standing != expected) is { } odd)
        {
            throw Fault(
                full
                    ? $"run as a submission, the solution of \"{odd.Id}\" does not earn full marks with the "
                        + $"numbers of Student({Wording.Quote(variant.Student)}). {odd.Detail ?? odd.Message} Draw "
                        + $"every random number from Numbers(…), or allow a margin with Within."
                    : $"the blank handout already answers \"{odd.Id}\". "
                        + $"Put its solution between // BEGIN SOLUTION and // END SOLUTION."
            );
        }
    }

    private MasterException Fault(string message) => new($"{master.Location}: {message}");
}
