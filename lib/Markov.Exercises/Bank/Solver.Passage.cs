namespace Markov.Exercises;

// Chapters 5 and 6.
internal sealed partial class Solver
{
    private static Phrase[] Fundamental(DiscreteChain<Fraction> chain)
    {
        var (x, y) = (chain.States[0], chain.States[1]);
        var (a, b, c, d) = (1 - chain[x, x], chain[x, y], chain[y, x], 1 - chain[y, y]);
        Fraction[][] difference =

            [
                [a, -b],
                [-c, d],
            ],
            adjugate =

            [
                [d, b],
                [c, a],
            ];
        var determinant = (a * d) - (b * c);
        return
        [
            $"The transient states are {x} and {y}. Take their block $T$ from the identity, and invert:",
            $"$I - T = {difference}$ $det(I - T) = {a} * {d} - {b} * {c} = {determinant}$ "
                + $"$N = (I - T)^(-1) = {1 / determinant} {adjugate} = {Brackets(chain.Absorption().Fundamental)}$",
        ];
    }

    private Question Solve(FirstPassageProblem problem)
    {
        const int Steps = FirstPassageProblem.Steps;
        var (story, chain, from, to) = problem;
        var passage = chain.FirstPassage(from, to);
        PathTree<Fraction> Paths() =>
            chain.Tree(from, Steps).Where(path => path.End == to && path.States.Count(state => state == to) == 1);
        return Ask(() => passage.ProbabilityAt(Steps))
            .Mistake(
                () => chain.Power(Steps)[from, to],
                $"That is the probability of being {to} then, whether or not for the first time."
            )
            .Mistake(
                () => passage.ProbabilityBy(Steps),
                "That includes arriving earlier. The question says \"exactly\"."
            )
            .Mistake(() => passage.ProbabilityAt(Steps - 1), $"That is a {story.Unit} too few.")
            .Mistake(() => passage.ProbabilityAt(Steps + 1), $"That is a {story.Unit} too many.")
            .Mistake(
                () => chain.FirstPassage(to, from).ProbabilityAt(Steps),
                "That is the passage in the other direction.",
                pitfall: 8
            )
            .Mistake(
                () => chain.PathProbability(from, from, from, to),
                $"That is one path only. On the way, {story.Subject} may also be {Other(chain, from, to)}."
            )
            .Hints(
                $"Before the last step, the chain must keep away from {to}.",
                "That leaves two choices at each of the two steps in between. Add up those four paths."
            )
            .Solution(() =>
                [
                    $"These are the paths that avoid {to} until their last step:",
                    Paths().Describe().First(),
                    $"$f_({from},{to})({Steps}) = {SumOf(Paths().Paths, path => $"{path.Probability}")} "
                        + $"= {WithDecimal(Paths().Probability)}$",
                ]
            )
            .Code(
                AfterSetup($"var answer = chain.FirstPassage(from: {Quoted(from)}, to: {Quoted(to)}).ProbabilityAt(3);")
            );
    }

    private Question Solve(MeanPassageProblem problem)
    {
        var (story, chain, from, to) = problem;
        var other = Other(chain, from, to);
        Fraction Mean(State start, State end) => chain.FirstPassage(start, end).MeanTime.Value;
        Phrase FirstStep(State i) => Maths($"m_{i} = 1 + {chain[i, from]} m_{from} + {chain[i, other]} m_{other}");
        var fromRow = (Leaving(chain, from), chain[from, other], Fraction.One);
        var otherRow = (Leaving(chain, other), chain[other, from], Fraction.One);

        return Ask(() => Mean(from, to))
            .Mistake(
                () => 1 / chain[from, to],
                $"That would be right if the chance of arriving were the same at every step, "
                    + $"but {story.Subject} may become {other} first."
            )
            .Mistake(
                () => Mean(to, to),
                $"That is the mean time to return to {to}. The chain does not start there.",
                pitfall: 7
            )
            .Mistake(() => Mean(other, to), $"That is the mean time from {other}.", pitfall: 8)
            .Mistake(() => Mean(to, from), "That is the passage in the other direction.", pitfall: 8)
            .Mistake(() => Mean(from, to) - 1, "The step that arrives counts too.")
            .Hints(
                $"There are two unknowns: the mean time from {from}, and that from {other}.",
                "Condition on the first step. Each mean is one step, plus the mean from wherever that step leads."
            )
            .Solution(() =>
                [
                    $"Let $m_i$ be the mean time from $i$ to {to}. "
                        + $"The first step takes one {story.Unit}, and then the wait begins afresh:",
                    Equations(FirstStep(from), FirstStep(other)),
                    "Gather the terms:",
                    .. TwoEquations(Unknown("m", from), Unknown("m", other), fromRow, otherRow),
                    $"From {from} it takes {WithDecimal(Mean(from, to))} {story.Unit}s on average.",
                ]
            )
            .Code(AfterSetup($"var answer = chain.FirstPassage(from: {Quoted(from)}, to: {Quoted(to)}).MeanTime;"));
    }

