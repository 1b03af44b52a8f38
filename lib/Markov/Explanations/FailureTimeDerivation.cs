using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The working for a mean time to failure: condition on the first jump, solve, and check.</summary>
internal static class FailureTimeDerivation
{
    public static IEnumerable<Block> Of<T>(Reliability<T> system, State from)
        where T : INumberBase<T>
    {
        yield return new Block.Heading($"Mean time to failure from {from}");
        if (system.Down.Contains(from))
        {
            yield return new Block.Paragraph($"The system is already down in {from}, so the time to failure is 0.");
            yield break;
        }

        var chain = system.Chain.MakeAbsorbing(system.Down);
        var hitting = chain.Hitting(system.Down);
        yield return Step(1, "Stop at the first outage");
        yield return new Block.Paragraph(
            $"Nothing after the first outage matters, so make the down states {system.Down} absorbing."
        );
        if (hitting.MeanTime[from].IsInfinite)
        {
            yield return new Block.Paragraph(
                $"From {from} the system can get to states from which it never fails. "
                    + $"It fails with probability {hitting.Probability[from]} only, so the mean time is infinite."
            );
            yield break;
        }

        var up = new StateSet(chain.Classify().AccessibleFrom(from).Where(system.Up.Contains));
        T Mean(State state) => hitting.MeanTime[state].Value;
        yield return Step(2, "Condition on the first jump");
        yield return new Block.Paragraph(
            $"Let {Sub("m", "i")} be the mean time to failure from {Letter("i")}. "
                + $"The system stays in {Letter("i")} for {Formula.Of(1, "/", Sub("q", "i"))} on average, "
                + $"then jumps to {Letter("j")} with probability "
                + $"{Formula.Of(Sub("q", "i", "j"), "/", Sub("q", "i"))}. From a down state no time is left."
        );
        yield return new Block.Equations([
            .. up.Take(MostInFull)
                .Select(state =>
                    Equation(Sub("m", state), FirstJump(state, (next, chance) => Term(chance, Sub("m", next))))
                ),
        ]);
        if (up.Count > MostInFull)
        {
            yield return new Block.Note(
                $"There are {Wording.Whole(up.Count)} such equations; the first {MostInFull} are shown."
            );
        }

        var (block, n) = (new Formula.Subscript(Letter("Q"), new Formula.Text("up")), chain.Absorption().Fundamental);
        var negated = Formula.Of(Formula.Negation, block);
        yield return Step(3, "Solve");
        yield return new Block.Paragraph(
            $"Multiplied by {Sub("q", "i")}, "
                + $"the equations read {Formula.Of(new Formula.Fenced(negated), Letter("m"), "=", 1)}, "
                + $"where {block} holds the rows and columns {up} of the generator. "
                + $"Entry ({Letter("i")}, {Letter("j")}) of the inverse {Letter("N")} is the mean time spent in "
                + $"{Letter("j")} before failure, from {Letter("i")}."
        );
        if (up.Count <= MostInFull)
        {
            yield return new Block.Equations(
                Equation(negated, Matrix(new StateMatrix<T>(up, up, (i, j) => -chain[up[i], up[j]], "−Q"))),
                Equation(Letter("N"), Matrix(new StateMatrix<T>(up, up, (i, j) => n[up[i], up[j]], "N")))
            );
        }

        yield return new Block.Paragraph($"Add up row {from} of {Letter("N")}:");
        yield return new Block.Equations(
            Equation(Letter("MTTF"), Sub("m", from), Sum(up.Select(state => Formula.Of(n[from, state]))), Mean(from))
        );
        yield return Step(4, "Check");
        yield return new Block.Paragraph(
            $"Put the row sums of {Letter("N")} into the right side of the equation for {Sub("m", from)}:"
        );
        var rightSide =
            (T.One + Arithmetic<T>.Sum(Jumps(from).Select(jump => jump.Rate * Mean(jump.To)))) / -chain[from, from];
        yield return new Block.Equations(
            Equation(FirstJump(from, (next, chance) => Product(chance, Mean(next))), rightSide)
        );

        IEnumerable<(State To, T Rate)> Jumps(State state) =>
            chain
                .Moves(chain.States.IndexOf(state))
                .Select(move => (To: chain.States[move.Column], move.Value))
                .Where(move => up.Contains(move.To));

        Formula FirstJump(State state, Func<State, T, Formula> term) =>
            Sum(
                Jumps(state)
                    .Select(jump => term(jump.To, jump.Rate / -chain[state, state]))
                    .Prepend(Formula.Of(T.One / -chain[state, state]))
            );
    }
}
