namespace Markov.Problems;

/// <summary>How a question's answer follows from earlier ones.</summary>
/// <param name="Sources">The earlier questions, each with the type as which the rule takes its answer.</param>
/// <param name="Compute">Gives the answer that follows from those, or null to give no follow-through.</param>
/// <param name="Credit">The share of the points that such an answer earns.</param>
internal sealed record FollowThroughRule(
    IReadOnlyList<(string Id, Type Type)> Sources,
    Func<object?[], object?> Compute,
    double Credit
);

public sealed partial class Rubric
{
    internal IReadOnlyList<FollowThroughRule> Rules { get; private set; } = [];

    /// <summary>Gives credit for an answer that follows rightly from the student's own earlier answer.</summary>
    /// <param name="earlier">The id of the earlier question.</param>
    /// <param name="rule">
    /// Solves this question from that answer, which it takes as the type that you name:
    /// <c>(DiscreteChain&lt;Fraction&gt; theirs) => theirs.Stationary()</c>. Null gives no follow-through.
    /// </param>
    /// <param name="credit">The share of the points that such an answer earns, from 0 to 1.</param>
    public Rubric FollowThrough<T>(string earlier, Func<T, object?> rule, double credit) =>
        Follow([(earlier, typeof(T))], given => rule((T)given[0]!), credit);

    /// <summary>Gives credit for an answer that follows rightly from two of the student's own earlier answers.</summary>
    /// <param name="first">The id of the question whose answer the rule takes first.</param>
    /// <param name="second">The id of the other.</param>
    /// <param name="rule">Solves this question from those answers. Null gives no follow-through.</param>
    /// <param name="credit">The share of the points that such an answer earns, from 0 to 1.</param>
    public Rubric FollowThrough<T1, T2>(string first, string second, Func<T1, T2, object?> rule, double credit) =>
        Follow([(first, typeof(T1)), (second, typeof(T2))], given => rule((T1)given[0]!, (T2)given[1]!), credit);

    /// <summary>Gives credit for an answer that follows rightly from three earlier answers.</summary>
    /// <param name="first">The id of the question whose answer the rule takes first.</param>
    /// <param name="second">The id of the second.</param>
    /// <param name="third">The id of the third.</param>
    /// <param name="rule">Solves this question from those answers. Null gives no follow-through.</param>
    /// <param name="credit">The share of the points that such an answer earns, from 0 to 1.</param>
    public Rubric FollowThrough<T1, T2, T3>(
        string first,
        string second,
        string third,
        Func<T1, T2, T3, object?> rule,
        double credit
    ) =>
        Follow(
            [(first, typeof(T1)), (second, typeof(T2)), (third, typeof(T3))],
            given => rule((T1)given[0]!, (T2)given[1]!, (T3)given[2]!),
            credit
        );

    private Rubric Follow((string, Type)[] sources, Func<object?[], object?> compute, double credit) =>
        With(() => Rules = [.. Rules, new(sources, compute, Share(credit))]);
}
