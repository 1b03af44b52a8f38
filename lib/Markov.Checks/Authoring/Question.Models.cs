namespace Markov.Checks;

public sealed partial class Question
{
    /// <summary>The answer is a chain, and the student chooses the names and the order of its states.</summary>
    /// <param name="rates">Says that time is continuous, where the answer has no diagonal to show it.</param>
    public Question AnyStates(bool rates = false) => With(Options.WithAnyStates(rates));

    /// <summary>The answer is a chain, and any chain that gives the same observations is right.</summary>
    /// <param name="shows">What is observed in each state of the answer, in the question's words.</param>
    /// <param name="from">The answer's state in which the story starts. Without it, any start must agree.</param>
    public Question Observed(Func<State, object> shows, object? from = null) => With(Options.WithObserved(shows, from));

    /// <summary>The answer is a system of linear equations, and any system with the same solutions is right.</summary>
    /// <param name="unknowns">One name for each unknown, such as a chain's states.</param>
    /// <param name="letter">What carries the names as subscripts: "v" for v_sun. Leave it out for x and y.</param>
    public Question AnyEquations(IEnumerable<object> unknowns, string? letter = null) =>
        With(Options.WithUnknowns(unknowns, letter));
}
