namespace Markov.Exercises;

// Chapters 11 and 12.
internal sealed partial class Solver
{
    /// <summary>
    /// The weights of a birth-death chain by balance across each cut, and the working that gives them.
    /// </summary>
    private static (Fraction[] Weights, Phrase[] Working) Ladder(int machines, int repairers, int failure, int repair)
    {
        List<Fraction> weights = [1];
        List<Phrase> lines = [Maths("w_0 = 1")];
        for (var j = 1; j <= machines; j++)
        {
            var (up, down) = ((machines - j + 1) * failure, Math.Min(j, repairers) * repair);
            weights.Add(weights[^1] * up / down);
            lines.Add(Maths($"w_{j} = {weights[^2]} * {up}/{down} = {weights[^1]}"));
        }

        return (
            [.. weights],
            [
                "Count the units that are out of order. The rate up is $λ$ times the number running, "
                    + "and the rate down is $μ$ times the number being mended. The flows across each cut balance, "
                    + "so each weight is the one before, times the rate up, over the rate down:",
                Equations([.. lines, Maths($"{SumOf(weights, weight => $"{weight}")} = {weights.Sum()}")]),
            ]
        );
    }

    private Question Solve(UnavailabilityProblem problem)
    {
        var (_, failure, repair, needsBoth, crews) = problem;
        Fraction Down(bool series, int repairers) =>
            RepairableSystem.KOutOfN(series ? 2 : 1, 2, failure, repair, repairers).Unavailability;
        var (weights, working) = Ladder(2, crews, failure, repair);
        return Ask(() => Down(needsBoth, crews))
            .Mistake(
                () => Down(!needsBoth, crews),
                needsBoth
                    ? "That is the share with both units down. Here one failure already stops the service."
                    : "That counts the time with one unit down, when the other still carries the service.",
                pitfall: 13
            )
            .Mistake(
                () => Down(needsBoth, 3 - crews),
                "With both units down, the rate of repair depends on the number of crews. How many are there?",
                pitfall: 14
            )
            .Mistake(
                () => 1 - Down(needsBoth, crews),
                "That is the availability: the share of time that the service is up.",
                pitfall: 15
            )
            .Mistake(
                () => Frac(failure, failure + repair),
                "That is the share of time down for a single unit with its own crew."
            )
            .Hints(
                "Let the state be the number of units that are down, and draw the ladder. "
                    + "With both running, failures come twice as fast.",
                "Balance the flows across each cut, normalise, "
                    + "and add the shares of the states in which the service is down."
            )
            .Solution(() =>
                [
                    .. working,
                    needsBoth
                        ? "The service is down unless both units are good:"
                        : "The service is down only when both units are:",
                    $"$U = ({SumOf(weights[(needsBoth ? 1 : 2)..], weight => $"{weight}")})/{weights.Sum()} "
                        + $"= {WithDecimal(Down(needsBoth, crews))}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var answer = RepairableSystem.{(needsBoth ? "Series" : "Parallel")}(2, failureRate: "
                        + $"{failure}, repairRate: {repair}, repairers: {crews}).Unavailability;"
                )
            );
    }

    private Question Solve(FailureTimeProblem problem)
    {
        var (_, failure, repair, hasStandby) = problem;
        var first = hasStandby ? failure : 2 * failure;
        Fraction Mean(int firstRate, int from) =>
            Chain.Continuous((0, 1, firstRate), (1, 0, repair), (1, 2, failure)).Hitting(2).MeanTime[from].Value;
        return Ask(() => Mean(first, 0))
            .NotAProbability()
            .Mistake(
                () => Mean(hasStandby ? 2 * failure : failure, 0),
                hasStandby
                    ? "The unit that waits cannot fail, so the first failure does not come twice as fast."
                    : "With both units running, the first failure comes twice as fast."
            )
            .Mistake(() => Mean(first, 1), "That is the mean time from one unit already down.", pitfall: 8)
            .Mistake(
                () => Frac(1, first) + Frac(1, failure),
                "That leaves out the repairs, which often finish before the second failure."
            )
            .Mistake(
                () => Frac(1, first),
                "That is the time to the first failure of a unit, which the service survives.",
                pitfall: 13
            )
            .Hints(
                "Let the state be the number of units that are down, and make the last state absorbing.",
                "From each other state, the mean time is the mean stay there, "
                    + "plus the mean time from where the chain jumps."
            )
            .Solution(() =>
                [
                    $"Let $m_j$ be the mean time to the outage with $j$ units down. "
                        + $"With none down, one fails at the rate {first}. "
                        + $"With one down, it is repaired at the rate {repair}, or the other fails at the rate "
                        + $"{failure}. Each mean is the mean stay, plus the mean from the next state:",
                    $"$m_0 = 1/{first} + m_1$ $m_1 = 1/{failure + repair} + {repair}/{failure + repair} m_0$",
                    "Clear the fractions:",
                    .. TwoEquations(Maths("m_0"), Maths("m_1"), (first, first, 1), (failure + repair, repair, 1)),
                    $"The mean time to failure, in years, is $m_0 = {WithDecimal(Mean(first, 0))}$.",
                ]
            )
            .Code(
                AfterSetup(
                    $"var chain = Chain.Continuous((0, 1, {first}), (1, 0, {repair}), (1, 2, "
                        + $"{failure}));\nvar answer = chain.Reliability(up: [0, 1]).MeanTimeToFailure(from: 0);"
                )
            );
    }

