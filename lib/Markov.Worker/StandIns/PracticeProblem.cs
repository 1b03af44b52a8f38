namespace Markov.Exercises;

/// <summary>Stands in for the class of this name in Markov.Exercises. It has an id, and no statement.</summary>
public sealed class PracticeProblem : Feedback
{
    internal PracticeProblem(string topic, long seed)
        : base(Course.NotShown, "", []) => (Topic, Seed) = (topic, seed);

    /// <summary>The kind of problem.</summary>
    public string Topic { get; }

    /// <summary>What would fix its numbers.</summary>
    public long Seed { get; }

    /// <summary>The topic and the seed, as in <c>stationary#4821</c>.</summary>
    public string Id => FormattableString.Invariant($"{Topic}#{Seed}");

    /// <summary>The problem's <see cref="Id"/>.</summary>
    public static implicit operator string(PracticeProblem problem) => problem.Id;
}