    private Question Solve(ReturnProblem problem)
    {
        var (_, chain, state) = problem;
        var (back, stay) = (chain.MeanReturnTime()[state].Value, chain.MeanStay()[state].Value);
        return Ask(() => (back, stay))
            .Mistake(
                () => (stay, back),
                "The two have traded places. A return time is not the length of a spell.",
                pitfall: 7
            )
            .Mistake(
                () => (back, back),
                "The first is right, but a return time is not the length of a spell. "
                    + "A spell ends when the chain leaves.",
                pitfall: 7
            )
            .Mistake(
                () => (chain.MeanStay()[Other(chain, state)], stay),
                "The second is right. The first is the length of a spell away, "
                    + "but staying for one more step counts as a return too.",
                pitfall: 7
            )
            .Mistake(
                () => (back, 1 / chain[state, state]),
                "The first is right. For the second, use the probability of leaving, not that of staying."
            )
            .Hints(
                "The mean return time comes from the state's long-run share.",
                "A spell is geometric: at each step it ends with the same probability."
            )
            .Solution(() =>
                [
                    "The mean return time is the reciprocal of the long-run share:",
                    $"${TwoStateShare(chain, state)}$ $m_({state},{state}) = 1/v_{state} = {WithDecimal(back)}$",
                    $"A spell ends at each step with probability {Leaving(chain, state)}, so its mean length is",
                    $"$1/(1 - {chain[state, state]}) = {WithDecimal(stay)}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var answer = (chain.MeanReturnTime()[{Quoted(state)}], chain.MeanStay()[{Quoted(state)}]);"
                )
            );
    }

    private Question Solve(AbsorptionTimeProblem problem)
    {
        var (story, chain, from) = problem;
        var absorption = chain.Absorption();
        return Ask(() => absorption.MeanTime[from])
            .Mistake(
                () => absorption.Fundamental.Column(from).Total,
                "That is the sum of a column of $N$. The starting state picks a row."
            )
            .Mistake(
                () => absorption.MeanTime[Other(chain, from)],
                "That is the mean time from the other transient state.",
                pitfall: 8
            )
            .Mistake(() => absorption.Fundamental[from, from], $"That counts only the time spent {from}.")
            .Mistake(
                () => absorption.MeanTime[from] - 1,
                "The entries of $N$ include the start, and their sum needs no correction."
            )
            .Hints(
                "The fundamental matrix is $N = (I - T)^(-1)$, where $T$ is the block of the transient states.",
                "A row of $N$ holds the expected visits to each transient state. "
                    + "Check your inverse by multiplying back."
            )
            .Solution(() =>
                [
                    .. Fundamental(chain),
                    $"Row {from} holds the expected number of {story.Unit}s in each transient state. "
                        + $"Their sum is the mean time:",
                    $"${SumOf(absorption.Fundamental.Row(from), visits => $"{visits}")} "
                        + $"= {WithDecimal(absorption.MeanTime[from])}$",
                ]
            )
            .Code(AfterSetup($"var answer = chain.Absorption().MeanTime[{Quoted(from)}];"));
    }

    private Question Solve(AbsorptionChanceProblem problem)
    {
        var (_, chain, from, to) = problem;
        var absorption = chain.Absorption();
        return Ask(() => absorption.Probabilities[from, to])
            .Mistake(
                () => chain[from, to],
                "That is the probability of ending so at the very next step. It may also happen later."
            )
            .Mistake(() => 1 - absorption.Probabilities[from, to], "That is the probability of the other ending.")
            .Mistake(
                () => absorption.Probabilities[Other(chain, from), to],
                "That is the probability from the other transient state.",
                pitfall: 8
            )
            .Mistake(
                () => chain[from, to] / (chain[from, chain.States[2]] + chain[from, chain.States[3]]),
                $"That compares only the direct exits. The chain may become {Other(chain, from)} first, "
                    + $"and end from there."
            )
            .Hints(
                "Split the matrix into $T$, between transient states, and $C$, from them to the endings.",
                "The probabilities of the endings are the entries of $N C$, with $N = (I - T)^(-1)$."
            )
            .Solution(() =>
                [
                    .. Fundamental(chain),
                    $"Each visit to a transient state is one chance to end up {to}. "
                        + $"So multiply row {from} of $N$ by column {to} of $P$:",
                    $"${SumOf(absorption.TransientStates, k => $"{absorption.Fundamental[from, k]} * {chain[k, to]}")}"
                        + $" = {WithDecimal(absorption.Probabilities[from, to])}$",
                ]
            )
            .Code(AfterSetup($"var answer = chain.Absorption().Probabilities[{Quoted(from, to)}];"));
    }
}
