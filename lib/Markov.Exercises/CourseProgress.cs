namespace Markov.Exercises;

/// <summary>Joins a student's journal to the course: which part a question belongs to, and what parts there are.</summary>
internal sealed class CourseProgress(IReadOnlyList<QuestionSet> sets, LessonShelf lessons, ProgressJournal journal)
{
    private const int MostListed = 20;

    public ProgressJournal Journal => journal;

    /// <summary>The lessons that are loaded, then those that are only remembered.</summary>
    private IEnumerable<CoursePart> Lessons => LoadedLessons.Concat(RememberedLessons()).DistinctBy(part => part.Name);

    private IEnumerable<string> LoadedNames =>
        lessons.Entries.Select(entry => entry.Lesson).DistinctBy(PartNames.Lesson);

    private IEnumerable<CoursePart> LoadedLessons => LoadedNames.Select(name => CoursePart.OfLesson(name, List(name)));

    public CoursePart? Find(int chapter) =>
        sets.OfType<Chapter>().FirstOrDefault(known => known.Number == chapter)?.AsPart();

    /// <summary>A loaded lesson comes before a lab of its name, and a remembered one after.</summary>
    public CoursePart? Find(string? name)
    {
        var given = name?.Trim() ?? "";
        var (lesson, lab) = (PartNames.Lesson(given), PartNames.Lab(given));
        return LoadedLessons.FirstOrDefault(part => part.Name == lesson)
            ?? sets.FirstOrDefault(set => set.StoredName == lab)?.AsPart()
            ?? RememberedLessons().FirstOrDefault(part => part.Name == lesson);
    }

    public string NoChapter(int number)
    {
        var known = Wording.List(sets.OfType<Chapter>().Select(chapter => Wording.Whole(chapter.Number)), MostListed);
        return $"Chapter {Wording.Whole(number)} has no questions. The chapters that have are {known}.";
    }

    public string NoLab(string? name)
    {
        var labs = Wording.List(sets.OfType<Lab>().Select(lab => Wording.Quote(lab.Name)), MostListed);
        var known = Wording.List(Lessons.Select(lesson => lesson.Argument), MostListed);
        var ofLessons = known.Length == 0 ? "No lesson has been loaded." : $"The lessons are {known}.";
        return $"No lab or lesson is called {Wording.Quote(name)}. The labs are {labs}. {ofLessons}";
    }

    /// <summary>Takes down a verdict. A placeholder is no attempt, but it does show which edition of a lesson is in use.</summary>
    public void NoteCheck(Question question, Outcome outcome)
    {
        if (outcome != Outcome.NotTried)
        {
            journal.Note(KeyOf(question), outcome == Outcome.Right ? Deed.Solved : Deed.Tried);
        }

        NoteLessonOf(question);
    }

    public void NoteSolution(Question question)
    {
        journal.Note(KeyOf(question), Deed.Opened);
        NoteLessonOf(question);
    }

    public Feedback Show(CoursePart part, Func<ListedQuestion, Banner?> latest) =>
        ProgressCards.OfPart(new(part, journal.Read()), journal, latest);

    public Feedback ShowAll()
    {
        CoursePart[] parts = [.. sets.Select(set => set.AsPart()), .. Lessons];
        var record = journal.Read();
        return ProgressCards.OfCourse([.. parts.Select(part => new PartProgress(part, record))], journal);
    }

    private IEnumerable<CoursePart> RememberedLessons() =>
        journal.Read().Lessons.Select(lesson => CoursePart.OfLesson(lesson.Name, lesson.Questions));

    private ListedQuestion[] List(string lesson) =>
        [
            .. lessons
                .Entries.Where(entry => PartNames.Lesson(entry.Lesson) == PartNames.Lesson(lesson))
                .Select(entry => entry.Question)
                .Select(question => new ListedQuestion(question.Id, question.Title, QuestionEdition.Of(question))),
        ];

    private string? LessonOf(Question question) =>
        lessons.Entries.FirstOrDefault(entry => entry.Question == question).Lesson;

    private void NoteLessonOf(Question question)
    {
        if (LessonOf(question) is { } lesson)
        {
            journal.NoteLesson(lesson, List(lesson));
        }
    }

    private QuestionKey KeyOf(Question question)
    {
        if (LessonOf(question) is { } lesson)
        {
            return QuestionKey.Of(PartNames.Lesson(lesson), question.Id, QuestionEdition.Of(question));
        }

        var owner = sets.FirstOrDefault(set => set.Questions.Contains(question));
        return QuestionKey.Of(
            owner?.StoredName ?? PartNames.Practice(PracticeProblem.TopicOf(question.Id)),
            question.Id
        );
    }
}
