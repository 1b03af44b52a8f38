namespace Markov.Problems;

public sealed partial class Rubric
{
    /// <summary>The answer is a chain, and the student chooses the names and the order of its states.</summary>
    /// <param name="rates">Says that time is continuous, where the solution has no diagonal to show it.</param>
    public Rubric AnyStates(bool rates = false) => Change(options => options.WithAnyStates(rates));

    /// <summary>The answer is a chain, and any chain that gives the same observations is right.</summary>
    /// <param name="shows">What is observed in each state of the solution, in the question's words.</param>
    /// <param name="from">The solution's state in which the story starts. Without it, any start must agree.</param>
    public Rubric Observed(Func<State, object> shows, object? from = null) =>
        Change(options => options.WithObserved(shows, from));

    /// <summary>The answer is a system of linear equations, and any system with the same solutions is right.</summary>
    /// <param name="unknowns">One name for each unknown, such as a chain's states.</param>
    /// <param name="letter">What carries the names as subscripts: "v" for v_sun. Leave it out for x and y.</param>
    public Rubric AnyEquations(IEnumerable<object> unknowns, string? letter = null) =>
        Change(options => options.WithUnknowns(unknowns, letter));
}
