namespace Markov.Exercises;

// Chapters 1 to 3.
internal sealed partial class Solver
{
    private Question Solve(PathProblem problem)
    {
        var (chain, path) = (problem.Chain, problem.Path);
        var factors = path.Zip(path.Skip(1), (from, to) => chain[from, to]).ToArray();
        var symbols = path.Zip(path.Skip(1), (from, to) => Maths($"p_({from},{to})"));
        return Ask(() => chain.PathProbability(path))
            .Mistake(() => factors.Sum(), "You added the steps. Along one path, probabilities multiply.")
            .Mistake(
                () => chain.PathProbability(Enumerable.Reverse(path)),
                "You read the matrix the other way round. "
                    + "The row is where the chain is, and the column is where it goes."
            )
            .Mistake(() => chain.PathProbability(path[..^1]), "That leaves out the last step.")
            .Mistake(
                () => chain[path[0], path[1]] * chain[path[0], path[2]] * chain[path[0], path[3]],
                "Every factor came from the starting row. Each step begins where the one before it ended.",
                pitfall: 20
            )
            .Mistake(
                () => chain.Power(3)[path[0], path[3]],
                "That adds up every path with this end. Only one path is asked for."
            )
            .Hints(
                "By the Markov property, each step depends only on the state just before it.",
                $"Multiply one entry per step. The first is in row {path[0]}, column {path[1]}."
            )
            .Solution(() =>
                [
                    $"The path is {string.Join<State>(" → ", path)}. "
                        + $"Its start is given, so there is one factor for each arrow:",
                    $"${ProductOf(symbols)} = {ProductOf(factors)} = {WithDecimal(chain.PathProbability(path))}$",
                ]
            )
            .Code(AfterSetup($"var answer = chain.PathProbability({Quoted(path)});"));
    }

    private Question Solve(TreeProblem problem)
    {
        var (story, chain, from, to) = problem;
        PathTree<Fraction> Tree(int steps = TreeProblem.Steps) => chain.Tree(from, steps).EndingIn(to);
        return Ask(() => Tree().Probability)
            .Mistake(
                () => Tree(TreeProblem.Steps - 1).Probability,
                $"That is a {story.Unit} too few. The present is the root of the tree, not its first branch."
            )
            .Mistake(() => Tree(TreeProblem.Steps + 1).Probability, $"That is a {story.Unit} too many.")
            .Mistake(
                () => chain[from, to].Pow(TreeProblem.Steps),
                "That raises one entry to a power. Several paths end in this state, and each has factors of its own."
            )
            .Mistake(
                () => chain.Power(TreeProblem.Steps)[to, from],
                "That is the way back. Which state is the root of the tree?"
            )
            .Hints(
                "Each level of the tree doubles the number of paths.",
                $"Multiply along each of the four paths that end in {to}, then add the products."
            )
            .Solution(() =>
                [
                    $"Four of the eight paths end in {to}. Multiply along each, and add:",
                    Tree().Describe().First(),
                    $"${SumOf(Tree().Paths, path => $"{path.Probability}")} = {WithDecimal(Tree().Probability)}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var answer = chain.Tree(from: {Quoted(from)}, steps: 3).EndingIn({Quoted(to)}).Probability;"
                )
            );
    }

    private Question Solve(TwoStepsProblem problem)
    {
        var chain = problem.Chain;
        Phrase Entry(State i, State j) =>
            Maths(
                $"p_({i},{j})(2) = {SumOf(chain.States, k => $"{chain[i, k]} * {chain[k, j]}")} = "
                    + $"{chain.Power(2)[i, j]}"
            );
        return Ask(() => chain.Power(2))
            .Mistake(
                () => chain.Matrix.Map(entry => entry * entry, ""),
                "You squared each entry. A matrix product goes row times column, and adds over the state in between."
            )
            .Mistake(() => (Fraction)2 * chain.Matrix, "You doubled the matrix. Steps in succession multiply.")
            .Mistake(() => chain.Power(3), "That is a step too many.")
            .Mistake(() => chain.Matrix, "That is the matrix for a single step.")
            .Hints(
                "Between two looks the chain passes through one state that nobody sees.",
                "Add over that state. This is the matrix product $P * P$."
            )
            .Solution(() =>
                [
                    "By the Chapman-Kolmogorov equations the matrix is $P^2$. "
                        + "Each entry adds over the state in between:",
                    Equations([.. chain.States.SelectMany(i => chain.States.Select(j => Entry(i, j)))]),
                    $"$P^2 = {Brackets(chain.Power(2))}$",
                ]
            )
            .Code(AfterSetup("var answer = chain.Power(2);"));
    }

