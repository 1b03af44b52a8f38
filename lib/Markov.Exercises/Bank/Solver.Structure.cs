namespace Markov.Exercises;

// Chapter 4.
internal sealed partial class Solver
{
    private static Table Reach(Classification structure, StateSet states) =>
        new(
            ["from", "can reach"],
            [.. states.Select(state => new object[] { state, structure.AccessibleFrom(state).ToString() })]
        );

    private Question Solve(ClassesProblem problem)
    {
        var (states, structure) = (problem.Chain.States, problem.Chain.Classify());
        return Ask(() => structure.Classes)
            .Among(() => states)
            .Mistake(
                () => new[] { states },
                "Being linked is not enough. Two states communicate only if each can reach the other.",
                pitfall: 3
            )
            .Mistake(
                () => structure.ClosedClasses,
                "Those are only the closed classes. Every state belongs to a class, even one that can be left."
            )
            .Mistake(
                () => new[] { structure.TransientStates, structure.RecurrentStates },
                "That sorts the states into transient and recurrent. Either kind may hold several classes."
            )
            .Hints(
                "Draw the diagram, and look for loops.",
                "For each state, list all that it can reach. Two states share a class when each is on the other's list."
            )
            .Solution(() =>
                [
                    "Follow the links from each state as far as they go. A state always reaches itself.",
                    Reach(structure, states),
                    $"Two states reach each other exactly when their lists are the same. "
                        + $"So the classes are {Wording.List(structure.Classes.Select(found => found.ToString()))}.",
                ]
            )
            .Code(AfterSetup("var answer = chain.Classify().Classes;"));
    }

    private Question Solve(TransientProblem problem)
    {
        var (states, structure) = (problem.Chain.States, problem.Chain.Classify());
        return Ask(() => structure.TransientStates)
            .Among(() => states)
            .Mistake(
                () => structure.RecurrentStates,
                "Those are the recurrent states. A transient state is one that the chain may leave for good."
            )
            .Mistake(
                () => Array.Empty<State>(),
                "Every state here has a way back to itself, but recurrent means that the return is certain."
            )
            .Mistake(
                () => states.Except(structure.AbsorbingStates).ToArray(),
                "A state need not be absorbing to be recurrent. It is enough that its class cannot be left."
            )
            .Hints(
                "Find the communicating classes first.",
                "In a finite chain, a class is transient exactly when some link leads out of it."
            )
            .Solution(() =>
                [
                    "Follow the links from each state as far as they go.",
                    Reach(structure, states),
                    $"The classes are {Wording.List(structure.Classes.Select(found => found.ToString()))}. "
                        + $"No link leads out of "
                        + $"{Wording.List(structure.ClosedClasses.Select(found => found.ToString()))}.",
                    $"Each other state can reach a place with no way back, "
                        + $"so the transient states are {structure.TransientStates}.",
                ]
            )
            .Code(AfterSetup("var answer = chain.Classify().TransientStates;"));
    }

    private Question Solve(PeriodProblem problem)
    {
        var (_, chain, fork) = problem;
        IEnumerable<State> Exits(State state) =>
            chain.Arrows.Where(arrow => arrow.From == state).Select(arrow => arrow.To);
        State[] Loop(State next) => next == fork ? [fork] : [next, .. Loop(Exits(next).Single())];
        var loops = Exits(fork).Select(Loop).OrderBy(loop => loop.Length).ToArray();
        var (shorter, longer, period) = (loops[0].Length, loops[1].Length, chain.Classify().ClassOf(fork).Period);
        return Ask(() => period)
            .Mistake(
                () => shorter,
                "That is the shortest return. The period has to divide the length of every return.",
                pitfall: 2
            )
            .Mistake(
                () => longer,
                "That is the length of the longer loop. The period has to divide the length of every return.",
                pitfall: 2
            )
            .Mistake(
                () => shorter * longer / period,
                "That is the least common multiple of the loops. The period is a divisor.",
                pitfall: 2
            )
            .Hints(
                $"Draw the diagram, and find each loop that leads from {fork} back to it.",
                "The period is the greatest common divisor of the loops' lengths."
            )
            .Solution(() =>
                [
                    $"Every return to {fork} is made up of two loops: "
                        + $"{fork.Name} → {string.Join<State>(" → ", loops[0])}, of {shorter} steps, "
                        + $"and {fork.Name} → {string.Join<State>(" → ", loops[1])}, of {longer}. The period is",
                    $"$gcd({shorter}, {longer}) = {period!}$",
                ]
            )
            .Code(AfterSetup($"var answer = chain.Classify().ClassOf({Quoted(fork)}).Period;"));
    }
}
