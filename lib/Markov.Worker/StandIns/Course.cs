using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markov.Checks;
using Markov.Problems;

namespace Markov.Exercises;

/// <summary>
/// Stands in for the class of this name in Markov.Exercises, which a worker must never have. Each member has the real
/// one's signature, so that a cell that calls it compiles and runs on. None knows an answer or looks at one.
/// </summary>
[SuppressMessage("Style", "IDE0060", Justification = "A cell may name any argument of the real member.")]
public static partial class Course
{
    /// <summary>Stands where an answer will go.</summary>
    public static NotImplementedException ToDo => new("This part is still to do.");

    /// <summary>Checks nothing. The outcome is always <see cref="Outcome.NotTried"/>.</summary>
    public static Verdict Check(string id, object? answer) => new(Outcome.NotTried, id ?? "", $"");

    /// <inheritdoc cref="Check(string, object?)"/>
    public static Verdict Check(string id, object?[] answer) => Check(id, (object?)answer);

    /// <inheritdoc cref="Check(string, object?)"/>
    public static Verdict Check(string id, Delegate answer) => Check(id, (object?)answer);

    /// <inheritdoc cref="Check(string, object?)"/>
    public static Verdict Check(
        string id,
        ITuple? answer,
        [CallerArgumentExpression(nameof(answer))] string source = ""
    ) => Check(id, (object?)answer);

    /// <summary>An empty card.</summary>
    public static Feedback Hint(string id) => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback Solution(string id) => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback Progress() => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback ResetProgress(int chapter, string confirm = "") => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback ResetProgress(string? name = null, string confirm = "") => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback Progress(int chapter) => EmptyCard();

    /// <inheritdoc cref="Hint"/>
    public static Feedback Progress(string lab) => EmptyCard();

    /// <summary>
    /// An empty card with the id that a notebook would get. With no seed it takes 0, so that runs agree.
    /// </summary>
    public static PracticeProblem Practice(int chapter, long? seed = null)
    {
        var name = Topic.PickedBy(chapter, seed ?? 0)?.Name ?? "";
        return Practice(name, seed);
    }

    /// <inheritdoc cref="Practice(int, long?)"/>
    public static PracticeProblem Practice(string topic, long? seed = null) =>
        new(Topic.Find(topic)?.Name ?? topic, seed ?? 0);

    /// <summary>An empty report.</summary>
    public static Report PracticeTopics() => new([]);

    /// <summary>Does nothing: the grader has opened the assignment.</summary>
    public static void Assignment(string name, int format = Desk.Format, string version = "", string contents = "") { }

    internal static Banner NotShown { get; } = Banner.Help("○", "Not shown while grading");

    private static Feedback EmptyCard() => new(NotShown, "", []);
}
