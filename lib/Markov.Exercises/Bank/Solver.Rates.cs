namespace Markov.Exercises;

// Chapters 8 to 10.
internal sealed partial class Solver
{
    private const string TwoStateLaw =
        "With two states, a probability moves from its starting value to its long-run share, "
        + "and the gap shrinks at the sum of the two rates.";

    private static Fraction Gap(ContinuousChain<Fraction> chain) => chain.ExitRates().Total;

    private static double At(ContinuousChain<Fraction> chain, State from, State to, Fraction time) =>
        chain.TransitionAt(time)[from, to];

    private static Phrase TwoStateEntry(ContinuousChain<Fraction> chain, State from, State to, Fraction time)
    {
        var (share, start, t) = (chain.Stationary()[to], from == to ? 1 : 0, time.ToDouble());
        var value = share + ((start - share) * Math.Exp(-Gap(chain) * t));
        return Maths($"p_({from},{to})({t}) = {share} + ({start} - {share}) e^(-{Gap(chain)} * {t}) ≈ {value}");
    }

    private Question Solve(JumpChainProblem problem)
    {
        var chain = problem.Chain;
        return Ask(() => chain.JumpChain())
            .Mistake(
                () => chain.Matrix,
                "That is the generator. Its entries are rates, and the jump chain needs probabilities."
            )
            .Mistake(() => chain.RateTable(), "That is $I + Q$, which is not a transition matrix.", pitfall: 11)
            .Mistake(
                () => chain.Uniformize(),
                "That is the uniformized chain, which divides every row by the same rate. "
                    + "A jump always leads to another state."
            )
            .Hints(
                "A jump always changes the state. What does that say about the diagonal?",
                "Divide each rate by the total rate of leaving its row's state."
            )
            .Solution(() =>
                [
                    "The generator has the total rate of leaving each state, negated, on its diagonal:",
                    $"$Q = {Brackets(chain.Matrix)}$",
                    Equations([.. chain.States.Select(i => Maths($"q_{i} = {Leaving(chain, i)}"))]),
                    "A jump from $i$ goes to $j$ with probability $q_(ij)/q_i$, and never to $i$ itself:",
                    Brackets(chain.JumpChain().Matrix),
                ]
            )
            .Code(AfterSetup("var answer = chain.JumpChain();"));
    }

    private Question Solve(HoldingProblem problem)
    {
        var (_, chain, state, past, time) = problem;
        var holding = chain.HoldingTime(state);
        var rates = chain.Arrows.Where(arrow => arrow.From == state).Select(arrow => arrow.Weight).ToArray();
        return Ask(() => holding.Survival(time))
            .Mistake(
                () => holding.Survival(past + time),
                "That counts the time already spent. A holding time has no memory."
            )
            .Mistake(
                () => At(chain, state, state, time),
                $"That is the probability of being {state} at the end, which allows for leaving and coming back.",
                pitfall: 19
            )
            .Mistake(() => Math.Exp(-rates[0] * time), "That counts only one of the two ways out.")
            .Mistake(() => Math.Exp(-rates[1] * time), "That counts only one of the two ways out.")
            .Mistake(() => Math.Exp(-time / holding.Rate), "The exponent needs the rate of leaving, not the mean stay.")
            .Hints(
                "A holding time is exponential. Does the time already spent matter?",
                "Its rate $q$ is the sum of all the rates out of the state, "
                    + "and it outlasts $t$ with probability $e^(-qt)$."
            )
            .Solution(() =>
                [
                    $"The holding time has no memory, so the time already spent does not matter. "
                        + $"Its rate is the sum of the rates out of {state}:",
                    $"$q = {rates[0]} + {rates[1]} = {holding.Rate}$ "
                        + $"$e^(-qt) = e^(-{holding.Rate} * {time.ToDouble()}) ≈ {holding.Survival(time)}$",
                ]
            )
            .Code(AfterSetup($"var answer = chain.HoldingTime({Quoted(state)}).Survival({Typed(time)});"));
    }

    private Question Solve(TimeSharesProblem problem)
    {
        var chain = problem.Chain;
        var stays = chain.ExitRates().Map(rate => 1 / rate, "");
        return Ask(() => chain.Stationary())
            .Mistake(
                () => chain.JumpChain().Stationary(),
                "Those are the shares of the jumps. Some stays last longer than others."
            )
            .Mistake(
                () => chain.States.Select(_ => Frac(1, 3)).ToArray(),
                "Equal shares make $Q v$ vanish for any generator. "
                    + "The vector stands on the left, so each equation is a column.",
                pitfall: 12
            )
            .Mistake(
                () => stays * (1 / stays.Total),
                "Those follow the mean stays, but some states are also visited more often than others."
            )
            .Hints(
                "For each state, its share times its rate of leaving equals the flow in from the others.",
                "One of the three equations is redundant. Put \"the shares sum to one\" in its place."
            )
            .Solution(() => Balance(chain))
            .Code(AfterSetup("var answer = chain.Stationary();"));
    }

    private Question Solve(TransitionAtProblem problem)
    {
        var (_, chain, from, to, time) = problem;
        return Ask(() => At(chain, from, to, time))
            .Mistake(
                () => from == to ? chain.HoldingTime(from).Survival(time) : chain.HoldingTime(from).Cdf(time),
                "That allows for one change at most. The chain may also leave and come back.",
                pitfall: 19
            )
            .Mistake(() => chain.Stationary()[to], "That is the long-run share. So soon, the start still matters.")
            .Mistake(
                () => At(chain, Other(chain, from), Other(chain, to), time),
                "The two rates have traded places. Identify each by its arrow.",
                pitfall: 17
            )
            .Mistake(
                () => (from == to ? 1 : 0) + (chain[from, to] * time),
                "That is $I + Q t$, which holds only for a very short time.",
                pitfall: 11
            )
            .Hints(TwoStateLaw, "$p(t) = v + (p(0) - v) e^(-(λ + μ)t)$, where $λ$ and $μ$ are the two rates.")
            .Solution(() => [TwoStateLaw, Equations(TwoStateShare(chain, to), TwoStateEntry(chain, from, to, time))])
            .Code(AfterSetup($"var answer = chain.TransitionAt({Typed(time)})[{Quoted(from, to)}];"));
    }