    private Question Solve(HeadCountProblem problem)
    {
        var (story, chain, counts) = problem;
        var (start, columns) = (chain.HeadCount(counts), chain.Matrix.Transpose());
        StateVector<Fraction> After(int steps) => chain.DistributionAfter(steps, start);
        Phrase Step(int n) =>
            Equations([
                .. chain.States.Select(j =>
                    Maths(
                        $"x_{j}({n}) = {SumOf(chain.States, i => $"{chain[i, j]} * {After(n - 1)[i]}")} = {After(n)[j]}"
                    )
                ),
            ]);

        var typed = string.Join("; ", columns.ToRows().Select(row => string.Join(' ', row)));
        return Ask(() => After(2))
            .Mistake(
                () => start * columns * columns,
                "You used the matrix as if its rows were \"from\". "
                    + "In column form it stands to the left of a column of counts."
            )
            .Mistake(() => After(1), $"That is after one {story.Unit}. Apply the matrix again.")
            .Mistake(() => After(3), $"That is a {story.Unit} too many.")
            .Mistake(
                () => After(2) * (1 / start.Total),
                $"Those are shares. The question asks for numbers of {story.Subject}."
            )
            .Hints(
                "In column form, one step is $x(n + 1) = A x(n)$.",
                "Take one step at a time. After each, the total must be what it was at the start."
            )
            .Solution(() =>
                [
                    $"Each new count is a row of the matrix times the old counts. After one {story.Unit}:",
                    Step(1),
                    "And after the second:",
                    Step(2),
                    $"The total is still {start.Total}.",
                ]
            )
            .Code(
                AfterSetup(
                    $"""
                    var chain = Chain.Discrete("[{typed}]", [{Problem.Quoted(chain.States)}], byColumns: true);
                    var answer = chain.DistributionAfter(2, from: chain.HeadCount({string.Join(", ", counts)}));
                    """
                )
            );
    }

    private Question Solve(StationaryProblem problem)
    {
        var chain = problem.Chain;
        Fraction[] Even() => [.. chain.States.Select(_ => Frac(1, 3))];
        return Ask(() => chain.Stationary())
            .Mistake(
                Even,
                "Equal shares solve $P v = v$ for any chain. The vector stands on the left: $v P = v$.",
                pitfall: 12
            )
            .Mistake(
                () => chain.DistributionAfter(1, Even()),
                "Those are the averages of the columns, which would be right only if all states were equally common."
            )
            .Hints(
                "Write $v P = v$ as three equations, one for each column.",
                "One of them is redundant. Put \"the shares sum to one\" in its place."
            )
            .Solution(() => Balance(chain))
            .Code(AfterSetup("var answer = chain.Stationary();"));
    }

    private Question Solve(CostProblem problem)
    {
        var (_, chain, costs) = problem;
        var (first, second, v) = (chain.States[0], chain.States[1], chain.Stationary());
        return Ask(() => chain.LongRunReward(costs))
            .Mistake(
                () => (v[first] * costs[1]) + (v[second] * costs[0]),
                "The two shares have traded places. A state's share grows with the arrow into it.",
                pitfall: 17
            )
            .Mistake(
                () => Frac(costs.Sum(), 2),
                "That is the plain average of the costs, but the states are not equally common."
            )
            .Mistake(() => v[second] * costs[1], $"That leaves out the cost of being {first}.")
            .Mistake(
                () => (chain[first, first] * costs[0]) + (chain[first, second] * costs[1]),
                "That is the expected cost of one next step. The long run needs the stationary vector."
            )
            .Hints(
                "First find the long-run share of time in each state.",
                "Weight each cost by its state's share, and add."
            )
            .Solution(() =>
                [
                    "With two states, each share is the probability of entering the state over the sum of "
                        + "the two probabilities of changing:",
                    Equations(TwoStateShare(chain, first), TwoStateShare(chain, second)),
                    "The average cost in euros weights each cost by its share:",
                    $"${v[first]} * {costs[0]} + {v[second]} * {costs[1]} = {WithDecimal(chain.LongRunReward(costs))}$",
                ]
            )
            .Code(AfterSetup($"var answer = chain.LongRunReward({string.Join(", ", costs)});"));
    }
}
