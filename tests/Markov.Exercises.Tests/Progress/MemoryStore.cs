namespace Markov.Exercises.Tests;

/// <summary>A store that several sittings of one student share.</summary>
internal sealed class MemoryStore : IProgressStore
{
    private int setAside;

    public string Place => "the store";

    public string Text { get; set; }

    public bool IsFull { get; set; }

    public int Writes { get; private set; }

    public List<string> Copies { get; } = [];

    /// <summary>A kernel that has just started, with the whole course and these questions in the lesson "my".</summary>
    public CourseTutor Sitting(params Question[] lesson) => Sitting("my", lesson);

    public CourseTutor Sitting(string name, params Question[] lesson)
    {
        var (shelf, journal) = (new LessonShelf(), new ProgressJournal(TimeProvider.System));
        shelf.Add(name, lesson);
        journal.KeepIn(this);
        return new(QuestionSet.All, shelf, Timeout.InfiniteTimeSpan, journal);
    }

    public string Read() => Text;

    public int CountSetAside() => setAside;

    public IDisposable Lock() => Stream.Null;

    public void Write(string text)
    {
        RequireRoom();
        (Text, Writes) = (text, Writes + 1);
    }

    public string SetAside()
    {
        var place = Backup(Text);
        (Text, setAside) = (null, setAside + 1);
        return place;
    }

    public string Backup(string text)
    {
        RequireRoom();
        Copies.Add(text);
        return $"copy {Copies.Count}";
    }

    private void RequireRoom()
    {
        if (IsFull)
        {
            throw new IOException("No space left.");
        }
    }
}