    private Question Solve(JointProblem problem)
    {
        var (_, chain, from, other, early, late) = problem;
        var (away, back) = (At(chain, from, other, early), At(chain, other, from, late - early));
        return Ask(() => chain.JointProbability(from, (other, early), (from, late)))
            .Mistake(
                () => away * At(chain, from, from, late),
                "The two sightings are not independent. The second leg starts from the state that was seen first.",
                pitfall: 20
            )
            .Mistake(
                () => away * At(chain, other, from, late),
                "The second leg lasts only from the first sighting to the second.",
                pitfall: 20
            )
            .Mistake(() => back, "That is the second leg alone. The first sighting has a probability too.", pitfall: 20)
            .Mistake(() => away + back, "You added the two legs. Along a path, probabilities multiply.")
            .Hints("Split the time at the first sighting. By the Markov property, the two legs multiply.", TwoStateLaw)
            .Solution(() =>
                [
                    TwoStateLaw,
                    Equations(TwoStateShare(chain, other), TwoStateShare(chain, from)),
                    $"The legs last {early.ToDouble()} and {(late - early).ToDouble()}, "
                        + $"and their probabilities multiply:",
                    $"${TwoStateEntry(chain, from, other, early)}$ "
                        + $"${TwoStateEntry(chain, other, from, late - early)}$ ${away} * {back} ≈ {away * back}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var answer = chain.TransitionAt({Typed(early)})[{Quoted(from, other)}] * "
                        + $"chain.TransitionAt({Typed(late - early)})[{Quoted(other, from)}];"
                )
            );
    }

    private Question Solve(SettlingProblem problem)
    {
        var (_, chain, from, tolerance) = problem;
        var (distance, gap) = (1 - chain.Stationary()[from], Gap(chain));
        var time = Math.Log(distance / tolerance) / gap;
        return Ask(() => time)
            .NotAProbability()
            .Mistake(
                () => Math.Log(1 / tolerance) / gap,
                "That takes the distance at the start to be one. Work it out from $p(0)$ and $v$."
            )
            .Mistake(
                () => Math.Log((1 - distance) / tolerance) / gap,
                "Your distance at the start is that from the other state.",
                pitfall: 17
            )
            .Mistake(() => Math.Log(2 * distance / tolerance) / gap, "The distance is half the sum of the differences.")
            .Mistake(() => time * gap / Leaving(chain, from), "The distance shrinks at the sum of both rates.")
            .Mistake(
                () => time / Math.Log(10),
                "That uses the logarithm to base ten. The natural one undoes an exponential."
            )
            .Hints(
                TwoStateLaw,
                "So the distance is $C e^(-(λ + μ)t)$, where $C$ is the distance at the start. Solve for $t$."
            )
            .Solution(() =>
                [
                    "Both states are equally far from their shares, "
                        + "so the distance at the start is what the starting state has too much:",
                    $"${TwoStateShare(chain, from)}$ $C = 1 - {1 - distance} = {distance}$",
                    $"It shrinks by the factor $e^(-{gap} t)$, as the two rates sum to {gap}. "
                        + $"It is {tolerance.ToDouble()} when",
                    $"$t = {1 / gap} ln({distance} * {1 / tolerance}) ≈ {time}$",
                ]
            )
            .Code(
                AfterSetup($"var answer = chain.TimeToTolerance(from: {Quoted(from)}, tolerance: {Typed(tolerance)});")
            );
    }

    private Question Solve(FleetProblem problem)
    {
        var (_, chain, state, size, time) = problem;
        var p = At(chain, state, state, time);
        (double Mean, double Deviation) Binomial(double chance) =>
            (size * chance, Math.Sqrt(size * chance * (1 - chance)));
        var (mean, deviation) = Binomial(p);
        return Ask(() => (mean, deviation))
            .Mistake(
                () => (mean, deviation * deviation),
                "The mean is right, and the second number is the variance. One step is left."
            )
            .Mistake(
                () => (mean, Math.Sqrt(mean)),
                "The mean is right. The count is binomial, not Poisson, so its variance has one more factor."
            )
            .Mistake(
                () => Binomial(chain.Stationary()[state]),
                "Those are the figures for the long run. So soon, the start still matters."
            )
            .Mistake(
                () => Binomial(chain.HoldingTime(state).Survival(time)),
                "That counts only those that never left. Some leave and come back.",
                pitfall: 19
            )
            .Hints(
                $"First find the probability $p$ that a single one is {state} at that time.",
                "The count among $M$ independent ones is binomial, with mean $M p$ and variance $M p (1 - p)$."
            )
            .Solution(() =>
                [
                    TwoStateLaw,
                    Equations(TwoStateShare(chain, state), TwoStateEntry(chain, state, state, time)),
                    "The count is binomial, so its mean and standard deviation are",
                    $"${size} * {p} ≈ {mean}$ $√({size} * {p} * {1 - p}) ≈ {deviation}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var fleet = chain.Fleet({size}, from: "
                        + $"{Quoted(state)});\nvar answer = (fleet.Mean({Typed(time)})[{Quoted(state)}], "
                        + $"fleet.StandardDeviation({Typed(time)})[{Quoted(state)}]);"
                )
            );
    }
}
