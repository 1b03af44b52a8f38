namespace Markov.Exercises;

internal sealed class Chapter12() : Chapter(12, "birth-death-and-queues", "Birth-death and queues")
{
    private const double Risk = 0.05;

    private static Symbolic Lambda => Symbol("λ");

    private static Symbolic Mu => Symbol("μ");

    private static QueueModel<Fraction> Pharmacy => Queues.MM1(8, 10);

    private static QueueModel<Fraction> Counter => Queues.MM1(2, 3);

    private static QueueModel<Fraction> Workshop => Queues.MachineRepair(5, 2, 1, 4);

    private static QueueModel<Symbolic> CarWash => Queues.MMcK(Lambda, Mu, servers: 1, capacity: 2);

    private static int Founders => Enumerable.Range(1, 100).First(founders => Extinction(founders) < Risk);

    private static Fraction FasterRate => Frac(19, 2) + 4;

    private static double Idle =>
        Chain.InfiniteBirthDeath(n => 12 / (n + 1), _ => 10).ToDouble().Stationary(first: 1)[0];

    protected override IEnumerable<Question> Write() =>
        [
            Ask("ticket-machines/three", "Three machines and one technician", () => TicketMachines(repairers: 1))
                .Mistake(
                    () => TicketMachines(repairers: 3),
                    "That repairs every broken machine at once. With one technician, every rate down is the same.",
                    pitfall: 14
                )
                .Mistake(
                    () => Queues.MMcK(1, 2, servers: 1, capacity: 3).Stationary(),
                    "That has the same rate up from every state. "
                        + "Each working machine can fail, so the rate depends on how many are left."
                )
                .Hints(
                    "The rates up are 3, 2 and 1. What are the rates down?",
                    "Start with weight 1. At each rung, multiply by the rate up and divide by the rate "
                        + "back. Then divide by the total."
                )
                .Solution(() =>
                    [
                        "The rates up are 3, 2, 1, and each rate down is 2. "
                            + "So the weights are $1$, $3/2$, $3/2$ and $3/4$, with the total $19/4$.",
                        TicketMachines(repairers: 1),
                    ]
                )
                .Code("var answer = (Frac(4, 19), Frac(6, 19), Frac(6, 19), Frac(3, 19));"),
            Ask("six-machines/last-ratio", "The top rung of the ladder", () => LastRatio(repairers: 3))
                .Mistake(
                    () => -LastRatio(repairers: 3),
                    "A ratio of probabilities cannot be negative. The equation is inflow minus outflow, not their sum.",
                    pitfall: 16
                )
                .Mistake(
                    () => LastRatio(repairers: 6),
                    "That has six repairs going on at once, but there are only three repairers.",
                    pitfall: 14
                )
                .Mistake(() => LastRatio(repairers: 1), "That has only one repairer at work.")
                .Mistake(() => 6 * LastRatio(repairers: 3), "In state 5, only one machine is left to fail.")
                .Hints(
                    "How many machines are still working in state 5? How many repairers are busy in state 6?",
                    "The flow from 5 to 6 equals the flow from 6 to 5."
                )
                .Solution(() =>
                    [
                        "One machine is left to fail, and three repairers are at work:",
                        "$λ v_5 - 3μ v_6 = 0$",
                        $"$v_6/v_5 = {LastRatio(repairers: 3)}$",
                    ]
                )
                .Code("var answer = λ / (3 * μ);"),
            Ask("island-birds/founders", "Enough founders", () => Founders)
                .Parameter("λ", 0.5)
                .Parameter("μ", 0.4)
                .Mistake(() => Founders - 1, "With that many, the risk is still just above the limit. Round up.")
                .Hints(
                    "Each founder's family dies out with probability $μ/λ$, independently of the others.",
                    "Find the least $k$ with $0.8^k < 0.05$, by logarithms or by trying."
                )
                .Solution(() =>
                    [
                        $"$k > (ln(0.05))/(ln(0.8)) ≈ {Math.Log(Risk) / Math.Log(0.8)}$",
                        $"With {Founders - 1} founders the risk is {Extinction(Founders - 1)}, "
                            + $"and with {Founders} it is {Extinction(Founders)}.",
                    ]
                )
                .Code("var answer = (int)Math.Ceiling(Math.Log(0.05) / Math.Log(0.8));"),
            Ask("pharmacy/outside", "Somebody stands outside", () => AtLeast(6))
                .Parameter("λ", 8)
                .Parameter("μ", 10)
                .Parameter("ρ", 0.8)
                .Mistake(() => AtLeast(5), "That includes the time with exactly five customers, who all fit inside.")
                .Mistake(
                    () => AtLeast(6) - AtLeast(7),
                    "That is the time with exactly one person outside. There may be more."
                )
                .Hints(
                    "Somebody is outside when six or more customers are present.",
                    "Add up $(1 - ρ)ρ^j$ over those states. It is a geometric series."
                )
                .Solution(() => [$"$(1 - ρ)(ρ^6 + ρ^7 + …) = ρ^6 = 0.8^6 ≈ {(double)AtLeast(6)}$"])
                .Code("var answer = Math.Pow(0.8, 6);"),
            Ask("pharmacy/faster", "A faster counter", () => FasterRate)
                .In("per hour")
                .Parameter("λ", 9.5)
                .Mistake(() => Frac(19, 2) + Frac(1, 15), "The rates are per hour, so the time must be in hours too.")
                .Mistake(
                    () => FasterRate - Frac(19, 2),
                    "That is the spare capacity, $μ - λ$. The counter must also keep up with the arrivals."
                )
                .Hints("Use $W = 1/(μ - λ)$.", "Fifteen minutes are a quarter of an hour.")
                .Solution(() =>
                    [
                        $"$1/(μ - 9.5) = 1/4$, so $μ = {(double)FasterRate}$.",
                        "A counter that is about a third faster cuts the time in the pharmacy from two "
                            + "hours to a quarter of an hour.",
                    ]
                )
                .Code("var answer = 9.5 + 1 / 0.25;"),
            Ask("one-counter/shares", "The first six states of a queue", () => Counter.Stationary(first: 6).ToArray())
                .Parameter("λ", 2)
                .Parameter("μ", 3)
                .Parameter("ρ", Frac(2, 3))
                .Mistake(
                    () => Queues.MMcK(2, 3, servers: 1, capacity: 5).Stationary().ToArray(),
                    "Those six add up to 1, but the queue can be longer than five. "
                        + "Divide by the sum of all the weights."
                )
                .Mistake(
                    () => Enumerable.Range(0, 6).Select(j => Counter.Utilization.Pow(j)).ToArray(),
                    "Those are the weights. They still have to be scaled."
                )
                .Hints("Find $ρ$ first.", "Each probability is $ρ$ times the one before, and the first is $1 - ρ$.")
                .Solution(() => ["With $ρ = 2/3$, use $v_j = (1 - ρ)ρ^j$.", Counter.Stationary(first: 6)])
                .Code("var answer = Queues.MM1(arrivalRate: 2, serviceRate: 3).Stationary(first: 6);"),
            Ask("one-counter/measures", "The four measures of a queue", () =>
                    Measures(Counter.MeanInQueue.Value, rate: 2)
                )
                .Parts("L", "Lq", "W", "Wq")
                .Parameter("λ", 2)
                .Parameter("μ", 3)
                .Parameter("ρ", Frac(2, 3))
                .NotAProbability()
                .Mistake(
                    () => Measures(Counter.MeanInSystem.Value - 1, rate: 2),
                    "The counter is sometimes idle, so the mean number being served is $ρ$, which is less than one."
                )
                .Mistake(
                    () => Measures(Counter.MeanInQueue.Value, rate: 3),
                    "Little's law uses the arrival rate, not the service rate."
                )
                .Hints(
                    "Start with $L = ρ/(1 - ρ)$, and take away the mean number being served.",
                    "Divide each number by $λ$ to get the matching time."
                )
                .Solution(() => [Counter, "As a check, $W - W_q$ is the mean service time, a third of an hour."])
                .Code("var answer = (2, Frac(4, 3), 1, Frac(2, 3));"),
            Ask("car-wash/lost", "Drivers lost by a car wash", () => CarWash.BlockingProbability)
                .Domain("ρ = λ/μ")
                .Mistake(
                    () => Queues.MM1(Lambda, Mu).Stationary(first: 3)[2],
                    "That is for a queue with unlimited room. "
                        + "This ladder ends at 2, so it has only three weights to add up."
                )
                .Mistake(
                    () => Queues.MMcK(Lambda, Mu, servers: 2, capacity: 2).BlockingProbability,
                    "That washes two cars at once. The second one only waits.",
                    pitfall: 14
                )
                .Mistake(
                    () => Queues.MMcK(Lambda, Mu, servers: 1, capacity: 1).BlockingProbability,
                    "That has no place to wait. There can be two cars at the car wash."
                )
                .Hints("The states are 0, 1 and 2 cars.", "The weights are $1$, $ρ$ and $ρ^2$.")
                .Solution(() =>
                    [
                        $"$v_2 = ρ^2/(1 + ρ + ρ^2) = {CarWash.BlockingProbability}$",
                        "The ladder is finite, so this holds even when cars come faster than they can be washed.",
                    ]
                )
                .Code(
                    """
                    var rho = λ / μ;
                    var answer = rho * rho / (1 + rho + rho * rho);
                    """
                ),
            Ask("five-machines/days-down", "How long a machine is out of action", () => Workshop.MeanTimeInSystem.Value)
                .In("days")
                .Parameter("λ", 1)
                .Parameter("μ", 4)
                .NotAProbability()
                .Mistake(
                    () => Workshop.MeanInSystem.Value / 5,
                    "That has all five machines failing all the time. Only the working ones can fail."
                )
                .Mistake(
                    () => Workshop.MeanInSystem.Value,
                    "That divides by the failure rate of one machine. "
                        + "Little's law needs the rate at which all the failures come."
                )
                .Mistake(() => Frac(1, 4), "That is the repair alone. A machine may first have to wait for a repairer.")
                .Hints(
                    "The system is the set of broken machines, and the chapter found its $L$.",
                    "Machines enter at $λ$ times the mean number that are working."
                )
                .Solution(() =>
                    [
                        $"On average {(double)Workshop.MeanInSystem.Value} machines are down. "
                            + $"Each of the others fails once a day, "
                            + $"so {(double)Workshop.EffectiveArrivalRate} enter per day.",
                        $"$W = {(double)Workshop.MeanInSystem.Value}/{(double)Workshop.EffectiveArrivalRate}"
                            + $" ≈ {(double)Workshop.MeanTimeInSystem.Value}$",
                        "A quarter of a day is the repair itself, and the rest is waiting.",
                    ]
                )
                .Code(
                    """
                    var down = repairs.LongRunReward(0, 1, 2, 3, 4, 5);
                    var answer = down / (5 - down);
                    """
                ),
            LadderTask.Write(),
            Ask("discouraged/idle", "A queue that puts people off", () => Idle)
                .Parameter("λ", 12)
                .Parameter("μ", 10)
                .Parameter("ρ", Frac(12, 10))
                .Mistake(
                    () => 1 - Frac(12, 10),
                    "That is $1 - ρ$, which needs a constant arrival rate and $ρ < 1$. "
                        + "Work out this ladder's own weights."
                )
                .Mistake(() => 1 / Idle, "That is the sum of the weights. State 0 has the weight 1 out of that sum.")
                .Hints(
                    "Write out the first few weights, with $ρ = λ/μ$.",
                    "The weight of state $j$ is $ρ^j$ over the factorial of $j$. Which function has that series?"
                )
                .Solution(() =>
                    [
                        "Rung $j$ multiplies the weight by $ρ/(j + 1)$, so the weights add up to",
                        "$1 + ρ + ρ^2/2 + ρ^3/6 + … = e^ρ$",
                        "That is finite for every $ρ$, so this queue is always stable, "
                            + "and the number present has a Poisson distribution.",
                        $"$v_0 = e^(-1.2) ≈ {Idle}$",
                    ]
                )
                .Code("var answer = Math.Exp(-12.0 / 10);"),
            EquationQuestions.TwoBarbers(),
        ];

    private static StateVector<Fraction> TicketMachines(int repairers) =>
        Queues.MachineRepair(3, repairers, 1, 2).Stationary();

    private static Symbolic LastRatio(int repairers)
    {
        var chain = Queues.MachineRepair(6, repairers, Lambda, Mu).ToChain();
        return chain[5, 6] / chain[6, 5];
    }

    private static double Extinction(int founders) => LinearPopulation.Of(founders, 0.5, 0.4).ExtinctionProbability;

    private static Fraction AtLeast(int customers) => 1 - Pharmacy.Stationary(first: customers).Total;

    private static Fraction[] Measures(Fraction waiting, int rate) =>
        [Counter.MeanInSystem.Value, waiting, Counter.MeanInSystem.Value / rate, waiting / rate];
}
