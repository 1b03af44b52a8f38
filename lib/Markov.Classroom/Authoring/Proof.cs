using System.Text.Json;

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
        return new([.. master.Automatic.Select(question => Describe(question, tried))], master.Files);
    }

    private static IEnumerable<string> Ids() =>
        Enumerable.Range(1, int.MaxValue - 1).Select(number => Invariant($"variant-{number}"));

    private Variant Prove(string id)
    {
        var variant = examiner.Keys.For(id);
        foreach (var question in master.Automatic)
        {
            var mark = Marker.Mark(
                question,
                variant.Questions[question.Id],
                variant.Questions[question.Id].MasterAnswer
            );
            if (mark.Standing != Standing.Right)
            {
                throw Fault(
                    $"the solution of \"{question.Id}\" does not earn full marks with the numbers of "
                        + $"Student({Wording.Quote(id)}). {mark.Detail ?? mark.Message}"
                );
            }
        }

        return variant;
    }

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
        if (marks.FirstOrDefault(mark => mark.Standing != Standing.Written && mark.Standing != expected) is { } odd)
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

    private HandoutQuestion Describe(MasterQuestion question, List<Variant> tried)
    {
        var all = tried.ConvertAll(variant => variant.Questions[question.Id]);
        var (first, plain) = (
            all[0],
            new HandoutQuestion(question.Id, question.Title) { IsChecked = all[0].Rubric.IsChecked }
        );
        if (
            all.Count >= 10
            && all.DistinctBy(posed => posed.Question.Key.Answer.ToString()).Count() == 1
            && first.Rubric.Trials is null
        )
        {
            Remarks.Add($"\"{question.Id}\" has the same answer for everyone.");
        }

        if (plain.IsChecked)
        {
            Remarks.Add(
                $"The handout says whether \"{question.Id}\" is right. Such a check can be reverse-engineered."
            );
        }

        if (first.Rubric.Trials is [var input, ..])
        {
            return plain.IsChecked
                ? throw Fault(
                    $"\"{question.Id}\" cannot be Checked, since the handout would hold its hidden inputs. "
                        + $"Show an example call in its cell instead."
                )
                : plain with
                {
                    Parameters = input.Length,
                };
        }

        var forms = all.Select(posed => Form.Of(posed.Question.Key.Shape, revealing: false))
            .DistinctBy(form => JsonSerializer.Serialize(form))
            .ToArray();
        return first.IsFromBank
            ? plain
            : plain with
            {
                Form = forms is [var only] ? only : null,
                Keys = plain.IsChecked ? Pool(question.Id) : [],
            };
    }

    // Two students for each place in the pool show whether the answer depends on anything else.
    private PoolKey[] Pool(string id)
    {
        var byPlace = Ids().Take(50 * Desk.PoolSize).ToLookup(student => Desk.PoolIndex(master.Name, student));
        return [.. Enumerable.Range(0, Desk.PoolSize).Select(place => SharedKey(id, byPlace[place].Take(2)))];
    }

    private PoolKey SharedKey(string id, IEnumerable<string> students)
    {
        var keys = students.Select(student => examiner.Keys.For(student).Questions[id].Question.Key).ToArray();
        var answer = ResponseJson.Write(keys[0].Answer);
        if (answer != ResponseJson.Write(keys[1].Answer))
        {
            throw Fault(
                $"\"{id}\" is Checked, so the handout must know its answer for everyone. "
                    + $"Draw its numbers with Numbers(\"…\", pooled: true), which has {Desk.PoolSize} variants."
            );
        }

        return new(Form.Of(keys[0].Shape, revealing: true), answer, keys[0].Tolerance);
    }

    private MasterException Fault(string message) => new($"{master.Location}: {message}");
}
