namespace Markov.Checks;

/// <summary>
/// Takes down what a student does. Without a store it remembers for as long as the process runs. With one it reads
/// before every use, and holds back only what could not be written yet. A store that fails never fails a check.
/// </summary>
internal sealed class ProgressJournal(TimeProvider clock)
{
    private readonly Lock gate = new();
    private IProgressStore? store;
    private ProgressRecord stored = ProgressRecord.Empty;
    private ProgressRecord unsaved = ProgressRecord.Empty;
    private int setAsideSeen;
    private Notice? damage;
    private Notice? fault;

    /// <summary>The journal of this process. Only a host that a person is using gives it a store.</summary>
    public static ProgressJournal Shared { get; } = new(TimeProvider.System);

    /// <summary>Whether it has a store that worked when it was last used.</summary>
    public bool IsKept => store is not null && fault is null;

    /// <summary>What is or was wrong with the store.</summary>
    public IReadOnlyList<string> Warnings => [.. Notices.Select(notice => notice.Text)];

    private IEnumerable<Notice> Notices => new[] { damage, fault }.OfType<Notice>();

    private ProgressRecord Known => unsaved.IsEmpty ? stored : stored.Merge(unsaved);

    public void KeepIn(IProgressStore place)
    {
        lock (gate)
        {
            store ??= place;
        }
    }

    public ProgressRecord Read()
    {
        lock (gate)
        {
            Synchronise();
            return Known;
        }
    }

    public void Note(QuestionKey question, Deed deed) =>
        Add(known => known.IsNews(question, deed), at => new([new(question, deed, at)], [], []));

    /// <summary>Remembers the questions that a lesson has, once the student has begun any.</summary>
    public void NoteLesson(string name, IReadOnlyList<ListedQuestion> questions)
    {
        var part = PartNames.Lesson(name);
        bool IsListed(LessonListing lesson) => lesson.Name == name && lesson.Questions.SequenceEqual(questions);
        bool IsNews(ProgressRecord known) => known.BegunIn(part).Any() && !known.Lessons.Any(IsListed);

        Add(IsNews, at => new([], [new(name, at, questions)], []));
    }

    /// <summary>The warnings that the student has not been given yet.</summary>
    public IReadOnlyList<string> TakeWarnings()
    {
        lock (gate)
        {
            var untold = Notices.Where(notice => !notice.IsTold).ToList();
            untold.ForEach(notice => notice.IsTold = true);
            return untold.ConvertAll(notice => notice.Text);
        }
    }

    /// <summary>Forgets what was done in these parts, after making a backup.</summary>
    /// <returns>Where the backup is; null without a store.</returns>
    /// <exception cref="MarkovException">The store cannot be written. Then nothing is forgotten.</exception>
    public string? Reset(IReadOnlyList<string> parts)
    {
        lock (gate)
        {
            if (store is null)
            {
                unsaved = WithReset(parts);
                return null;
            }

            try
            {
                using var turn = store.Lock();
                LoadOrSetAside(store);
                var backup = store.Backup(ProgressJson.Write(Known));
                Save(store, WithReset(parts));
                return backup;
            }
            catch (Exception error) when (error is IOException or NotSupportedException)
            {
                throw new MarkovException(
                    $"Nothing was reset, as {store.Place} cannot be changed. {error.Message}",
                    error
                );
            }
        }
    }

    private ProgressRecord WithReset(IReadOnlyList<string> parts)
    {
        var at = NextTime();
        return Known.Merge(new([], [], parts.Select(part => (part, at))));
    }

    private long NextTime() => Known.NextTime(clock.GetUtcNow().ToUnixTimeMilliseconds());

    private void Add(Func<ProgressRecord, bool> isNews, Func<long, ProgressRecord> entryAt)
    {
        lock (gate)
        {
            Synchronise();
            if (isNews(Known))
            {
                unsaved = unsaved.Merge(entryAt(NextTime()));
                Synchronise();
            }
        }
    }

    private void Synchronise()
    {
        if (store is null)
        {
            return;
        }

        try
        {
            Exchange(store);
            fault = null;
        }
        catch (NotSupportedException later)
        {
            Fail(
                $"{store.Place} comes from a later version of the course, and is left as it is. {later.Message}",
                "Update the course"
            );
        }
        catch (IOException error)
        {
            Fail(
                $"Your progress cannot be kept in {store.Place}. {error.Message}",
                "Make room there, or mend its permissions"
            );
        }
    }

    private void Fail(string cause, string cure)
    {
        var text =
            $"{cause} {cure}. Until then checks work as usual, but what you solve is forgotten when the kernel stops.";
        fault = new(text) { IsTold = fault?.IsTold ?? false };
    }

    // Reading takes no lock, so that it works in a folder that cannot be written.
    private void Exchange(IProgressStore place)
    {
        if (TryLoad(place) && unsaved.IsEmpty)
        {
            return;
        }

        using var turn = place.Lock();
        LoadOrSetAside(place);
        if (!unsaved.IsEmpty)
        {
            Save(place, Known);
        }
    }

    private bool TryLoad(IProgressStore place)
    {
        var found = place.Read() is { } text ? ProgressJson.Read(text) : ProgressRecord.Empty;

        // The notebook that found the text damaged has put back what it knew, which may be less than this one knows.
        var setAside = place.CountSetAside();
        if (setAside > setAsideSeen)
        {
            unsaved = Known;
        }

        (stored, setAsideSeen) = (found ?? stored, setAside);
        return found is not null;
    }

    private void LoadOrSetAside(IProgressStore place)
    {
        if (TryLoad(place))
        {
            return;
        }

        var aside = place.SetAside();
        setAsideSeen++;
        var sequel = stored.IsEmpty ? "Progress starts afresh." : "Progress goes on from what this notebook last read.";
        damage = new($"The file of your progress was damaged, and has been kept as {aside}. {sequel}");
        (unsaved, stored) = (Known, ProgressRecord.Empty);
    }

    private void Save(IProgressStore place, ProgressRecord record)
    {
        place.Write(ProgressJson.Write(record));
        (stored, unsaved) = (record, ProgressRecord.Empty);
    }

    private sealed class Notice(string text)
    {
        public string Text => text;

        public bool IsTold { get; set; }
    }
}
