namespace Markov.Checks;

public sealed partial class Question
{
    /// <summary>
    /// A condition on the answer, for a question with many right ones. An answer that meets every condition is right,
    /// and the author's own is only an example.
    /// </summary>
    /// <param name="holds">Takes the answer as the type that you name: <c>(Fraction p) => p > 0</c>.</param>
    /// <param name="message">What the student is told if this is the first condition that fails.</param>
    public Question Require<T>(Func<T, bool> holds, Phrase message)
    {
        // Read now, so that a slip in its notation reaches the author and not a student.
        _ = message.Proofread().ToProse();
        return Require(holds, _ => message);
    }

    /// <inheritdoc cref="Require{T}(Func{T, bool}, Phrase)"/>
    public Question Require<T>(Func<T, bool> holds, Func<T, Phrase> message) =>
        With(Options.WithRequirement(Requirement.Of(holds, message)));

    /// <summary>
    /// In a programming task, refuses a function whose code calls one of the library's solvers. Building chains,
    /// reading their entries and arithmetic stay allowed.
    /// </summary>
    /// <param name="except">The solvers that may be called all the same, such as "Power".</param>
    public Question WithoutSolvers(params string[] except) => With(Options with { Ban = SolverBan.Except(except) });
}
