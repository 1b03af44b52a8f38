using System.Collections.Immutable;

namespace Markov.Problems;

/// <summary>One condition of an author's own checker.</summary>
/// <param name="Argument">The type as which it takes the answer.</param>
/// <param name="Objection">What the student is told, or null if the answer meets the condition.</param>
/// <param name="Credit">In homework, what an answer earns if this is the first condition that it fails.</param>
internal sealed record Requirement(Type Argument, Func<object?, Phrase?> Objection, double Credit)
{
    public static Requirement Of<T>(Func<T, bool> holds, Func<T, Phrase> message, double credit = 0) =>
        new(typeof(T), answer => holds((T)answer!) ? null : message((T)answer!), credit);
}

internal sealed partial record QuestionOptions
{
    /// <summary>If there are any, an answer is right when it meets them all, whatever the author's own is.</summary>
    public ImmutableList<Requirement> Requirements { get; init; } = [];

    public SolverBan? Ban { get; init; }

    public QuestionOptions WithRequirement(Requirement requirement) =>
        this with
        {
            Requirements = Requirements.Add(requirement),
        };
}
