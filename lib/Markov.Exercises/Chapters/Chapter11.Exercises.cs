namespace Markov.Exercises;

// The exercises that close the chapter.
internal sealed partial class Chapter11
{
    private static Question[] Exercises() =>
        [
            Ask("series-pair/availability", "Availability in series", () => SeriesPair.Availability)
                .Mistake(
                    () => ParallelPair.Availability,
                    "That counts state 1 as up, which is right in parallel. Here both units are needed.",
                    pitfall: 13
                )
                .Mistake(() => Mu / (Lambda + Mu), "That is the availability of one unit.")
                .Mistake(
                    () => Mu / ((2 * Lambda) + Mu),
                    "That would be right if the good unit could not fail during an outage. "
                        + "Here it can, so state 2 is still there."
                )
                .Hints("In which states is the system up?", "The units are independent, and both must be up.")
                .Solution(() =>
                    [
                        "Only state 0 is up, so the units' availabilities multiply:",
                        $"$A = v_0 = {SeriesPair.Availability}$",
                    ]
                )
                .Code("var answer = (μ / (λ + μ)).Pow(2);"),
            Ask("series-pair/time-to-failure", "The time to failure in series", () =>
                    SeriesPair.MeanTimeToFailure(0).Value
                )
                .Mistake(
                    () => 1 / Lambda,
                    "That is the life of one unit. The system stops at the earlier of two failures."
                )
                .Mistake(
                    () => ParallelPair.MeanTimeToFailure(0).Value,
                    "That waits until both units are down, as in parallel.",
                    pitfall: 13
                )
                .Hints(
                    "Strike out the down states. How large is what remains of $Q$?",
                    "The system fails as soon as it leaves state 0."
                )
                .Solution(() =>
                    [
                        SeriesPair.Explain(0),
                        "The repair rate plays no part, because there is no spare to cover for a repair.",
                    ]
                )
                .Code("var answer = 1 / (2 * λ);"),
            Ask("series-pair/first-year", "A clean first year in series", () => SeriesTransformers.ReliabilityAt(1, 0))
                .Parameter("λ", Frac(1, 10))
                .Parameter("μ", 2)
                .Mistake(
                    () => SeriesTransformers.AvailabilityAt(1, 0),
                    "That is the chance of being up at the end of the year, which allows for outages on the way.",
                    pitfall: 19
                )
                .Mistake(() => Math.Exp(-0.1), "That is for one unit. Both must last the year.")
                .Mistake(() => Transformers.ReliabilityAt(1, 0), "That is for the parallel system.", pitfall: 13)
                .Hints(
                    "The chain must stay in state 0 for the whole year.",
                    "A stay is exponential. What is the exit rate of state 0?"
                )
                .Solution(() => [$"$R(1) = e^(-2λ) = e^(-0.2) ≈ {SeriesTransformers.ReliabilityAt(1, 0)}$"])
                .Code("var answer = Math.Exp(-2 * 0.1);"),
            Ask("series-pair/outage", "The length of an outage in series", () =>
                    SeriesTransformers.MeanTimeToRepair.Value
                )
                .In("years")
                .Parameter("λ", Frac(1, 10))
                .Parameter("μ", 2)
                .NotAProbability()
                .Mistake(
                    () => Frac(1, 2),
                    "That is one repair. Now and then the other unit fails meanwhile, and the outage goes on."
                )
                .Mistake(
                    () => SeriesTransformers.Chain.MeanStay()[1].Value,
                    "That is one stay in state 1. An outage lasts until the chain is back in state 0."
                )
                .Mistake(
                    () => Transformers.MeanTimeToRepair.Value,
                    "That is a stay in state 2, which is an outage of the parallel system.",
                    pitfall: 13
                )
                .Hints(
                    "The share of time spent down is the frequency of outages times their mean length.",
                    "An outage begins at each jump from 0 to 1, so the frequency is $2λ v_0$."
                )
                .Solution(() =>
                    [
                        $"$f = 2λ v_0 = {SeriesTransformers.FailureFrequency}$",
                        $"$U = v_1 + v_2 = {SeriesTransformers.Unavailability}$",
                        $"$MTTR = U/f = {WithDecimal(SeriesTransformers.MeanTimeToRepair.Value)}$",
                        $"In symbols it is ${SeriesPair.MeanTimeToRepair.Value}$, a little more than $1/μ$.",
                    ]
                )
                .Code("var answer = series.Unavailability / (Frac(2, 10) * transformers.Stationary()[0]);"),
            Ask("cold-spare/time-to-failure", "The time to failure with a cold spare", () =>
                    ColdSpare.MeanTimeToFailure(0).Value
                )
                .Mistake(
                    () => ParallelPair.MeanTimeToFailure(0).Value,
                    "That lets the spare fail while it waits. In state 0 only one unit is running."
                )
                .Mistake(
                    () => 2 / Lambda,
                    "That is two lives end to end. The first unit may be repaired while the second runs."
                )
                .Mistake(
                    () => ColdSpare.MeanTimeToFailure(1).Value,
                    "That starts with one unit already down.",
                    pitfall: 8
                )
                .Hints(
                    "Only one arrow differs from the parallel pair's diagram.",
                    "The rate from 0 to 1 is now $λ$. Write the two equations for $m_0$ and $m_1$."
                )
                .Solution(() =>
                    [
                        ColdSpare.Explain(0),
                        "When repairs are quick, that is nearly twice the MTTF with a running spare.",
                    ]
                )
                .Code("var answer = (2 * λ + μ) / (λ * λ);"),
            TimeToFailureTask.Write(),
            Ask("transformers/floods", "The time to a blackout with floods", () => Flooded.MeanTimeToFailure(0).Value)
                .In("years")
                .Parameter("λ", Frac(1, 10))
                .Parameter("μ", 2)
                .Mistake(
                    () => 100,
                    "That is the time to the first flood. Ordinary failures may cause a blackout sooner."
                )
                .Mistake(
                    () => RepairableSystem.Parallel(2, Frac(11, 100), 2).MeanTimeToFailure(0).Value,
                    "That gives each transformer floods of its own. "
                        + "One flood takes both, so it is an arrow from 0 straight to 2."
                )
                .Mistake(
                    () =>
                        Chain
                            .Continuous("[-.21 .2 .01; 2 -2.1 .1; 0 4 -4]")
                            .Reliability(0, 1)
                            .MeanTimeToFailure(0)
                            .Value,
                    "A flood can also come while one transformer is being repaired."
                )
                .Hints(
                    "A flood leads to state 2 from both of the up states.",
                    "Add its rate to those two entries of $Q$, and correct the diagonal."
                )
                .Solution(() =>
                    [
                        Flooded.Explain(0),
                        $"That is {(double)Flooded.MeanTimeToFailure(0).Value} years. "
                            + $"Floods are rare, and yet they take away more than half of the MTTF.",
                    ]
                )
                .Code(
                    """
                    var flooded = Chain.Continuous("[-0.21 0.2 0.01; 2 -2.11 0.11; 0 4 -4]");
                    var answer = flooded.Reliability(up: [0, 1]).MeanTimeToFailure(from: 0);
                    """
                ),
            ModelQuestions.UnlikePumps(),
        ];
}
