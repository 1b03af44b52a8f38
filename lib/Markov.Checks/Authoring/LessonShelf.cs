using System.Collections.Concurrent;

namespace Markov.Checks;

/// <summary>The lessons that cells have written, by name. Capitals do not count in names or in ids.</summary>
internal sealed class LessonShelf
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, (string Lesson, Question Question)> entries = new(Names);
    private readonly ConcurrentDictionary<string, bool> written = new(Names);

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

    /// <exception cref="MarkovException">A question cannot be used. Then none is added.</exception>
    public void Add(string name, IEnumerable<Question> questions)
    {
        var lesson = string.IsNullOrWhiteSpace(name)
            ? throw new MarkovException("A lesson needs a name, which `Progress` is given: Lesson(\"umbrellas\", …).")
            : name.Trim();
        var settled = questions.Select(Settling.Settle).ToArray();
        if (settled.CountBy(question => question.Id, Names).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
        {
            throw new MarkovException(
                $"Two questions of the lesson {Wording.Quote(lesson)} have the id {Wording.Quote(repeated)}. "
                    + "Give each its own."
            );
        }

        lock (gate)
        {
            Array.ForEach(settled, question => RefuseIfTaken(question.Id, lesson));
            Array.ForEach(settled, question => entries[question.Id] = (lesson, question));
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
