using System.Collections.Concurrent;

namespace Markov.Checks;

/// <summary>The lessons that cells have written, by name. Capitals do not count in names or in ids.</summary>
internal sealed class LessonShelf
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, (string Lesson, Question Question)> entries = new(Names);
    private readonly ConcurrentDictionary<string, bool> written = new(Names);
    private readonly ConcurrentQueue<string> replaced = new();

    /// <summary>The shelf of this process, which runs one notebook.</summary>
    public static LessonShelf Shared { get; } = new();

    /// <summary>Every question with the name of its lesson, in the order in which they were first added.</summary>
    public IReadOnlyList<(string Lesson, Question Question)> Entries
    {
        get
        {
            lock (gate)
            {
                return [.. entries.Values];
            }
        }
    }

    public IEnumerable<Question> Questions => Entries.Select(entry => entry.Question);

    /// <summary>
    /// Remembers that a question was begun, so that one which never reaches a lesson can be explained.
    /// </summary>
    public void NoteWritten(string? id) => written[id ?? ""] = true;

    public bool WasWritten(string id) => written.ContainsKey(id);

    /// <summary>The id of every question that was begun, in a lesson or elsewhere.</summary>
    public IEnumerable<string> WrittenIds => written.Keys.Order(StringComparer.Ordinal);

    /// <summary>The ids that have been given to another question since this was last asked.</summary>
    public IEnumerable<string> TakeReplaced()
    {
        while (replaced.TryDequeue(out var id))
        {
            yield return id;
        }
    }

    /// <exception cref="MarkovException">
    /// A question cannot be used. Then none is added, and their earlier versions are gone too.
    /// </exception>
    public void Add(string name, IEnumerable<Question> questions)
    {
        var lesson = string.IsNullOrWhiteSpace(name)
            ? throw new MarkovException("A lesson needs a name, which `Progress` is given: Lesson(\"umbrellas\", …).")
            : name.Trim();
        Question[] drafts = [.. questions];
        try
        {
            RefuseTwins(drafts, lesson);
            Put(lesson, Array.ConvertAll(drafts, Settling.Settle));
        }
        catch (MarkovException)
        {
            // An answer that its author has just changed must not go on judging.
            Withdraw(lesson, drafts);
            throw;
        }
    }

    private static void RefuseTwins(Question[] drafts, string lesson)
    {
        if (drafts.CountBy(question => question.Id ?? "", Names).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
        {
            throw new MarkovException(
                $"Two questions of the lesson {Wording.Quote(lesson)} have the id {Wording.Quote(repeated)}. "
                    + "Give each its own."
            );
        }
    }

    // A file that is loaded twice writes its questions twice.
    private static bool IsSame(Question first, Question second) =>
        first.Title == second.Title && first.Key.Answer.ToString() == second.Key.Answer.ToString();

    private void Put(string lesson, Question[] settled)
    {
        lock (gate)
        {
            Array.ForEach(settled, question => RefuseIfTaken(question.Id, lesson));
            foreach (var question in settled)
            {
                if (entries.TryGetValue(question.Id, out var earlier) && !IsSame(earlier.Question, question))
                {
                    replaced.Enqueue(question.Id);
                }

                entries[question.Id] = (lesson, question);
            }
        }
    }

    private void Withdraw(string lesson, Question[] drafts)
    {
        lock (gate)
        {
            foreach (var id in drafts.Select(question => question.Id ?? ""))
            {
                if (entries.TryGetValue(id, out var earlier) && Names.Equals(earlier.Lesson, lesson))
                {
                    entries.Remove(id);
                }
            }
        }
    }

    private void RefuseIfTaken(string id, string lesson)
    {
        if (entries.TryGetValue(id, out var taken) && !Names.Equals(taken.Lesson, lesson))
        {
            throw new MarkovException(
                $"The id {Wording.Quote(id)} already belongs to the lesson {Wording.Quote(taken.Lesson)}. "
                    + $"Give the question in {Wording.Quote(lesson)} another. "
                    + "If you renamed the lesson, restart the kernel."
            );
        }
    }
}
