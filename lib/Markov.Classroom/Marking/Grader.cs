using System.Reflection;
using System.Security.Cryptography;

namespace Markov.Classroom;

/// <summary>
/// Grades submissions. Each run is kept on disk as soon as it ends, so a later grading repeats only what has changed.
/// </summary>
/// <param name="examiner">Runs the notebooks.</param>
/// <param name="runsFolder">Where runs are kept; null to keep none.</param>
internal sealed class Grader(Examiner examiner, string? runsFolder)
{
    private const int MostFaultsNamed = 12;

    // A new build of the library may compute other answers.
    private static readonly string Build = Stored.Fingerprint(
        Cells
            .CellEnvironment.Grader.Libraries.Where(name => name.Split('.')[0] == nameof(Markov))
            .Select(Assembly.Load)
            .Append(typeof(Grader).Assembly)
            .Select(assembly => assembly.ManifestModule.ModuleVersionId.ToString())
    );

    private readonly Master master = examiner.Master;
    private int executed;

    /// <summary>How many notebooks had to be run.</summary>
    public int Executed => executed;

    /// <summary>Is told of each result, with how many are done and how many there are.</summary>
    public Action<StudentResult, int, int>? Progress { get; init; }

    public async Task<ClassResults> GradeAsync(
        IReadOnlyList<Submission> all,
        Shard shard,
        CancellationToken cancellation
    )
    {
        var (mine, done) = (shard.Take(all).ToArray(), 0);
        var results = new StudentResult[mine.Length];
        var options = new ParallelOptions { MaxDegreeOfParallelism = examiner.Jobs, CancellationToken = cancellation };
        await Parallel.ForAsync(0, mine.Length, options, async (i, stop) =>
        {
            results[i] = await GradeAsync(mine[i], stop);
            lock (results)
            {
                Progress?.Invoke(results[i], ++done, mine.Length);
            }
        });
        var batch = Stored.Fingerprint(
            all.Select(submission =>
                Stored.Fingerprint([submission.Student, .. submission.Cells.Select(cell => cell.Source)])
            )
        );
        return new(master.Name, master.Fingerprint, batch, shard, examiner.Isolation == Isolation.Bubblewrap, results);
    }

    public async Task<StudentResult> GradeAsync(Submission submission, CancellationToken cancellation)
    {
        var result = new StudentResult(
            submission.Student,
            null,
            submission.Sender,
            submission.File,
            submission.Notices,
            [.. master.Questions.Select(Marker.Unanswered)]
        );
        if (submission.Id is not { } id)
        {
            return result;
        }

        try
        {
            var variant = examiner.Keys.For(id);
            var evidence = await EvidenceAsync(submission, variant, cancellation);
            var faults = evidence
                .Faults.Take(MostFaultsNamed)
                .Select(fault => new Notice(fault.Describe(submission.Cells), NeedsLook: false));
            QuestionMark[] marks =
            [
                .. Marker.MarkAll(master, variant, evidence).Select(mark => Complete(mark, submission, evidence)),
            ];
            return result with
            {
                Id = id,
                Notices = [.. submission.Notices, .. faults, .. Doubts(submission, marks), .. Referrals(marks)],
                Marks = marks,
            };
        }
        catch (MasterException error)
        {
            return result with
            {
                Notices =
                [
                    .. submission.Notices,
                    new("Not graded yet: the fault is in the assignment, not in this notebook."),
                    new(error.Message, IsPrivate: true),
                ],
            };
        }
    }

    // A cell that acts on a check's verdict may go another way here than it did for the student.
    private static IEnumerable<Notice> Doubts(Submission submission, QuestionMark[] marks)
    {
        var losesPoints = marks.Any(mark => mark.Standing is not (Standing.Right or Standing.Written));
        if (losesPoints && Syntax.CellReadingAVerdict(submission.Cells) is { } cell)
        {
            const string Cause =
                "reads the verdict of a check. Checks judge nothing while a notebook is graded, "
                + "so it may have given another answer than it did in the editor.";
            yield return new Notice(new CellFault(cell, Cause).Describe(submission.Cells));
        }
    }

    private static IEnumerable<Notice> Referrals(QuestionMark[] marks) =>
        marks
            .Where(mark => mark.Referral is not null)
            .Select(mark => new Notice($"\"{mark.Id}\": {mark.Referral}", IsPrivate: true) { Question = mark.Id });

    private QuestionMark Complete(QuestionMark mark, Submission submission, Evidence evidence)
    {
        if (master.Questions.Any(question => question.Id == mark.Id && question.IsWritten))
        {
            return WrittenAnswers.Find(master, submission.Cells, mark.Id) is { Length: > 0 } text
                ? mark with
                {
                    Answer = text,
                }
                : mark with
                {
                    Standing = Standing.Unanswered,
                    Message = "No answer was found.",
                };
        }

        var broken =
            mark.Standing != Standing.Unanswered
                ? null
                : evidence.Faults.LastOrDefault(fault =>
                    submission.Cells[fault.Cell].Source.Contains($"Answer(\"{mark.Id}\"", StringComparison.Ordinal)
                );
        return broken is null
            ? mark
            : mark with
            {
                Message = broken.Describe(submission.Cells),
                Mistake = "The cell failed.",
            };
    }

    private async Task<Evidence> EvidenceAsync(Submission submission, Variant variant, CancellationToken cancellation)
    {
        var path = runsFolder is null ? null : Path.Combine(runsFolder, $"{RunFingerprint(submission, variant)}.json");
        if (path is not null && Kept(path) is { } kept)
        {
            return kept;
        }

        var evidence = await examiner.RunAsync(
            await examiner.CompileAsync(submission.Cells, cancellation),
            variant,
            cancellation
        );

        // Ctrl+C reaches the workers too, and their end must not be kept as a student's crash.
        cancellation.ThrowIfCancellationRequested();
        Interlocked.Increment(ref executed);
        if (path is not null)
        {
            Stored.Write(path, evidence);
        }

        return evidence;
    }

    /// <summary>Changes with anything that could change what a run gives.</summary>
    private string RunFingerprint(Submission submission, Variant variant)
    {
        string Asked(MasterQuestion question)
        {
            var trials = variant.Questions[question.Id].Rubric.Trials;
            var inputs = trials?.Select(input => InputJson.List(input).ToJsonString()) ?? [];
            var ban = variant.Questions[question.Id].Question.Options.Ban?.ToJson().ToJsonString();
            return $"{question.Id} {question.Variable} {string.Concat(inputs)}{ban}";
        }

        var data = master.Files.Select(file => file.Key + Convert.ToHexString(SHA256.HashData(file.Value)));
        var (cellSeconds, totalSeconds, megabytes) = examiner.Limits;
        return Stored.Fingerprint([
            Build,
            Invariant($"{cellSeconds} {totalSeconds} {megabytes} {examiner.Isolation}"),
            master.Name,
            variant.Student,
            .. data,
            .. master.Automatic.Select(Asked),
            .. Examiner.Sources(submission.Cells),
        ]);
    }

    private static Evidence? Kept(string path)
    {
        try
        {
            return Stored.Read<Evidence>(path);
        }
        catch (HostingException)
        {
            return null;
        }
    }
}
