namespace Markov.Checks;

/// <summary>
/// All that one student has done, as a value. Records merge in any order and any number of times with one result:
/// events are pooled, the latest listing of a lesson and the latest reset of a part are kept, and whatever is no later
/// than its part's reset is dropped. So a copy from before a reset cannot bring anything back.
/// </summary>
internal sealed class ProgressRecord
{
    private static readonly StringComparer Ordinal = StringComparer.Ordinal;

    private readonly ILookup<QuestionKey, ProgressEvent> byQuestion;

    public ProgressRecord(
        IEnumerable<ProgressEvent> events,
        IEnumerable<LessonListing> lessons,
        IEnumerable<(string Part, long At)> resets
    )
    {
        Resets = LatestOfEach([.. resets]);
        Events = InOrder(events.Where(one => Outlives(one.Question.Part, one.At)).Distinct());
        Lessons = LatestOfEach(lessons.Where(lesson => Outlives(lesson.Part, lesson.At)));
        byQuestion = Events.ToLookup(one => one.Question);
    }

    public static ProgressRecord Empty { get; } = new([], [], []);

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<ProgressEvent> Events { get; }

    public IReadOnlyList<LessonListing> Lessons { get; }

    public IReadOnlyList<(string Part, long At)> Resets { get; }

    public bool IsEmpty => Events.Count + Lessons.Count + Resets.Count == 0;

    public ProgressRecord Merge(ProgressRecord other) =>
        new(Events.Concat(other.Events), Lessons.Concat(other.Lessons), Resets.Concat(other.Resets));

    /// <summary>A time for the next entry. It follows all that are here, even if the clock has been put back.</summary>
    public long NextTime(long now)
    {
        long[] times =
        [
            0,
            .. Events.Select(one => one.At),
            .. Lessons.Select(lesson => lesson.At),
            .. Resets.Select(reset => reset.At),
        ];
        return Math.Max(now, times.Max() + 1);
    }

    public QuestionHistory HistoryOf(QuestionKey question) => QuestionHistory.Of(byQuestion[question]);

    /// <summary>The questions of a part to which anything has been done.</summary>
    public IEnumerable<QuestionKey> BegunIn(string part) =>
        byQuestion.Select(events => events.Key).Where(key => part == PartNames.Everything || key.Part == part);

    /// <summary>Whether a deed adds anything. Repeats do not, so Run All leaves the record as it is.</summary>
    public bool IsNews(QuestionKey question, Deed deed) =>
        !byQuestion[question].Any(one => one.Deed == deed || one.Deed == Deed.Solved);

    private static ProgressEvent[] InOrder(IEnumerable<ProgressEvent> events) =>
        [
            .. events
                .OrderBy(one => one.At)
                .ThenBy(one => one.Question.Part, Ordinal)
                .ThenBy(one => one.Question.Id, Ordinal)
                .ThenBy(one => one.Question.Edition, Ordinal)
                .ThenBy(one => one.Deed),
        ];

    private static (string Part, long At)[] LatestOfEach((string Part, long At)[] resets) =>
        [
            .. resets
                .GroupBy(reset => reset.Part)
                .Select(ofPart => ofPart.MaxBy(reset => reset.At))
                .OrderBy(reset => reset.Part, Ordinal),
        ];

    private static LessonListing[] LatestOfEach(IEnumerable<LessonListing> lessons) =>
        [.. lessons.GroupBy(lesson => lesson.Part).Select(Latest).OrderBy(lesson => lesson.Part, Ordinal)];

    // Listings of one moment are told apart by their text, so that the order of merging has no say.
    private static LessonListing Latest(IEnumerable<LessonListing> listings) =>
        listings.OrderBy(listing => listing.At).ThenBy(TextOf, Ordinal).Last();

    private static string TextOf(LessonListing listing) =>
        string.Join(
            '\n',
            listing.Questions.Select(one => $"{one.Id}\n{one.Edition}\n{one.Title}").Prepend(listing.Name)
        );

    private bool Outlives(string part, long at) =>
        !Resets.Any(reset => at <= reset.At && (reset.Part == part || reset.Part == PartNames.Everything));
}
