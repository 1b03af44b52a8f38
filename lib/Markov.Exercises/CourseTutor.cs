using System.Collections.Concurrent;

namespace Markov.Exercises;

/// <summary>
/// Finds the question that an id stands for, in a lesson, a chapter, a lab or the bank, for the tutor.
/// </summary>
/// <param name="sets">The chapters and labs.</param>
/// <param name="lessons">
/// These come first, so that a lesson keeps its meaning when the course gains a question or a lab of the same name.
/// </param>
/// <param name="timeLimit">How long one call of a student's function may take.</param>
internal sealed class CourseTutor(IReadOnlyList<QuestionSet> sets, LessonShelf lessons, TimeSpan timeLimit)
{
    private const int MostListed = 20;

    private readonly Tutor tutor = new(timeLimit);
    private readonly ConcurrentDictionary<string, Question> practised = new();
    private readonly ConcurrentQueue<string> misses = new();

    private IEnumerable<Question> Questions => lessons.Questions.Concat(sets.SelectMany(set => set.Questions));

    public Verdict Check(string id, object? answer) =>
        Find(id) is { } question ? tutor.Check(question, answer) : Unknown(id);

    public Feedback Hint(string id) => Find(id) is { } question ? tutor.Hint(question) : Unknown(id);

    public Feedback Solution(string id) => Find(id) is { } question ? Tutor.Solution(question) : Unknown(id);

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

    public Feedback Progress(int number)
    {
        if (sets.OfType<Chapter>().FirstOrDefault(chapter => chapter.Number == number) is { } found)
        {
            return tutor.Progress(found.Title, found.Questions);
        }

        var known = Wording.List(sets.OfType<Chapter>().Select(chapter => Wording.Whole(chapter.Number)), MostListed);
        return NoSuch($"Chapter {Wording.Whole(number)} has no questions. The chapters that have are {known}.");
    }

    public Feedback Progress(string? name)
    {
        if (lessons.Entries.Where(entry => Matches(entry.Lesson, name)).ToArray() is [var first, ..] entries)
        {
            return tutor.Progress(
                $"Lesson {Wording.Quote(first.Lesson)}",
                [.. entries.Select(entry => entry.Question)]
            );
        }

        if (sets.OfType<Lab>().FirstOrDefault(lab => Matches(lab.Name, name)) is { } found)
        {
            return tutor.Progress(found.Title, found.Questions);
        }

        var labs = Wording.List(sets.OfType<Lab>().Select(lab => Wording.Quote(lab.Name)), MostListed);
        var loaded = Wording.List(lessons.Entries.Select(entry => Wording.Quote(entry.Lesson)).Distinct(), MostListed);
        var ofLessons = loaded.Length == 0 ? "No lesson has been loaded." : $"The lessons are {loaded}.";
        return NoSuch(
            $"No lab or lesson is called {Wording.Quote(name)}. The labs are {labs}. {ofLessons}",
            "For a chapter, give its number without quotes: `Progress(1)`."
        );
    }

    private static bool Matches(string known, string? given) =>
        known.Equals(given?.Trim(), StringComparison.OrdinalIgnoreCase);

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