    private Question Solve(RepairShopProblem problem)
    {
        var (_, _, machines, repairers, failure, repair) = problem;
        var shop = Queues.MachineRepair(machines, repairers, failure, repair);
        var (weights, working) = Ladder(machines, repairers, failure, repair);
        return Ask(() => shop.MeanInSystem)
            .NotAProbability()
            .Mistake(
                () => Frac(machines * failure, failure + repair),
                "That gives every machine a mechanic of its own. Here a broken one may have to wait.",
                pitfall: 14
            )
            .Mistake(
                () => Queues.MachineRepair(machines, 3 - repairers, failure, repair).MeanInSystem,
                "The rate of repair depends on how many mechanics are at work. How many are there?",
                pitfall: 14
            )
            .Mistake(
                () => Queues.MMcK(failure, repair, repairers, machines).MeanInSystem,
                "The rate of breakdowns is not constant: each working machine adds to it."
            )
            .Mistake(
                () => shop.MeanInQueue,
                "That counts only those that wait. The ones being repaired are out of order too."
            )
            .Mistake(() => machines - shop.MeanInSystem.Value, "That is the mean number that work.")
            .Hints(
                "Draw the ladder for the number out of order. The rate up falls as fewer machines run.",
                "Find the stationary vector by balance across each cut. Then weight each number by its share."
            )
            .Solution(() =>
                [
                    .. working,
                    "The shares are the weights over their sum, so the mean is",
                    $"$({SumOf(Enumerable.Range(1, machines), j => $"{j} * {weights[j]}")})/{weights.Sum()} "
                        + $"= {WithDecimal(shop.MeanInSystem.Value)}$",
                ]
            )
            .Code(
                AfterSetup(
                    $"var answer = Queues.MachineRepair(machines: {machines}, repairers: {repairers}, "
                        + $"failureRate: {failure}, repairRate: {repair}).MeanInSystem;"
                )
            );
    }

    private Question Solve(QueueProblem problem)
    {
        var (_, arrival, service, asksForTime, countsService) = problem;
        var (queue, load) = (Queues.MM1(arrival, service), Frac(arrival, service));
        Fraction Number(bool withService) => (withService ? queue.MeanInSystem : queue.MeanInQueue).Value;
        Fraction Minutes(bool withService) => 60 * (withService ? queue.MeanTimeInSystem : queue.MeanTimeInQueue).Value;
        Fraction Figure(bool time, bool withService) => time ? Minutes(withService) : Number(withService);
        var (length, wait) = (Maths(countsService ? "L" : "L_q"), Maths(countsService ? "W" : "W_q"));
        Phrase[] Waiting() =>
            [
                "On average $ρ$ of them are being served, so the number waiting is",
                $"$L_q = L - ρ = {Number(true)} - {load} = {WithDecimal(Number(false))}$",
            ];
        Phrase[] Little() =>
            [
                $"By Little's law, ${wait} = {length}/λ$ in hours. In minutes that is",
                $"$60 * {Number(countsService)}/{arrival} = {WithDecimal(Minutes(countsService))}$",
            ];
        return Ask(() => Figure(asksForTime, countsService))
            .NotAProbability()
            .Mistake(
                () => Figure(asksForTime, !countsService),
                countsService
                    ? "That is for the waiting alone. The question includes the service."
                    : "That includes the service. The question is about the waiting alone."
            )
            .Mistake(
                () => Figure(!asksForTime, countsService),
                asksForTime
                    ? "That is a mean number. Little's law turns it into a time."
                    : "That is a time. The question asks how many there are."
            )
            .Mistake(
                () => Minutes(countsService) / 60,
                asksForTime
                    ? "That is in hours, and the question asks for minutes."
                    : "That is a time. The question asks how many there are."
            )
            .Mistake(() => load, "That is the share of time that the server is busy.")
            .Hints(
                "Turn the mean service time into a rate $μ$ per hour, and find $ρ = λ/μ$.",
                "The mean number present is $L = ρ/(1 - ρ)$, of which $ρ$ is in service. "
                    + "A mean time is the matching mean number over $λ$."
            )
            .Solution(() =>
                [
                    "Find the rate of service per hour, the utilisation, and the mean number present:",
                    $"$μ = 60/{60 / service} = {service}$ $ρ = λ/μ = {load}$ "
                        + $"$L = ρ/(1 - ρ) = {load}/(1 - {load}) = {WithDecimal(Number(true))}$",
                    .. countsService ? [] : Waiting(),
                    .. asksForTime ? Little() : [],
                ]
            )
            .Code(
                AfterSetup(
                    $"var queue = Queues.MM1(arrivalRate: {arrival}, serviceRate: "
                        + $"{service});\nvar answer = "
                        + $"{(asksForTime ? "60 * queue.MeanTime" : "queue.Mean")}{(countsService ? "InSystem" : "InQueue")}.Value;"
                )
            );
    }
}
