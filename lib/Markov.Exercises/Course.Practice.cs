namespace Markov.Exercises;

public static partial class Course
{
    // Short enough to read out to a friend.
    private const int FreshSeeds = 100_000;

    /// <summary>A problem on one of a chapter's topics, with fresh numbers unless a seed is given.</summary>
    /// <param name="chapter">The chapter's number, from 1.</param>
    /// <param name="seed">Any whole number. It picks the topic and the numbers.</param>
    /// <exception cref="MarkovException">There is no such chapter.</exception>
    public static PracticeProblem Practice(int chapter, long? seed = null)
    {
        var chosen = seed ?? Random.Shared.Next(FreshSeeds);
        var added = seed is null ? AddedTopicByChance(chapter) : null;
        return (added ?? Topic.PickedBy(chapter, chosen)) is { } topic
            ? new(topic, chosen)
            : throw new MarkovException(
                $"There are no practice problems for chapter {Wording.Whole(chapter)}. "
                    + $"Choose a chapter from {Topic.All[0].Chapter} to {Topic.All[^1].Chapter}."
            );
    }

    /// <summary>A problem on a topic, with fresh numbers unless a seed is given.</summary>
    /// <param name="topic">A name from <see cref="PracticeTopics"/>, such as "stationary".</param>
    /// <param name="seed">Any whole number. The same topic and seed always give the same problem.</param>
    /// <exception cref="MarkovException">There is no such topic.</exception>
    public static PracticeProblem Practice(string topic, long? seed = null) =>
        new(
            Topic.Find(topic)
                ?? throw new MarkovException(
                    $"There is no topic {Wording.Quote(topic)}."
                        + Wording.DidYouMean(topic ?? "", Topic.All.Select(known => known.Name))
                        + " PracticeTopics() lists them."
                ),
            seed ?? Random.Shared.Next(FreshSeeds)
        );

    /// <summary>The topics that <see cref="Practice(string, long?)"/> offers, by chapter.</summary>
    public static Report PracticeTopics() =>
        new([
            new Table(
                ["topic", "chapter", "about"],
                [.. Topic.All.Select(topic => new object[] { topic.Name, topic.Chapter, topic.Title })]
            ),
        ]);

    // No seed picks a topic that was added to a chapter, so a fresh draw gives it its turn.
    private static Topic? AddedTopicByChance(int chapter) =>
        Topic.All.Where(topic => topic.Chapter == chapter).Shuffle().FirstOrDefault() is { IsAdded: true } added
            ? added
            : null;
}
