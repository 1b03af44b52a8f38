namespace Markov.Checks;

/// <summary>What a record says of one chapter, lab or lesson.</summary>
internal sealed class PartProgress(CoursePart part, ProgressRecord record)
{
    public CoursePart Part => part;

    public IReadOnlyList<(ListedQuestion Question, QuestionHistory History)> Questions { get; } =
    [.. part.Questions.Select(question => (question, record.HistoryOf(part.KeyOf(question))))];

    public IReadOnlyList<TopicProgress> Topics { get; } =
    [.. part.Topics.Select(topic => new TopicProgress(topic, record))];

    public int Solved => Questions.Count(one => one.History.IsSolved);

    public bool IsDone => Solved == Questions.Count;

    /// <summary>When the student last got further here; 0 if never.</summary>
    public long LastAt => Questions.Select(one => one.History.At).DefaultIfEmpty().Max();

    public int Count(Standing standing) => Questions.Count(one => one.History.Standing == standing);
}

/// <summary>What a record says of the practice on one topic.</summary>
internal sealed class TopicProgress(Topic topic, ProgressRecord record)
{
    public Topic Topic => topic;

    /// <summary>The problems that were answered, or whose solutions were opened, with the latest last.</summary>
    public IReadOnlyList<QuestionHistory> Problems { get; } =
    [.. record.BegunIn(PartNames.Practice(topic.Name)).Select(record.HistoryOf).OrderBy(history => history.At)];

    public bool IsBegun => Problems.Count > 0;

    /// <summary>When a problem was last solved without its solution; 0 if never.</summary>
    public long LastUnaidedAt => Problems.LastOrDefault(problem => problem.Standing == Standing.Solved)?.At ?? 0;
}
