using System.Collections.Concurrent;
using System.Globalization;

namespace Markov.Exercises;

/// <summary>
/// Finds the question that an id stands for, in a lesson, a chapter, a lab or the bank, for the tutor.
/// </summary>
/// <param name="sets">The chapters and labs.</param>
/// <param name="lessons">
/// These come first, so that a lesson keeps its meaning when the course gains a question or a lab of the same name.
/// </param>
/// <param name="timeLimit">How long one call of a student's function may take.</param>
/// <param name="journal">Takes down the student's progress.</param>
internal sealed class CourseTutor(
    IReadOnlyList<QuestionSet> sets,
    LessonShelf lessons,
    TimeSpan timeLimit,
    ProgressJournal journal
)
{
    private const int MostListed = 20;

    private readonly Tutor tutor = new(timeLimit);
    private readonly CourseProgress progress = new(sets, lessons, journal);
    private readonly ProgressReset reset = new(journal);
    private readonly ConcurrentDictionary<string, Question> practised = new();
    private readonly ConcurrentQueue<string> misses = new();

    /// <summary>A tutor whose student's progress is kept nowhere.</summary>
    public CourseTutor(IReadOnlyList<QuestionSet> sets, LessonShelf lessons, TimeSpan timeLimit)
        : this(sets, lessons, timeLimit, new(TimeProvider.System)) { }

    private IEnumerable<Question> Questions => lessons.Questions.Concat(sets.SelectMany(set => set.Questions));

    public Verdict Check(string id, object? answer)
    {
        if (Find(id) is not { } question)
        {
            return Unknown(id);
        }

        var verdict = tutor.Check(question, answer);
        progress.NoteCheck(question, verdict.Outcome);
        return WithWarnings(verdict);
    }

    public Feedback Hint(string id) => Find(id) is { } question ? tutor.Hint(question) : Unknown(id);

    public Feedback Solution(string id)
    {
        if (Find(id) is not { } question)
        {
            return Unknown(id);
        }

        var solution = Tutor.Solution(question);
        progress.NoteSolution(question);
        return WithWarnings(solution);
    }

    /// <summary>Null if no question has the id.</summary>
    public QuestionAudit? Audit(string id) =>
        Find(id) is { } question
            ? QuestionAudit.Of(question, tutor.LatestOutcome(question)) with
            {
                IsDrawn = FindWritten(id) is null,
            }
            : null;

    /// <summary>Null if no chapter, lab or lesson has a question with the id.</summary>
    public QuestionHelp? Help(string id) => FindWritten(id) is { } question ? QuestionHelp.Of(question) : null;

    /// <summary>A sentence for each name that was not found, and each id that was reused, since this was last asked.</summary>
    public IEnumerable<string> TakeSlips()
    {
        while (misses.TryDequeue(out var message))
        {
            yield return message;
        }

        foreach (var id in lessons.TakeReplaced())
        {
            yield return $"A second question has the id {Wording.Quote(id)}, and replaces the first. Give each its own.";
        }
    }

    /// <summary>The ids of questions that were written and given to no lesson.</summary>
    public IEnumerable<string> Strays() => lessons.WrittenIds.Where(id => Find(id) is null && Topic.Find(id) is null);

    public Feedback Progress() => progress.ShowAll();

    public Feedback Progress(int number) => progress.Find(number) is { } part ? Show(part) : NoChapter(number);

    public Feedback Progress(string? name) =>
        progress.Find(name) is { } part ? Show(part) : NoLab(name, nameof(Progress));

    public Feedback ResetProgress(int number, string? confirm) =>
        progress.Find(number) is { } part ? reset.Ask(part, confirm) : NoChapter(number);

    /// <summary>Without a name it is for the whole course.</summary>
    public Feedback ResetProgress(string? name, string? confirm)
    {
        if (name is null)
        {
            return reset.Ask(null, confirm);
        }

        return progress.Find(name) is { } part ? reset.Ask(part, confirm) : NoLab(name, nameof(ResetProgress));
    }

    private static bool Matches(string known, string? given) =>
        known.Equals(given?.Trim(), StringComparison.OrdinalIgnoreCase);

    private Feedback Show(CoursePart part) =>
        progress.Show(part, listed => FindWritten(listed.Id) is { } question ? tutor.LatestMiss(question) : null);

    private T WithWarnings<T>(T card)
        where T : Feedback
    {
        card.Append(ProgressCards.Warnings(progress.Journal.TakeWarnings()));
        return card;
    }

    private Verdict NoChapter(int number) => NoSuch(progress.NoChapter(number));

    // Someone who copies the example for "3" or "03-long-run" must not reset another chapter.
    private Verdict NoLab(string? name, string call)
    {
        var digits = string.Concat((name ?? "").Trim().TakeWhile(char.IsAsciiDigit));
        var meant = int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? progress.Find(number) : null;
        var example = $"{call}({meant?.Argument ?? "1"})";
        return NoSuch(progress.NoLab(name), $"For a chapter, give its number without quotes: `{example}`.");
    }

    private Verdict NoSuch(string message, string? nextStep = null)
    {
        if (misses.Count < MostListed)
        {
            misses.Enqueue(message);
        }

        return new(Outcome.UnknownQuestion, "", message, nextStep);
    }

    private Question? FindWritten(string? id) => Questions.FirstOrDefault(question => Matches(question.Id, id));

    private Question? Find(string? id)
    {
        if (FindWritten(id) is { } written)
        {
            return written;
        }

        return PracticeProblem.Find(id ?? "") is { } drawn ? practised.GetOrAdd(drawn.Id, drawn) : null;
    }

    private Verdict Unknown(string? given)
    {
        var id = given ?? "";
        if (Topic.Find(id) is { } topic)
        {
            var example = PracticeProblem.IdOf(topic.Name, 7);
            return NoSuch(
                $"That is a topic. `Practice(\"{topic.Name}\")` draws a problem on it, "
                    + $"with an id such as `\"{example}\"`."
            );
        }

        if (lessons.WasWritten(id))
        {
            return NoSuch(
                $"The question {Wording.Quote(id)} has been written, but is in no lesson.",
                "Give it to one, in a cell that runs without an error: `Lesson(\"my-lesson\", Ask(…));`."
            );
        }

        var known = Questions.Select(question => question.Id).Concat(PracticeProblem.IdsLike(id));
        var listing = lessons.Entries is [var first, ..]
            ? $"`Progress(\"{first.Lesson}\")` lists the ids of that lesson."
            : "`Progress(1)` lists the ids of chapter 1, and likewise for the others. "
                + "In a lesson with questions of its own, run the cells at the top first.";
        return NoSuch($"No question has the id {Wording.Quote(id)}.{Wording.DidYouMean(id, known)}", listing);
    }
}
