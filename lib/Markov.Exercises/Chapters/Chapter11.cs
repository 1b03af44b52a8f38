namespace Markov.Exercises;

internal sealed partial class Chapter11() : Chapter(11, "reliability", "Reliability")
{
    private const int Week = 168;
    private const int MinutesInYear = 8760 * 60;

    private static Symbolic Lambda => Symbol("λ");

    private static Symbolic Mu => Symbol("μ");

    private static RepairableSystem<Fraction> Pump => Pumps(needed: 1, units: 1);

    private static RepairableSystem<Symbolic> ParallelPair => RepairableSystem.Parallel(2, Lambda, Mu);

    private static RepairableSystem<Symbolic> SeriesPair => RepairableSystem.Series(2, Lambda, Mu);

    private static RepairableSystem<Fraction> Transformers => RepairableSystem.Parallel(2, Frac(1, 10), 2);

    private static RepairableSystem<Fraction> SeriesTransformers => RepairableSystem.Series(2, Frac(1, 10), 2);

    private static RepairableSystem<Fraction> Generators => RepairableSystem.Parallel(2, Frac(1, 1000), Frac(49, 100));

    private static Reliability<Symbolic> ColdSpare =>
        Chain.BirthDeath(2, _ => Lambda, down => down * Mu).Reliability(0, 1);

