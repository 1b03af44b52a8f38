namespace Markov.Exercises;

/// <summary>Every answer here comes from the model. None depends on a measurement.</summary>
internal sealed class RealQueueLab() : Lab("real-queue")
{
    // Rates are per millisecond.
    private static readonly Fraction Arrivals = Frac(35, 100);
    private static readonly Fraction Services = Frac(1, 2);
    private static readonly Fraction NextMonth = Arrivals * Frac(13, 10);

    private static Fraction Response => Queues.MM1(Arrivals, Services).MeanTimeInSystem.Value;

    private static Fraction MostArrivals => Services - Frac(1, 10);

    private static double MeanTicks => 1 / (1 - Math.Exp(-15.0 / 20));

    private static Fraction Stretched => Queues.MM1(Arrivals, Services / Frac(6, 5)).MeanTimeInSystem.Value;

    private static QueueModel<Fraction> TwoWorkers => Queues.MMc(2 * Arrivals, Services, 2);

    private static double SlowestPercent => Math.Log(100) * Response.ToDouble();

    private static Fraction ConstantWait => Arrivals * 4 / (2 * (1 - (Arrivals / Services)));

    private static QueueModel<Fraction> PoliteClients => Queues.MachineRepair(3, 1, Frac(1, 5), Services);

    protected override IEnumerable<Question> Write() =>
        [
            Ask("server/capacity", "The most traffic that keeps a promise", () => 1000 * MostArrivals)
                .In("per second")
                .Mistake(() => MostArrivals, "That is per millisecond. The question asks for requests per second.")
                .Mistake(
                    () => 1000 * Services,
                    "At that rate the server is never idle, and the queue grows without limit."
                )
                .Hints("Set $1/(μ - λ)$ equal to the promised time, and solve for $λ$.")
                .Solution(() =>
                    [
                        $"$1/(μ - λ) ≤ 10$ needs $λ ≤ μ - 1/10 = {MostArrivals}$ per ms, "
                            + $"which is {1000 * MostArrivals} per second. That is only a seventh more than today.",
                    ]
                )
                .Code("var answer = 1000 * (0.5 - 1.0 / 10);"),
            Ask("server/run-length", "How long to measure", () => 3 * Frac(15, 1).Pow(2))
                .In("seconds")
                .Mistake(
                    () => 3 * 15,
                    "The error falls with the square root of the length, "
                        + "so the length must grow by the square of the factor."
                )
                .Mistake(() => 15 * 15, "That is how many times longer the run must be. Give its length in seconds.")
                .Hints("By what factor must the error fall?", "To halve the error takes four times as long.")
                .Solution(() =>
                    [
                        $"The error must fall by a factor of 15, "
                            + $"so the run takes $3 * 15^2 = {3 * 15 * 15}$ seconds, which is over eleven minutes.",
                    ]
                )
                .Code("var answer = 3 * 15 * 15;"),
            Ask("server/coarse-timer", "Service times on a coarse timer", () => 15 * MeanTicks)
                .In("ms")
                .Mistake(
                    () => 30,
                    "That rounds the mean. Each service time is rounded separately, and many are shorter than one tick."
                )
                .Mistake(
                    () => 27.5,
                    "Rounding adds half a tick only if times are spread evenly within a tick. "
                        + "Exponential times are more often near its start."
                )
                .Mistake(() => MeanTicks, "That is the mean number of ticks. Give the time in ms.")
                .Hints(
                    "A service that is still going at one tick ends before the next with a fixed "
                        + "probability $p$. Find it.",
                    "The mean number of ticks is $1/p$."
                )
                .Solution(() =>
                    [
                        "By lack of memory, each tick is the last with probability $p = 1 - exp(-15/20)$. "
                            + "So the mean is",
                        $"$15/p ≈ {15 * MeanTicks}$",
                        "A server planned for a utilisation of 0.7 would really be at almost 1.",
                    ]
                )
                .Code("var answer = 15 / (1 - Math.Exp(-15.0 / 20));"),
            Ask("server/overhead", "The cost of a small overhead", () => Stretched)
                .Parameter("λ", Arrivals)
                .In("ms")
                .Mistake(
                    () => Response + Frac(2, 5),
                    "That adds the overhead once. A request also waits for the overhead of everyone ahead of it."
                )
                .Mistake(
                    () => Response * Frac(6, 5),
                    "The response time does not grow in proportion, because the utilisation rises too."
                )
                .Hints("The new service rate is one over the new mean service time.")
                .Solution(() =>
                    [
                        $"$W = 1 ÷ (1/2.4 - 0.35) = {Stretched}$",
                        "Service is a fifth slower, and the response takes more than twice as long.",
                    ]
                )
                .Code("var answer = 1 / (1 / 2.4 - 0.35);"),
            Ask("server/two-workers", "Waiting for one of two workers", () => TwoWorkers.WaitingProbability)
                .Mistake(
                    () => TwoWorkers.Utilization,
                    "That is the chance that one particular worker is busy. A request waits only if both are."
                )
                .Mistake(
                    () => TwoWorkers.Utilization.Pow(2),
                    "That treats the workers as independent. They share a line, so they tend to be busy together."
                )
                .Hints(
                    "A request waits if it finds two or more present.",
                    "Find $1 - v_0 - v_1$ for M/M/2, or ask `Queues.MMc` for its `WaitingProbability`."
                )
                .Solution(() =>
                    [
                        "With $ρ = 0.7$ per worker, balance gives $v_n = 2ρ^n v_0$ for $n ≥ 1$, "
                            + "and so $v_0 = (1 - ρ)/(1 + ρ)$. Then",
                        $"$1 - v_0 - v_1 = (2ρ^2)/(1 + ρ) = {WithDecimal(TwoWorkers.WaitingProbability)}$",
                    ]
                )
                .Code("var answer = Queues.MMc(2 * λ, μ, servers: 2).WaitingProbability;"),
            Ask("server/little", "The number present, from a log", () => Frac(1200, 4000) * 12)
                .Mistake(
                    () => Frac(1200, 4) * 12,
                    "The rate is per second and the time is in milliseconds. Use one unit for both."
                )
                .Hints(
                    "Little's law needs no assumption about distributions.",
                    "$L = λW$, with $λ$ in requests per millisecond."
                )
                .Solution(() => [$"$L = λW = 1200/4000 * 12 = {WithDecimal(Frac(1200, 4000) * 12)}$"])
                .Code("var answer = 1200.0 / 4000 * 12;"),
            Ask("server/slowest-percent", "The slowest replies", () => SlowestPercent)
                .Parameter("μ", Services)
                .Parameter("λ", Arrivals)
                .In("ms")
                .Mistake(
                    () => Math.Log(100) / Services.ToDouble(),
                    "That is for the service time alone. The response time has the rate $μ - λ$."
                )
                .Mistake(
                    () => -Math.Log(0.99) * Response.ToDouble(),
                    "That time is exceeded by all but the quickest requests. You want the other tail."
                )
                .Hints(
                    "An exponential time with rate $r$ exceeds $t$ with probability $e^(-rt)$.",
                    "Set that equal to 0.01, and take logarithms."
                )
                .Solution(() =>
                    [
                        $"$t = ln(100) ÷ (μ - λ) ≈ {SlowestPercent}$",
                        "One request in a hundred takes over fifteen times as long as an average service.",
                    ]
                )
                .Code("var answer = Math.Log(100) / (μ - λ);"),
            Ask("server/refused", "Requests refused by a full line", () => Refused(10))
                .Parameter("λ", NextMonth)
                .Parameter("μ", Services)
                .Mistake(() => Refused(9), "The capacity of the system counts the request in service too.")
                .Mistake(
                    () => (NextMonth / Services).Pow(10),
                    "That is the chance of ten or more in a line without a limit. "
                        + "With a limit, the distribution is cut off and scaled up."
                )
                .Hints(
                    "This is an M/M/1/K queue. What is $K$?",
                    "Poisson arrivals find the system full for the share of time that it is full. See `Queues.MMcK`."
                )
                .Solution(() =>
                    [
                        "The states are 0 to 10, and $v_n$ is proportional to $ρ^n$ with $ρ = 0.91$. "
                            + "A request is refused in the last state:",
                        $"$v_(10) = ((1 - ρ)ρ^(10))/(1 - ρ^(11)) ≈ {Refused(10).ToDouble()}$",
                    ]
                )
                .Code("var answer = Queues.MMcK(0.455, μ, servers: 1, capacity: 10).BlockingProbability;"),
            Ask("server/constant-service", "Service that never varies", () => ConstantWait + 2)
                .Parameter("ρ", Arrivals / Services)
                .Parameter("λ", Arrivals)
                .In("ms")
                .Mistake(
                    () => ConstantWait,
                    "That is the wait before service. The response time includes the service too."
                )
                .Mistake(
                    () => Response,
                    "That is for exponential service, whose $E[S^2]$ is twice the square of its mean. "
                        + "A constant has no variance."
                )
                .Hints("If $S$ is always the same, $E[S^2]$ is just its square.", "Add the service time to the wait.")
                .Solution(() =>
                    [
                        $"$W = (0.35 * 4)/(2 * 0.3) + 2 = {WithDecimal(ConstantWait + 2)}$",
                        "The wait is exactly half that of M/M/1. "
                            + "The other half came from the variation in the service times.",
                    ]
                )
                .Code("var answer = λ * 4 / (2 * (1 - λ / μ)) + 2;"),
            WorkersNeededTask.Write(),
            Ask("server/polite-clients", "What polite clients measure", () => PoliteClients.MeanTimeInSystem.Value)
                .In("ms")
                .Mistake(
                    () => PoliteClients.MeanTimeInQueue.Value,
                    "That is the wait before service. The response time includes the service too."
                )
                .Mistake(
                    () => PoliteClients.MeanInSystem.Value / Frac(3, 5),
                    "Little's law needs the rate at which requests really arrive. "
                        + "A client that is waiting sends nothing."
                )
                .Hints(
                    "With $n$ requests present, only the other clients can send one. "
                        + "Which model of chapter 12 is that?",
                    "It is machine repair: the clients are the machines, and the worker is the repairer."
                )
                .Solution(() =>
                    [
                        "This is machine repair with three machines, one repairer, and a failure rate of $1/5$.",
                        PoliteClients.Stationary(),
                        $"By Little's law, "
                            + $"$W = {PoliteClients.MeanInSystem.Value} ÷ {PoliteClients.EffectiveArrivalRate} "
                            + $"= {WithDecimal(PoliteClients.MeanTimeInSystem.Value)}$.",
                        "The worker is a little busier than under the Poisson load, "
                            + "yet the test reports about half the response time. "
                            + "There can never be more than three requests, so the long bursts are missing.",
                    ]
                )
                .Code(
                    "var answer = Queues.MachineRepair(machines: 3, repairers: 1, failureRate: 0.2, "
                        + "repairRate: μ).MeanTimeInSystem;"
                ),
        ];

    private static Fraction Refused(int capacity) => Queues.MMcK(NextMonth, Services, 1, capacity).BlockingProbability;
}
