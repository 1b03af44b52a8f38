namespace Markov.Exercises;

// The topics whose answer is a formula.
internal sealed partial class Solver
{
    private const string SharesSwapped =
        "The two shares have traded places. A state's share grows with the arrow into it.";

    /// <summary>A probability that moves from its start to its long-run share, as the gap shrinks by a factor.</summary>
    private static string Approach(Fraction start, Fraction share, string factor) =>
        $"{share} + ({start - share})*{factor}";

    private Question Solve(PowerFormulaProblem problem)
    {
        var (_, chain, from, to) = problem;
        var (entering, leaving) = (chain[Other(chain, to), to], Leaving(chain, to));
        var (start, share, ratio) = (from == to ? 1 : 0, chain.Stationary()[to], 1 - entering - leaving);
        return Ask(() => chain.PowerFormula()[from, to])
            .Mistake(
                () => from == to ? $"({chain[from, from]})^n" : $"1 - ({chain[from, from]})^n",
                "That allows for one change at most. The chain may also leave and come back."
            )
            .Mistake(() => share, "That is the long-run share, which $p_n$ only approaches.")
            .Mistake(() => Approach(start, 1 - share, $"({ratio})^n"), SharesSwapped, pitfall: 17)
            .Mistake(
                () => Approach(start, share, $"({entering + leaving})^n"),
                "Each step removes that part of the gap. The power is of the part that is left."
            )
            .Hints(
                "Write $p_(n+1)$ in terms of $p_n$: the chain is either there and stays, or is elsewhere and comes.",
                "Subtract the long-run share from both sides. Each step multiplies what is left by one number."
            )
            .Solution(() =>
                [
                    $"To be {to} after one more step, the chain either stays so or becomes so:",
                    $"$p_(n+1) = {1 - leaving} p_n + {entering} (1 - p_n)$",
                    "The long-run share satisfies the same equation. So each step multiplies the gap between them "
                        + "by the second eigenvalue $r$:",
                    $"${TwoStateShare(chain, to)}$ $r = {1 - leaving} - {entering} = {ratio}$",
                    $"The gap starts at ${start} - {share}$, so $p_n = v + (p_0 - v) r^n$ is",
                    chain.PowerFormula()[from, to],
                ]
            )
            .Code(AfterSetup($"var answer = chain.PowerFormula()[{Quoted(from, to)}];"));
    }

    private Question Solve(TransitionFormulaProblem problem)
    {
        var (_, chain, from, to) = problem;
        var (entering, leaving) = (chain[Other(chain, to), to], Leaving(chain, to));
        var (start, share, gap) = (from == to ? 1 : 0, chain.Stationary()[to], Gap(chain));
        var staying = $"exp(-{Leaving(chain, from)}*t)";
        return Ask(() => chain.TransitionFormula()[from, to])
            .Mistake(
                () => from == to ? staying : $"1 - {staying}",
                "That allows for one change at most. The chain may also leave and come back.",
                pitfall: 19
            )
            .Mistake(() => share, "That is the long-run share, which the probability only approaches.")
            .Mistake(() => Approach(start, 1 - share, $"exp(-{gap}*t)"), SharesSwapped, pitfall: 17)
            .Mistake(() => Approach(start, share, staying), "The gap shrinks at the sum of both rates.")
            .Hints(
                "Write the forward equation for this one probability. The other state has one minus it.",
                TwoStateLaw
            )
            .Solution(() =>
                [
                    $"The probability $p$ of being {to} grows by the flow in, and falls by the flow out:",
                    $"$p′ = {entering} (1 - p) - {leaving} p = {entering} - {gap} p$",
                    "It is constant at the long-run share, and any gap from that shrinks at the sum of the rates:",
                    $"${TwoStateShare(chain, to)}$ $p(t) = v + (p(0) - v) e^(-{gap} t)$",
                    $"With $p(0) = {start}$ that is",
                    chain.TransitionFormula()[from, to],
                ]
            )
            .Code(AfterSetup($"var answer = chain.TransitionFormula()[{Quoted(from, to)}];"));
    }

    private Question Solve(ShareFormulaProblem problem)
    {
        var (_, _, units, running, crews, down) = problem;
        var (λ, μ) = (Symbol("λ"), Symbol("μ"));
        StateVector<Symbolic> Shares(int atWork, int mending) =>
            Chain.BirthDeath(units, j => Math.Min(units - j, atWork) * λ, j => Math.Min(j, mending) * μ).Stationary();

        var shares = Shares(running, crews);
        Symbolic Weight(int j) => shares[j] / shares[0];
        Phrase Cut(int j) =>
            Maths(
                $"w_{j} = w_{j - 1} * {Math.Min(units - j + 1, running) * λ / (Math.Min(j, crews) * μ)} = {Weight(j)}"
            );

        var states = Enumerable.Range(0, units + 1).ToArray();
        return Ask(() => shares[down])
            .Mistake(
                () => Shares(running == 1 ? units : 1, crews)[down],
                running == 1
                    ? "A spare cannot fail while it waits, so failures come no faster for there being spares."
                    : "Each one that runs can fail, so the rate of failures depends on how many are in order."
            )
            .Mistake(
                () => Shares(running, crews == 1 ? units : 1)[down],
                "The rate of repair depends on how many crews are at work. How many are there?",
                pitfall: 14
            )
            .Mistake(() => Weight(down), "That is the state's weight. Divide it by the sum of all the weights.")
            .Hints(
                "Let the state be the number out of order, and draw the ladder with its rates.",
                "Give state 0 the weight 1, and balance the flows across each cut. Then divide by the sum."
            )
            .Solution(() =>
                [
                    "Count the units that are out of order. The rate up is $λ$ times the number running, and the "
                        + "rate down is $μ$ times the number being mended. The flows across each cut balance:",
                    Equations([Maths("w_0 = 1"), .. states.Skip(1).Select(Cut)]),
                    "A share is its weight over the sum of the weights:",
                    $"$v_{down} = w_{down}/({SumOf(states, j => $"w_{j}")}) = {shares[down]}$",
                ]
            )
            .Code(
                "var (λ, μ) = (Symbol(\"λ\"), Symbol(\"μ\"));\n"
                    + $"var ladder = Chain.BirthDeath({units}, j => Math.Min({units} - j, {running}) * λ, "
                    + $"j => Math.Min(j, {crews}) * μ);\nvar answer = ladder.Stationary()[{down}];"
            );
    }
}
