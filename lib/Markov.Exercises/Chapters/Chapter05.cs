using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed partial class Chapter05() : Chapter(5, "first-passage", "First passage")
{
    public static DiscreteChain<Fraction> Fishery =>
        Chain.Discrete(
            "[0 .8 0 .1 .1; 0 .1 .7 .1 .1; 0 .5 .2 .2 .1; 0 0 0 1 0; 0 0 0 0 1]",
            ["s1", "s2", "s3", "s4", "s5"]
        );

    private static DiscreteChain<Fraction> Orders => Chain.Discrete("[.4 .6; .7 .3]", ["none", "order"]);

    private static DiscreteChain<Fraction> Cars =>
        Chain.Discrete("[.4 .3 .3; .2 .5 .3; .25 .25 .5]", ["Ford", "Chevrolet", "Plymouth"]);

    private static DiscreteFirstPassage<Fraction> BackToS2 => Fishery.FirstPassage("s3", "s2");

    private static DiscreteFirstPassage<Fraction> NextOrder => Orders.FirstPassage("none", "order");

    private static Fraction Up => Frac(4, 5);

    private static Fraction StoppagesPerDay => Factory.Stationary()[2] * (1 - Factory[2, 2]);

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("factory-passage/third-day", "None broken, first on day three", () =>
                    Factory.FirstPassage(1, 0).ProbabilityAt(3)
                )
                .Mistake(
                    () => Factory.Power(3)[1, 0],
                    "That is the chance of none broken on that day, for the first time or not. "
                        + "Take away the paths that arrived earlier."
                )
                .Mistake(
                    () => Factory.FirstPassage(0, 1).ProbabilityAt(3),
                    "That passage starts from the wrong state. "
                        + "Today one machine is broken, so start from 1, and aim for 0.",
                    pitfall: 8
                )
                .Mistake(() => Factory.FirstPassage(1, 0).ProbabilityAt(2), "That is a day too soon. Today is step 0.")
                .Mistake(
                    () => Factory.FirstPassage(1, 0).ProbabilityBy(3),
                    "That is the chance of arriving within three days, and not on the third."
                )
                .Hints(
                    "You want $f_(10)(3)$. Find $f_(10)(1)$ and $f_(10)(2)$ first.",
                    "Or add the four paths from 1 to 0 whose two middle states are 1 or 2."
                )
                .Solution(() => [Factory.FirstPassage(1, 0).Explain(3)])
                .Code("var answer = factory.FirstPassage(from: 1, to: 0).ProbabilityAt(3);"),
            Ask("factory-passage/until-stoppage", "The time until both are broken", () =>
                    Factory.FirstPassage(0, 2).MeanTime
                )
                .In("days")
                .Mistake(
                    () => 1 / Factory[0, 2],
                    "That uses the same chance every day. "
                        + "But the factory may pass through state 1, where the chance is different."
                )
                .Mistake(
                    () => Factory.MeanReturnTime()[2],
                    "That is the mean time from one day with both broken to the next. Today none is broken.",
                    pitfall: 7
                )
                .Mistake(
                    () => Factory.FirstPassage(2, 0).MeanTime,
                    "That is the passage in the other direction. The state counts broken machines, so today's is 0.",
                    pitfall: 8
                )
                .Mistake(
                    () => Factory.FirstPassage(1, 2).MeanTime,
                    "That is the mean from state 1, or a count that leaves out the first step."
                )
                .Hints(
                    "The target is 2. Write one first-step equation for $m_(02)$, and one for $m_(12)$.",
                    "The first is $m_(02) = 1 + 0.6 m_(02) + 0.2 m_(12)$."
                )
                .Solution(() => [Factory.FirstPassage(0, 2).Explain()])
                .Code("var answer = factory.FirstPassage(from: 0, to: 2).MeanTime;"),
            EquationQuestions.LandFirstStep(),
            Ask("dry-country/next-wet-day", "From one rainy day to the next", () => DryCountry.MeanReturnTime()["rain"])
                .In("days")
                .Mistake(
                    () => DryCountry.MeanStay()["rain"],
                    "That is the length of a wet spell. "
                        + "The question asks for a return, which may come tomorrow or after a dry spell.",
                    pitfall: 7
                )
                .Mistake(
                    () => DryCountry.MeanStay()["sun"],
                    "That is the length of a dry spell. But most often the next rainy day is tomorrow.",
                    pitfall: 7
                )
                .Hints("This is a mean recurrence time.", "Find the long-run share of rainy days first.")
                .Solution(() =>
                    [
                        $"A share {DryCountry.Stationary()["rain"]} of days are rainy, "
                            + $"and the mean recurrence time is its reciprocal. "
                            + $"First-step analysis agrees: one day, and perhaps a dry spell after it.",
                        $"$1 + {DryCountry["rain", "sun"]} * {DryCountry.MeanStay()["sun"]} "
                            + $"= {DryCountry.MeanReturnTime()["rain"]}$",
                    ]
                )
                .Code(
                    """var answer = Chain.Discrete("[0.9 0.1; 0.3 0.7]", states: ["sun", "rain"]).MeanReturnTime()["rain"];"""
                ),
            Ask("fishery-passage/back-to-s2", "From s3 to s2", () => BackToS2.MeanTime)
                .In("months")
                .Mistake(
                    () => BackToS2.PartialMeanTime,
                    "That is the partial mean, which counts the runs that never arrive as 0. "
                        + "How long do those runs really wait?",
                    pitfall: 9
                )
                .Mistake(
                    () => BackToS2.ConditionalMeanTime,
                    "That is the mean among the runs that do arrive. Do they all?",
                    pitfall: 9
                )
                .Hints("Can the fishery close before it gets to s2?")
                .Solution(() =>
                    [
                        $"The fishery may close first, so it gets to s2 only with probability "
                            + $"{BackToS2.Probability}. The other runs wait for ever, which makes the mean infinite.",
                        BackToS2,
                    ]
                )
                .Code("""var answer = "inf";"""),
            Ask("reflecting-walk/return", "Coming home against the drift", () => (1 - Up) / Up)
                .Parameter("p", Up)
                .Mistake(
                    () => Fraction.One,
                    "The chain is irreducible, but it is infinite, so a return need not be sure. "
                        + "Take the smaller root.",
                    pitfall: 6
                )
                .Mistake(
                    () => 1 - Up,
                    "That is the chance of returning at the first opportunity. She may also come back later."
                )
                .Hints("After the bounce, she must get one rung lower.", "Solve $h = (1 - p) + p h^2$.")
                .Solution(() =>
                    [
                        $"The roots of $h = {1 - Up} + {Up} h^2$ are 1 and $(1 - p)/p = {(1 - Up) / Up}$. "
                            + $"The probability is the smaller one, so the walk is transient.",
                    ]
                )
                .Code("var answer = walk.With((p, Frac(4, 5))).ReturnProbability;"),
        ];

    private static double[] ForClosures(Func<DiscreteFirstPassage<Fraction>, Fraction> value) =>
        [value(Fishery.FirstPassage("s1", "s4")), value(Fishery.FirstPassage("s1", "s5"))];
}
