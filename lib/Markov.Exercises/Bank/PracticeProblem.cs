using System.Collections.Concurrent;
using System.Globalization;

namespace Markov.Exercises;

/// <summary>
/// A problem drawn from the bank. It can stand wherever a question's id is wanted: <c>Check(problem, answer)</c>.
/// </summary>
public sealed class PracticeProblem : Feedback
{
    private const char Separator = '#';

    private static readonly ConcurrentStack<string> DrawnIds = new();

    internal PracticeProblem(Topic topic, long seed)
        : this(topic, seed, topic.Pose(seed)) { }

    private PracticeProblem(Topic topic, long seed, Problem problem)
        : base(
            Banner.Help("+", topic.Title),
            FormattableString.Invariant($"topic \"{topic.Name}\", seed {seed}"),
            problem.Statement.SelectMany(part => part.ToBlocks())
        )
    {
        (Topic, Seed, Code) = (topic.Name, seed, problem.Setup);
        NextStep =
            $"Work it by hand, then run `Check(\"{Id}\", answer)` in a new cell. "
            + $"`Hint` and `Solution` take the same id.";
        DrawnIds.Push(Id);
    }

    /// <summary>The kind of problem.</summary>
    public string Topic { get; }

    /// <summary>With the <see cref="Topic"/>, this gives the same problem on any machine.</summary>
    public long Seed { get; }

    /// <summary>The topic and the seed, as in <c>stationary#4821</c>.</summary>
    public string Id => IdOf(Topic, Seed);

    /// <summary>The ids of the problems drawn in this process, latest first.</summary>
    internal static IReadOnlyCollection<string> Drawn => [.. DrawnIds.Distinct()];

    /// <summary>The problem's <see cref="Id"/>.</summary>
    public static implicit operator string(PracticeProblem problem) => problem.Id;

    internal static string IdOf(string topic, long seed) =>
        string.Create(CultureInfo.InvariantCulture, $"{topic}{Separator}{seed}");

    internal static string TopicOf(string id) => id.Split(Separator)[0];

    /// <summary>The question that an id stands for, or null if it is not a topic and a seed.</summary>
    internal static Question? Find(string id) =>
        id.Split(Separator) is [var name, var digits]
        && Problems.Topic.Find(name) is { } topic
        && long.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out var seed)
            ? Solver.Solve(topic.Pose(seed), IdOf(topic.Name, seed), topic.Title)
            : null;

    /// <summary>The ids that a mistyped one may have been meant for: each topic with its seed.</summary>
    internal static IEnumerable<string> IdsLike(string id) =>
        id.Split(Separator) is [_, var digits] && digits.Length > 0 && digits.All(char.IsAsciiDigit)
            ? Problems.Topic.All.Select(topic => topic.Name + Separator + digits)
            : [];
}