    private static Reliability<Fraction> Flooded =>
        Chain.Continuous("[-.21 .2 .01; 2 -2.11 .11; 0 4 -4]").Reliability(0, 1);

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("mine-pump/availability", "The availability of a pump", () => Pump.Availability)
                .Mistake(
                    () => Pump.Unavailability,
                    "That is the share of time spent down. In terms of mean times, the time to failure goes on top.",
                    pitfall: 15
                )
                .Mistake(
                    () => 1 - Frac(10, 190),
                    "That compares the repair with the working spell. "
                        + "Compare it with the whole cycle, which holds both."
                )
                .Hints("One cycle is a working spell and a repair.", "What share of an average cycle is spent working?")
                .Solution(() => [$"$A = MTTF/(MTTF + MTTR) = 190/(190 + 10) = {WithDecimal(Pump.Availability)}$"])
                .Code("var answer = Frac(190, 190 + 10);"),
            Ask("mine-pump/clean-week", "A week without a stop", () => Pump.ReliabilityAt(Week, 0))
                .Mistake(
                    () => Pump.AvailabilityAt(Week, 0),
                    "That is the chance of working at the end of the week, perhaps after repairs. "
                        + "The pump must not stop at all.",
                    pitfall: 19
                )
                .Mistake(
                    () => 1 - Frac(Week, 190),
                    "The chance of failing within $t$ is close to $λt$ only when $λt$ is small. "
                        + "Use the exponential distribution."
                )
                .Hints(
                    "Is this availability or reliability?",
                    "The failure rate is one over the mean time to failure. Repairs play no part."
                )
                .Solution(() =>
                    [
                        "The first working spell must outlast the week:",
                        $"$R(168) = exp(-168/190) ≈ {Pump.ReliabilityAt(Week, 0)}$",
                    ]
                )
                .Code("var answer = Math.Exp(-168.0 / 190);"),
            Ask("mine-pump/two-of-three", "Two pumps out of three", () => Pumps(2, 3).Unavailability)
                .Mistake(
                    () => Pumps(3, 3).Unavailability,
                    "That counts the system as down whenever any pump is, as if all three were in series. "
                        + "It can spare one.",
                    pitfall: 13
                )
                .Mistake(
                    () => Pumps(1, 3).Unavailability,
                    "That is the chance that all three are down. One working pump is not enough either."
                )
                .Mistake(
                    () => Pumps(2, 3).Chain.Stationary()[2],
                    "That is the chance that exactly two are down. There is another down state."
                )
                .Hints(
                    "With how many failed pumps is the system down?",
                    "The pumps are independent, so the number that are down is binomial."
                )
                .Solution(() =>
                    [
                        "The system is down when two or three pumps are:",
                        $"$U = 3 * 0.05^2 * 0.95 + 0.05^3 = {WithDecimal(Pumps(2, 3).Unavailability)}$",
                    ]
                )
                .Code("var answer = 3 * 0.05 * 0.05 * 0.95 + 0.05 * 0.05 * 0.05;"),
            Ask("transformers/one-already-down", "The time to a blackout with one unit down", () =>
                    ParallelPair.MeanTimeToFailure(1).Value
                )
                .Mistake(
                    () => ParallelPair.MeanTimeToFailure(0).Value,
                    "That starts with both transformers working. Which row of $N$ belongs to this start?",
                    pitfall: 8
                )
                .Mistake(
                    () => 1 / Lambda,
                    "That is the life of the remaining transformer. "
                        + "The failed one will probably be repaired before it ends."
                )
                .Mistake(() => 2 / Lambda, "That adds up a column of $N$. The start picks a row.")
                .Hints(
                    "The chain is in state 1.",
                    "Add up that state's row of $N$, and remember the factor in front of the matrix."
                )
                .Solution(() =>
                    [
                        $"$m_1 = μ/(2λ^2) + (2λ)/(2λ^2) = {ParallelPair.MeanTimeToFailure(1).Value}$",
                        $"For the transformers that is {Transformers.MeanTimeToFailure(1)} years. "
                            + $"It is hardly less than from state 0, because the repair nearly always wins the race.",
                    ]
                )
                .Code("var answer = (2 * λ + μ) / (2 * λ * λ);"),
            Ask("mine-pump/one-fitter", "Two pumps and one fitter", () => Pumps(1, 2, repairers: 1).Unavailability)
                .Mistake(
                    () => Pumps(1, 2).Unavailability,
                    "That has both pumps under repair at once. With one fitter, the rate out of state 2 is $μ$.",
                    pitfall: 14
                )
                .Mistake(
                    () => Pumps(2, 2, repairers: 1).Unavailability,
                    "That includes the time with one pump down, when the other still does the job.",
                    pitfall: 13
                )
                .Hints(
                    "The rates are one over the mean times.",
                    "Balance the flows: $2λ v_0 = μ v_1$ and $λ v_1 = μ v_2$."
                )
                .Solution(() =>
                    [
                        "Here $μ = 19λ$, so",
                        $"$U = (2λ^2)/(2λ^2 + 2λμ + μ^2) = 2/(2 + 38 + 361) "
                            + $"= {WithDecimal(Pumps(1, 2, repairers: 1).Unavailability)}$",
                    ]
                )
                .Code(
                    "var answer = RepairableSystem.Parallel(units: 2, failureRate: Frac(1, 190), "
                        + "repairRate: Frac(1, 10), repairers: 1).Unavailability;"
                ),
            Ask("generator-pair/minutes", "Minutes without power in a year", () =>
                    MinutesInYear * Generators.Unavailability
                )
                .In("minutes")
                .Parameter("λ", 0.001)
                .Parameter("μ", 0.49)
                .Mistake(
                    () => 0,
                    "The chance that both are down is tiny, but it is the whole risk. Do not round it away.",
                    pitfall: 15
                )
                .Mistake(() => MinutesInYear * Generators.Unavailability / 60, "That is in hours.")
                .Mistake(
                    () => MinutesInYear * (1 - Generators.Chain.Stationary()[0]),
                    "That includes the time with one generator down, when the other carries the load.",
                    pitfall: 13
                )
                .Hints("The unavailability is a share of time.", "Multiply it by the number of minutes in a year.")
                .Solution(() =>
                    [
                        $"$8760 * 60 * {(double)Generators.Unavailability} "
                            + $"≈ {(double)(MinutesInYear * Generators.Unavailability)}$",
                        "This is an average. Most years have no outage at all, "
                            + "and about one year in 28 has an outage of an hour or so.",
                    ]
                )
                .Code("var answer = 8760 * 60 * generators.Stationary()[2];"),
        ];

    private static RepairableSystem<Fraction> Pumps(int needed, int units, int? repairers = null) =>
        RepairableSystem.KOutOfN(needed, units, Frac(1, 190), Frac(1, 10), repairers);
}
