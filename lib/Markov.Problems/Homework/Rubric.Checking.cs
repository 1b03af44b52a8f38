namespace Markov.Problems;

public sealed partial class Rubric
{
    /// <summary>
    /// A condition on the answer, for a question with many right ones. An answer that meets every condition is right,
    /// and the master's own is only an example.
    /// </summary>
    /// <param name="holds">Takes the answer as the type that you name: <c>(Fraction p) => p > 0</c>.</param>
    /// <param name="message">What the student is told if this is the first condition that fails.</param>
    /// <param name="credit">The share of the points that such an answer earns, from 0 to 1.</param>
    public Rubric Require<T>(Func<T, bool> holds, string message, double credit = 0)
    {
        // Read now, so that a slip in its notation is reported in the cell that has it.
        _ = ((Phrase)message).ToProse();
        return Require(holds, _ => message, credit);
    }

    /// <inheritdoc cref="Require{T}(Func{T, bool}, string, double)"/>
    public Rubric Require<T>(Func<T, bool> holds, Func<T, Phrase> message, double credit = 0) =>
        Change(options => options.WithRequirement(Requirement.Of(holds, message, Share(credit))));

    /// <summary>
    /// In a programming task, refuses a function whose code calls one of the library's solvers. Building chains,
    /// reading their entries and arithmetic stay allowed.
    /// </summary>
    /// <param name="except">The solvers that may be called all the same, such as "Power".</param>
    public Rubric WithoutSolvers(params string[] except) =>
        Change(options => options with { Ban = SolverBan.Except(except) });
}
